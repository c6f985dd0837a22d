import type { Element, Literal, Nodes, Parents, Properties, Text } from 'hast';
import { isMarker } from './markers.ts';
import { attributeName, attributeValue } from './properties.ts';
import { escapeMatches, VOID_TAGS } from './write.ts';

/** How a browser reads the tags at a place. In `math-text`, as in `<mi>`, most tags are HTML's. */
type Space = 'html' | 'svg' | 'math' | 'math-text';

const UNESCAPED_TAGS = new Set(['script', 'style', 'iframe', 'xmp', 'noembed', 'noframes']);
/** A browser drops the first line break of these. */
const NEWLINE_TAGS = new Set(['pre', 'textarea', 'listing']);
const MATH_TEXT_TAGS = new Set(['mi', 'mo', 'mn', 'ms', 'mtext']);
const SVG_HTML_TAGS = new Set(['foreignObject', 'desc', 'title']);
const TEXT_SPECIALS = ['&', '\u00a0', '<', '>', '\r'];
const IN_TEXT = new RegExp(`[${TEXT_SPECIALS.join('')}]`, 'g');
const IN_ATTRIBUTE = /[&<>"\u00a0\r]/g;

/**
 * A tree as HTML. Unlike `hast-util-to-html`, it escapes `<` in attributes, which the sanitiser relies on, tells
 * MathML's `<style>` from HTML's, and keeps a blank first line in a `<pre>`.
 */
export function serializeHtml(node: Nodes): string {
	return serialize(node, 'html', false);
}

/** In a long text, to look for each character in turn is quicker than one search for any of them. */
function escapedText(text: string): string {
	const isClear = text.length > 64 && !TEXT_SPECIALS.some((character) => text.includes(character));
	return isClear ? text : escapeMatches(text, IN_TEXT);
}

function serialize(node: Nodes, space: Space, isRawText: boolean): string {
	switch (node.type as Nodes['type'] | 'raw') {
		case 'element':
			return serializeElement(node as Element, space);
		case 'root':
			return serializeChildren(node as Parents, space, isRawText);
		case 'text':
			return isRawText ? (node as Text).value : escapedText((node as Text).value);
		case 'comment':
			return serializeComment((node as Literal).value);
		// Only a plugin adds these.
		case 'raw':
			return (node as Literal).value;
		default:
			return '';
	}
}

function serializeComment(text: string): string {
	return `<!--${isMarker(text) ? text : text.replace(/(^-?|--!?)>/g, '$1&gt;')}-->`;
}

/** A string that is made with `+` keeps all its parts, at many times its size. So a long list is joined, this many at a time. */
const JOINED = 200;

const joined = (nodes: Nodes[], space: Space, isRawText: boolean): string =>
	nodes.map((node) => serialize(node, space, isRawText)).join('');

function serializeChildren(parent: Parents, space: Space, isRawText: boolean): string {
	const { children } = parent;
	let html = '';
	if (children.length <= JOINED) for (const child of children) html += serialize(child, space, isRawText);
	else {
		for (let at = 0; at < children.length; at += JOINED)
			html += joined(children.slice(at, at + JOINED), space, isRawText);
	}
	return html;
}

function spaceOf(tagName: string, around: Space): Space {
	if (around === 'svg') return around;
	if (around === 'math') return tagName === 'svg' ? 'svg' : around;
	if (tagName === 'svg' || tagName === 'math') return tagName;
	return around === 'math-text' && (tagName === 'mglyph' || tagName === 'malignmark') ? 'math' : 'html';
}

function spaceInside({ tagName, properties }: Element, space: Space): Space {
	if (space === 'svg') return SVG_HTML_TAGS.has(tagName) ? 'html' : space;
	if (MATH_TEXT_TAGS.has(tagName)) return 'math-text';
	const holdsHtml = /^(text\/html|application\/xhtml\+xml)$/i.test(String(properties.encoding));
	return tagName === 'annotation-xml' && holdsHtml ? 'html' : space;
}

/** The tags of the elements that are written with no special care, which are nearly all. */
const PLAIN_TAGS = new Map(
	`a b blockquote cite code del details div em figcaption figure h1 h2 h3 h4 h5 h6 i li mark ol p s span strong sub summary
	sup table tbody td th thead time tr ul`
		.split(/\s+/)
		.map((name) => [name, { start: `<${name}`, bare: `<${name}>`, end: `</${name}>` }]),
);

function serializeAttributes(properties: Properties, isSvg: boolean): string {
	let html = '';
	for (const property in properties) {
		const value = attributeValue(property, properties[property], isSvg);
		if (value === undefined) continue;
		const isClass = property === 'className';
		if (value === true) html += ` ${attributeName(property, isSvg)}`;
		else
			html += `${isClass ? ' class="' : ` ${attributeName(property, isSvg)}="`}${escapeMatches(value, IN_ATTRIBUTE)}"`;
	}
	return html;
}

function serializeElement(element: Element, around: Space): string {
	const { tagName, properties } = element;
	const plain = around === 'html' && PLAIN_TAGS.get(tagName);
	if (plain) {
		const attributes = serializeAttributes(properties, false);
		const opening = attributes ? `${plain.start}${attributes}>` : plain.bare;
		return opening + serializeChildren(element.content ?? element, around, false) + plain.end;
	}
	const space = spaceOf(tagName, around);
	const html = `<${tagName}${serializeAttributes(properties, space === 'svg')}`;
	if (space !== 'html') return `${html}>${serializeChildren(element, spaceInside(element, space), false)}</${tagName}>`;
	if (VOID_TAGS.has(tagName)) return `${html}>`;
	const inner = serializeChildren(element.content ?? element, space, UNESCAPED_TAGS.has(tagName));
	return `${html}${NEWLINE_TAGS.has(tagName) && inner.startsWith('\n') ? '>\n' : '>'}${inner}</${tagName}>`;
}
