import { isAllHtml, staticHtml } from '../../../src/render/segments.ts';
import { feedHref } from '../../../src/site/feeds.ts';
import type { Post } from '../../../src/site/model.ts';
import { lazy, rememberedUpTo } from '../../../src/values/collections.ts';
import { hashOf } from '../../../src/values/hash.ts';
import type { Publication } from '../publication.ts';
import { formatPath } from '../urls.ts';
import { guidReader } from './guids.ts';
import { archiveFeeds, type Feed, siteFeeds } from './plan.ts';
import { channelXml, contentXml, itemXml } from './xml.ts';

/** As in WordPress. */
const FEED_LENGTH = 10;
/** A post is in the feed of each of its terms. */
const REMEMBERED_ITEMS = 2000;

/** A file that needs no layout. `file` is its name in the output folder. */
export interface PlainFile {
	path: string;
	file: string;
	make(): Promise<string>;
}

/**
 * A feed in a folder is that folder's index.html. Few hosts look for an index.xml, and a feed reader follows no HTML
 * redirect, but it does read a feed whatever type the host gives it.
 */
export function feedFiles(publication: Publication): Record<'site' | 'archives', PlainFile[]> {
	const { open, rendered } = publication;
	const { site } = open.engine;
	const { urls } = open.project;
	// A feed's links must be absolute. Without Astro's `site`, the new site is taken to replace the old one.
	const absolute = (href: string): string => new URL(href, urls.origin ?? site.settings.home).href;
	const guids = lazy(() => guidReader(open));
	const items = new Map<string, Promise<string>>();
	const itemOf = (post: Post, isWhole: boolean): Promise<string> =>
		rememberedUpTo(REMEMBERED_ITEMS, items, `${post.id} ${isWhole}`, async () => {
			const entry = rendered.readSummary(await rendered.summary(post));
			const link = absolute(urls.canonical(entry.href));
			const content = isWhole ? await contentOf(publication, post, link) : '';
			return itemXml({ entry, content, link, guid: guids()(post.id) });
		});

	async function xmlOf(feed: Feed, file: string): Promise<string> {
		const { posts } = site.query({ ...feed.query, limit: FEED_LENGTH, withoutRedirected: true });
		const [link, self] = [absolute(urls.canonical(urls.href(feed.pagePath))), absolute(feedHref(urls.href, feed.path))];
		const all = await Promise.all(posts.map((post) => itemOf(post, feed.isWhole)));
		return channelXml({ ...feed, link, self, isServedAsPage: file.endsWith('.html') }, all);
	}
	const at = (feed: Feed, path: string, file = ownFile(open.mount.place(path))): PlainFile => ({
		path,
		file,
		make: () => xmlOf(feed, file),
	});
	const everywhere = (feed: Feed): PlainFile[] => [feed.path, ...feed.oldPaths].map((path) => at(feed, path));

	const all = siteFeeds(open);
	// Redirects lead to feed.html where `build.format` says so, and earlier releases have that and index.xml.
	const otherNames = all.flatMap((feed) => {
		const folder = [feed.path, ...feed.oldPaths].find((path) => path.endsWith('/'));
		const index = folder === feed.path && feed === all[0] ? [formatPath(open.mount.place(folder), 'xml').slice(1)] : [];
		return folder ? [urls.file(folder), ...index].map((file) => at(feed, folder, file)) : [];
	});
	return { site: [...all.flatMap(everywhere), ...otherNames], archives: archiveFeeds(open).flatMap(everywhere) };
}

/** An entry's whole content as XML. That of most is made from the HTML of their one page, and is cached. */
async function contentOf(publication: Publication, post: Post, link: string): Promise<string> {
	const { rendered } = publication;
	const pages = await rendered.pages(post);
	if (pages.meta.parts === 1) {
		const kept = await rendered.cache.keep(`feed ${hashOf(`${pages.digest} ${link}`, 24)}`, post.path, async () => {
			const { segments } = rendered.readContent(pages, 0);
			const isHtml = isAllHtml(segments);
			return { meta: isHtml, values: isHtml ? [contentXml(segments.join(''), link)] : [], assets: [], diagnostics: [] };
		});
		publication.use(pages);
		if (kept.meta) return rendered.cache.readText(kept, 0);
	}
	return contentXml(staticHtml((await publication.staticContent(post.id)).segments), link);
}

function ownFile(path: string): string {
	return path.endsWith('/') ? formatPath(path, 'html').slice(1) : path.slice(1);
}
