import type { Post, PostQuery, Site, SiteArchive } from './model.ts';

/** One later page of a query loop in an entry's content. */
export interface ListPage {
	key: string;
	number: number;
}

/** What an address asks for, as WordPress's main query resolves it. `object` is `get_queried_object`. */
export type PageRequest = {
	/** Decoded, as a `Post`'s. */
	path: string;
	/** From 1: the page of an archive, or the part of an entry between page breaks. */
	page: number;
	language: string;
} & (
	| { kind: 'entry'; object: Post; query: PostQuery; list?: ListPage }
	| { kind: 'archive'; object: SiteArchive; query: PostQuery }
	/** `markup` is for blocks that a component renders apart from any address. */
	| { kind: 'search' | 'not-found' | 'markup'; object?: undefined; query?: undefined }
);

/** The path of a later page of an entry (`/hello/2/`), of an archive (`/news/page/2/`) or, under its key, of a list. */
export function pagedPath(path: string, number: number, segment = ''): string {
	return number > 1 ? `${path.replace(/\/$/, '')}/${segment && `${segment}/`}${number}/` : path;
}

export function entryRequest({ settings }: Site, post: Post, page = 1, list?: ListPage): PageRequest {
	const part = pagedPath(post.path, page);
	const [path, query] = [list ? pagedPath(part, list.number, list.key) : part, { type: post.type, include: [post.id] }];
	return { kind: 'entry', object: post, query, path, page, language: settings.language, list };
}

export function archiveRequest({ settings }: Site, archive: SiteArchive, page: number): PageRequest {
	const { language, postsPerPage: limit } = settings;
	const query = { ...archive.query, offset: (page - 1) * limit, limit };
	return { kind: 'archive', object: archive, query, path: pagedPath(archive.path, page, 'page'), page, language };
}

export function plainRequest({ settings }: Site, kind: 'search' | 'not-found' | 'markup', path = '/'): PageRequest {
	return { kind, path, page: 1, language: settings.language };
}

/** The request that markup is rendered in: that of the entry which it belongs to, if any. */
export function markupRequest(site: Site, post?: Post): PageRequest {
	return post ? entryRequest(site, post) : plainRequest(site, 'markup');
}
