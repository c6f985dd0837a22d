/** Reads from finished HTML the attributes that the editor keeps in a block's comment. */

import type { Attributes } from '../blocks/block.ts';
import type { BlockType } from '../blocks/block-type.ts';
import { recoveryOf } from '../core-blocks/definitions.ts';
import { hasClass, inClass, leadingNumber, scriptContext } from '../core-blocks/shared/finished-html.ts';
import { SIDES } from '../css/block-style.ts';
import { declarationsIn } from '../css/declarations.ts';
import { kebabCase } from '../css/write.ts';
import type { HtmlElement } from '../html/html-element.ts';
import { own, parseJson } from '../values/json.ts';
import { isFilled, setAt } from '../values/json-path.ts';

/** Where `style` keeps each CSS property. */
const STYLE_PATHS: readonly (readonly string[])[] = [
	['color', 'color', 'text'],
	['background-color', 'color', 'background'],
	...['fontSize', 'fontStyle', 'fontWeight', 'letterSpacing', 'lineHeight', 'textDecoration', 'textTransform'].map(
		(name) => [kebabCase(name), 'typography', name],
	),
	...['color', 'radius', 'style', 'width'].map((name) => [`border-${name}`, 'border', name]),
	...['margin', 'padding'].flatMap((box) => SIDES.map((side) => [`${box}-${side}`, 'spacing', box, side])),
	['text-align', 'typography', 'textAlign'],
];

function styleOf(css: string | undefined, textAlign: string | undefined): Attributes | undefined {
	const declarations = new Map(declarationsIn(css).map(({ property, value }) => [property, value]));
	const style: Attributes = {};
	for (const [property = '', ...path] of STYLE_PATHS) {
		const value = property === 'text-align' ? textAlign : declarations.get(property);
		if (value) setAt(style, path, value);
	}
	return isFilled(style) ? style : undefined;
}

/** The flow layout is also that of a block that chose none. */
function layoutOf(element: HtmlElement): Attributes | undefined {
	const type = inClass(element, /^is-layout-(constrained|flex|grid)$/);
	const justifyContent = inClass(element, /^is-content-justification-(.+)$/);
	if (!type) return undefined;
	return {
		type,
		...(justifyContent && { justifyContent }),
		...(hasClass(element, 'is-vertical') && { orientation: 'vertical' }),
		...(hasClass(element, 'is-nowrap') && { flexWrap: 'nowrap' }),
	};
}

function fromSupports(element: HtmlElement, type: BlockType): Attributes {
	const styled = recoveryOf(type).styled?.(element) ?? element;
	const textAlign = inClass(styled, /^has-text-align-(.+)$/);
	const inStyle = 'textAlign' in type.attributes ? undefined : textAlign;
	return {
		align: inClass(element, /^align(wide|full|left|right|center)$/),
		textAlign,
		textColor: inClass(styled, /^has-(?!(?:text|link|border|icon|inline)-color$)(.+)(?<!-background|-border)-color$/),
		backgroundColor: inClass(styled, /^has-(?!icon-background)(.+)-background-color$/),
		borderColor: inClass(styled, /^has-(.+)-border-color$/),
		gradient: inClass(styled, /^has-(.+)-gradient-background$/),
		fontSize: inClass(styled, /^has-(?!custom-)(.+)-font-size$/),
		fontFamily: inClass(styled, /^has-(.+)-font-family$/),
		verticalAlignment: inClass(element, /^(?:is|are)-vertically-aligned-(.+)$/),
		level: leadingNumber(/^h(\d)$/.exec(element.tag)?.[1]),
		tagName: type.defaults.tagName === 'div' ? element.tag : undefined,
		layout: layoutOf(element),
		style: styleOf(styled.attribute('style'), inStyle),
	};
}

/** A plugin's block often hands its attributes to its script as `data-*`, or as the Interactivity API's context. */
function fromData(element: HtmlElement, type: BlockType): Attributes {
	const values = Object.entries(type.attributes).flatMap(([key, definition]) => {
		const text = element.attribute(`data-${kebabCase(key)}`);
		return text === undefined ? [] : [[key, definition.type === 'string' ? text : (parseJson(text) ?? text)]];
	});
	return { ...scriptContext(element), ...Object.fromEntries(values) };
}

/** Those of the values that the type keeps in its comment. */
export function inComment(values: Attributes, type: BlockType): Attributes {
	const entries = Object.entries(values).filter(([key, value]) => {
		const definition = own(type.attributes, key);
		return value !== undefined && (definition ? !definition.source : type.isOpen);
	});
	return Object.fromEntries(entries);
}

export function commentOf(element: HtmlElement, type: BlockType): Attributes {
	const specific = type.name.startsWith('core/') ? recoveryOf(type).attributes?.(element) : fromData(element, type);
	const values = Object.entries({ ...fromSupports(element, type), ...specific });
	const declared = values.filter(([key, value]) => Object.hasOwn(type.attributes, key) && value !== type.defaults[key]);
	return inComment(Object.fromEntries(declared), type);
}
