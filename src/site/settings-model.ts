import type { Language } from './language-model.ts';

export interface Settings {
	/** The site's name. */
	title: string;
	/** The site's tagline. */
	tagline: string;
	/** WordPress's home URL, with no slash at the end. */
	home: string;
	/** A language tag, such as `en-US`. */
	language: string;
	/** The time zone: an IANA name, or an offset such as `+05:30`. */
	timeZone: string;
	/** How dates are written, as a PHP date format. */
	dateFormat: string;
	/** How times are written, as a PHP date format. */
	timeFormat: string;
	/** The first day of the week. 0 is Sunday. */
	startOfWeek: number;
	/** How many entries a page of an archive lists. */
	postsPerPage: number;
	/** The id of the page that is shown at `/`. */
	frontPage?: number;
	/** The id of the page that lists the posts. */
	postsPage?: number;
	/** The id of the logo's attachment. */
	logo?: number;
	/** The id of the site icon's attachment. */
	icon?: number;
	/** @internal Those of a site with more than one, the default first. No source gives them here. */
	languages?: Language[];
	/** @internal The language of dates and quotation marks, where WordPress lacks the translations for `language`. */
	locale?: string;
}
