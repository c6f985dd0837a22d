import type { Environment } from '../../site/environment.ts';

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
];

/** Jetpack's image CDN, whose paths start with the host that it mirrors. */
const MIRROR = /^i[0-3]\.wp\.com$/;

export interface Hosts {
	/** The URL to read for a reference in content. There is none for `data:` and for what the new site serves itself. */
	resolve(reference: string): URL | undefined;
	/** Whether it is on the WordPress site or a host of its media library. */
	isLibrary(url: URL): boolean;
	isAllowed(url: URL): boolean;
}

function bareHost(url: URL): string {
	return url.host.replace(/^www\./, '');
}

export function createHosts({ site, assets, sourceUrl, isOwnPath, isAllowedImage }: Environment): Hosts {
	const origins = [site.settings.home, sourceUrl ?? '', ...site.mediaOrigins()].filter((url) => URL.canParse(url));
	// Old posts name the site with `http:` or `www.` long after it has moved. The first spelling of a host is today's.
	const library = new Map(origins.toReversed().map((origin) => [bareHost(new URL(origin)), new URL(origin)]));
	const isLibrary = (url: URL): boolean => library.has(bareHost(url));
	const base = `${site.settings.home}/`;

	function parse(text: string): URL | undefined {
		const url = URL.canParse(text, base) ? new URL(text, base) : undefined;
		if (!url || !MIRROR.test(url.hostname)) return url;
		const mirrored = `https:/${url.pathname}${url.search}`;
		return URL.canParse(mirrored) && isLibrary(new URL(mirrored)) ? new URL(mirrored) : url;
	}

	return {
		isLibrary,
		isAllowed: (url) =>
			isLibrary(url) ||
			isAllowedImage(url) ||
			PROVIDER_DOMAINS.some((domain) => url.host === domain || url.host.endsWith(`.${domain}`)),
		resolve(reference) {
			const text = reference.trim();
			if (!text || /^(?:#|data:)/i.test(text) || text.startsWith(assets.url(''))) return undefined;
			const url = parse(text);
			if (!url || !/^https?:$/.test(url.protocol)) return undefined;
			if (/^\/(?!\/)/.test(text) && isOwnPath(decodePath(url))) return undefined;
			const { origin } = library.get(bareHost(url)) ?? url;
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

/** In lower case, without its dot. */
export function extensionOf({ pathname }: URL): string {
	return /\.([a-z\d]{1,8})$/i.exec(pathname)?.[1]?.toLowerCase() ?? '';
}
