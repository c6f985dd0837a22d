/** The sheet that gives content a browser's defaults again, whatever reset the site has. */
import { childSelector } from '../../css/children.ts';
import { ruleset, textOf } from '../../css/write.ts';
import { ALL_OWN, HOLDER, OWN } from '../../html/scope.ts';
import { at } from '../../values/json-path.ts';
import type { StylesOption } from '../options.ts';
import { inLayer, layersOf } from './layers.ts';
import { IS_COMPONENTS, IS_HOLDER, IS_RESET } from './selectors.ts';
import { BODY_SIZE, ROOT_SIZE, USUAL_ROOT_SIZE } from './values.ts';

const each = (properties: string, value: string): string => properties.replace(/([\w-]+)\s*/g, `$1:${value};`);

/** Inherited from the site's page. Visibility, pointer events and the direction of writing stay its own. */
const INHERITED = `text-align text-align-last text-indent text-size-adjust -webkit-text-size-adjust white-space word-break
overflow-wrap line-break hyphens tab-size list-style quotes border-collapse border-spacing caption-side empty-cells
orphans widows cursor -webkit-tap-highlight-color`;
/** Inherited too, but left to the site by `theme: false`. */
const INHERITED_LOOK = `font font-synthesis -webkit-font-smoothing -moz-osx-font-smoothing letter-spacing word-spacing
text-transform text-shadow text-rendering text-underline-offset text-underline-position color color-scheme accent-color
caret-color`;

/** What resets set, less fonts and colours. `all` cannot leave those out. */
const LAYOUT = `display position top right bottom left float box-sizing width min-width max-width height min-height max-height
margin padding border-width border-style border-radius outline overflow vertical-align font-size font-style font-weight
line-height text-decoration-line content appearance resize opacity ${INHERITED}`;
const SITE_LOOK = 'color background-color font-family';

/** SVG and MathML are drawn by attributes that `all: revert` would undo. */
const FOREIGN = 'svg,math,:is(svg,math) :not(foreignObject *)';
const FOREIGN_BOX = 'box-sizing max-width margin padding border vertical-align';

/** Each list has a rule of its own, since a browser drops a rule that names one which it does not know. */
const PSEUDO_ELEMENTS = [
	['::before', '::after', '::marker', '::placeholder', '::file-selector-button', '::backdrop'],
	['::-webkit-search-decoration', '::-webkit-inner-spin-button', '::-webkit-datetime-edit'],
];

const withPseudoElements = (selector: string, body: string): string =>
	[[''], ...PSEUDO_ELEMENTS].map((list) => `${list.map((it) => selector + it).join(',')}{${body}}`).join('');

/** Gives a selector this specificity, and changes nothing else. */
const weight = (classes: number, tags: number): string => `:not(${'._'.repeat(classes)}${' _'.repeat(tags)})`;

/** The attributes that a script may set. The build restates the others for each element. */
const SCRIPTED_HINTS = [
	['td,th', 'padding:1px'],
	['[width]', 'width:revert-layer;aspect-ratio:revert-layer'],
	['[height]', 'height:revert-layer'],
	['[frameborder="0"]', 'border-width:0'],
	['[hidden]:not([hidden=until-found i])', 'display:none'],
	['[hidden=until-found i]', 'content-visibility:hidden'],
	['[draggable=true]', '-webkit-user-drag:element;user-select:none'],
	['[contenteditable]', '-webkit-user-modify:revert-layer'],
];

function contentReset(hasTheme: boolean): string {
	const html = `${IS_RESET}:where(:not(${FOREIGN}))`;
	return [
		withPseudoElements(html, `all:revert;${hasTheme ? '' : each(SITE_LOOK, 'revert-layer')}`),
		`${IS_RESET}:where(${FOREIGN}){${each(FOREIGN_BOX, 'revert')}}`,
		`${IS_RESET}:where(svg,math):where(:not([display=none])){display:revert}`,
		...SCRIPTED_HINTS.map(([selector, body]) => `${html}:where(${selector}){${body}}`),
	].join('');
}

function holderReset(hasTheme: boolean): string {
	const look = `${each(INHERITED_LOOK, 'initial')}background-color:Canvas;`;
	const sizes = `${ROOT_SIZE}:${USUAL_ROOT_SIZE};${BODY_SIZE}:var(${ROOT_SIZE});`;
	return `${IS_HOLDER}{box-sizing:border-box;${each(INHERITED, 'initial')}${sizes}${hasTheme ? look : ''}}${IS_HOLDER}:where(:not([hidden])){display:flow-root}`;
}

/**
 * CSS in no layer wins over all layers, so these rules outweigh a reset there, and hand back to the layers. In content
 * they weigh more than one class, as `a:hover` and `[type=button]` do. Where the site's classes are to work, they weigh less.
 */
function guards(hasTheme: boolean): string {
	const back = hasTheme ? 'all:revert-layer' : each(LAYOUT, 'revert-layer');
	const placed = childSelector(`:where([${OWN}],[${HOLDER}]):where(:not([${ALL_OWN}]))`, '*').split(/(?<=\*),/);
	const buttons = `${IS_RESET}:where(.wp-element-button,[class*=wp-block-][class*=__],:is(.has-text-color,.wp-block-cover) *)${weight(1, 9)}`;
	return [
		withPseudoElements(IS_RESET + weight(1, 9), back),
		// Bootstrap's reboot has these two, with more weight.
		`${IS_RESET}:where(a:not([href],[class]))${weight(3, 9)}{${back}}${IS_RESET}:where(button,input)${weight(2, 1)}{cursor:revert-layer}`,
		`html ${IS_HOLDER}${weight(0, 1)}{${back}}`,
		`${placed.map((it) => `html ${it}${IS_COMPONENTS}${weight(0, 1)}`).join(',')}{margin:revert-layer}`,
		hasTheme ? '' : `${buttons}{${each('color background-color', 'revert-layer')}}`,
	].join('');
}

/** `layout` has the theme's widths, which the titles and comments of the built-in templates share with content. */
export function resetCss(option: StylesOption, layout: unknown): string {
	const { below } = layersOf(option);
	const widths = ruleset('.gb-column,.gb-wide', {
		'--wp--style--global--content-size': textOf(at(layout, 'contentSize')),
		'--wp--style--global--wide-size': textOf(at(layout, 'wideSize')),
	});
	return [
		`@layer ${Object.values(below).join(',')};`,
		inLayer(below.holderReset, holderReset(option.theme) + widths),
		inLayer(below.reset, contentReset(option.theme)),
		// One who names a layer wants the site's other CSS to win.
		option.layer ? '' : guards(option.theme),
	].join('');
}
