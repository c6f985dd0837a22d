import { blockClass } from '../blocks/attributes/generated-classes.ts';
import type { Attributes } from '../blocks/block.ts';
import type { BlockType } from '../blocks/block-type.ts';
import { scopeSelectors } from '../css/selector-list.ts';
import { isSafeValue } from '../css/write.ts';
import { remembered } from '../values/collections.ts';
import { isObject } from '../values/json.ts';
import { at, isFilled, objectAt, setAt } from '../values/json-path.ts';

const CAPTIONED = ['audio', 'embed', 'gallery', 'image', 'table', 'video'];

/** The selector of each element of theme.json, in the order of their rules, as in `WP_Theme_JSON::ELEMENTS`. */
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
/** As `VALID_ELEMENT_PSEUDO_SELECTORS` and `VALID_BLOCK_PSEUDO_SELECTORS` in WordPress. No block.json tells these. */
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

/** The rules for an element or a block type in no state, then in each of its pseudo-classes. */
export function inEachState(name: string, cssOf: (state: string) => string): string {
	return ['', ...statesOf(name)].map(cssOf).join('');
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

/**
 * Splits a style by the selectors that a block type gives to its features: an image's border belongs on its `<img>`.
 * What is for the block's root comes first, under an empty selector.
 */
export function splitByFeature(style: Readonly<Attributes>, type: BlockType | undefined): Map<string, Attributes> {
	const groups = new Map<string, Attributes>([['', {}]]);
	const put = (path: [string, string?], value: unknown): void => {
		const group = remembered(groups, featureSelector(type, ...path) ?? '', () => ({}));
		setAt(group, path as string[], value);
	};
	for (const [feature, value] of Object.entries(style)) {
		if (!isObject(value) || 'ref' in value) put([feature], value);
		else for (const [part, item] of Object.entries(value)) put([feature, part], item);
	}
	return groups;
}
