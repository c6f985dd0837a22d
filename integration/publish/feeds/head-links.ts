import type { PageFacts } from '../../../src/engine/meta-tags.ts';
import { feedHref, feedUnder, hasOwnFeed, siteFeedPath } from '../../../src/site/feeds.ts';
import { inLanguage } from '../../../src/site/languages.ts';
import type { SiteArchive } from '../../../src/site/model.ts';
import type { PageRequest } from '../../../src/site/request.ts';
import { archiveHeader } from '../archives.ts';
import type { OpenSite } from '../project.ts';

export function feedTitle(open: OpenSite, archive: SiteArchive): string {
	const { title } = inLanguage(open.engine.site, archive.language).settings;
	return [archiveHeader(open, archive).title, title].filter(Boolean).join(' – ');
}

/** The feeds that a page names: that of its language, then its archive's. */
export function feedLinks(open: OpenSite, request: PageRequest): PageFacts['feeds'] {
	const { options, urls } = open.project;
	const { settings } = inLanguage(open.engine.site, request.language);
	const path = siteFeedPath(settings, options.pages);
	if (!path) return [];
	const all = { title: settings.title, href: feedHref(urls.href, path) };
	if (request.kind !== 'archive' || !hasOwnFeed(request.object)) return [all];
	return [all, { title: feedTitle(open, request.object), href: feedHref(urls.href, feedUnder(request.object.path)) }];
}
