/** Frames that are borrowed from a live site's public pages, for a theme whose templates cannot be rendered here. */

import type { Content } from '../../../../src/engine/engine.ts';
import { forLanguage } from '../../../../src/engine/for-language.ts';
import { tagsToHtml } from '../../../../src/html/head.ts';
import { isWithin } from '../../../../src/recover/frame/edits.ts';
import { entryOf } from '../../../../src/recover/frame/entries.ts';
import { label } from '../../../../src/render/labels.ts';
import type { PublicSite } from '../../../../src/site/public-site.ts';
import { pagedPath, plainRequest } from '../../../../src/site/request.ts';
import { remembered } from '../../../../src/values/collections.ts';
import { createProgress } from '../../../../src/values/progress.ts';
import { archiveHeader } from '../../archives.ts';
import type { Entries } from '../../entries.ts';
import { forEachPost } from '../../for-each-post.ts';
import { hasOwnMain, type Planned, requestOf } from '../../planned.ts';
import type { OpenSite } from '../../project.ts';
import type { CachedRendering } from '../../render-cache.ts';
import type { Built } from '../../types.ts';
import type { Frames, ThemedPage } from '../frames.ts';
import { type BorrowedPage, borrowAround, borrowPage, borrowPart, withOwnTitle } from './borrow.ts';
import { FurtherPages } from './further-pages.ts';
import { pageNotBorrowed } from './messages.ts';
import { PublicPages } from './public-pages.ts';
import { withoutThemeCss } from './render-frame.ts';
import type { FrameServices } from './services.ts';
import { SiteFiles } from './site-files.ts';
import { archivesInSitemap } from './sitemap.ts';

type Cached = CachedRendering<null>;

export class BorrowedFrames implements Frames {
	readonly #open: OpenSite;
	readonly #entries: Entries;
	readonly #site: PublicSite;
	readonly #services: FrameServices;
	readonly #pages: PublicPages;
	/** The renderings are on disk, and only their places are in memory. */
	readonly #cached = new Map<string, Promise<Cached>>();

