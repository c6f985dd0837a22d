import type { Content } from '../../../../src/engine/engine.ts';
import { forLanguage } from '../../../../src/engine/for-language.ts';
import { bodyClasses } from '../../../../src/engine/template/body-classes.ts';
import { documentTitle } from '../../../../src/engine/template/document-title.ts';
import { lonePartSource, templateSource } from '../../../../src/engine/template/sources.ts';
import { GutenbergError } from '../../../../src/errors/error.ts';
import { inCascadeOrder } from '../../../../src/html/head.ts';
import { joinRuns } from '../../../../src/render/segments.ts';
import { searchPath } from '../../../../src/site/languages.ts';
import type { Post } from '../../../../src/site/model.ts';
import { type PageRequest, pagedPath, plainRequest } from '../../../../src/site/request.ts';
import { templateHierarchy } from '../../../../src/theme/hierarchy.ts';
import type { JoinedSheets } from '../../../../src/theme/joined-sheets.ts';
import { findPart, savedTemplates } from '../../../../src/theme/templates.ts';
import { lazy, remembered, rememberedUpTo } from '../../../../src/values/collections.ts';
import { hashOf } from '../../../../src/values/hash.ts';
import { type Entries, renderFailure } from '../../entries.ts';
import { forEachPost } from '../../for-each-post.ts';
import { hasOwnMain, type Planned, requestOf } from '../../planned.ts';
import type { OpenSite } from '../../project.ts';
import { defaultTitle } from '../../seo/titles.ts';
import type { Built } from '../../types.ts';
import type { FramedPage, Frames, ThemedPage } from '../frames.ts';
import { Assembly, assetsOf, recordsOf } from './assemble.ts';
import { type PieceRendering, Renderings, type Wanted } from './renderings.ts';
import { requestAt } from './request-at.ts';
import { SearchPage } from './search-page.ts';
import { commonTags, wholePage, withJoinedSheets } from './whole-page.ts';

/** Every page with a template gets its own later pages of that template's loops, up to this many together. */
const MAX_LIST_PAGES = 2000;

const NEEDS_WORDPRESS = new Set([
	'missing-block',
	'unknown-shortcode',
	'unknown-binding-source',
	'missing-block-css',
	'unfilled-tag',
	'unknown-query-setting',
]);

const MAX_OWN_PAGES = 5000;

/** The frames of a block theme, rendered from its templates. */
export class BlockThemeFrames implements Frames {
	readonly #open: OpenSite;
	readonly #entries: Entries;
	readonly #renderings: Renderings;
	/** By language. */
	readonly #searches = new Map<string, SearchPage>();
	readonly #savedSlugs: ReadonlySet<string>;
	/** By the kind of the request and its path. */
	readonly #pages = new Map<string, Promise<PieceRendering>>();
	/** The frames and parts of the user's own pages, of which a server may be asked for any number. */
	readonly #own = new Map<string, Promise<PieceRendering>>();
	/** By entry or archive, all of whose pages have one template. */
	readonly #templates = new WeakMap<object, string>();
	/** How many of the site's pages have each template. */
	readonly #uses = new Map<string, number>();
	readonly #commonTags = lazy(() => commonTags(this.#open));

	constructor(open: OpenSite, entries: Entries) {
		this.#open = open;
		this.#entries = entries;
		this.#renderings = new Renderings(open, entries);
		this.#savedSlugs = new Set(savedTemplates(open.engine).map(({ slug }) => slug));
	}

	/** WordPress takes a theme for a block theme if it has the last template of every hierarchy. */
	get hasTemplates(): boolean {
		return this.#has('index');
	}

	count(all: readonly Planned[]): void {
		const { site } = this.#open.engine;
		// Every part of a split build must count alike, and only its own knows an entry's later pages.
		for (const planned of all.filter((it) => it.kind !== 'entry' || it.index === 0)) {
			const slug = this.templateOf(requestOf(planned, site));
			this.#uses.set(slug, (this.#uses.get(slug) ?? 0) + 1);
		}
	}

