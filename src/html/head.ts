import { element, type HtmlAttributes } from './write.ts';

/** A tag that a page needs once, such as a stylesheet or a `<meta>`. It is plain JSON. */
export interface KeyedTag {
	/** Tags with one key say the same thing, so a page has only one source's. */
	key: string;
	tag: string;
	attributes?: HtmlAttributes;
	/** Its content, escaped for its element. */
	html?: string;
	/** It is CSS of the theme's or of core's, which the page that WordPress serves has in another form. */
	isThemeCss?: boolean;
	/** A stylesheet's place in the cascade, where those of several renderings meet. */
	rank?: number;
	/** It is CSS in a cascade layer. Layers rank by their first mention, so it must follow the site's own CSS. */
	isLayered?: boolean;
	/** @internal The tags that were joined into it, for a page that has some of them already. */
	parts?: KeyedTag[];
}

/** A `<meta>` is known by its name, a page has one canonical URL, and a file is loaded once. */
function keyOf(tag: string, attributes: HtmlAttributes, html = ''): string {
	const { name, property, rel, hreflang, href, src } = attributes;
	const subject = tag === 'meta' ? (name ?? property ?? attributes['http-equiv']) : tag === 'script' ? src : undefined;
	if (tag === 'link') return rel === 'canonical' ? 'link canonical' : `link ${rel} ${hreflang ?? href}`;
	return `${tag} ${subject ?? JSON.stringify(attributes) + html}`;
}

export function keyedTag(tag: string, attributes: HtmlAttributes, html?: string): KeyedTag {
	return { key: keyOf(tag, attributes, html), tag, attributes, html };
}

/** The tags whose keys none of the `others` has. */
export function withoutKeysOf(others: readonly KeyedTag[], tags: readonly KeyedTag[]): KeyedTag[] {
	const keys = new Set<string>();
	for (const { key } of others) keys.add(key);
	return tags.filter(({ key }) => !keys.has(key));
}

/** Both lists, less the earlier tags whose keys the later ones have. One list may repeat a key, as for several `og:image`. */
export function mergeTags(earlier: readonly KeyedTag[], later: readonly KeyedTag[]): KeyedTag[] {
	return withoutKeysOf(later, earlier).concat(later);
}

/** The tags of several renderings, each once, with the stylesheets in the order that one rendering would give them. */
export function inCascadeOrder(lists: Iterable<readonly KeyedTag[]>): KeyedTag[] {
	const tags = new Map<string, KeyedTag>();
	for (const list of lists) for (const tag of list) if (!tags.has(tag.key)) tags.set(tag.key, tag);
	return [...tags.values()].sort(({ rank: one = Number.MAX_VALUE }, { rank: other = Number.MAX_VALUE }) => one - other);
}

export function tagsToHtml(tags: readonly KeyedTag[]): string {
	return tags.reduce((all, { tag, attributes, html }) => all + element(tag, attributes, html), '');
}
