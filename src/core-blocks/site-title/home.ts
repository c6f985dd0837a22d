import type { Page } from '../../render/page.ts';

/** The site's title and home page, and whether this page is that. */
export function homeOf({ site, post }: Page): { title: string; url: string; isCurrent: boolean } {
	return { title: site.settings.title, url: site.url('/'), isCurrent: post?.path === '/' };
}
