import type { Post, Site, SiteArchive } from '../../src/site/model.ts';
import type { ListPage, PageRequest } from '../../src/site/request.ts';
import { archiveRequest, entryRequest, plainRequest } from '../../src/site/request.ts';
import type { OpenSite } from './project.ts';
import { isSearchPath } from './search.ts';

/**
 * What is needed to make a page's request. A large site has over 100,000, so the requests themselves are not kept.
 * `index` is a page's place among those of its entry.
 */
export type Planned = { path: string; page: number; list?: ListPage } & (
	| { kind: 'entry'; object: Post; index: number }
	| { kind: 'archive'; object: SiteArchive; posts: Post[]; total: number }
	| { kind: 'search' | 'not-found'; object?: undefined }
);

export const NOT_FOUND: Planned = { kind: 'not-found', path: '/404', page: 1 };

/** The first page of an entry. That of an archive does not know its entries. */
export function firstPageOf(object: Post | SiteArchive): Planned {
	const { path } = object;
	return 'kind' in object
		? { kind: 'archive', path, page: 1, object, posts: [], total: 1 }
		: { kind: 'entry', path, page: 1, object, index: 0 };
}

export function requestOf(planned: Planned, site: Site): PageRequest {
	if (planned.kind === 'entry') return entryRequest(site, planned.object, planned.page, planned.list);
	if (planned.kind === 'archive') return archiveRequest(site, planned.object, planned.page, planned.list);
	return plainRequest(site, planned.kind, planned.path);
}

/** Whether this is an entry that has the search page's path, and so shows the search below its content. */
export function isSearchEntry({ kind, path }: Planned, { environment }: OpenSite): boolean {
	return kind === 'entry' && environment.hasSearch && isSearchPath(path, environment.site);
}

/** Whether the user has a template for this page. */
export function hasTemplate(planned: Planned, open: OpenSite): boolean {
	const { templates } = open.project.options;
	if (planned.kind !== 'entry') return planned.kind === 'archive' && Object.hasOwn(templates, 'archive');
	const { type } = planned.object;
	return type !== 'archive' && Object.hasOwn(templates, type);
}

/** Whether one of our templates, or one of the user's, takes the place of what a theme has between header and footer. */
export function hasOwnMain(planned: Planned, open: OpenSite): boolean {
	return hasTemplate(planned, open) || isSearchEntry(planned, open);
}
