import type { Element, ElementContent, Properties, Root } from 'hast';
import { type DefaultTreeAdapterMap, defaultTreeAdapter, html, type DefaultTreeAdapterTypes as Parsed } from 'parse5';
import { BoundedParser } from './bounded-parser.ts';
import { setAttribute } from './properties.ts';
import { parseTidyHtml } from './tidy-parser.ts';

/** Told where in the HTML an element was written: its opening tag, or all of it if it holds code. */
export type OnElement = (element: Element, start: number, end: number) => void;

const WRAPPER = defaultTreeAdapter.createElement('div', html.NS.HTML, []);

/**
 * Parses HTML as a browser parses the inside of a `div`, so that a stray closing tag closes nothing around it.
 * Unlike `hast-util-from-html` it keeps no positions, and it bounds the depth.
 */
export function parseHtml(markup: string, onElement?: OnElement): Root {
	return { type: 'root', children: (!onElement && parseTidyHtml(markup)) || parseChildren(markup, true, onElement) };
}

function parseChildren(markup: string, scriptingEnabled: boolean, onElement?: OnElement): ElementContent[] {
	const options = { scriptingEnabled, sourceCodeLocationInfo: onElement !== undefined };
	const parser = BoundedParser.getFragmentParser<DefaultTreeAdapterMap>(WRAPPER, options);
	parser.tokenizer.write(markup, true);
	return toChildren(parser.getFragment(), scriptingEnabled, onElement);
}

function toChildren(parent: Parsed.ParentNode, scriptingEnabled: boolean, onElement?: OnElement): ElementContent[] {
	const children: ElementContent[] = [];
	for (const node of parent.childNodes) {
		if ('tagName' in node) children.push(toElement(node, scriptingEnabled, onElement));
		else if ('value' in node) children.push({ type: 'text', value: node.value });
		else if ('data' in node) children.push({ type: 'comment', value: node.data });
	}
	return children;
}

function toElement(node: Parsed.Element, scriptingEnabled: boolean, onElement?: OnElement): Element {
	const properties: Properties = {};
	const isSvg = node.namespaceURI === html.NS.SVG;
	for (const { prefix, name, value } of node.attrs) {
		setAttribute(properties, prefix ? `${prefix}:${name}` : name, value, isSvg);
	}
	// Nothing can close a `<plaintext>`, so it would take in the rest of the layout.
	const tagName = node.tagName === 'plaintext' ? 'pre' : node.tagName;
	const children = toChildren(node, scriptingEnabled, onElement);
	const element: Element = { type: 'element', tagName, properties, children };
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
