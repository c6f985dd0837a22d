import type { Attributes } from '../../blocks/block.ts';
import type { BlockType, Registry } from '../../blocks/block-type.ts';
import { appendToSelectors, mapSelectors, scopeSelectors } from '../../css/selector-list.ts';
import { type Declarations, inAtRule, ruleset, textOf } from '../../css/write.ts';
import { isObject } from '../../values/json.ts';
import { at, objectAt } from '../../values/json-path.ts';
import { flattened, scopedCss } from '../custom-css.ts';
import {
	asSelector,
	duotoneSelector,
	ELEMENTS,
	elementSelector,
	featureSelector,
	inEachState,
	rootSelector,
	splitByFeature,
} from '../selectors.ts';
import type { Viewports } from '../viewports.ts';
import { declarationsOf, resolveRef } from './declarations.ts';
import { defaultGap, gapCss, hasLayout } from './layout-css.ts';
import type { ThemeJson } from './normalize.ts';
import { blockEntries, presetsAt, settingAt } from './presets.ts';

/** What the rules of `styles` are worked out from. */
export interface StyleSource {
	json: ThemeJson;
	registry: Registry;
	viewports: Viewports;
}

/** A block type, and what is done to its selectors: a scope, a state or a variation's class is added. */
interface Target {
	name: string;
	type: BlockType | undefined;
	rewrite(selector: string): string;
}

/** Buttons in a row share their gaps, so that four at 25% fit. */
function buttonWidth(width: string, name: string, { settings }: ThemeJson): string {
	const presets = [at(settings, 'blocks', name), settings].flatMap((node) =>
		presetsAt(node, 'dimensions', 'dimensionSizes'),
	);
	const size =
		textOf(presets.find(({ slug }) => width === `var(--wp--preset--dimension--${textOf(slug)})`)?.size) ?? width;
	if (!size.endsWith('%')) return width;
	const share = Number.parseFloat(size);
	return `calc(${share} * 1% - (var(--wp--style--block-gap, 0.5em) * (1 - ${share} / 100)))`;
}

/** The rule for a block's root, and those for the features that have selectors of their own. */
function propertyRules(node: Attributes, target: Target, json: ThemeJson): { root: Declarations; features: string } {
	let root: Declarations = {};
	let features = '';
	for (const [selector, style] of splitByFeature(node, target.type)) {
		const declarations = declarationsOf(style, json);
		if (selector === '.wp-block-button' && declarations.width)
			declarations.width = buttonWidth(declarations.width, target.name, json);
		const isEvery =
			selector === '.wp-block-paragraph + .wp-block-paragraph' &&
			settingAt(json.settings, target.name, 'typography', 'textIndent') === 'all';
		if (selector)
			features += ruleset(flattened(target.rewrite(isEvery ? '.wp-block-paragraph' : selector)), declarations);
		else root = declarations;
	}
	return { root, features };
}

function nodeCss(node: unknown, target: Target, json: ThemeJson): string {
	if (!isObject(node)) return '';
	const { name, type, rewrite } = target;
	const selector = rewrite(rootSelector(name, type));
	const { root, features } = propertyRules(node, target, json);
	const { filter, ...declarations } = root;
	// A separator is drawn by its border or its text colour, but the editor offers only a background.
	if (selector === '.wp-block-separator' && !root['border-color']) declarations.color ??= root['background-color'];
	const duotone = filter !== 'unset' && type && duotoneSelector(type);
	const gap = resolveRef(at(node, 'spacing', 'blockGap'), json);
	const cssSelector = featureSelector(type, 'css');
	return [
		ruleset(flattened(selector), declarations),
		duotone ? ruleset(rewrite(duotone), { filter }) : '',
		hasLayout(type) ? gapCss(json, gap, defaultGap(type), selector) : '',
		features,
		scopedCss(node.css, cssSelector ? rewrite(cssSelector) : selector),
	].join('');
}

const styleIn = (state: string, node: unknown): unknown => (state ? at(node, state) : node);

