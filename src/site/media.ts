import { siteHostOf } from '../http/hosts.ts';
import { groupBy, lazy } from '../values/collections.ts';
import { mimeTypeOf } from './mime-types.ts';
import type { Media, Site } from './model.ts';
import { decodePercent, pathKey } from './paths.ts';
import { isPublishedMedia } from './privacy.ts';
import { languageHomes } from './read-languages.ts';
import { isRouted, type Records } from './records.ts';
import { isNamed } from './source-rules.ts';
import { nameToText, titleToText } from './text.ts';

export interface MediaLibrary extends Pick<Site, 'media' | 'mediaByUrl' | 'attachments' | 'mediaOrigins'> {
	readonly all: readonly Media[];
	/** The hosts of all its files and their sizes, as `siteHostOf` gives them. */
	hosts(): ReadonlySet<string>;
	/** By the path of its page in WordPress. */
	byPage(path: string): Media | undefined;
}

const THUMBNAIL_SUFFIX = /-\d+x\d+(?=\.\w+$)/;
/** Captures the host and the path of a URL that parsing would not change, which saves parsing it. */
const PLAIN_URL = /^(?=.{1,500}$)https?:\/\/(?:www\.)?((?:[a-z\d-]+\.)+[a-z]+\/(?:[\w-][\w.-]*(?:\/|$))*)$/;

const originOf = ({ url }: Media): string => URL.parse(url)?.origin ?? 'null';

export function createMediaLibrary({ source, settings, home, posts, routes, extensions }: Records): MediaLibrary {
	const byId = new Map<number, Media>();
	const guarding = extensions.filter((it) => it.source?.privateUploads);
	const published = (source.media ?? [])
		.filter(isPublishedMedia)
		.sort((a, b) => (a.menuOrder ?? 0) - (b.menuOrder ?? 0) || a.id - b.id);
	for (const item of published) {
		const parent = posts.get(item.parent ?? 0);
		const isOpen =
			!isNamed(guarding, 'privateUploads', item.url) && (!item.parent || (parent && isRouted(parent, routes)));
		const page = home.permalink(item.link, item.slug);
		const media: Media = {
			id: item.id,
			url: item.url,
			originalUrl: item.originalUrl,
			mimeType: item.mimeType || mimeTypeOf(item.url),
			// An attachment's page is as private as its entry, whose slug is in its path. Published entries may still use the file.
			path: page && page !== '/' && isOpen ? page : '',
			title: titleToText(item.title),
			alt: nameToText(item.alt),
			captionHtml: item.caption ?? '',
			descriptionHtml: item.description ?? '',
			width: item.width,
			height: item.height,
			sizes: item.sizes ?? {},
			details: item.details ?? {},
			// A template would keep its parts, at three times the memory.
			revision: [item.modifiedGmt, ' ', item.width, 'x', item.height].join(''),
		};
		if (item.menuOrder) media.menuOrder = item.menuOrder;
		byId.set(media.id, media);
	}
	const all = [...byId.values()];
	const byPage = lazy(() => {
		const index = new Map<string, Media | undefined>();
		for (const { id, link, slug } of published) {
			const page = home.permalink(link, slug);
			if (page) index.set(pathKey(page), byId.get(id));
		}
		return index;
	});
	const byParent = lazy(() => groupBy(published, ({ parent }) => (parent && posts.has(parent) ? [parent] : [])));

	const keyOf = (link: string): string => {
		const plain = PLAIN_URL.exec(link)?.[1];
		if (plain) return plain;
		const url = home.resolve(link);
		return url ? siteHostOf(url) + decodePercent(url.pathname).normalize('NFC') : link;
	};
	// A language with a host of its own serves the site's files there too.
	const aliases = languageHomes(settings).map((root) => `${siteHostOf(root)}/`);
	const onOwnHost = (key: string): string => {
		const alias = aliases.find((it) => key.startsWith(it));
		return alias && !byUrl().has(key) ? siteHostOf(new URL(home.url)) + key.slice(alias.length - 1) : key;
	};
	const byUrl = lazy(() => {
		const files = groupBy(all, ({ url, originalUrl }) => (originalUrl ? [originalUrl, url] : [url]));
		const index = new Map<string, Media>();
		for (const media of all) {
			for (const { url } of Object.values(media.sizes)) {
				// Nearly every size is found by its file's name, and leaving those out keeps the index small.
				const owners = files.get(url.replace(THUMBNAIL_SUFFIX, ''));
				if (owners?.length !== 1 || owners[0] !== media) index.set(keyOf(url), media);
			}
		}
		for (const [url, owners] of files) index.set(keyOf(url), owners.at(-1) as Media);
		return index;
	});

	return {
		all,
		hosts: lazy(() => new Set(Array.from(byUrl().keys(), (key) => key.slice(0, key.indexOf('/'))))),
		byPage: (path) => byPage().get(pathKey(path)),
		media: (id) => byId.get(id),
		mediaByUrl(url) {
			const key = onOwnHost(keyOf(url));
			// Content keeps the URLs of thumbnails that a later theme no longer lists.
			return byUrl().get(key) ?? byUrl().get(key.replace(THUMBNAIL_SUFFIX, ''));
		},
		attachments: (id) => (byParent().get(id) ?? []).flatMap((item) => byId.get(item.id) ?? []),
		mediaOrigins: lazy(() => [...new Set(all.map(originOf))].filter((it) => it !== 'null').sort()),
	};
}
