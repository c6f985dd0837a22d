import { isThemed } from '../../src/site/options.ts';
import { hasOwnMain, hasTemplate, type Planned } from '../publish/planned.ts';
import type { OpenSite, Project } from '../publish/project.ts';
import type { Publication } from '../publish/publication.ts';
import type { FinishedPage, PageData } from '../publish/types.ts';
import { inBuiltInLayout, inTheme } from '../templates/finished-page.ts';

/** Whether pages need no layout of the user's. Astro's CSP learns of a page's scripts from its components. */
export const finishesPages = ({ options, csp }: Project): boolean => !csp && (!options.layout || isThemed(options));

/** Whether only a component in its content could keep this page from being finished. */
export function mayFinish(open: OpenSite, planned: Planned): boolean {
	return finishesPages(open.project) && !(isThemed(open.project.options) ? hasOwnMain : hasTemplate)(planned, open);
}

/** The page as finished text, unless Astro has to render a part of it. */
export async function finishPage(
	publication: Publication,
	planned: Planned,
	page: PageData,
): Promise<FinishedPage | undefined> {
	const { open } = publication;
	if (!mayFinish(open, planned)) return undefined;
	if (page.themed) return inTheme(page.themed, page.document.head);
	return inBuiltInLayout(page, await publication.chrome(page.language), open.project.urls.href(planned.path));
}
