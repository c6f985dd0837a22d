import { blockClass } from '../../blocks/attributes/generated-classes.ts';
import type { Attributes } from '../../blocks/block.ts';
import type { BlockType } from '../../blocks/block-type.ts';
import { blockStyle, SIDES } from '../../css/block-style.ts';
import { isSafeDeclarationList, kebabCase, presetVariable, textOf } from '../../css/write.ts';
import { type HtmlAttributes, mergeClasses } from '../../html/write.ts';
import { fluidFontSize } from '../../theme/fluid-type.ts';
import { asObject, isObject, setOwn } from '../../values/json.ts';
import { at, objectAt } from '../../values/json-path.ts';
import type { BlockScope } from '../page.ts';
import { hasDefaultSupport, hasSupport, isApplied, isSkipped } from './has-support.ts';

const ALIGNMENTS: readonly unknown[] = ['left', 'center', 'right', 'wide', 'full'];

/** The keys of `style.typography`, each with the support that allows it. */
const TYPOGRAPHY = [
	...['fontSize', 'lineHeight', 'textAlign', 'textColumns', 'textIndent'].map((key) => ({ key, support: key })),
	...['fontFamily', 'fontStyle', 'fontWeight', 'textDecoration', 'textTransform', 'letterSpacing', 'writingMode'].map(
		(key) => ({ key, support: `__experimental${key.charAt(0).toUpperCase()}${key.slice(1)}` }),
	),
].map((it) => ({ ...it, kind: kebabCase(it.key) }));

const preset = (kind: string, slug: unknown): string | undefined =>
	typeof slug === 'string' ? `var:preset|${kind}|${slug}` : undefined;

function only(values: Attributes, isWanted: (key: string) => boolean): Attributes {
	const kept: Attributes = {};
	for (const key in values) if (values[key] !== undefined && isWanted(key)) setOwn(kept, key, values[key]);
	return kept;
}

function colorOf({ type, attributes }: BlockScope, style: Attributes): Attributes {
	const slug = attributes.textColor ?? attributes.backgroundColor ?? attributes.gradient;
	if ((!style.color && slug === undefined) || !hasSupport(type, 'color')) return {};
	const custom = asObject(style.color);
	const isOn = (key: string): boolean => at(type?.supports, 'color', key) !== false && !isSkipped(type, 'color', key);
	const hasNewGradient = hasSupport(type, 'background', 'gradient') && at(style, 'background', 'gradient');
	return {
		text: isOn('text') && (preset('color', attributes.textColor) ?? custom.text),
		background: isOn('background') && (preset('color', attributes.backgroundColor) ?? custom.background),
		gradient:
			isApplied(type, 'color', 'gradients') &&
			!hasNewGradient &&
			(preset('gradient', attributes.gradient) ?? custom.gradient),
	};
}

function typographyOf({ type, attributes, page }: BlockScope, style: Attributes): Attributes {
	if (!style.typography && attributes.fontSize === undefined && attributes.fontFamily === undefined) return {};
	const custom = asObject(style.typography);
	const presets: Attributes = {
		fontSize: preset('font-size', attributes.fontSize) ?? fluidFontSize({ size: custom.fontSize }, page.theme.settings),
		fontFamily: preset('font-family', attributes.fontFamily),
	};
	const typography: Attributes = {};
	for (const { key, support, kind } of TYPOGRAPHY) {
		const own = custom[key];
		const value = presets[key] ?? (typeof own === 'string' ? presetVariable(own, kind) : undefined);
		if (value && at(type?.supports, 'typography', support) && !isSkipped(type, 'typography', key))
			typography[key] = value;
	}
	return typography;
}

