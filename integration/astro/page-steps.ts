import type { Pause } from '../publish/page-data.ts';
import type { Publication } from '../publish/publication.ts';
import type { HandedPage } from '../publish/schedule.ts';
import type { FinishedPage, PageData } from '../publish/types.ts';
import { finishPage } from '../threads/finish-page.ts';
import type { Incremental } from './incremental.ts';

/** How the answer to `pageToWrite` is made. */
export interface PageSteps {
	read(route: string, pause?: Pause): Promise<PageData>;
	finish(route: string, page: PageData): Promise<PageData | FinishedPage>;
	/** In the place of both, for a page that a worker has finished. */
	take(handed: HandedPage): FinishedPage;
}

/** An incremental build has to know which pages Astro asked for. */
export function pageSteps(publication: Publication, incremental?: Incremental): PageSteps {
	return {
		read: (route, pause) =>
			(incremental?.answer({ method: 'page', input: [route] }) as Promise<PageData>) ?? publication.page(route, pause),
		async finish(route, page) {
			const planned = (await publication.plan()).pages.get(route);
			return (planned && (await finishPage(publication, planned, page))) ?? page;
		},
		take({ page, assets, reports }) {
			publication.use({ assets });
			for (const [diagnostic, path] of reports) publication.open.report.add(diagnostic, path ?? undefined);
			return page;
		},
	};
}
