import { blockStyle } from '../../css/block-style.ts';
import { appendToSelectors, scopeSelectors } from '../../css/selector-list.ts';
import { ruleset } from '../../css/write.ts';
import { SELF } from '../../theme/generated-class.ts';
import { ELEMENTS } from '../../theme/selectors.ts';
import { isObject } from '../../values/json.ts';
import { at, objectAt } from '../../values/json-path.ts';
import { depthAmong, isSkipped, type Support } from './has-support.ts';

const COLORS = ['text', 'background', 'gradient'];

/** Each element that a block can style, with the colour support that it falls under. */
const STYLED = [
	{ path: ['button'], support: 'button', colors: COLORS },
	{ path: ['link'], support: 'link', colors: ['text'] },
	{ path: ['link', ':hover'], support: 'link', colors: ['text'] },
	...['heading', 'h1', 'h2', 'h3', 'h4', 'h5', 'h6'].map((name) => ({
		path: [name],
		support: 'heading',
		colors: COLORS,
	})),
].map((entry) => {
	const [name = '', state = ''] = entry.path;
	return { ...entry, selector: appendToSelectors(scopeSelectors(SELF, ELEMENTS.get(name) ?? name), state) };
});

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
