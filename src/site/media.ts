import { groupBy, lazy } from './collections.ts';
import { mimeTypeOf } from './mime-types.ts';
import type { Media, Site } from './model.ts';
import { decodePercent, hostOf, parseUrl, pathKey } from './paths.ts';
import { isPublishedMedia } from './privacy.ts';
import type { Records } from './records.ts';
import { nameToText, titleToText } from './text.ts';

export interface MediaLibrary extends Pick<Site, 'media' | 'mediaByUrl' | 'attachments' | 'mediaOrigins'> {
	readonly all: readonly Media[];
	/** By the path of its page in WordPress. */
	byPage(path: string): Media | undefined;
}

const THUMBNAIL_SUFFIX = /-\d+x\d+(?=\.\w+$)/;

export function createMediaLibrary({ source, home, posts }: Records): MediaLibrary {
	const byId = new Map<number, Media>();
	const byPage = new Map<string, Media>();
	const published = (source.media ?? [])
		.filter(isPublishedMedia)
		.sort((a, b) => (a.menuOrder ?? 0) - (b.menuOrder ?? 0) || a.id - b.id);
	for (const item of published) {
		const page = home.permalink(item.link, item.slug);
		const media: Media = {
			id: item.id,
			url: item.url,
			originalUrl: item.originalUrl,
			mimeType: item.mimeType || mimeTypeOf(item.url),
			// An attachment's page is as private as its entry, whose slug is in its path. Published entries may still use the file.
			path: page && page !== '/' && (!item.parent || posts.has(item.parent)) ? page : '',
			title: titleToText(item.title),
			alt: nameToText(item.alt),
			captionHtml: item.caption ?? '',
			descriptionHtml: item.description ?? '',
			width: item.width,
			height: item.height,
			sizes: item.sizes ?? {},
			details: item.details ?? {},
		};
		byId.set(media.id, media);
		if (page) byPage.set(pathKey(page), media);
	}
	const all = [...byId.values()];
	const byParent = groupBy(published, ({ parent }) => (parent && posts.has(parent) ? [parent] : []));

	const keyOf = (link: string): string => {
		const url = home.resolve(link);
		return url ? hostOf(url) + decodePercent(url.pathname).normalize('NFC') : link;
	};
	const byUrl = lazy(() => {
		const sizes = all.flatMap((media) => Object.values(media.sizes).map(({ url }) => [url, media] as const));
		const files = all.flatMap((media) =>
			[media.originalUrl ?? media.url, media.url].map((url) => [url, media] as const),
		);
		return new Map([...sizes, ...files].map(([url, media]) => [keyOf(url), media]));
	});
	const origins = lazy(() =>
		[...new Set(all.map(({ url }) => parseUrl(url)?.origin ?? 'null'))].filter((it) => it !== 'null').sort(),
	);

	return {
		all,
		byPage: (path) => byPage.get(pathKey(path)),
		media: (id) => byId.get(id),
		mediaByUrl(url) {
			const key = keyOf(url);
			// Content keeps the URLs of thumbnails that a later theme no longer lists.
			return byUrl().get(key) ?? byUrl().get(key.replace(THUMBNAIL_SUFFIX, ''));
		},
		attachments: (id) => byParent.get(id)?.flatMap((item) => byId.get(item.id) ?? []) ?? [],
		mediaOrigins: origins,
	};
}
