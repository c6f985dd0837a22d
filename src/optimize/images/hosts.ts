import { isUnderDomain, siteHostOf } from '../../http/hosts.ts';
import type { Environment } from '../../site/environment.ts';
import { parseUrl } from '../../site/paths.ts';
import { languageHomes } from '../../site/read-languages.ts';
import type { SourceExtension } from '../../site/source-rules.ts';
import { isNamed } from '../../site/source-rules.ts';

/** Where the built-in embed providers keep their thumbnails. Subdomains count. */
const PROVIDER_DOMAINS = [
	'ytimg.com',
	'youtube.com',
	'vimeocdn.com',
	'scdn.co',
	'spotifycdn.com',
	'sndcdn.com',
	'tiktokcdn.com',
	'tiktokcdn-us.com',
	'tiktokcdn-eu.com',
	'cdninstagram.com',
	'fbcdn.net',
	'dmcdn.net',
	'videopress.com',
	'videos.files.wordpress.com',
	'codepen.io',
	'twimg.com',
	'bsky.app',
	'staticflickr.com',
	'static.flickr.com',
	'isu.pub',
	'image.issuu.com',
	'i.kickstarter.com',
	'ksr-ugc.imgix.net',
	'thumbnailer.mixcloud.com',
	'pinimg.com',
	'redd.it',
	'redditmedia.com',
	'scribdassets.com',
	'smugmug.com',
	'files.speakerdeck.com',
	'speakerd.s3.amazonaws.com',
	'tedcdn.com',
	'ted.com',
	'media.tumblr.com',
	'wordpress.tv',
	'wptv.files.wordpress.com',
];

export type Hosts = ReturnType<typeof createHosts>;

export function createHosts(
	{ site, assets, sourceUrl, isOwnPath, isAllowedImage }: Environment,
	extensions: readonly SourceExtension[],
) {
	const origins = [site.settings.home, sourceUrl ?? '', ...site.mediaOrigins()].flatMap((url) => parseUrl(url) ?? []);
	// Of two spellings of a host, such as with and without `www.`, the first wins: it is the current one.
	const library = new Map(origins.toReversed().map((url) => [siteHostOf(url), url]));
	for (const host of languageHomes(site.settings).map(siteHostOf)) {
		if (!library.has(host)) library.set(host, new URL(site.settings.home));
	}
	const isLibrary = (url: URL): boolean => library.has(siteHostOf(url));
	const base = `${site.settings.home}/`;

	function parse(text: string): URL | undefined {
		const url = parseUrl(text, base);
		const isCdn = url && isNamed(extensions, 'imageCdn', url.hostname);
		const mirrored = isCdn ? parseUrl(`https:/${url.pathname}${url.search}`) : undefined;
		return mirrored && isLibrary(mirrored) ? mirrored : url;
	}

	return {
		/** Whether it is on the WordPress site or a host of its media library. */
		isLibrary,
		isGuarded: (url: URL) => isNamed(extensions, 'privateUploads', url.href),
		isAllowed: (url: URL) => isLibrary(url) || isAllowedImage(url) || isUnderDomain(url.host, PROVIDER_DOMAINS),
		/** The URL to read for a reference in content. There is none for `data:` and for what the new site serves itself. */
		resolve(reference: string): URL | undefined {
			const text = reference.trim();
			if (!text || /^(?:#|data:)/i.test(text) || assets.isAssetUrl(text)) return undefined;
			const url = parse(text);
			if (!url || !/^https?:$/.test(url.protocol)) return undefined;
			if (/^\/(?!\/)/.test(text) && isOwnPath(decodePath(url))) return undefined;
			const { origin } = library.get(siteHostOf(url)) ?? url;
			return new URL(origin + url.pathname + url.search);
		},
	};
}

export function decodePath({ pathname }: URL): string {
	try {
		return decodeURIComponent(pathname);
	} catch {
		return pathname;
	}
}
