import type { Assets } from '../cache/assets.ts';
import type { Inputs } from '../cache/inputs.ts';
import type { Report } from '../errors/diagnostic.ts';
import type { Credentials } from '../http/client.ts';
import type { Network } from '../http/network.ts';
import type { FormEndpoints } from './form-endpoints.ts';
import type { Site } from './model.ts';
import type { PageRequest } from './request.ts';
import type { Crumb } from './seo/plugin.ts';

/** What the engine's stages need to know of the project that they run in. */
export interface Environment {
	/** The project's folder. */
	readonly root: string;
	/** Kept between builds. Each stage uses a folder of its own in it. */
	readonly cacheDir: string;
	readonly network: Network;
	/** The URL of a live source. Like the site's home, it may be a private address, and `network: 'source'` allows it. */
	readonly sourceUrl?: string;
	/** A live source's option `headers`, such as a firewall's key, for downloads from it. Worker threads do not get them. */
	sourceHeaders?(): Credentials;
	/** The pages are to be those that WordPress shows. */
	readonly isThemed?: boolean;
	/** In `astro dev`, costly work waits until the browser asks for it. */
	readonly isDev: boolean;
	/** Whether the new site has its search page, at `/search/?s=term`. */
	readonly hasSearch: boolean;
	readonly site: Site;
	readonly assets: Assets;
	/** Whatever a page reads from outside its markup goes through this, as `site` does, or a cached page goes stale. */
	readonly inputs: Inputs;
	/** The link to a path on the new site: encoded, with both bases, Astro's `trailingSlash` and `build.format`. */
	href(path: string): string;
	/** The new site's, if Astro's `site` is set. */
	readonly origin?: string;
	/** A page's link as a whole URL, in the form in which the sitemap lists it. */
	canonical?(href: string): string;
	/** Where `forms: 'wordpress'` sends, if the source tells more than its home does. */
	formEndpoints?(): FormEndpoints;
	/** Whether the user's own pages or public files serve this path. */
	isOwnPath(path: string): boolean;
	/** Under `pages.base`, the link to a path that `isOwnPath`, where that is meant from the root of the whole site. */
	outerHref?(path: string): string | undefined;
	/** Whether Astro's `image.domains` or `image.remotePatterns` allow this URL. */
	isAllowedImage(url: URL): boolean;
	/** A live source's oEmbed proxy. */
	oembed?(url: string): Promise<unknown>;
	/** The breadcrumbs of an entry or an archive, as its SEO plugin has them. */
	trailOf?(request: PageRequest): Promise<Crumb[] | undefined>;
	/** For what concerns no one page. */
	readonly report: Report;
}
