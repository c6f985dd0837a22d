import { decodeHTML } from 'entities';
import { styleValue } from '../../css/declarations.ts';
import { HtmlElement, type HtmlNode } from '../../html/html-element.ts';
import { wordSet } from '../../values/collections.ts';
import { own } from '../../values/json.ts';
import type { Attributes } from '../block.ts';
import type { AttributeDefinition } from '../block-type.ts';

type Source = (element: HtmlElement, definition: AttributeDefinition) => unknown;

/** DOM properties that are true when the element has the HTML attribute of their name. */
const FLAGS = wordSet(`async autofocus autoplay checked controls default defer disabled hidden loop multiple muted
	noValidate open playsInline readOnly required reversed selected`);
const NUMBERS = new Set(['width', 'height', 'start', 'colSpan', 'rowSpan', 'tabIndex']);
const PROPERTIES: Readonly<Record<string, (element: HtmlElement) => unknown>> = {
	nodeName: (element) => element.tag.toUpperCase(),
	tagName: (element) => element.tag.toUpperCase(),
	localName: (element) => element.tag,
	textContent: (element) => element.text,
	innerText: (element) => element.text,
	innerHTML: (element) => element.html,
	outerHTML: (element) => element.outerHtml,
	childElementCount: (element) => element.children.length,
};

/** The HTML attribute that a DOM property reflects. */
export function reflectedAttribute(property: string): string | undefined {
	if (Object.hasOwn(PROPERTIES, property) || property.startsWith('style.')) return undefined;
	if (property.startsWith('dataset.')) return `data-${toKebabCase(property.slice('dataset.'.length))}`;
	return own({ className: 'class', htmlFor: 'for' }, property) ?? property.toLowerCase();
}

function toKebabCase(name: string): string {
	return name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

function readProperty(element: HtmlElement, { property = '' }: AttributeDefinition): unknown {
	const attribute = reflectedAttribute(property);
	if (attribute === undefined) {
		const read = own(PROPERTIES, property);
		return read ? read(element) : styleValue(element.attribute('style'), toKebabCase(property.slice('style.'.length)));
	}
	const value = element.attribute(attribute);
	if (FLAGS.has(property)) return value !== undefined;
	return NUMBERS.has(property) && /^-?\d+$/.test(value ?? '') ? Number(value) : value;
}

/** The shape that the first editor gave rich text: strings, and elements as React describes them. */
function toOldNodes(nodes: readonly HtmlNode[]): unknown[] {
	return nodes.flatMap((node): unknown[] => {
		if (typeof node === 'string') return [decodeHTML(node)];
		if (!(node instanceof HtmlElement)) return [];
		return [{ type: node.tag, props: { ...node.attributes, children: toOldNodes(node.nodes) } }];
	});
}

function readHtml(element: HtmlElement, { multiline }: AttributeDefinition): string {
	// A browser drops the line feed that follows <pre>.
	if (!multiline) return element.tag === 'pre' ? element.html.replace(/^\n/, '') : element.html;
	const lines = element.children.filter(({ tag }) => tag === multiline);
	return lines.map((line) => line.outerHtml).join('');
}

const SOURCES: Readonly<Record<string, Source>> = {
	attribute(element, { attribute = '', type }) {
		const value = element.attribute(attribute);
		return type === 'boolean' ? value !== undefined : value;
	},
	text: (element) => element.text,
	html: readHtml,
	'rich-text': readHtml,
	tag: (element) => element.tag || undefined,
	property: readProperty,
	children: (element) => toOldNodes(element.nodes),
	node: (element) => toOldNodes([element])[0],
};

/** The value that the markup has for an attribute, or undefined if the selector matches nothing. */
export function findValue(scope: HtmlElement, definition: AttributeDefinition): unknown {
	const { source = '', selector } = definition;
	if (source === 'query') {
		const items = selector ? scope.selectAll(selector) : [];
		return items.length > 0 ? items.map((item) => readItem(item, definition)) : undefined;
	}
	const element = selector ? scope.select(selector) : scope;
	return element && own(SOURCES, source)?.(element, definition);
}

/** What the editor has where the selector matches nothing. It comes before the default. */
export function emptyValue({ source, type }: AttributeDefinition): unknown {
	if (source === 'html' || source === 'rich-text') return '';
	if (source === 'query' || source === 'children') return [];
	return source === 'attribute' && type === 'boolean' ? false : undefined;
}

function readItem(item: HtmlElement, { query = {} }: AttributeDefinition): Attributes {
	const values: Attributes = {};
	for (const key in query) {
		const definition = query[key] as AttributeDefinition;
		const value = findValue(item, definition) ?? emptyValue(definition);
		// The editor checks no types inside a query, so blocks declare numbers there and get away with strings.
		const isNumber = (definition.type === 'number' || definition.type === 'integer') && typeof value === 'string';
		if (value !== undefined) values[key] = isNumber && /^-?\d*\.?\d+$/.test(value) ? Number(value) : value;
	}
	return values;
}
