/** What a sync must know of a plugin to read a live site in all its languages. */
import type { HtmlElement } from '../../html/html-element.ts';
import type { JsonObject } from '../../values/json.ts';
import type { SourceLanguage } from '../language-model.ts';
import type { Home } from '../paths.ts';
import type { PageLanguages } from './page-languages.ts';

/** The site that is being synced. Each function gives nothing where the site does not answer. */
export interface LiveSite {
	home: Home;
	/** Asks the REST API, as a visitor where it can. */
	get(route: string): Promise<unknown>;
	page(url: string): Promise<PageLanguages | undefined>;
}

export interface LanguageRules {
	/** The plugin is there if the REST API has such a namespace, or else if the home page has this sign. */
	namespace?: RegExp;
	pageSign?: RegExp;
	/** The default first, and without those that visitors are not shown. */
	read(site: LiveSite): Promise<SourceLanguage[]>;
	/** The query variable that asks the REST API for one language. */
	parameter: string;
	/**
	 * `'all'`: every list has only one language, so each is read in turn, and WordPress renders in that language.
	 * `'terms'`: lists have all languages, and the parameter filters only terms.
	 * `'roots'`: every record has all languages, and the API at a language's root gives it in that one.
	 */
	filters: 'all' | 'terms' | 'roots';
	/** The fields of a record in the REST API that may tell its language, and what they tell. */
	fields?: readonly string[];
	readRow?(row: JsonObject): { language?: string; translations?: readonly unknown[] };
	/** The meta keys of a menu item that are kept for the extension. */
	menuMeta?: readonly string[];
	/** The switcher's block that an element of a finished menu came from. It is `null` for the block's further elements. */
	switcherOf?(element: HtmlElement): { name: string; attributes: JsonObject; html?: string } | null | undefined;
}
