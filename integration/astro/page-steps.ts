import { isThemed } from '../../src/site/options.ts';
import type { Pause } from '../publish/page-data.ts';
import { hasTemplate } from '../publish/planned.ts';
import type { Publication } from '../publish/publication.ts';
import type { FinishedPage, PageData } from '../publish/types.ts';
import { inBuiltInLayout, inTheme } from '../templates/finished-page.ts';
import type { Incremental } from './incremental.ts';

/** How the answer to `pageToWrite` is made. */
export interface PageSteps {
	read(route: string, pause?: Pause): Promise<PageData>;
	finish(route: string, page: PageData): Promise<PageData | FinishedPage>;
}

/** An incremental build has to know which pages Astro asked for. */
export function pageSteps(publication: Publication, incremental?: Incremental): PageSteps {
	return {
		read: (route, pause) =>
			(incremental?.answer({ method: 'page', input: [route] }) as Promise<PageData>) ?? publication.page(route, pause),
		finish: (route, page) => finished(publication, route, page),
	};
}

/** The page as finished text, or as it is if Astro has to render a part of it. */
async function finished(publication: Publication, route: string, page: PageData): Promise<PageData | FinishedPage> {
	const { project } = publication.open;
	const { options, csp, urls } = project;
	// Astro's CSP learns of a page's scripts from its components.
	if (csp) return page;
	if (isThemed(options)) return (page.themed && inTheme(page.themed, page.document.head)) ?? page;
	const planned = (await publication.plan()).pages.get(route);
	if (options.layout || !planned || hasTemplate(planned, publication.open)) return page;
	return inBuiltInLayout(page, await publication.chrome(page.language), urls.href(planned.path)) ?? page;
}
