import { isAllowedTag, isCustomElement } from '../../html/allowed.ts';
import type { PrepareContext } from '../../references/options.ts';
import { isObject } from '../../values/json.ts';

/** Each `<` at which a browser leaves text, with the rest of its tag if that is whole. */
const OPENING = /<(?:(\/?)([a-z][^\s/<>]*)([\s/](?:[^<>"]|"[^"]*")*)?>|!--|(?=[a-z/!?]))/gi;
const CLOSING = /<\/([a-z][^\s/<>]*)\s*>/gi;
/** As an element it is unknown and has no attributes, so it does no harm. */
const EMAIL_ADDRESS = /^<[\w.+-]+@[\w.-]+>$/;
/** It has no width, and a `<` before it opens nothing. */
const WORD_JOINER = '\u2060';

/** Replaces each `<` that a browser would take for markup and its author did not, as in `a<b then` or `List<String>`. */
function replaceStrays(text: string, replace: (stray: string) => string): { text: string; hasMarkup: boolean } {
	const closed = new Set(Array.from(text.matchAll(CLOSING), ([, name = '']) => name.toLowerCase()));
	const lastCommentEnd = text.lastIndexOf('-->');
	const isTag = (name: string, attributes: string): boolean =>
		closed.has(name.toLowerCase()) ||
		/=\s*["']/.test(attributes) ||
		(isAllowedTag(name) && !isCustomElement(name) && /^[\s/]*($|[\w-]+=)/.test(attributes));
	let hasMarkup = false;
	const replaced = text.replace(OPENING, (found, slash: string, name: string, attributes = '', index = 0) => {
		if (!(name ? slash || isTag(name, attributes) : found === '<!--' && index < lastCommentEnd)) return replace(found);
		hasMarkup = true;
		return found;
	});
	return { text: replaced, hasMarkup };
}

const escaped = (stray: string): string => stray.replaceAll('<', '&lt;');
const joined = (stray: string): string =>
	EMAIL_ADDRESS.test(stray) ? stray : stray.replaceAll('<', `<${WORD_JOINER}`);

/** HTML that was typed by hand, with the text kept that a stray `<` would swallow. */
function escapeStrays(html: string): string {
	return replaceStrays(html, escaped).text;
}

/** A value that a component may show as text or as HTML. Markup is sanitised, and prose reads the same either way. */
export function safeAsTextOrHtml(value: string, sanitize: (html: string) => string): string {
	if (!value.includes('<')) return value;
	const { text, hasMarkup } = replaceStrays(value, joined);
	return hasMarkup ? sanitize(value) : text;
}

/** With no field groups to say which fields are rich text, any text with a tag in it may be. */
export function sanitizeAll(value: unknown, sanitize: (html: string) => string): unknown {
	if (typeof value === 'string') return safeAsTextOrHtml(value, sanitize);
	if (Array.isArray(value)) return value.map((item) => sanitizeAll(item, sanitize));
	return isObject(value)
		? Object.fromEntries(Object.entries(value).map(([key, it]) => [key, sanitizeAll(it, sanitize)]))
		: value;
}

/** Whether text is like what the WYSIWYG editor saves, and unlike a headline with a tag in it. */
export function isRichText(text: string): boolean {
	const hasBlocks = /\n|<(?:p|h[1-6]|[ou]l|blockquote|div|table|figure|img|pre|hr)[\s/>]/i.test(text);
	return hasBlocks && replaceStrays(text, escaped).hasMarkup;
}

/** Makes rich text safe, for a block of this name or for an entry's fields. */
export function sanitizerFor(name: string, { sanitize, isTrusted }: Pick<PrepareContext, 'sanitize' | 'isTrusted'>) {
	return (html: string): string => (isTrusted(name) ? html : sanitize(escapeStrays(html), name));
}
