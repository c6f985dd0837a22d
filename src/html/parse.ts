import type { Element, ElementContent, Properties, Root } from 'hast';
import {
	type DefaultTreeAdapterMap,
	defaultTreeAdapter,
	html,
	type DefaultTreeAdapterTypes as Parsed,
	type Parser,
} from 'parse5';
import { compact } from '../values/collections.ts';
import { BoundedParser, InPlaceParser } from './bounded-parser.ts';
import { setAttribute } from './properties.ts';
import type { SourceElement } from './source.ts';
import { findTag } from './tag.ts';
import { parseTidyHtml } from './tidy-parser.ts';
import { VOID_TAGS } from './write.ts';

/** Told where in the HTML an element was written: its opening tag, or all of it if it holds code. */
export type OnElement = (element: Element, start: number, end: number) => void;

const DIV = defaultTreeAdapter.createElement('div', html.NS.HTML, []);
const TEMPLATE = defaultTreeAdapter.createElement('template', html.NS.HTML, []);
const TABLE_PART = /^(?:caption|colgroup|thead|tbody|tfoot|tr|td|th)$/;

/**
 * Parses HTML as a browser parses the inside of a `div`, so that a stray closing tag closes nothing around it.
 * Unlike `hast-util-from-html` it keeps no positions, and it bounds the depth.
 */
export function parseHtml(markup: string, onElement?: OnElement): Root {
	return { type: 'root', children: (!onElement && parseTidyHtml(markup)) || parseChildren(markup, true, onElement) };
}

function fragmentOf(parser: Parser<DefaultTreeAdapterMap>, markup: string): Parsed.ParentNode {
	parser.tokenizer.write(markup, true);
	return parser.getFragment();
}

function parseChildren(markup: string, scriptingEnabled: boolean, onElement?: OnElement): ElementContent[] {
	const options = { scriptingEnabled, sourceCodeLocationInfo: onElement !== undefined };
	return toChildren(fragmentOf(BoundedParser.getFragmentParser(DIV, options), markup), scriptingEnabled, onElement);
}

function toChildren(parent: Parsed.ParentNode, scriptingEnabled: boolean, onElement?: OnElement): ElementContent[] {
	const children: ElementContent[] = [];
	for (const node of parent.childNodes) {
		if ('tagName' in node) children.push(toElement(node, scriptingEnabled, onElement));
		else if ('value' in node) children.push({ type: 'text', value: node.value });
		else if ('data' in node) children.push({ type: 'comment', value: node.data });
	}
	return compact(children);
}

const nameOf = ({ prefix, name }: Parsed.Element['attrs'][number]): string => (prefix ? `${prefix}:${name}` : name);

function propertiesOf({ attrs, namespaceURI }: Parsed.Element): Properties {
	const properties: Properties = {};
	for (const it of attrs) setAttribute(properties, nameOf(it), it.value, namespaceURI === html.NS.SVG);
	return properties;
}

function toElement(node: Parsed.Element, scriptingEnabled: boolean, onElement?: OnElement): Element {
	// Nothing can close a `<plaintext>`, so it would take in the rest of the layout.
	const tagName = node.tagName === 'plaintext' ? 'pre' : node.tagName;
	const children = toChildren(node, scriptingEnabled, onElement);
	const element: Element = { type: 'element', tagName, properties: propertiesOf(node), children };
	const location = node.sourceCodeLocation;

	if (tagName === 'template' && 'content' in node) {
		const content = toChildren((node as Parsed.Template).content, scriptingEnabled, onElement);
		element.content = { type: 'root', children: content };
	} else if (tagName === 'noscript' && scriptingEnabled && node.namespaceURI === html.NS.HTML) {
		// It ends where it does for a browser with scripts, and holds what a browser without them sees.
		const offset = location?.startTag?.endOffset ?? 0;
		const onInner: OnElement | undefined =
			onElement && ((inner, start, end) => onElement(inner, start + offset, end + offset));
		element.children = children[0]?.type === 'text' ? parseChildren(children[0].value, false, onInner) : [];
	}
	if (onElement && location?.startTag) {
		const holdsCode = tagName === 'script' || tagName === 'style';
		const end = holdsCode ? (location.endTag?.endOffset ?? Number.POSITIVE_INFINITY) : location.startTag.endOffset;
		onElement(element, location.startOffset, end);
	}
	return element;
}

/**
 * The standard's tree with a `source` on each element, for code that cuts and edits the text. So that ranges keep the
 * order of the text, what a browser would move out of a table stays in it, and a `</p>` that closes nothing makes no
 * element. A `<template>` has its content as children.
 */
export function parseWithOffsets(markup: string, isDocument = false): ElementContent[] {
	// A block may save a bare row or cell, which a browser keeps only in a `<template>`.
	const context = TABLE_PART.test(findTag(markup)?.name ?? '') ? TEMPLATE : DIV;
	const options = { scriptingEnabled: false, sourceCodeLocationInfo: true };
	/** All before this offset has been given to a node. */
	let done = 0;

	const locate = (node: Parsed.ChildNode): ElementContent | [] => {
		if (!('tagName' in node)) {
			done = Math.max(done, node.sourceCodeLocation?.endOffset ?? 0);
			if ('value' in node) return { type: 'text', value: node.value };
			return 'data' in node ? { type: 'comment', value: node.data } : [];
		}
		const { tagName, attrs, namespaceURI, sourceCodeLocation } = node;
		const { startTag, endTag } = sourceCodeLocation ?? {};
		// The copy of a `<b>` that the parser opens again has the location of the first.
		const isWritten = startTag !== undefined && startTag.startOffset >= done;
		const [start, contentStart] = isWritten ? [startTag.startOffset, startTag.endOffset] : [done, done];
		done = contentStart;
		const children = ('content' in node ? (node as Parsed.Template).content : node).childNodes.flatMap(locate);
		if (!isWritten && children.length === 0) return [];
		// In `<b><p></b>` the closing tag lies in the element that follows.
		const closes = endTag && endTag.startOffset >= done && !/<[a-z]/i.test(markup.slice(done, endTag.startOffset + 2));
		const [contentEnd, end] = closes ? [endTag.startOffset, endTag.endOffset] : [done, done];
		done = end;
		const isVoid =
			namespaceURI === html.NS.HTML ? VOID_TAGS.has(tagName) : end === contentStart && markup[end - 2] === '/';
		const attributes = Object.fromEntries(attrs.map((it) => [nameOf(it).toLowerCase(), it.value]));
		const source = { start, contentStart, contentEnd, end, attributes, isVoid };
		return { type: 'element', tagName, properties: propertiesOf(node), children, source } as SourceElement;
	};
	const parsed = isDocument
		? InPlaceParser.parse<DefaultTreeAdapterMap>(markup, options)
		: fragmentOf(InPlaceParser.getFragmentParser(context, options), markup);
	return parsed.childNodes.flatMap(locate);
}