function borderOf({ type, attributes }: BlockScope, style: Attributes): Attributes {
	if (!style.border && attributes.borderColor === undefined) return {};
	const support = '__experimentalBorder';
	const has = (key: string): boolean => type?.supports[support] === true || hasSupport(type, support, key);
	const isWritten = (key: string): boolean => !isSkipped(type, support, key);
	const custom = asObject(style.border);
	const length = (value: unknown): unknown => (/^\d+(?:\.\d+)?$/.test(textOf(value) ?? '') ? `${value}px` : value);
	const whole = {
		color: preset('color', attributes.borderColor) ?? custom.color,
		radius: length(custom.radius),
		style: custom.style,
		width: length(custom.width),
	};
	const border = only(whole, (key) => has(key) && isWritten(key));
	for (const side of has('color') || has('width') ? SIDES : []) {
		const { width, color, style: line } = asObject(custom[side]);
		if (isObject(custom[side])) border[side] = only({ width, color, style: line }, isWritten);
	}
	return border;
}

function boxOf(type: BlockType | undefined, style: Attributes, group: string): Attributes {
	if (!style[group]) return {};
	// An aspect ratio is added after rendering, to static blocks too.
	return only(objectAt(style, group), (key) => key !== 'aspectRatio' && isApplied(type, group, key));
}

interface SupportedStyle {
	readonly classes: readonly string[];
	readonly css: string;
}

function styleOf(scope: BlockScope): SupportedStyle {
	const { type, attributes } = scope;
	const style = asObject(attributes.style);
	const typography = typographyOf(scope, style);
	const text = blockStyle({ color: colorOf(scope, style), typography }, { presetsAsClasses: true });
	const box = blockStyle({ border: borderOf(scope, style), spacing: boxOf(type, style, 'spacing') });
	const size = style.dimensions ? blockStyle({ dimensions: boxOf(type, style, 'dimensions') }).css : '';
	const shadow = style.shadow && isApplied(type, 'shadow') ? blockStyle({ shadow: style.shadow }).css : '';
	const aligned = typography.textAlign ? [`has-text-align-${typography.textAlign}`] : [];
	return { classes: [...text.classes, ...aligned, ...box.classes], css: text.css + box.css + size + shadow };
}

const UNSTYLED: SupportedStyle = { classes: [], css: '' };

/** A loop renders the same block for each of its items, and a template for each page. */
const lastStyles = new WeakMap<object, { inputs: readonly unknown[]; style: SupportedStyle }>();

function supportedStyle(scope: BlockScope): SupportedStyle {
	const { style: given, textColor, backgroundColor, gradient, fontSize, fontFamily, borderColor } = scope.attributes;
	if (!(given || textColor || backgroundColor || gradient || fontSize || fontFamily || borderColor)) return UNSTYLED;
	const inputs = [
		given,
		textColor,
		backgroundColor,
		gradient,
		fontSize,
		fontFamily,
		borderColor,
		scope.type,
		scope.page.theme,
	];
	// A binding copies the block for each item, but not its `style`.
	const key = isObject(given) ? given : scope.block;
	const last = lastStyles.get(key);
	if (last?.inputs.every((input, index) => input === inputs[index])) return last.style;
	const style = styleOf(scope);
	lastStyles.set(key, { inputs, style });
	return style;
}

/** The attributes of a dynamic block's outer element, as `get_block_wrapper_attributes` gives them. */
export function wrapperAttributes(scope: BlockScope, extra: HtmlAttributes = {}): HtmlAttributes {
	const { type, attributes } = scope;
	const { classes, css } = supportedStyle(scope);
	const names = [
		textOf(extra.class),
		hasSupport(type, 'align') && ALIGNMENTS.includes(attributes.align) && `align${attributes.align}`,
		hasDefaultSupport(type, 'customClassName') && textOf(attributes.className),
		hasDefaultSupport(type, 'className') && blockClass(scope),
		...classes,
	];
	const extraCss = textOf(extra.style)?.trim() ?? '';
	const style = extraCss && isSafeDeclarationList(extraCss) ? css + extraCss : css;
	return {
		...extra,
		style: style.endsWith(';') ? style.slice(0, -1) : style,
		class: mergeClasses(...names),
		id: extra.id || (hasSupport(type, 'anchor') && textOf(attributes.anchor)) || undefined,
		'aria-label': extra['aria-label'] || (isApplied(type, 'ariaLabel') && textOf(attributes.ariaLabel)) || undefined,
	};
}
