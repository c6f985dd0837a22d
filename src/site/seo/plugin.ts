/** What an extension says of an SEO plugin. The code that reads a site by it names no plugin. */
import type { HtmlElement } from '../../html/html-element.ts';
import type { JsonObject } from '../../values/json.ts';
import type { PageHead } from './head.ts';

export interface SocialFields {
	title?: string;
	description?: string;
	/** A media id is tried before the URL, which is that of the day when it was chosen. */
	imageId?: number;
	imageUrl?: string;
}

/** What an author set for one entry or term. Texts may hold the plugin's variables. */
export interface SeoFields {
	title?: string;
	description?: string;
	canonical?: string;
	robots?: string[];
	openGraph?: SocialFields;
	twitter?: SocialFields;
	twitterCard?: string;
	/** Only a variable may publish it. */
	keyword?: string;
	breadcrumb?: string;
	/** Types of schema.org. An `articleType` of `None` says that it is no article. */
	pageType?: string;
	articleType?: string;
	/** Whole things of schema.org. */
	things?: JsonObject[];
}

export type TitleKind = 'entry' | 'home' | 'term' | 'author' | 'date' | 'type' | 'not-found';

/** Where a plugin keeps its fields, for a source that has the meta and cannot ask WordPress. */
export interface SavedSeo {
	/** Matches its keys of meta. */
	keys: RegExp;
	/** `meta` gives one value of an entry or a term. */
	fields(meta: (key: string) => unknown): SeoFields;
	primaryTermKey?(taxonomy: string): string;
	/** Matches each variable, with its name and its argument as the two groups. */
	variable?: RegExp;
	/** Its variables' names, where they are not those of `src/engine/seo/variables.ts`. */
	aliases?: Readonly<Record<string, string>>;
	/** Text that only looks like a variable stays, as a hashtag must. */
	keepsUnknown?: boolean;
	/** The templates of a fresh install, since no export has the site's own. A kind with none keeps our title. */
	titles?: Partial<Record<TitleKind, string>>;
	/** For a site that is not in English, in the place of those that have English words. */
	wordlessTitle?: string;
}

/** Texts are HTML. */
export type BlockFacts =
	| { kind: 'faq'; questions: { id: string; question: string; answer: string }[] }
	| {
			kind: 'how-to';
			description: string;
			duration?: Record<'days' | 'hours' | 'minutes', unknown>;
			steps: { id: string; name: string; text: string; image?: number | string }[];
	  };

/** One step of a page's breadcrumbs. The last, which is the page itself, has no URL. */
export interface Crumb {
	name: string;
	url?: string;
}

/** How a plugin writes breadcrumbs. All crumbs stand in the element around the last. */
export interface BreadcrumbMarkup {
	/** A class that its HTML always has, and the selector of the last crumb. */
	className: string;
	last: string;
	/** What goes in that element. `given` is the last crumb as it was, whose neighbours show the site's separator. */
	html(crumbs: readonly Crumb[], given: HtmlElement): string;
}

export interface SeoPlugin {
	/** Its namespace in the REST API, and what it writes into every public page. */
	namespace?: string;
	signature?: RegExp;
	/** A field that it adds to entries, terms and users in the REST API. */
	restField?: { name: string; read(value: unknown): PageHead | undefined };
	/** A route that gives the head of any `url`, for a site that has no public pages. */
	restRoute?: { name: string; read(data: unknown): PageHead | undefined };
	saved?: SavedSeo;
	breadcrumbs?: BreadcrumbMarkup;
	/** By name, the blocks that it makes structured data of. */
	blocks?: Readonly<Record<string, (attributes: JsonObject) => BlockFacts>>;
}

/** Where a site's heads come from. It names extensions. */
export type SourceSeo =
	| { kind: 'live'; plugin: string }
	/** A site that changed plugins has the fields of both. The one in use comes first. */
	| { kind: 'saved'; plugins: string[] };

/** The archives that a plugin can turn off. `format` is those of post formats. */
export type DisabledArchive = 'date' | 'author' | 'format';
