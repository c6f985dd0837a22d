import { uploadOf } from '../../src/cache/assets.ts';
import type { Content } from '../../src/engine/engine.ts';
import { type Compiled, compile } from '../../src/engine/engine.ts';
import { createPage } from '../../src/engine/page-state.ts';
import type { Diagnostic } from '../../src/errors/diagnostic.ts';
import { GutenbergError } from '../../src/errors/error.ts';
import type { Entry, Seo } from '../../src/extensions/views.ts';
import type { Image } from '../../src/optimize/images/index.ts';
import { isAllHtml } from '../../src/render/segments.ts';
import type { Post } from '../../src/site/model.ts';
import { isThemed } from '../../src/site/options.ts';
import type { PageRequest } from '../../src/site/request.ts';
import { entryRequest, markupRequest } from '../../src/site/request.ts';
import { lazy, remembered } from '../../src/values/collections.ts';
import { catalogueOf } from './catalogue.ts';
import { Entries } from './entries.ts';
import { contentOf, withoutComponents } from './entry-pages.ts';
import { indexOfPath, pathsOf } from './entry-paths.ts';
import { chooseFrames } from './frames/choose.ts';
import type { Frames, ThemedPage } from './frames/frames.ts';
import type { Host } from './host.ts';
import { type Pause, pageData } from './page-data.ts';
import { type Plan, type Planning, startPlanning } from './plan.ts';
import { firstPageOf, NOT_FOUND } from './planned.ts';
import type { OpenSite } from './project.ts';
import { answerQueries, type Queries } from './queries/answers.ts';
import type { Catalogue } from './queries/catalogue.ts';
import { createSelector, type Selector } from './queries/selector.ts';
import { warnOfQuery } from './query-warnings.ts';
import { ownPageTitle, pageSeo } from './seo/page-seo.ts';
import { buildChrome } from './site-info.ts';
import { askedLanguage, languageTags } from './translations.ts';
import type { Built, Chrome, PageData } from './types.ts';
import { placeOfUrl } from './urls.ts';

/** A layout renders the same few pieces of markup on every page. */
const REMEMBERED_MARKUP = 100;

/** The work that all views of one publication share. */
interface Shared {
	planning(): Promise<Planning>;
	catalogue(): Catalogue;
	/** By language. */
	chromes: Map<string, Promise<Built<Chrome>>>;
	frames(): Promise<Frames>;
	markup: Map<string, Promise<Compiled>>;
}

/** One reading of the source as pages: the answers to all that routes and components ask. */
export class Publication implements Host {
	readonly open: OpenSite;
	readonly rendered: Entries;
	readonly planning: () => Promise<Planning>;
	readonly plan: () => Promise<Plan> = lazy(async () => (await this.planning()).plan());
	readonly frames: () => Promise<Frames>;
	readonly catalogue: () => Catalogue;
	/** The queries with ids for answers, which renders nothing. */
	readonly selector: () => Selector;
	/** The files that the answers so far link to. */
	readonly assets = new Set<string>();
	/** The URLs of the uploads that those were made of. */
	readonly uploads = new Set<string>();

	/** Hears of each result that the site shows. */
	onUse: ((result: { assets: string[]; diagnostics?: Diagnostic[] }, path?: string) => void) | undefined;

