import type { Attributes } from '../../blocks/block.ts';
import type { BlockType } from '../../blocks/block-type.ts';
import { blockStyle } from '../../css/block-style.ts';
import { appendToSelectors, scopeSelectors } from '../../css/selector-list.ts';
import { ruleset } from '../../css/write.ts';
import { SELF } from '../../theme/generated-class.ts';
import { ELEMENTS } from '../../theme/selectors.ts';
import { oncePer, rememberedUpTo } from '../../values/collections.ts';
import { isObject } from '../../values/json.ts';
import { at, objectAt } from '../../values/json-path.ts';
import { depthAmong, isSkipped, type Support } from './has-support.ts';

const element = (support: string, name: string, ...state: string[]) => ({
	support,
	path: [name, ...state],
	selector: appendToSelectors(scopeSelectors(SELF, ELEMENTS.get(name) ?? name), state.join('')),
	colors: name === 'link' ? ['text'] : ['text', 'background', 'gradient'],
});

/** Each element that a block can style, after the colour support that it falls under. */
const STYLED = [
	element('button', 'button'),
	element('link', 'link'),
	element('link', 'link', ':hover'),
	...['heading', 'h1', 'h2', 'h3', 'h4', 'h5', 'h6'].map((name) => element('heading', name)),
];

/** They apply only if one of them has a colour. */
function cssOf(given: Attributes, type: BlockType): string | undefined {
	const styled = STYLED.filter(({ path, support }) => at(given, ...path) && !isSkipped(type, 'color', support));
	const hasColor = styled.some(({ path, colors }) =>
		colors.some((key) => at(given, ...path, 'color', key) !== undefined),
	);
	if (!hasColor) return undefined;
	return styled
		.map(({ path, selector }) => ruleset(selector, blockStyle(objectAt(given, ...path)).declarations))
		.join('');
}

/** The editor gives a link's colour to most blocks that have a text colour, and a site has few colours. */
const knownCss = oncePer((_: BlockType) => new Map<string, string | undefined>());
const MOST_KNOWN = 200;

/** The styles of the links, headings and buttons in a block. */
export const elements: Support = (tag, { elements: given }, scope) => {
	const { type } = scope;
	if (!isObject(given) || !type) return;
	const css = rememberedUpTo(MOST_KNOWN, knownCss(type), JSON.stringify(given), () => cssOf(given, type));
	if (css === undefined) return;
	const depth = depthAmong(scope, (attributes) => at(attributes, 'style', 'elements'));
	tag.addClass(scope.page.styles.addNestedClass('elements', 'wp-elements-', css, depth));
};
