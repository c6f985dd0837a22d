import { compile } from '../../src/engine.ts';
import type { Image } from '../../src/optimize/images/index.ts';
import { PageState } from '../../src/render/page-state.ts';
import type { Diagnostic } from '../../src/report/diagnostic.ts';
import { GutenbergError } from '../../src/report/error.ts';
import type { Post } from '../../src/site/model.ts';
import type { EntryFilter, Host } from '../runtime/host.ts';
import { archiveHeader, paginationOf } from './archives.ts';
import { Entries } from './entries.ts';
import { contentOf, withoutComponents } from './entry-pages.ts';
import { forEachPost, type Plan, type Planned, planPages } from './plan.ts';
import type { OpenSite } from './project.ts';
import { buildChrome } from './site-info.ts';
import type { Chrome, Content, Entry, PageData } from './types.ts';
import { formatPath, pagedPath, routeOf, SEARCH_PATH } from './urls.ts';

/** One reading of the source as pages: the answers to all that routes and components ask. */
export class Publication implements Host {
	readonly open: OpenSite;
	readonly rendered: Entries;
	/** The files that the pages so far link to. */
	readonly assets = new Set<string>();

	#plan: Promise<Plan> | undefined;
	#chrome: Promise<Chrome> | undefined;
	#empty: Promise<Content> | undefined;

	constructor(open: OpenSite) {
		this.open = open;
		this.rendered = new Entries(open);
	}

	plan(): Promise<Plan> {
		this.#plan ??= planPages(this.open, this.rendered);
		return this.#plan;
	}

	async routes(): Promise<{ route: string }[]> {
		return [...(await this.plan()).pages.keys()].map((route) => ({ route }));
	}

	chrome(): Promise<Chrome> {
		this.#chrome ??= buildChrome(this.open).then((built) => this.#use(built).value);
		return this.#chrome;
	}

	async page(route: string | null): Promise<PageData> {
		const planned = route === null ? undefined : (await this.plan()).pages.get(route);
		if (planned?.kind === 'entry') return this.#entryPage(planned);
		const { urls } = this.open.project;
		const { texts } = await this.chrome();
		// Empty content brings the theme's CSS to the pages that show no entry.
		this.#empty ??= this.markup('');
		const content = await this.#empty;
		if (!planned) return { kind: 'not-found', title: texts['Page not found'], description: '', href: '', content };
		const href = urls.href(planned.path);
		if (planned.kind === 'search') return { kind: 'search', title: texts.Search, description: '', href, content };

		const { archive, posts, number, total } = planned;
		const header = archiveHeader(this.open, archive);
		const summaries = await Promise.all(posts.map((post) => this.rendered.summary(post)));
		const entries = summaries.map((stored) => this.rendered.store.get(this.#use(stored).summary));
		const pagination = paginationOf(number, total, (other) => pagedPath(archive.path, other, 'page'), urls);
		const { title, description } = header;
		const page = { kind: 'archive', title, description, href, archive: { ...header, entries, pagination } } as const;
		if (archive.kind !== 'home' || archive.post === undefined || number > 1) return { ...page, content };
		// WordPress shows none of the posts page's own content. Any other page that the list stands on keeps its own.
		const isPostsPage = archive.post === this.open.engine.site.settings.postsPage;
		const entry = await this.#entry(this.#post(archive.post));
		return { ...page, entry, content: isPostsPage ? content : await this.content(entry.id) };
	}

	async entries({ type, limit }: EntryFilter): Promise<Entry[]> {
		const posts = this.open.engine.site.query({ type: type ?? 'any', limit }).posts.filter(({ path }) => path);
		await forEachPost(posts, (post) => this.rendered.pages(post));
		return Promise.all(posts.map((post) => this.#entry(post)));
	}

	async content(id: number, path?: string): Promise<Content> {
		const post = this.#post(id);
		const { pages, parts } = this.#use(await this.rendered.pages(post));
		if (path === undefined && parts > 1) return this.markup(this.open.engine.site.content(id), id);
		const page = path === undefined ? pages[0] : pages.find((it) => routeOf(it.path) === routeOf(path));
		if (page) return this.rendered.store.get(page.content);
		throw new GutenbergError(`The entry ${post.path} has no page at ${path}.`, 'Give <Content> one of `entry.paths`.');
	}

	async staticContent(id: number): Promise<Content> {
		const content = await this.content(id);
		if (content.segments.every((segment) => typeof segment === 'string')) return content;
		const { engine } = this.open;
		const compiled = await compile(withoutComponents(engine), engine.site.content(id), this.#post(id));
		return contentOf(this.#use({ ...compiled, diagnostics: [] }));
	}

	async markup(markup: string, id?: number): Promise<Content> {
		const post = id === undefined ? undefined : this.#post(id);
		return contentOf(this.#use(await compile(this.open.engine, markup, post), post?.path));
	}

	async image(source: number | string): Promise<Image | undefined> {
		const page = new PageState(this.open.engine);
		const image = await this.open.engine.images.image(source, page);
		this.#use({ assets: [...page.assetNames], diagnostics: page.diagnostics });
		return image;
	}

	/** The link to a copy of an upload. One that is gone keeps its URL, and is no fault of any page. */
	async upload(url: string): Promise<string> {
		const page = new PageState(this.open.engine);
		const href = await this.open.engine.images.file(url, page);
		this.#use({ assets: [...page.assetNames] });
		return href;
	}

	async #entryPage({ post, index, path }: Planned & { kind: 'entry' }): Promise<PageData> {
		const { environment, project } = this.open;
		const { store } = this.rendered;
		const { pages, parts, details, formats } = await this.rendered.pages(post);
		const kinds = project.options.formats;
		const jsonLd = index === 0 ? formats[kinds.findIndex(({ name }) => name === 'jsonld')] : undefined;
		const entry = await this.#entry(post);
		return {
			kind: 'entry',
			title: entry.title,
			description: entry.excerpt,
			href: project.urls.href(path),
			content: await this.content(post.id, path),
			entry,
			pagination: paginationOf(pages[index]?.part ?? 1, parts, (part) => pagedPath(post.path, part), project.urls),
			comments: store.get(details).comments,
			alternates: kinds.flatMap(({ name, extension, mediaType }) =>
				name === 'jsonld' ? [] : { type: mediaType, href: project.urls.href(formatPath(post.path, extension)) },
			),
			jsonLd: jsonLd && store.get(jsonLd),
			isSearchPage: environment.hasSearch === true && routeOf(path) === routeOf(SEARCH_PATH),
		};
	}

	async #entry(post: Post): Promise<Entry> {
		this.#use(await this.rendered.summary(post));
		return this.rendered.entry(post);
	}

	#post(id: number): Post {
		const post = this.open.engine.site.post(id);
		if (post) return post;
		throw new GutenbergError(
			`No published entry has the id ${id}.`,
			'Pass an entry from getEntries() or getCollection().',
		);
	}

	#use<Result extends { assets: string[]; diagnostics?: Diagnostic[] }>(result: Result, path?: string): Result {
		for (const name of result.assets) this.assets.add(name);
		for (const diagnostic of result.diagnostics ?? []) this.open.report.add(diagnostic, path);
		return result;
	}
}
