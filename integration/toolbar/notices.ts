import { docsOfWarning } from '../../src/errors/docs.ts';
import type { SiteReport } from '../../src/report/site-report.ts';
import type { Previews } from '../preview/previews.ts';
import { pathOfUrl } from '../publish/mounted-project.ts';
import type { Publication } from '../publish/publication.ts';
import { routeAt, routeOf } from '../publish/urls.ts';
import type { Notice, PageStatus } from './messages.ts';

/** Warnings come first. With no route, those that have no page. */
function noticesIn(report: SiteReport, route?: string): Notice[] {
	const notices = report.findings().flatMap(({ code, level, message, hint, pages }): Notice[] => {
		const place = pages.find(({ path }) => routeOf(path) === route);
		const fits = route === undefined ? pages.length === 0 : place !== undefined;
		return fits ? [{ level, message, hint, blockPath: place?.blockPath, docs: docsOfWarning(code) }] : [];
	});
	return notices.sort((a, b) => Number(a.level === 'note') - Number(b.level === 'note'));
}

/** What was found on the page at a URL's path, and on the whole site. */
export async function noticesAt(
	pathname: string,
	publication: Publication,
	previews: Previews,
): Promise<Pick<PageStatus, 'page' | 'site'>> {
	const { report, project } = publication.open;
	const site = noticesIn(report);
	const draft = await previews.at(pathname);
	if (draft) return { page: noticesIn(draft.publication.open.report, routeOf(draft.post.path)), site };
	const route = routeAt(pathname, project.urls.base);
	// An entry's later pages are reported under its first.
	const planned = (await publication.plan()).pages.get(route);
	const path = planned?.kind === 'entry' ? planned.object.path : pathOfUrl(publication.open, pathname);
	return { page: path === undefined ? [] : noticesIn(report, routeOf(path)), site };
}
