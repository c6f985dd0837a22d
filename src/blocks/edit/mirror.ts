import { declarationsIn } from '../../css/declarations.ts';
import { toStyle } from '../../css/write.ts';
import { type HtmlElement, parseMarkupElement } from '../../html/html-element.ts';
import { Tag } from '../../html/tag.ts';
import { escapeHtml } from '../../html/write.ts';
import { changedKeys, isSameJson, own } from '../../values/json.ts';
import { classesOf } from '../attributes/generated-classes.ts';
import { ON_OUTER_ELEMENT } from '../attributes/read.ts';
import type { Attributes } from '../block.ts';
import type { BlockType, SavedElement, SavedElements } from '../block-type.ts';
import { renameElement } from '../markup/write-value.ts';
import { outerBlockProps } from './block-props.ts';

function elementsOf(attributes: Attributes, type: BlockType): SavedElements {
	const elements = type.core?.savedElements?.(attributes) ?? {};
	const [shared, particular] = [outerBlockProps(attributes, type), elements['']];
	const named = Object.entries(ON_OUTER_ELEMENT).filter(([key]) => type.supports[key]);
	const outer: SavedElement = {
		tag: particular?.tag,
		classes: [...classesOf(attributes), ...(shared.classes ?? []), ...(particular?.classes ?? [])],
		style: { ...shared.style, ...shown(particular?.style) },
		attributes: {
			...Object.fromEntries(named.map(([key, name]) => [name, attributes[key]])),
			...particular?.attributes,
		},
	};
	return { ...elements, '': outer };
}

/** The values that the editor writes out. */
function shown(values: SavedElement['style'] = {}): Record<string, string | true> {
	const kept = Object.entries(values).filter(([, value]) => value || value === 0);
	return Object.fromEntries(kept.map(([name, value]) => [name, value === true || String(value)]));
}

/** Each name whose value differs, with the new one. */
function changesOf(before: SavedElement['style'], after: SavedElement['style']): [string, string | true | undefined][] {
	const wanted = shown(after);
	return changedKeys(shown(before), wanted).map((name) => [name, own(wanted, name)]);
}

/** Changes only what differs, so that what was added to the element by hand or by a plugin stays. */
function writeElement(tag: Tag, before: SavedElement, after: SavedElement): void {
	const [old = [], wanted = []] = [before, after].map(({ classes }) => classes?.filter(Boolean).map(String));
	for (const name of old) if (!wanted.includes(name)) tag.removeClass(name);
	for (const name of wanted) if (!old.includes(name)) tag.addClass(name);
	if (tag.isChanged && tag.get('class') === '') tag.set('class', undefined);
	for (const [name, value] of changesOf(before.attributes, after.attributes)) tag.set(name, value);

	const changes = changesOf(before.style, after.style);
	if (changes.length === 0) return;
	const changed = new Set(changes.map(([name]) => name.toLowerCase()));
	const kept = declarationsIn(tag.get('style'))
		.filter((it) => it.text.trim() && !changed.has(it.property))
		.map((it) => it.text);
	const added = toStyle(Object.fromEntries(changes.map(([name, value]) => [name, String(value ?? '')])));
	tag.set('style', [...kept, added.slice(0, -1)].filter(Boolean).join(';') || undefined);
}

/** Replaces the address where it is all of an attribute's value, of a CSS `url()`, or of an element's text. */
function replaceUrl(html: string, old: string, wanted: string): string {
	const url = escapeHtml(old).replace(/[^\w\s]/g, '\\$&');
	const places = [`(=["'])${url}(?=["'])`, `(url\\((?:["']|&quot;)?)${url}(?=["')]|&quot;)`];
	// A short path may be ordinary text, as a slash between two links is.
	if (old.includes('//')) places.push(`((?:^|>)\\s*)${url}(?=\\s*(?:<|$))`);
	const pattern = new RegExp(places.join('|'), 'g');
	return html.replace(pattern, (_, quote, css, text) => (quote ?? css ?? text) + escapeHtml(wanted));
}

/** An embed, a cover and a file keep their address in the comment, and repeat it in the HTML. */
function withNewUrls(html: string, before: Attributes, after: Attributes, type: BlockType): string {
	return ['url', 'href'].reduce((written, key) => {
		const [old, wanted] = [before[key], after[key]];
		if (type.attributes[key]?.source || typeof old !== 'string' || typeof wanted !== 'string') return written;
		return old.includes('/') ? replaceUrl(written, old, wanted) : written;
	}, html);
}

function elementAt(html: string, selector: string): HtmlElement | undefined {
	return selector ? parseMarkupElement(html).select(selector) : parseMarkupElement(html).children[0];
}

/** Some attributes live in the comment, but a page shows them only because the HTML repeats them. */
export function mirrorInHtml(html: string, before: Attributes, after: Attributes, type: BlockType): string {
	if (type.supports.customClassName === false) return html;
	const saved = withNewUrls(html, before, after, type);
	const parts = type.core?.savedParts?.filter(([keys]) => keys.some((it) => !isSameJson(before[it], after[it])));
	const arranged = (parts ?? []).reduce((html, [, rearrange]) => rearrange(html, after), saved);
	const old = elementsOf(before, type);
	return Object.entries(elementsOf(after, type)).reduce((html, [selector, wanted]) => {
		const openingIn = (text: string): string | undefined => {
			const found = elementAt(text, selector);
			return found && text.slice(found.start, found.contentStart);
		};
		// An element that was made just now has nothing of these attributes yet.
		const was = arranged === saved || openingIn(arranged) === openingIn(saved) ? (old[selector] ?? {}) : {};
		const target = isSameJson(was, wanted) ? undefined : elementAt(html, selector);
		if (!target) return html;
		const tag = new Tag(html, target.tag, target.start, target.contentStart);
		writeElement(tag, was, wanted);
		const written = tag.toString();
		return was.tag === wanted.tag
			? written
			: renameElement(written, elementAt(written, selector) ?? target, wanted.tag);
	}, arranged);
}