	constructor(open: OpenSite, entries: Entries, site: PublicSite) {
		this.#open = open;
		this.#entries = entries;
		this.#site = site;
		this.#services = {
			open,
			files: new SiteFiles(open, site),
			further: new FurtherPages(open, site),
			withheld: new Set(site.withheld),
		};
		this.#pages = new PublicPages(open, site, this.#services.further);
	}

	async prepare(pages: readonly Planned[]): Promise<Planned[]> {
		const { project, report } = this.#open;
		const { further } = this.#services;
		const follow = (links: readonly string[]): Promise<void> => forEachPost(links, (link) => further.targetOf(link));
		const found = (): Planned[] => Array.from(further.found.values(), ({ planned }) => planned);
		await this.#entries.extensionFiles();
		await follow(await archivesInSitemap(this.#open));
		if (project.isDev) return [...found(), ...(await this.#likelyLaterPages())];

		const progress = createProgress('Borrowing', 10_000, project.info);
		const paths = new Set(pages.map(({ path }) => path));
		let done = 0;
		let waiting = pages;
		do {
			await forEachPost(waiting, async (planned) => {
				await this.#frameOf(planned);
				progress('pages', ++done, paths.size);
			});
			for (const link of further.leads) await further.targetOf(link);
			waiting = found().filter(({ path }) => !paths.has(path) && paths.add(path));
		} while (waiting.length > 0);
		// Entries were rendered before these pages were known.
		for (const path of further.found.keys()) report.withdraw('dead-link', path);
		return found();
	}

	/** `prepare` has done it in a build, and `astro dev` asks for no page until it is shown. */
	async render(): Promise<void> {}

	async page(planned: Planned, isPreview = false): Promise<Built<ThemedPage>> {
		const { value, assets } = this.#read<BorrowedPage>(await this.#frameOf(planned, isPreview));
		const { main, generatedAt, ...page } = value;
		if (planned.kind !== 'entry' || !main?.includes(null)) {
			return { value: { ...page, main: main?.filter((it) => it !== null) }, assets, diagnostics: [] };
		}
		const cached = await this.#entries.pages(planned.object);
		const content = this.#entries.readContent(cached, planned.index);
		const keys = new Set(page.head.map(({ key }) => key));
		const own = content.head.filter(({ key, isThemeCss }) => !isThemeCss && !keys.has(key));
		// An import map has to come before any module.
		const [styles, scripts] = [own.filter(({ tag }) => tag !== 'script'), own.filter(({ tag }) => tag === 'script')];
		// The page has the filters of the HTML that WordPress finished.
		const filters = planned.object.isRendered ? '' : tagsToHtml(content.foot);
		return {
			value: {
				...page,
				head: [...page.head.toSpliced(generatedAt, 0, ...styles), ...scripts],
				main: main.flatMap((it) => it ?? content.segments),
				footer: [...page.footer, filters],
			},
			assets: [...assets, ...withoutThemeCss(cached.assets, content.head, this.#open)],
			diagnostics: [],
		};
	}

	async outline(planned: Planned): Promise<{ digest: string; assets: string[] }> {
		const { digest, assets } = await this.#frameOf(planned);
		return { digest, assets };
	}

	async around(path: string, title: string): Promise<Built<ThemedPage>> {
		const cached = await this.#keep(['around', path, title], path, async () => {
			const request = plainRequest(this.#open.engine.site, 'own-page', path);
			return borrowAround(this.#services, await this.#pages.like(undefined, path), request, 'div', title);
		});
		const { value, ...rest } = this.#read<BorrowedPage>(cached);
		const { main: _, generatedAt: __, ...page } = value;
		return { value: page, ...rest };
	}

	async part(slug: string, path: string): Promise<Built<Content>> {
		const { site } = this.#open.engine;
		const cached = await this.#keep(['part', path, slug], path, async () => {
			const planned = this.#services.further.plannedAt(site.url(path));
			const own = planned && (await this.#pages.own(planned));
			const page = typeof own === 'object' ? own : await this.#pages.like(undefined, path);
			return borrowPart(this.#services, page, plainRequest(site, 'own-page', path), slug, page === own);
		});
		return this.#read(cached);
	}

	#keep(name: readonly unknown[], path: string, render: () => Promise<Built<unknown>>): Promise<Cached> {
		return remembered(this.#cached, `borrowed ${JSON.stringify(name)}`, async (key) => {
			await this.#entries.extensionFiles();
			return this.#entries.cache.keep(key, path, async () => {
				const { value, assets, diagnostics } = await render();
				const once = new Map(diagnostics.map((it) => [`${it.code} ${it.subject} ${it.variant}`, it]));
				return { meta: null, values: [value], assets, diagnostics: [...once.values()] };
			});
		});
	}

	/** The cache has told the report of its diagnostics. */
	#read<Value>(cached: Cached): Built<Value> {
		return { value: this.#entries.cache.read(cached, 0), assets: cached.assets, diagnostics: [] };
	}

	async #frameOf(planned: Planned, isPreview = false): Promise<Cached> {
		const rendered = planned.kind === 'entry' ? await this.#entries.pages(planned.object) : undefined;
		if (planned.kind === 'entry' && planned.list && planned.index > 0 && rendered) {
			// A later page of a loop in the content differs in nothing else, if the content's place is known.
			const index = rendered.meta.pages.findIndex(({ part }) => part === planned.page);
			const path = rendered.meta.pages[index]?.path ?? planned.path;
			const first = await this.#frameOf({ ...planned, path, index, list: undefined }, isPreview);
			if (this.#read<BorrowedPage>(first).value.main?.includes(null) ?? true) return first;
		}
		const hasMain = planned.kind !== 'search' && !hasOwnMain(planned, this.#open);
		const name = [planned.path, this.#pages.addressOf(planned), rendered?.digest, hasMain, isPreview];
		return this.#keep(name, planned.path, async () => {
			const services = { ...this.#services, isPreview };
			const request = requestOf(planned, this.#open.engine.site);
			// The public page of an entry that is being edited shows its old title, image and terms.
			const own = isPreview ? 'absent' : await this.#pages.own(planned);
			if (typeof own === 'string') {
				const built = await borrowAround(
					services,
					await this.#pages.like(planned),
					request,
					'main',
					this.#titleOf(planned),
				);
				// The other entry's page has CSS only for its own blocks.
				const value = { ...built.value, hasThemeCss: planned.kind !== 'entry' };
				return { ...built, value, diagnostics: [...built.diagnostics, pageNotBorrowed(own)] };
			}
			if (!hasMain)
				return borrowAround(
					services,
					own,
					request,
					'main',
					planned.kind === 'search' ? this.#titleOf(planned) : undefined,
				);
			const content =
				rendered && planned.kind === 'entry' ? this.#entries.readContent(rendered, planned.index) : undefined;
			const built = await borrowPage(services, own, request, content);
			// A host may serve this page with the status 200, so it keeps our `noindex`.
			if (planned.kind === 'not-found') built.value.head = built.value.head.filter(({ key }) => key !== 'meta robots');
			return services.further.found.get(planned.path)?.isUnknown
				? { ...built, value: withOwnTitle(built.value) }
				: built;
		});
	}

	#titleOf(planned: Planned): string {
		if (planned.kind === 'entry') return planned.object.title;
		if (planned.kind === 'archive') return archiveHeader(this.#open, planned.object).title;
		const { engine } = this.#open;
		return label(
			forLanguage(engine, requestOf(planned, engine.site).language).options,
			planned.kind === 'search' ? 'Search' : 'Page not found',
		);
	}

	/** `astro dev` asks for no page until it is shown, so the length of the list of posts stands for that of every archive. */
	async #likelyLaterPages(): Promise<Planned[]> {
		const { site } = this.#open.engine;
		const object = site.archives().find(({ kind }) => kind === 'home');
		const home =
			object && (await this.#pages.own({ kind: 'archive', path: object.path, page: 1, object, posts: [], total: 1 }));
		if (typeof home !== 'object') return [];
		const listed = home.document.body.descendants.filter((it) => isWithin(it, home.regions.main));
		const ids = new Set(listed.flatMap((it) => entryOf(it)?.id ?? []));
		const size = [...ids].filter((id) => !site.post(id)?.sticky).length;
		return site.archives().flatMap((archive) => {
			const total = size > 0 ? Math.ceil(site.query({ ...archive.query, limit: 0 }).total / size) : 0;
			return Array.from({ length: total - 1 }, (_, index): Planned => {
				const page = index + 2;
				return {
					kind: 'archive',
					path: pagedPath(archive.path, page, 'page'),
					page,
					object: archive,
					posts: [],
					total,
				};
			});
		});
	}
}