	readonly #shared: Shared;
	readonly #isTrial: boolean;
	readonly #queries = answerQueries(
		() => this.selector(),
		(id) => this.entry(id),
	);

	readonly entries: Queries['entries'] = this.#queries.entries;
	readonly findEntry: Queries['findEntry'] = this.#queries.findEntry;
	readonly terms: Queries['terms'] = this.#queries.terms;
	readonly authors: Queries['authors'] = this.#queries.authors;
	readonly adjacent: Queries['adjacent'] = this.#queries.adjacent;
	readonly related: Queries['related'] = this.#queries.related;

	/** With `original`, this is a trial view of it, whose answers add no file and no warning to the build. */
	constructor(open: OpenSite, original?: Publication) {
		this.open = open;
		this.rendered = original?.rendered ?? new Entries(open);
		this.#isTrial = original !== undefined;
		this.#shared = original
			? original.#shared
			: {
					planning: lazy(async () =>
						startPlanning(open, this.rendered, isThemed(open.project.options) ? await this.frames() : undefined),
					),
					catalogue: lazy(() => catalogueOf(open)),
					chromes: new Map(),
					frames: lazy(() => chooseFrames(open, this.rendered)),
					markup: new Map(),
				};
		this.planning = this.#shared.planning;
		this.frames = this.#shared.frames;
		this.catalogue = this.#shared.catalogue;
		this.selector = lazy(() => createSelector(this.catalogue(), original ? () => {} : (it) => warnOfQuery(it, open)));
	}

	async routes(): Promise<{ route: string }[]> {
		return (await this.plan()).order.map((route) => ({ route }));
	}

	async chrome(language?: string): Promise<Chrome> {
		const { site } = this.open.engine;
		const tag = language == null ? site.settings.language : askedLanguage(language, site);
		return this.use(await remembered(this.#shared.chromes, tag, () => buildChrome(this.open, tag))).value;
	}

	/** What a layout shows on any page of each language: the site's own things, and the theme's CSS. */
	commonToPages(): Promise<[Chrome, Content][]> {
		const request = markupRequest(this.open.engine.site);
		const both = (language: string) => Promise.all([this.chrome(language), this.render('', { ...request, language })]);
		return Promise.all(languageTags(this.open.engine.site).map(both));
	}

	async page(route: string | null, pause?: Pause): Promise<PageData> {
		const planned = route === null ? undefined : (await this.plan()).pages.get(route);
		return pageData(this, planned ?? NOT_FOUND, false, pause);
	}

	/** `seo` is that of the page which shows it, by default its first. */
	async entry(id: number, seo?: Seo): Promise<Entry> {
		const { rendered } = this;
		const post = this.#post(id);
		const [summary, pages] = await Promise.all([rendered.summary(post), rendered.pages(post)]);
		return {
			...rendered.readSummary(this.use(summary)),
			paths: pathsOf(pages.meta.pages, this.open.mount),
			headings: rendered.readHeadings(pages),
			seo: seo ?? (await pageSeo(this, firstPageOf(post))).seo,
		};
	}

	async content(id: number, path?: string): Promise<Content> {
		const post = this.#post(id);
		const cached = await this.rendered.pages(post);
		const { pages, parts } = cached.meta;
		if (path === undefined && parts > 1) return this.markup(this.open.engine.site.content(id), id);
		const index = path === undefined ? 0 : indexOfPath(pages, path, this.open.mount);
		if (index >= 0) return this.rendered.readContent(this.use(cached), index);
		throw new GutenbergError(
			'not-in-site',
			`The entry ${post.path} has no page at ${path}.`,
			'Give <Content> one of `entry.paths`.',
		);
	}

	async staticContent(id: number): Promise<Content> {
		const content = await this.content(id);
		if (isAllHtml(content.segments)) return content;
		const { engine } = this.open;
		const compiled = await compile(
			withoutComponents(engine),
			engine.site.content(id),
			entryRequest(engine.site, this.#post(id)),
		);
		return contentOf(this.use({ ...compiled, diagnostics: [] }));
	}

	async markup(markup: string, id?: number): Promise<Content> {
		return this.render(markup, markupRequest(this.open.engine.site, id === undefined ? undefined : this.#post(id)));
	}

	/** Renders markup in a request. Markup apart from any address is rendered once, and so is an empty template. */
	async render(markup: string, request: PageRequest): Promise<Content> {
		await this.rendered.extensionFiles();
		const isShared = request.kind === 'markup' || (request.kind !== 'entry' && markup === '');
		const known = this.#shared.markup;
		const key = `${request.language} ${markup}`;
		const compiling = (isShared && known.get(key)) || compile(this.open.engine, markup, request);
		if (isShared && known.size < REMEMBERED_MARKUP) known.set(key, compiling);
		return contentOf(this.use(await compiling, request.kind === 'entry' ? request.object.path : undefined));
	}

	async around(pathname: string, title: string): Promise<ThemedPage> {
		const path = this.#pathAt(pathname);
		const { value } = this.use(await (await this.frames()).around(path, title), path);
		return { ...value, title: (await ownPageTitle(this, path, title)) ?? value.title };
	}

	async part(slug: string, pathname: string): Promise<Content> {
		const path = this.#pathAt(pathname);
		return this.use(await (await this.frames()).part(slug, path), path).value;
	}

	async image(source: number | string): Promise<Image | undefined> {
		const page = createPage(this.open.engine);
		const image = await this.open.engine.images.image(source, page);
		this.use({ assets: [...page.assets.names], diagnostics: page.diagnostics });
		return image;
	}

	/** The link to a copy of an upload. One that is gone keeps its URL, and is no fault of any page. */
	async upload(url: string): Promise<string> {
		const page = createPage(this.open.engine);
		const href = await this.open.engine.images.file(url, page);
		this.use({ assets: [...page.assets.names] });
		return href;
	}

	/** Notes that the site shows this result. */
	use<Result extends { assets: string[]; diagnostics?: Diagnostic[] }>(result: Result, path?: string): Result {
		this.onUse?.(result, path);
		if (this.#isTrial) return result;
		for (const name of result.assets) {
			const upload = uploadOf(name);
			if (upload) this.uploads.add(upload);
			else this.assets.add(name);
		}
		for (const diagnostic of result.diagnostics ?? []) this.open.report.add(diagnostic, path);
		return result;
	}

	/** Closes its files once the requests that are under way have read from them. */
	retire(): void {
		setTimeout(this.rendered.cache.close, 60_000).unref();
	}

	#pathAt(pathname: string): string {
		const { mount, project } = this.open;
		const place = placeOfUrl(pathname, project.urls.base);
		// The user's `/about/` is not WordPress's, which is under `pages.base`. So it gets a path that no page has.
		return mount.pathAt(place) ?? (place === '/' || mount.has(place) ? `${place}_/` : place);
	}

	#post(id: number): Post {
		const post = this.open.engine.site.post(id);
		if (post) return post;
		throw new GutenbergError(
			'not-in-site',
			`No published entry has the id ${id}.`,
			'Pass an entry from getEntries() or getCollection().',
		);
	}
}
