/** What a live site serves a visitor, asked for when it is first needed and kept between builds. */

export interface PublicCopy {
	/** Where the redirects ended, on the site's home where it is one of the site's own. */
	url: string;
	/** Of the body. */
	digest: string;
	/** The media type, in lower case and without parameters. */
	type: string;
	/** The site did not answer, and this is what it last gave. */
	isStale?: boolean;
	/** A page is in UTF-8. */
	body(): Buffer;
}

export type PublicFailure =
	/** There is no such thing, or not for a visitor. */
	| 'absent'
	/** It did not come, and there is no earlier copy. */
	| 'failed'
	/** The option `network` does not allow the request, and there is no earlier copy. */
	| 'offline';

export type PublicAnswer = PublicCopy | PublicFailure;

/** How the site answers an address, before any redirect is followed. */
export interface AddressStatus {
	status: number;
	location?: string;
	/** The header `X-Redirect-By`, in which WordPress names itself or a plugin. */
	by?: string;
}

/** A `version` that no stored copy has, so that the site is asked in each build. */
export const LATEST = 'latest';

/**
 * A stored copy does until the site's records or design change. With a `version`, such as a date from the sitemap, it
 * does while that is the same. Either way, it is asked for again after a day.
 */
export interface PublicSite {
	/** The ids of the entries of which only a teaser is published. A page may show more of them than the API does. */
	withheld?: readonly number[];
	/** A sync has met a page with a description, social tags or structured data, which WordPress alone does not write. */
	isDescribed?: boolean;
	page(url: string, version?: string): Promise<PublicAnswer>;
	/** The page that WordPress shows for an address that it does not know. */
	notFoundPage(): Promise<PublicAnswer>;
	/** By URL, less those that it has never answered. A list is kept under its `name`, and takes the place of the last. */
	statuses?(name: string, urls: readonly string[]): Promise<ReadonlyMap<string, AddressStatus>>;
	/** A stylesheet, a script, a font or the like, on any host. */
	file(url: string, version?: string): Promise<PublicAnswer>;
	/** @internal Has `astro-gutenberg changed` compare a file that was just read. */
	watch?(url: string, about: string): void;
}

export type PluginAnswer =
	/** `pages` is how many a list has. A stale answer is the last that the site gave, since it gave none now. */
	| { data: unknown; pages: number; isStale?: boolean }
	/** WordPress has no such route, or closes it to this role. */
	| 'refused'
	| Exclude<PublicFailure, 'absent'>;

/** A live site's REST API, for what the sync does not read. */
export interface PluginApi {
	/** Such as `yoast/v1`. */
	namespaces: readonly string[];
	/** The URL at which the sync found it. */
	root?: string;
	/** The sync had credentials. */
	isSignedIn: boolean;
	/** A route is written as `pll/v1/languages`. `keep` picks what is given and cached, and so leaves out what is private. */
	get(
		route: string,
		query?: Record<string, string | number | readonly (string | number)[] | undefined>,
		options?: { asVisitor?: boolean; keep?(data: unknown): unknown },
	): Promise<PluginAnswer>;
}
