import { languageOf } from './languages.ts';
import type { Post, Site, SiteArchive } from './model.ts';
import type { PostQuery } from './query-model.ts';
import { languageAt } from './read-languages.ts';

/** One later page of a query loop in an entry's content or in a template. */
export interface ListPage {
	/** The loop's part of the path, such as `query-1`. */
	key: string;
	/** The loop's page, from 1. */
	number: number;
}

type PlainKind = 'search' | 'not-found' | 'markup' | 'own-page';

/** What an address asks for, as WordPress's main query resolves it. `object` is `get_queried_object`. */
export type PageRequest = {
	/** The page's decoded path, without Astro's `base` and `pages.base`. */
	path: string;
	/** From 1: the page of an archive, or the part of an entry between page breaks. */
	page: number;
	/** The page's language tag. */
	language: string;
	/** Which query loop's later page this is, if any. */
	list?: ListPage;
	/** @internal It is for the front page of its language, or a later page of that. */
	isFront?: boolean;
} & (
	| {
			/** A page of an entry. */
			kind: 'entry';
			/** The entry. */
			object: Post;
			/** A query that gives the entry, for `site.query`. */
			query: PostQuery;
	  }
	| {
			/** A page of an archive. */
			kind: 'archive';
			/** The archive. */
			object: SiteArchive;
			/** A query that gives this page's entries, for `site.query`. */
			query: PostQuery;
	  }
	| {
			/**
			 * `markup` is for blocks that a component renders apart from any address, and `own-page` for a page of the user's.
			 */
			kind: PlainKind;
			/** Only entries and archives have one. */
			object?: undefined;
			/** Only entries and archives have one. */
			query?: undefined;
	  }
);

/** The path of a later page of an entry (`/hello/2/`), of an archive (`/news/page/2/`) or, under its key, of a list. */
export function pagedPath(path: string, number: number, segment = ''): string {
	return number > 1 ? `${path.replace(/\/$/, '')}/${segment && `${segment}/`}${number}/` : path;
}

/** The path that the later pages of a request's loops go under. */
export function pathWithoutList(request: PageRequest): string {
	if (request.kind === 'entry') return pagedPath(request.object.path, request.page);
	return request.kind === 'archive' ? pagedPath(request.object.path, request.page, 'page') : request.path;
}

/** What a request knows by the language of its entry or archive. */
function languageFacts(
	object: Post | SiteArchive,
	settings: Site['settings'],
): Pick<PageRequest, 'language' | 'isFront'> {
	const own = languageOf(settings, object.language) ?? settings.languages?.[0];
	return { language: own?.tag ?? settings.language, isFront: object.path === (own?.homePath ?? '/') };
}

export function entryRequest({ settings }: Site, post: Post, page = 1, list?: ListPage): PageRequest {
	const part = pagedPath(post.path, page);
	const [path, query] = [list ? pagedPath(part, list.number, list.key) : part, { type: post.type, include: [post.id] }];
	return { kind: 'entry', object: post, query, path, page, ...languageFacts(post, settings), list };
}

export function archiveRequest({ settings }: Site, archive: SiteArchive, page: number, list?: ListPage): PageRequest {
	const { postsPerPage: limit } = settings;
	// The main query is in the order of dates. A loop that inherits it moves sticky posts up, on the first page.
	const { sticky: _, ...filters } = archive.query;
	const query = { ...filters, offset: (page - 1) * limit, limit };
	const first = pagedPath(archive.path, page, 'page');
	const path = list ? pagedPath(first, list.number, list.key) : first;
	return { kind: 'archive', object: archive, query, path, page, ...languageFacts(archive, settings), list };
}

export function plainRequest({ settings }: Site, kind: PlainKind, path = '/'): PageRequest {
	return { kind, path, page: 1, language: languageAt(path, settings)?.tag ?? settings.language };
}

/** The request that markup is rendered in: that of the entry which it belongs to, if any. */
export function markupRequest(site: Site, post?: Post): PageRequest {
	return post ? entryRequest(site, post) : plainRequest(site, 'markup');
}