/** The rules of an element in one state, or in none. Its `css` holds in each of its states. */
function elementCss(node: unknown, selector: string, state: string, json: ThemeJson, isBare = false): string {
	const style = styleIn(state, node);
	if (!isObject(style)) return '';
	const inState = appendToSelectors(selector, state);
	const { filter, ...declarations } = declarationsOf(style, json);
	return ruleset(isBare ? inState : flattened(inState), declarations) + scopedCss(at(node, 'css'), inState);
}

/** The rules of `elements`, for the whole site or inside `scope`. */
export function elementsCss(elements: unknown, json: ThemeJson, scope = ''): string {
	let css = '';
	for (const [name, selector] of ELEMENTS) {
		// The site's rules for plain tags have the least specificity, so that any block's rule wins.
		const isBare = !scope && name !== 'button' && name !== 'caption';
		const scoped = scopeSelectors(scope, selector);
		css += inEachState(name, (state) => elementCss(at(elements, name), scoped, state, json, isBare && !state));
	}
	return css;
}

/** The rules for a node, then for each of its viewports inside their queries. */
function inEachViewport(node: Attributes, viewports: Viewports, cssOf: (node: unknown) => string): string {
	return cssOf(node) + viewports.map(([key, query]) => inAtRule(query, cssOf(at(node, key)))).join('');
}

function innerElementsCss(node: Attributes, selector: string, { json, viewports }: StyleSource): string {
	const nodes = [node, ...viewports.map(([key]) => at(node, key))];
	let css = '';
	for (const name of new Set(nodes.flatMap((it) => Object.keys(objectAt(it, 'elements'))))) {
		const inner = elementSelector(selector, name);
		if (!inner) continue;
		css += inEachState(name, (state) =>
			inEachViewport(node, viewports, (it) => elementCss(at(it, 'elements', name), inner, state, json)),
		);
	}
	return css;
}

const inState = (target: Target, state: string): Target => ({
	...target,
	rewrite: (selector) => appendToSelectors(target.rewrite(selector), state),
});

/** The rules of one entry of `styles.blocks`, for the whole site or inside `scope`. */
export function blockCss(name: string, node: Attributes, source: StyleSource, scope = ''): string {
	const { json, viewports } = source;
	// Unlike in WordPress, a block that nothing registers gets its rules too: an export does not say what is registered.
	const type = source.registry.get(name);
	const target: Target = { name, type, rewrite: (selector) => scopeSelectors(scope, selector) };
	const cssIn = (state: string, from: unknown, base = target): string =>
		nodeCss(styleIn(state, from), inState(base, state), json);

	let css = inEachState(name, (state) => inEachViewport(node, viewports, (it) => cssIn(state, it)));
	// A named state, such as a menu's current link, has a selector of its own.
	for (const [key, value] of Object.entries(objectAt(type?.selectors, 'states'))) {
		const selector = asSelector(value);
		if (!selector) continue;
		const named = { ...target, rewrite: () => target.rewrite(selector) };
		css += inEachState(name, (state) => cssIn(state, at(node, key), named));
	}
	return css + innerElementsCss(node, target.rewrite(rootSelector(name, type)), source);
}

/** The rules of a block style variation, for the blocks that have `className`. */
export function variationCss(name: string, node: Attributes, className: string, source: StyleSource): string {
	const { json, viewports } = source;
	const type = source.registry.get(name);
	const rewrite = (list: string): string => mapSelectors(list, (it) => it.replace(/[^\s:]+/, `$&.${className}`));
	const target: Target = { name, type, rewrite };
	const selector = rewrite(rootSelector(name, type));
	const propertiesIn = (state: string, from: unknown): string => {
		const style = styleIn(state, from);
		if (!isObject(style)) return '';
		const { root, features } = propertyRules(style, inState(target, state), json);
		const own = features + ruleset(flattened(appendToSelectors(selector, state)), root);
		return state ? own : own + scopedCss(style.css, selector);
	};
	const { elements, ...withoutElements } = node;
	return [
		elementsCss(elements, json, `.${className}`),
		...blockEntries(node).map(([inner, style]) => blockCss(inner, style, source, `.${className}`)),
		inEachState(name, (state) => inEachViewport(node, viewports, (it) => propertiesIn(state, it))),
		innerElementsCss(withoutElements, selector, source),
	].join('');
}