	mayAddPages(planned: Planned): boolean {
		return !planned.list && this.#wanted(planned).maxListPages > 0;
	}

	async prepare(pages: readonly Planned[]): Promise<Planned[]> {
		const later = new Map<Planned, Planned[]>();
		const mayBePaged = pages.filter((planned) => this.mayAddPages(planned));
		await forEachPost(mayBePaged, async (planned) => {
			const { lists } = await this.render(planned);
			if (lists) later.set(planned, laterPages(planned, lists));
		});
		return later.size > 0 ? pages.flatMap((planned) => later.get(planned) ?? []) : [];
	}

	async page(planned: Planned): Promise<Built<FramedPage>> {
		const request = requestOf(planned, this.#open.engine.site);
		return withJoinedSheets(await this.#page(planned, request), this.#joined(request));
	}

	async #page(planned: Planned, request: PageRequest): Promise<Built<FramedPage>> {
		const built = await this.#assemble(await this.render(planned), request);
		const { value } = built;
		if (planned.kind === 'search' && value.main) return this.#search(request.language).complete(built);
		if (value.main || planned.kind !== 'entry') return built;
		// The user's template shows the content, whose stylesheets belong among the frame's.
		const { head } = this.#entries.readContent(await this.#entries.pages(planned.object), planned.index);
		return { ...built, value: { ...value, head: inCascadeOrder([value.head, head]) } };
	}

	async outline(planned: Planned): Promise<{ digest: string; assets: string[] }> {
		if (planned.kind === 'search') {
			const { value, assets } = await this.page(planned);
			return { digest: hashOf(JSON.stringify([value, defaultTitle(this.#open, planned)]), 24), assets };
		}
		const { engine } = this.#open;
		const request = requestOf(planned, engine.site);
		const records = recordsOf(await this.render(planned));
		const common = await this.#commonTags();
		const joined = this.#joined(request);
		const all = [
			joined.assets,
			records.map(({ digest }) => digest),
			bodyClasses(request, engine),
			documentTitle(request, engine),
			common.value,
		];
		return { digest: hashOf(JSON.stringify(all), 24), assets: assetsOf([common, joined, ...records]) };
	}

	async around(path: string, title: string): Promise<Built<ThemedPage>> {
		const request = { ...plainRequest(this.#open.engine.site, 'own-page', path), maxListPages: 0 };
		const built = withJoinedSheets(
			await this.#assemble(await this.#render(request, false), request),
			this.#joined(request),
		);
		return { ...built, value: { ...built.value, title: documentTitle(request, this.#open.engine, title) } };
	}

	async part(slug: string, path: string): Promise<Built<Content>> {
		const { engine } = this.#open;
		if (!findPart(slug, '', engine)) {
			throw new GutenbergError(
				'not-in-site',
				`<TemplatePart> asks for "${slug}", but the theme has no part of that name.`,
				'Give the name of a file in the theme\'s `parts` folder without `.html`, such as "header", or the slug of a part from the site editor.',
			);
		}
		const request = { ...requestAt(path, engine.site), maxListPages: 0 };
		const rendering = await rememberedUpTo(MAX_OWN_PAGES, this.#own, `${slug} ${path}`, () =>
			this.#renderings.piece(lonePartSource(slug), request),
		);
		const assembly = new Assembly(this.#open, this.#renderings, request, () => []);
		const segments = joinRuns(assembly.piece(rendering));
		const value: Content = {
			head: inCascadeOrder(assembly.heads),
			foot: inCascadeOrder(assembly.feet),
			classes: '',
			segments,
			...(engine.options.styles.scope === 'content' && { isConfined: true }),
		};
		return { value, assets: assetsOf(recordsOf(rendering)), diagnostics: [] };
	}

	searchResult(post: Post, language: string): Promise<Built<string> | undefined> {
		return this.#search(language).result(post);
	}

	/** The names of what only WordPress can render in a request's template, or in one `part`. */
	async needsOfWordPress(request: PageRequest, part?: string): Promise<string[]> {
		const source = part ? lonePartSource(part) : templateSource(this.templateOf(request), true);
		const diagnostics = await this.#renderings.trial(source, {
			...request,
			maxListPages: 0,
		});
		return [...new Set(diagnostics.filter(({ code }) => NEEDS_WORDPRESS.has(code)).map(({ subject }) => subject))];
	}

	#search(language: string): SearchPage {
		return remembered(this.#searches, language, () => {
			const request = this.#wanted({
				kind: 'search',
				path: searchPath(this.#open.engine.site.settings, language),
				page: 1,
			});
			return new SearchPage(this.#open, this.#renderings, request, () => this.#render(request, true));
		});
	}

	#joined({ language }: PageRequest): JoinedSheets {
		return forLanguage(this.#open.engine, language).theme.joinedSheets();
	}

	#has(slug: string): boolean {
		return this.#savedSlugs.has(slug) || this.#open.engine.theme.template(slug) !== undefined;
	}

	templateOf(request: PageRequest): string {
		const { site, theme } = this.#open.engine;
		const find = (): string =>
			theme.hierarchy(templateHierarchy(request, site)).find((slug) => this.#has(slug)) ?? 'index';
		return request.object ? remembered(this.#templates, request.object, find) : find();
	}

	#wanted(planned: Planned): Wanted {
		const request = requestOf(planned, this.#open.engine.site);
		const uses = planned.kind === 'entry' || planned.kind === 'archive' ? this.#uses.get(this.templateOf(request)) : 0;
		// A power of two, so that one more post does not have every page rendered again.
		const maxListPages = uses && uses <= MAX_LIST_PAGES ? 2 ** Math.floor(Math.log2(MAX_LIST_PAGES / uses)) : 0;
		return Object.assign(request, { maxListPages, index: planned.kind === 'entry' ? planned.index : undefined });
	}

	async render(planned: Planned): Promise<PieceRendering> {
		const search = planned.kind === 'search' && this.#search(this.#wanted(planned).language);
		const isWhole = search ? await search.showsResults() : !hasOwnMain(planned, this.#open);
		return this.#pages.get(keyOf(planned, isWhole)) ?? this.#render(this.#wanted(planned), isWhole);
	}

	#render(request: Wanted, isWhole: boolean): Promise<PieceRendering> {
		const [most, known] = request.kind === 'own-page' ? [MAX_OWN_PAGES, this.#own] : [Infinity, this.#pages];
		return rememberedUpTo(most, known, keyOf(request, isWhole), async () => {
			const slug = this.templateOf(request);
			await this.#entries.extensionFiles();
			return this.#renderings
				.piece(templateSource(slug, isWhole), request)
				.catch((cause: unknown) => Promise.reject(renderFailure(`The template "${slug}" of ${request.path}`, cause)));
		});
	}

	async #assemble(rendering: PieceRendering, request: PageRequest): Promise<Built<FramedPage>> {
		const common = await this.#commonTags();
		const assembly = new Assembly(this.#open, this.#renderings, request, this.#search(request.language).slot);
		const segments = assembly.piece(rendering);
		return {
			value: wholePage(this.#open.engine, request, assembly, segments, common.value),
			assets: assetsOf([common, ...recordsOf(rendering)]),
			diagnostics: common.diagnostics,
		};
	}
}

const keyOf = ({ kind, path }: Pick<PageRequest, 'kind' | 'path'>, isWhole: boolean): string =>
	`${kind} ${isWhole} ${path}`;

function laterPages(planned: Planned, lists: Record<string, number>): Planned[] {
	return Object.entries(lists).flatMap(([key, total]) =>
		Array.from({ length: total - 1 }, (_, index) => {
			const number = index + 2;
			return { ...planned, path: pagedPath(planned.path, number, key), list: { key, number } };
		}),
	);
}
