/** WordPress's functions that make a text safe to print. */

import { isAllowedTag, isCustomElement } from '../../html/allowed.ts';
import { Tag } from '../../html/tag.ts';
import { replaceTokens, tokenFrom } from '../../html/tokenize.ts';
import { slugify } from '../../site/text.ts';
import { wordSet } from '../../values/collections.ts';
import { jsonEncode } from '../php/library/index.ts';
import { escapeSigns, onText, trimmed } from '../php/library/strings.ts';
import { type Callable, fromParts, isArray, type Library, toText, type Value } from '../php/values.ts';
import { cleanUrl, escapeUrl, normalizeEntities } from './escape-url.ts';

/** What our own sanitiser allows, and `wp_kses_post()` does not. */
const NOT_IN_POSTS = wordSet(
	'iframe form input select option embed canvas source picture noscript template svg path g circle rect',
);
const IN_COMMENTS = wordSet('a abbr acronym b blockquote cite code del em i q s strike strong');

export const escapeText = (text: string): string => escapeSigns(normalizeEntities(text), /[<>"']/g);

/** A tag as `wp_kses()` writes it again: with double quotes, and only the attributes that are allowed. */
function rewritten(markup: string, name: string, allowed: Value): string {
	const tag = new Tag(markup, name, 0, markup.length);
	const names = Array.from(markup.matchAll(/\s([\w:-]+)(?=[\s=/>])/g), ([, it = '']) => it.toLowerCase());
	const isAllowed = (it: string): boolean =>
		isArray(allowed) ? allowed.has(it) || (it.startsWith('data-') && allowed.has('data-*')) : !it.startsWith('on');
	for (const it of names) if (!isAllowed(it) && tag.get(it) !== undefined) tag.set(it, undefined);
	const opening = tag.isChanged
		? tag.opening
		: markup.replace(/=(?:"[^"]*"|'([^'"]*)')/g, (all, it) => (it === undefined ? all : `="${it}"`));
	return opening.replace(/ ?\/>$/, ' />');
}

/** `attributesOf` gives a tag's list of attributes, `true` for all that run no script, and nothing for a refused tag. */
function kses(given: string, attributesOf: (tag: string) => Value | undefined): string {
	const html = normalizeEntities(given);
	let result = '';
	let done = 0;
	for (let token = tokenFrom(html, 0); token; token = tokenFrom(html, done)) {
		const markup = html.slice(token.start, token.end);
		const allowed = attributesOf(token.name.replace(/^\//, ''));
		result += escapeSigns(html.slice(done, token.start), /[<>]/g);
		if (markup.startsWith('<!--')) result += markup;
		else if (allowed) result += token.name.startsWith('/') ? markup : rewritten(markup, token.name, allowed);
		done = token.end;
	}
	return result + escapeSigns(html.slice(done), /[<>]/g);
}

const inPosts = (tag: string): boolean => isAllowedTag(tag) && !isCustomElement(tag) && !NOT_IN_POSTS.has(tag);
const stripped = (text: string): string => trimmed(replaceTokens(text, () => ''));

/** It keeps the known parts of a text that has an unknown one. */
const filter =
	(change: (text: string, second?: Value) => string): Callable =>
	([text = '', second]) =>
		fromParts([text], ([it]) => change(toText(it), second));

export const ESCAPING: Library = {
	'esc_html esc_attr': filter(escapeText),
	esc_textarea: filter((text) => escapeSigns(text, /[&<>"']/g)),
	esc_js: filter((text) =>
		escapeSigns(normalizeEntities(text), /[<>"]/g).replace(/['\\]/g, '\\$&').replaceAll('\n', '\\n'),
	),
	esc_url: filter(escapeUrl),
	'esc_url_raw sanitize_url': filter(cleanUrl),
	wp_kses_post: filter((html) => kses(html, inPosts)),
	wp_kses_data: filter((html) => kses(html, (tag) => IN_COMMENTS.has(tag))),
	wp_kses: filter((html, tags) =>
		kses(html, (tag) =>
			isArray(tags) ? tags.get(tag) : tags === 'post' ? inPosts(tag) : tags !== 'strip' && IN_COMMENTS.has(tag),
		),
	),
	// `wp_kses()` takes a context's name in the place of its list.
	wp_kses_allowed_html: ([context = '']) => context,
	wp_strip_all_tags: filter(stripped),
	sanitize_text_field: filter((text) => stripped(text).replace(/[\r\n\t ]+/g, ' ')),
	'sanitize_title sanitize_title_with_dashes': filter((text) => slugify(stripped(text))),
	sanitize_key: onText((text = '') => text.toLowerCase().replace(/[^\w-]/g, '')),
	sanitize_html_class: onText((text = '') => text.replace(/%[\da-f]{2}|[^\w-]/gi, '')),
	wp_json_encode: jsonEncode,
	wp_slash: filter((text) => text.replace(/['"\\]/g, '\\$&')),
};
