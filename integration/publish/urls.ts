/** The parts of Astro's configuration that decide a page's URL and file. */
export interface UrlConfig {
	site?: string;
	base: string;
	trailingSlash: 'always' | 'never' | 'ignore';
	format: 'directory' | 'file' | 'preserve';
	/** The names of Astro's integrations. */
	integrations?: readonly string[];
}

/** Most paths need no normalising and no encoding, and a large site asks for a million links. */
const PLAIN_PATH = /^\/[\w-][\w/-]*(?<!\/)\/$/;

export const SITEMAP_INTEGRATION = /sitemap/i;

export interface Urls {
	/** With a slash at each end. */
	readonly base: string;
	/** Of Astro's `site`, if it is set. */
	readonly origin: string | undefined;
	/** The link to a decoded path. One that ends in a file's extension, with no slash, is that file. */
	href(path: string): string;
	/** A page's link as search engines are to know it, which is as the sitemap lists it. It is whole if `site` is set. */
	canonical(href: string): string;
	/** The link to a route that a server renders, which has no file. */
	onDemand(path: string): string;
	/** The file that a static host serves for a page's path, from the output folder. */
	file(path: string): string;
}

/**
 * A path as the value of Astro's route parameter. Astro reads a final `.html` as its own, so a permalink
 * that ends in one is routed without it. Paths that give the same value would be the same page.
 */
export function routeOf(path: string): string {
	if (PLAIN_PATH.test(path)) return path.slice(1, -1);
	return path
		.normalize()
		.replace(/\.html(?=\/|$)/g, '')
		.replace(/^\/+|\/+$/g, '');
}

/** The route of the page at a URL's path. */
export function routeAt(pathname: string, base: string): string {
	const path = `${pathname}/`.slice(base.length);
	try {
		return routeOf(decodeURI(path)).replace(/^index$/, '');
	} catch {
		return routeOf(path);
	}
}

/** The same as a path, with a slash at each end. */
export const placeOfUrl = (pathname: string, base: string): string => `/${routeAt(pathname, base)}/`.replace('//', '/');

/** The path of an entry in another format, beside its page. */
export function formatPath(path: string, extension: string): string {
	return `/${routeOf(path)}/index.${extension}`.replace('//', '/');
}

export function createUrls({ site, base: given, trailingSlash, format, integrations = [] }: UrlConfig): Urls {
	const base = `/${given}/`.replace(/\/{2,}/g, '/');
	const isFlat = (path: string): boolean => format !== 'directory' || path.endsWith('.html');
	const endsWithSlash = format === 'directory' && trailingSlash !== 'never';
	const encode = (route: string): string => encodeURI(route).replaceAll('#', '%23').replaceAll('?', '%3F');
	const origin = site && new URL(site).origin;
	// Astro tells an integration its pages without `.html`, whatever their files are, and so @astrojs/sitemap lists them.
	const isListedBare = origin && format !== 'directory' && integrations.some((name) => SITEMAP_INTEGRATION.test(name));
	const bare = (href: string): string =>
		`${href}/` === base ? base : href.replace(/^([^?#]*)\.html(?=[?#]|$)/, trailingSlash === 'always' ? '$1/' : '$1');
	return {
		base,
		origin,
		canonical: (href) => (origin ?? '') + (isListedBare ? bare(href) : href),
		href(path) {
			if (endsWithSlash && PLAIN_PATH.test(path)) return base + path.slice(1);
			const route = routeOf(path);
			if (route === '') return trailingSlash === 'never' && base !== '/' ? base.slice(0, -1) : base;
			if (/\.(?!html$)[a-z][a-z\d]{1,10}$/i.test(path)) return base + encode(route);
			return base + encode(route) + (isFlat(path) ? '.html' : trailingSlash === 'never' ? '' : '/');
		},
		onDemand: (path) => base + encode(routeOf(path)) + (trailingSlash === 'never' ? '' : '/'),
		file(path) {
			const route = routeOf(path);
			if (route === '') return 'index.html';
			return isFlat(path) ? `${route}.html` : `${route}/index.html`;
		},
	};
}
