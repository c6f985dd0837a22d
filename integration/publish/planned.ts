import type { Post, Site, SiteArchive } from '../../src/site/model.ts';
import type { ListPage, PageRequest } from '../../src/site/request.ts';
import { archiveRequest, entryRequest, plainRequest } from '../../src/site/request.ts';

/**
 * What is needed to make a page's request. A large site has over 100,000, so the requests themselves are not kept.
 * `index` is a page's place among those of its entry.
 */
export type Planned = { path: string; page: number; list?: ListPage } & (
	| { kind: 'entry'; object: Post; index: number }
	| { kind: 'archive'; object: SiteArchive; posts: Post[]; total: number }
	| { kind: 'search' | 'not-found'; object?: undefined }
);

export function requestOf(planned: Planned, site: Site): PageRequest {
	if (planned.kind === 'entry') return entryRequest(site, planned.object, planned.page, planned.list);
	if (planned.kind === 'archive') return archiveRequest(site, planned.object, planned.page, planned.list);
	return plainRequest(site, planned.kind, planned.path);
}

/** Whether the option `templates` has a component for this page. */
export function hasOwnTemplate(planned: Planned, { templates }: { templates: Record<string, string> }): boolean {
	if (planned.kind !== 'entry') return planned.kind === 'archive' && Object.hasOwn(templates, 'archive');
	return planned.object.type !== 'archive' && Object.hasOwn(templates, planned.object.type);
}
