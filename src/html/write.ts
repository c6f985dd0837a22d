/** Every piece of HTML that the engine writes goes through here, so that text cannot become markup. */
import { wordSet } from '../values/collections.ts';

export type AttributeValue = string | number | boolean | null | undefined;
export type HtmlAttributes = Readonly<Record<string, AttributeValue>>;

const ESCAPES: Readonly<Record<string, string>> = {
	'&': '&amp;',
	'<': '&lt;',
	'>': '&gt;',
	'"': '&quot;',
	'\u00a0': '&nbsp;',
	'\r': '&#13;',
};
const SPECIALS = /[&<>"]/g;
export const VOID_TAGS = wordSet(
	'area base basefont bgsound br col embed frame hr img input keygen link meta param source track wbr',
);

/** Text with an entity for each character that a global pattern matches. */
export function escapeMatches(text: string, pattern: RegExp): string {
	return pattern.test(text) ? text.replace(pattern, (character) => ESCAPES[character] ?? character) : text;
}

/** Plain text, for an element's content, a double-quoted attribute, or XML. */
export function escapeHtml(text: string): string {
	return escapeMatches(text, SPECIALS);
}

/** `true` gives a bare attribute, and `false`, `null`, `undefined` and an empty class or style give none. */
export function attributeToHtml(name: string, value: AttributeValue): string {
	if (value === undefined || value === null || value === false) return '';
	if (value === '' && (name === 'class' || name === 'style')) return '';
	return value === true ? ` ${name}` : ` ${name}="${escapeHtml(String(value))}"`;
}

export function attributesToHtml(attributes: HtmlAttributes): string {
	let html = '';
	for (const name of Object.keys(attributes)) html += attributeToHtml(name, attributes[name]);
	return html;
}

/** An element. A tag name that is no plain name, as a block attribute could hold, gives a `div`. */
export function element(tagName: string, attributes: HtmlAttributes = {}, innerHtml = ''): string {
	const tag = /^[a-z][a-z\d-]*$/i.test(tagName) ? tagName : 'div';
	const opening = `<${tag}${attributesToHtml(attributes)}>`;
	return VOID_TAGS.has(tag) ? opening : `${opening}${innerHtml}</${tag}>`;
}

/** Joins lists of class names, with each name once. */
export function mergeClasses(...lists: (string | false | null | undefined)[]): string {
	const names = new Set<string>();
	for (const list of lists) {
		if (list && /\s/.test(list)) for (const name of list.match(/\S+/g) ?? []) names.add(name);
		else if (list) names.add(list);
	}
	let merged = '';
	for (const name of names) merged += merged ? ` ${name}` : name;
	return merged;
}

/** Joins the class names that are set. */
export function classNames(...names: (string | false | null | undefined)[]): string {
	return names.filter(Boolean).join(' ');
}

/** Keeps HTML that goes in an attribute's value from ending it. Entities stay as they are. */
export const forAttribute = (html: string): string => html.replace(/["'<>]/g, (it) => `&#${it.charCodeAt(0)};`);
