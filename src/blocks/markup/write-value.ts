import { type HtmlElement, parseMarkupElement } from '../../html/html-element.ts';
import { Tag } from '../../html/tag.ts';
import { element as buildElement, escapeHtml, type HtmlAttributes } from '../../html/write.ts';
import { asList, asObject, isSameJson } from '../../values/json.ts';
import { emptyValue, findValue, reflectedAttribute } from '../attributes/sources.ts';
import type { AttributeDefinition } from '../block-type.ts';
import { addElement, elementFor } from './add-element.ts';

interface Writing {
	/** The comment that stands for an inner block. None may be lost. */
	slot: string;
	/** Whether to add and remove elements as the editor would, or only to fill those that are there. */
	reshapes: boolean;
	/** The HTML is one item of a query, and selectors start from that element. */
	isItem?: boolean;
}

/** The editor saves these only while they have text. */
const OPTIONAL_TAGS = new Set(['figcaption', 'cite']);

function replaceRange(html: string, start: number, end: number, replacement: string, { slot }: Writing): string {
	const slots = html.slice(start, end).split(slot).length - 1;
	return html.slice(0, start) + replacement + slot.repeat(slots) + html.slice(end);
}

function setAttribute(html: string, target: HtmlElement, name: string, value: unknown): string {
	const text = value === undefined || value === null || value === false ? undefined : value === true || String(value);
	return new Tag(html, target.tag, target.start, target.contentStart).set(name.toLowerCase(), text).toString();
}

export function renameElement(html: string, target: HtmlElement, tag: unknown): string {
	if (typeof tag !== 'string' || !/^[a-z][a-z\d-]*$/i.test(tag)) return html;
	const name = tag.toLowerCase();
	const rest = html.slice(target.start + 1 + target.tag.length, target.contentEnd);
	return `${html.slice(0, target.start)}<${name}${rest}${target.isVoid ? '' : `</${name}>`}${html.slice(target.end)}`;
}

/** The values of the `children` and `node` sources, as HTML. */
function oldNodesToHtml(nodes: unknown): string {
	const pieces = [nodes ?? []].flat().map((node) => {
		if (typeof node !== 'object') return escapeHtml(String(node));
		const { children, ...attributes } = asObject(asObject(node).props);
		const named = Object.entries(attributes).filter(([name]) => /^[a-z][\w:-]*$/i.test(name));
		const tag = String(asObject(node).type);
		return buildElement(tag, Object.fromEntries(named) as HtmlAttributes, oldNodesToHtml(children));
	});
	return pieces.join('');
}

function writeContent(html: string, target: HtmlElement, content: string, writing: Writing, lineTag?: string): string {
	if (writing.reshapes && !content && OPTIONAL_TAGS.has(target.tag) && target.parent?.tag) {
		return replaceRange(html, target.start, target.end, '', writing);
	}
	if (!lineTag) return replaceRange(html, target.contentStart, target.contentEnd, content, writing);
	const lines = target.children.filter(({ tag }) => tag === lineTag);
	const start = lines[0]?.start ?? target.contentStart;
	return replaceRange(html, start, lines.at(-1)?.end ?? start, content, writing);
}

/** Each item is written into its own element. Further items take the last element as their model. */
function writeQuery(
	html: string,
	scope: HtmlElement,
	it: AttributeDefinition,
	items: unknown[],
	writing: Writing,
): string {
	const { selector = '', query = {} } = it;
	const elements = scope.selectAll(selector);
	const last = elements.at(-1);
	const written = items.map((item, index) => {
		const model = elements[index] ?? last;
		const saved = model ? html.slice(model.start, model.end) : elementFor(selector);
		return Object.entries(query).reduce(
			(itemHtml, [key, inner]) => writeValue(itemHtml, inner, asObject(item)[key], { ...writing, isItem: true }),
			index < elements.length ? saved : saved.replaceAll(writing.slot, ''),
		);
	});
	let [result, done] = ['', 0];
	for (const [index, { start, end }] of elements.entries()) {
		if (start < done) continue;
		const own = index === elements.length - 1 ? written.slice(index).join('') : written[index];
		result += html.slice(done, start) + (own || replaceRange(html.slice(start, end), 0, end - start, '', writing));
		done = end;
	}
	return result + html.slice(done);
}

function writeProperty(html: string, target: HtmlElement, property: string, value: unknown, writing: Writing): string {
	const attribute = reflectedAttribute(property);
	if (attribute) return setAttribute(html, target, attribute, value);
	if (property.endsWith('Name')) return renameElement(html, target, value);
	const text = String(value ?? '');
	if (property === 'innerHTML') return writeContent(html, target, text, writing);
	return /text/i.test(property) && !property.includes('.')
		? writeContent(html, target, escapeHtml(text), writing)
		: html;
}

/** The HTML from which the definition reads this value. */
export function writeValue(html: string, definition: AttributeDefinition, value: unknown, writing: Writing): string {
	const { source, selector, attribute = '', property = '', multiline } = definition;
	if (source === 'raw') return replaceRange(html, 0, html.length, String(value ?? ''), writing);
	const root = parseMarkupElement(html);
	const scope = (writing.isItem && root.children[0]) || root;
	const present = findValue(scope, definition) ?? emptyValue(definition);
	if (isSameJson(present, value ?? emptyValue(definition))) return html;
	if (present === undefined && value === definition.default) return html;

	const target = selector ? scope.select(selector) : scope;
	if (!target) {
		if (!writing.reshapes || !selector) return html;
		const added = addElement(html, scope, selector);
		return parseMarkupElement(added).select(selector) ? writeValue(added, definition, value, writing) : html;
	}
	switch (source) {
		case 'query':
			return writeQuery(html, scope, definition, asList(value), writing);
		case 'attribute':
			return target.tag ? setAttribute(html, target, attribute, value) : html;
		case 'property':
			return target.tag ? writeProperty(html, target, property, value, writing) : html;
		case 'tag':
			return target.tag ? renameElement(html, target, value) : html;
		case 'text':
			return writeContent(html, target, escapeHtml(String(value ?? '')), writing);
		case 'children':
			return writeContent(html, target, oldNodesToHtml(value), writing);
		case 'node':
			return replaceRange(html, target.start, target.end, oldNodesToHtml(value), writing);
		default:
			return writeContent(html, target, String(value ?? ''), writing, multiline);
	}
}
