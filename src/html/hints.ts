/** The CSS that HTML's presentational attributes stand for, by the standard's section on rendering. */
import type { Element } from 'hast';
import { cssUrl, type Declarations } from '../css/write.ts';
import { wordSet } from '../values/collections.ts';
import { own } from '../values/json.ts';

type Hint = (value: string) => Declarations | undefined;

function lengthOf(value: string): string | undefined {
	const [, amount, percent] = /^\s*(\d+(?:\.\d+)?)(%)?/.exec(value) ?? [];
	return amount && amount + (percent ?? 'px');
}

const colorOf = (value: string): string => (/^[\da-f]{6}$/i.test(value) ? `#${value}` : value);
const length =
	(property: string): Hint =>
	(value) => ({ [property]: lengthOf(value) });
const keyword =
	(property: string): Hint =>
	(value) => ({ [property]: value.toLowerCase() });
const oneOf =
	(choices: Readonly<Record<string, Declarations>>): Hint =>
	(value) =>
		own(choices, value.toLowerCase());

const FONT_SIZES = ['x-small', 'small', 'medium', 'large', 'x-large', 'xx-large', 'xxx-large'];
const LIST_TYPES = new Map(
	Object.entries({ 1: 'decimal', a: 'lower-alpha', A: 'upper-alpha', i: 'lower-roman', I: 'upper-roman' }),
);
const FLOATS = { left: { float: 'left' }, right: { float: 'right' } };
const EMBEDDED = 'img iframe video embed object';
const CELLS = 'td th tr thead tbody tfoot';

function fontSize(value: string): Declarations {
	const size = Number.parseInt(value, 10) + (/^\s*[+-]/.test(value) ? 3 : 0);
	return { 'font-size': FONT_SIZES[Math.min(Math.max(size, 1), 7) - 1] };
}

/** The prefixed keywords also align the blocks inside, as the attribute does. */
const alignContent: Hint = (value) => {
	const side = value.toLowerCase().replace('middle', 'center');
	return { 'text-align': side === 'justify' ? side : `-webkit-${side}` };
};

const border =
	(style: string): Hint =>
	(value) => ({
		'border-width': lengthOf(value) ?? '1px',
		'border-style': value === '0' && style === 'outset' ? undefined : style,
	});

/** The elements, the attribute by its name in a tree, and what it stands for. */
const ROWS: readonly (readonly [tags: string, property: string, hint: Hint])[] = [
	[`${EMBEDDED} table td th col colgroup hr marquee`, 'width', length('width')],
	[`${EMBEDDED} table ${CELLS} marquee`, 'height', length('height')],
	[EMBEDDED, 'hSpace', length('margin-inline')],
	[EMBEDDED, 'vSpace', length('margin-block')],
	['img object', 'border', border('solid')],
	[
		EMBEDDED,
		'align',
		oneOf({
			left: { ...FLOATS.left, 'vertical-align': 'top' },
			right: { ...FLOATS.right, 'vertical-align': 'top' },
			top: { 'vertical-align': 'top' },
			texttop: { 'vertical-align': 'text-top' },
			middle: { 'vertical-align': 'middle' },
			absmiddle: { 'vertical-align': 'middle' },
			center: { 'vertical-align': 'middle' },
			absbottom: { 'vertical-align': 'bottom' },
		}),
	],
	[`div p ${CELLS}`, 'align', alignContent],
	['h1 h2 h3 h4 h5 h6 li blockquote figure', 'align', keyword('text-align')],
	['caption', 'align', keyword('caption-side')],
	[`${CELLS} col colgroup`, 'vAlign', keyword('vertical-align')],
	['td th', 'noWrap', () => ({ 'white-space': 'nowrap' })],
	[`table ${CELLS} marquee`, 'bgColor', (value) => ({ 'background-color': colorOf(value) })],
	[`table ${CELLS}`, 'background', (value) => ({ 'background-image': cssUrl(value) })],
	['table', 'align', oneOf({ ...FLOATS, center: { 'margin-inline': 'auto' } })],
	['table', 'border', border('outset')],
	['table', 'borderColor', (value) => ({ 'border-color': colorOf(value) })],
	['table', 'cellSpacing', length('border-spacing')],
	[
		'ol ul li',
		'type',
		(value) => ({ 'list-style-type': LIST_TYPES.get(value) ?? /^(?:disc|circle|square|none)$/i.exec(value)?.[0] }),
	],
	['font', 'color', (value) => ({ color: colorOf(value) })],
	['font', 'face', (value) => ({ 'font-family': value })],
	['font', 'size', fontSize],
	['br', 'clear', (value) => ({ clear: value.toLowerCase().replace('all', 'both') })],
	['hr', 'align', oneOf({ left: { 'margin-left': '0' }, right: { 'margin-right': '0' } })],
	['hr', 'noShade', () => ({ 'border-style': 'solid', 'border-color': 'gray', 'background-color': 'gray' })],
	[
		'hr',
		'color',
		(value) => ({ 'border-style': 'solid', 'border-color': colorOf(value), 'background-color': colorOf(value) }),
	],
	[
		'hr',
		'size',
		(value) => (Number(value) > 1 ? { height: `${Number(value) - 2}px` } : { 'border-bottom-width': '0' }),
	],
];

const HINTS = ROWS.map(([tags, property, hint]) => ({ tags: wordSet(tags), property, hint }));

function attributeOf({ properties }: Element, property: string): string | undefined {
	const value = properties[property];
	return value === undefined || value === null || value === false ? undefined : String(value).trim();
}

/** What a table's attributes say of its cells. */
function cellHints(table: Element): Declarations {
	const hasBorder = (attributeOf(table, 'border') ?? '0') !== '0';
	const padding = lengthOf(attributeOf(table, 'cellPadding') ?? '');
	return { padding, ...(hasBorder && { 'border-width': '1px', 'border-style': 'inset', 'border-color': 'inherit' }) };
}

/** `table` is the nearest one around the element. */
export function hintsOf(element: Element, table: Element | undefined): Declarations {
	const { tagName } = element;
	const declarations = table && (tagName === 'td' || tagName === 'th') ? cellHints(table) : {};
	for (const { tags, property, hint } of HINTS) {
		const value = tags.has(tagName) ? attributeOf(element, property) : undefined;
		if (value !== undefined) Object.assign(declarations, hint(value));
	}
	const language = attributeOf(element, 'lang');
	// Chromium and Safari pick glyphs, hyphens and quotation marks by this.
	if (language) declarations['-webkit-locale'] = JSON.stringify(language);
	const [width, height] = [declarations.width, declarations.height].map((it) => it?.endsWith('px') && it.slice(0, -2));
	if (width && height && (tagName === 'img' || tagName === 'video'))
		declarations['aspect-ratio'] = `auto ${width}/${height}`;
	return declarations;
}
