/** What a live WordPress shows a visitor, beside the records that it stores. */

export interface SourceRendering {
	/** The finished HTML of an entry whose `content` is saved markup. `null` says that WordPress would not give it. */
	html?: string | null;
	/** For each paged query loop, such as `query-3`, the entry's finished HTML with the loop on page 2, 3 and so on. */
	lists?: Record<string, string[]>;
	/** The entry's blocks, from a plugin that gives their attributes to visitors. */
	blocks?: SourceBlock[];
	/** The CSS of the entry's public page, once for each part between page breaks. */
	looks?: SourcePageCss[];
}

export interface SourceBlock {
	/** The block's name, such as `acme/counter`. */
	name: string;
	/** Its attributes, as the site's API gives them. */
	attributes: Record<string, unknown>;
	/** The blocks directly inside it. */
	innerBlocks: readonly SourceBlock[];
	/** @internal A blank attribute may not have been saved, but stand for one that has no default. */
	isPadded?: boolean;
	/** @internal The outer elements of a synced pattern whose blocks are not given. */
	outline?: string;
}

/** What WordPress makes of a missing value when it casts that to a type. */
export function isBlank(value: unknown): boolean {
	return !value || (Array.isArray(value) && value.length === 0);
}

/** How one of the site's public pages styles its content. */
export interface SourcePageCss {
	/** Keys of the theme's `stylesheets`, in the page's order. */
	sheets: string[];
	/** The elements from `<html>` to the one that holds the content, each as simple selectors: `['div', '.site', '#page']`. */
	ancestors: string[][];
	/** The colours of each duotone filter, by its id. */
	duotones: Record<string, string[]>;
}

export interface SourceStylesheet {
	/** The name that WordPress enqueued it under. */
	handle?: string;
	/** An inline sheet has none. */
	url?: string;
	/** Its URLs are absolute. */
	css: string;
}

/** A block style variation, as one of the site's public pages styles it. */
export interface SourceVariation {
	/** The name of the block type that it styles. */
	block: string;
	/** Its name, as in the class `is-style-<name>`. */
	name: string;
	/** The page's rules for all of its variations. This one's are those that name `className`. */
	css: string;
	/** The class by which the page's rules select it. */
	className: string;
}

/** Nearly all themes give one of these to the element around an entry's content. */
export const CONTENT_CLASSES: readonly string[] = ['wp-block-post-content', 'entry-content', 'post-content'];

/** The names of the classes that WordPress makes up for one block, and whose rules it prints outside the content. */
const GENERATED =
	/^(?:(wp-(?:container|elements|duotone|custom-css|settings|states)-)[\w-]+|(wp-block-(?:gallery|navigation)-)\d+|(is-style-[\w-]{1,100}--)\w+)$/;

/** A generated class without the counter or the hash that ends it. Any other class has none. */
export function generatedStem(className: string): string | undefined {
	const match = GENERATED.exec(className);
	return match ? (match[1] ?? match[2] ?? match[3]) : undefined;
}

/**
 * A name for a generated class that is the same in every request, which WordPress's counters are not. It is made of the
 * entry's id and the class's number in the entry, after `00`, with which no counter starts.
 */
export function stableClass(stem: string, entryId: number, number: number): string {
	return `${stem}00${entryId}${String(number).padStart(5, '0')}`;
}

/** Finds a name that `stableClass` gave. */
export const STABLE_CLASS = /-00\d{6,}(?![\w-])/;

/** A script of a block theme. One that cannot run without WordPress has no code. */
export interface ThemeScript {
	name: string;
	code?: string;
	timing?: 'blocking' | 'deferred' | 'module';
}

/** Whether a script asks WordPress for something, or uses a library or a module that only WordPress would load. */
export function needsWordPress(code: string): boolean {
	return /nonce|admin-ajax|wp-json|\bjQuery\b|\bwp\.[a-z]\w+[.(]|\b(?:from|import)\s*\(?["'](?:@wordpress|\.)/i.test(
		code,
	);
}

/** What a block theme loads beside its theme.json, as its public pages show it. */
export interface ThemeAssetsOnPages {
	/** The stylesheets of every page: those before the global styles, and those after them. */
	earlyCss: string;
	ownCss: string;
	/** By block type. */
	blockCss: Record<string, string>;
	scripts: ThemeScript[];
	/** Those that all pages have, and WordPress itself does not give. */
	bodyClasses: string[];
}
