import { isThemed } from '../../src/site/options.ts';
import type { Call } from '../publish/host.ts';
import { hasTemplate } from '../publish/planned.ts';
import type { Publication } from '../publish/publication.ts';
import type { FinishedPage, PageData } from '../publish/types.ts';
import { inBuiltInLayout, inTheme } from '../templates/finished-page.ts';

/** How the answer to `pageToWrite` is made. */
export interface PageSteps {
	read(route: string): Promise<PageData>;
	finish(route: string, page: PageData): Promise<PageData | FinishedPage>;
}

/** `ask` answers for the publication, and in an incremental build notes what it was asked. */
export function pageSteps(publication: Publication, ask: (call: Call) => Promise<unknown>): PageSteps {
	return {
		read: (route) => ask({ method: 'page', input: [route] }) as Promise<PageData>,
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
