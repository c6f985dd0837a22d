import type { Attributes } from '../../blocks/block.ts';
import type { BlockType } from '../../blocks/block-type.ts';
import { blockStyle, SIDES } from '../../css/block-style.ts';
import { mapSelectors } from '../../css/selector-list.ts';
import { type Declarations, expandVariable, type Rule, textOf } from '../../css/write.ts';
import { SELF } from '../../theme/generated-class.ts';
import { asSelector, elementSelector, rootSelector, splitByFeature, statesOf } from '../../theme/selectors.ts';
import { asObject, isObject } from '../../values/json.ts';
import { at, mapStrings, objectAt } from '../../values/json-path.ts';
import type { BlockScope } from '../page.ts';
import type { Support } from './has-support.ts';

/** A selector of the block type, with the block's own class in place of its first part. */
function forThisBlock(list: string | undefined, state: string): string {
	return mapSelectors(list ?? '', (selector) => {
		const start = /^(?:[.#]?[\w-]+|\[[^\]]+\])/.exec(selector)?.[0];
		return SELF + (start ? selector.slice(start.length) : '') + state;
	});
}

/** A colour or a width shows only on a border that has a style. */
function borderStyles(declarations: Declarations): Declarations {
	const styles: Declarations = {};
	for (const edge of declarations['border-style'] ? [] : ['border', ...SIDES.map((side) => `border-${side}`)]) {
		const isDrawn = declarations[`${edge}-color`] || declarations[`${edge}-width`];
		if (isDrawn && !declarations[`${edge}-style`]) styles[`${edge}-style`] = 'solid';
	}
	return styles;
}

/** The values are important, to beat the block's inline style and preset classes. */
function stateRule(selector: string, style: unknown, atRule: string | undefined): Rule {
	const { declarations } = blockStyle(asObject(mapStrings(style, expandVariable)));
	declarations['text-align'] = textOf(at(style, 'typography', 'textAlign'));
	if (declarations['background-color'] && !declarations.background) declarations['background-image'] ??= 'unset';
	const important = Object.entries(declarations).map(([name, value]) => [name, value && `${value} !important`]);
	return { selector, declarations: { ...Object.fromEntries(important), ...borderStyles(declarations) }, atRule };
}

function blockRules(type: BlockType, style: unknown, state: string, atRule?: string): Rule[] {
	if (!isObject(style)) return [];
	return [...splitByFeature(style, type)].map(([selector, part]) =>
		stateRule(forThisBlock(selector || asSelector(type.selectors?.root), state), part, atRule),
	);
}

function viewportRules(type: BlockType, style: Attributes, atRule: string): Rule[] {
	const elements = Object.entries(objectAt(style, 'elements')).flatMap(([name, element]) => {
		const selector = elementSelector(rootSelector(type.name, type), name);
		return (selector ? ['', ...statesOf(name)] : []).map((state) =>
			stateRule(forThisBlock(selector, state), state ? at(element, state) : element, atRule),
		);
	});
	const states = statesOf(type.name).flatMap((state) => blockRules(type, style[state], state, atRule));
	return [...blockRules(type, style, '', atRule), ...elements, ...states];
}

/** The class for a block's styles on hover and focus, and on narrow screens, if it has any. */
export function statesClass(style: Readonly<Attributes>, { type, page }: BlockScope): string | undefined {
	if (!type) return undefined;
	const rules = [
		...statesOf(type.name).flatMap((state) => blockRules(type, style[state], state)),
		...page.theme.viewports.flatMap(([key, query]) =>
			isObject(style[key]) ? viewportRules(type, style[key], query) : [],
		),
	];
	return page.styles.addClass('wp-states-', rules);
}

export const states: Support = (tag, style, scope) => {
	const className = statesClass(style, scope);
	if (className) tag.addClass(className);
};
