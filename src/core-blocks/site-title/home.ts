import type { SitePage } from '../../site/page.ts';

/** The site's title and home page, and whether this page is that. */
export function homeOf({ site, post }: SitePage): { title: string; url: string; isCurrent: boolean } {
	return { title: site.settings.title, url: site.url('/'), isCurrent: post?.path === '/' };
}
