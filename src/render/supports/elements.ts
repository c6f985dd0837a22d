import { blockStyle } from '../../css/block-style.ts';
import { appendToSelectors, scopeSelectors } from '../../css/selector-list.ts';
import { ruleset } from '../../css/write.ts';
import { SELF } from '../../theme/generated-class.ts';
import { ELEMENTS } from '../../theme/selectors.ts';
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

/** The styles of the links, headings and buttons in a block. They apply only if one of them has a colour. */
export const elements: Support = (tag, style, scope) => {
	if (!isObject(style.elements) || !scope.type) return;
	const styled = STYLED.filter(
		({ path, support }) => at(style.elements, ...path) && !isSkipped(scope.type, 'color', support),
	);
	const hasColor = styled.some(({ path, colors }) =>
		colors.some((key) => at(style.elements, ...path, 'color', key) !== undefined),
	);
	if (!hasColor) return;
	const css = styled.map(({ path, selector }) =>
		ruleset(selector, blockStyle(objectAt(style.elements, ...path)).declarations),
	);
	const depth = depthAmong(scope, (attributes) => at(attributes, 'style', 'elements'));
	tag.addClass(scope.page.styles.addNestedClass('elements', 'wp-elements-', css.join(''), depth));
};
