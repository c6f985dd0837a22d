import { blockClass } from '../blocks/attributes/generated-classes.ts';
import type { BlockType } from '../blocks/block-type.ts';
import { isSafeValue } from '../css/write.ts';
import { isObject } from '../values/json.ts';
import { at, isFilled, objectAt } from '../values/json-path.ts';

const CAPTIONED = ['audio', 'embed', 'gallery', 'image', 'table', 'video'];

/** What each element of theme.json stands for, in the order of their rules. */
export const ELEMENTS: ReadonlyMap<string, string> = new Map([
	['link', 'a:where(:not(.wp-element-button))'],
	['heading', 'h1, h2, h3, h4, h5, h6'],
	...['h1', 'h2', 'h3', 'h4', 'h5', 'h6'].map((tag) => [tag, tag] as const),
	['button', '.wp-element-button, .wp-block-button__link'],
	['caption', ['.wp-element-caption', ...CAPTIONED.map((name) => `.wp-block-${name} figcaption`)].join(', ')],
	['cite', 'cite'],
	[
		'textInput',
		'textarea, input:where([type=email],[type=number],[type=password],[type=search],[type=text],[type=tel],[type=url])',
	],
	['select', 'select'],
]);

const INTERACTION = [':hover', ':focus', ':focus-visible', ':active'];
const LINK_STATES = [':link', ':any-link', ':visited', ...INTERACTION];
const STATES: ReadonlyMap<string, readonly string[]> = new Map([
	['link', LINK_STATES],
	['button', LINK_STATES],
	['core/button', INTERACTION],
	['core/navigation-link', INTERACTION],
]);

/** The pseudo-classes that an element or a block type can be styled in. */
export function statesOf(name: string): readonly string[] {
	return STATES.get(name) ?? [];
}

/** The selectors of a list. A comma in brackets or quotes separates nothing. */
export function splitSelectors(list: string): string[] {
	const selectors: string[] = [];
	let depth = 0;
	let start = 0;
	for (const { 0: token, index } of list.matchAll(/"[^"]*"|'[^']*'|\\.|[()[\],]/g)) {
		if (token === '(' || token === '[') depth++;
		else if (token === ')' || token === ']') depth--;
		else if (token === ',' && depth === 0) {
			selectors.push(list.slice(start, index).trim());
			start = index + 1;
		}
	}
	return [...selectors, list.slice(start).trim()];
}

export function mapSelectors(list: string, change: (selector: string) => string): string {
	return splitSelectors(list).map(change).join(', ');
}

export function appendToSelectors(list: string, suffix: string): string {
	return suffix ? mapSelectors(list, (selector) => selector + suffix) : list;
}

/** Each of `inner` as a descendant of each of `outer`. */
export function scopeSelectors(outer: string, inner: string): string {
	return outer ? mapSelectors(outer, (scope) => mapSelectors(inner, (selector) => `${scope} ${selector}`)) : inner;
}

/** A live site's block types are not trusted, so their selectors are checked. */
export function asSelector(value: unknown): string | undefined {
	return typeof value === 'string' && value && isSafeValue(value) ? value : undefined;
}

export function rootSelector(name: string, type: BlockType | undefined): string {
	return (
		asSelector(type?.selectors?.root) ?? asSelector(type?.supports.__experimentalSelector) ?? `.${blockClass({ name })}`
	);
}

/** The selector that a block type gives to a feature, such as `border`, or to a part of one, if it has its own. */
export function featureSelector(type: BlockType | undefined, feature: string, part?: string): string | undefined {
	if (!type || feature === 'root') return undefined;
	if (isFilled(type.selectors)) {
		const own = at(type.selectors, feature);
		return asSelector(part && at(own, part)) ?? asSelector(isObject(own) ? own.root : own);
	}
	const legacy = objectAt(type.supports, feature === 'border' ? '__experimentalBorder' : feature);
	const inner = asSelector(legacy.__experimentalSelector);
	return inner && scopeSelectors(rootSelector(type.name, type), inner);
}

/** What a duotone filter applies to, if the block type takes one. */
export function duotoneSelector(type: BlockType): string | undefined {
	const legacy = at(type.supports, 'color', '__experimentalDuotone');
	if (!(at(type.supports, 'filter', 'duotone') ?? legacy)) return undefined;
	const root = rootSelector(type.name, type);
	const inner = asSelector(legacy);
	return inner ? scopeSelectors(root, inner) : (featureSelector(type, 'filter', 'duotone') ?? root);
}

/** An element inside a block. */
export function elementSelector(blockSelector: string, element: string): string | undefined {
	const selector = ELEMENTS.get(element);
	return selector && (selector === blockSelector ? selector : scopeSelectors(blockSelector, selector));
}
