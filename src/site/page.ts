import type { Report } from '../errors/diagnostic.ts';
import type { Post, Site } from './model.ts';
import type { PageRequest } from './request.ts';

/** What every layer may read of the page that is being rendered. Each layer extends it with what its own code reads. */
export interface SitePage {
	readonly site: Site;
	readonly request: PageRequest;
	/** The entry that the request shows, if it shows one. */
	readonly post: Post | undefined;
	readonly report: Report;
}

/** The path of the entry's first page, which all of its pages share. */
export function permalinkOf({ post, request }: SitePage): string {
	return post?.path ?? request.path;
}
