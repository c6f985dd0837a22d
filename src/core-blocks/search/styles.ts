import { blockStyle } from '../../css/block-style.ts';
import { type Declarations, toStyle } from '../../css/write.ts';
import { classNames } from '../../html/write.ts';
import type { BlockScope } from '../../render/page.ts';
import { fluidFontSize } from '../../theme/fluid-type.ts';
import { objectAt } from '../../values/json-path.ts';
import { presetColor } from '../inner-styles.ts';
import { numberOf, textOf } from '../saved-attributes.ts';

export interface Look {
	class: string;
	style: string;
}

const NONE: Look = { class: '', style: '' };

function joined(...looks: (Look | false)[]): Look {
	const set = looks.filter((look) => look !== false);
	return { class: classNames(...set.map((it) => it.class)), style: set.map((it) => it.style).join('') };
}

function lookOf(style: Record<string, unknown>, presetsAsClasses = true): Look {
	const { classes, css } = blockStyle(style, { presetsAsClasses });
	return { class: classes.join(' '), style: css };
}

/** The box around a button inside is rounder by its padding, so that the curves run in parallel. */
function outerRadius(radius: unknown): Look {
	const outer: Declarations = {};
	for (const [name, value = ''] of Object.entries(blockStyle({ border: { radius } }).declarations)) {
		if (Number.parseInt(value, 10) !== 0) outer[name] = `calc(${value} + 4px)`;
	}
	return { ...NONE, style: toStyle(outer) };
}

function typographyOf(scope: BlockScope): { type: Look; decoration: Look } {
	const { textDecoration, ...typography } = objectAt(scope.attributes.style, 'typography');
	const fontSize = fluidFontSize({ size: typography.fontSize }, scope.page.theme.settings);
	const [size, family] = [textOf(scope, 'fontSize'), textOf(scope, 'fontFamily')];
	const presets = {
		...NONE,
		class: classNames(size && `has-${size}-font-size`, family && `has-${family}-font-family`),
	};
	return {
		type: joined(presets, lookOf({ typography: { ...typography, fontSize } })),
		decoration: lookOf({ typography: { textDecoration } }),
	};
}

function colorsOf(scope: BlockScope): Look {
	const custom = objectAt(scope.attributes.style, 'color');
	const gradient = textOf(scope, 'gradient');
	const color = {
		text: presetColor(scope, 'textColor') || custom.text,
		background: presetColor(scope, 'backgroundColor') || custom.background,
		gradient: gradient ? `var:preset|gradient|${gradient}` : custom.gradient,
	};
	return lookOf({ color });
}

/** The block's supports go on its parts, and which part gets what depends on where the button is. */
export function searchLooks(scope: BlockScope): Record<'label' | 'wrapper' | 'input' | 'button', Look> {
	const position = textOf(scope, 'buttonPosition');
	const isInside = position === 'button-inside';
	const { radius: savedRadius, ...lines } = objectAt(scope.attributes.style, 'border');
	const radius = typeof savedRadius === 'number' ? `${savedRadius}px` : savedRadius;
	const border = lookOf({ border: { ...lines, color: presetColor(scope, 'borderColor') || lines.color } }, false);
	const corners = lookOf({ border: { radius } }, false);
	const { type, decoration } = typographyOf(scope);
	const colors = colorsOf(scope);
	const [width, unit] = [Math.trunc(numberOf(scope, 'width') ?? 0), textOf(scope, 'widthUnit')];
	const size = { ...NONE, style: toStyle({ width: width && unit ? width + unit : undefined }) };
	return {
		label: joined(type, decoration),
		wrapper: joined(size, isInside && border, isInside && outerRadius(radius)),
		input: joined(!isInside && border, corners, type, position === 'no-button' && colors),
		button: joined(!isInside && border, corners, colors, type, decoration),
	};
}
