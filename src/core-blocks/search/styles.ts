import { blockStyle } from '../../css/block-style.ts';
import { type Declarations, toStyle } from '../../css/write.ts';
import { classNames } from '../../html/write.ts';
import { fluidFontSize } from '../../theme/fluid-type.ts';
import { at, objectAt } from '../../values/json-path.ts';
import { type BlockScope, integerOf, textOf } from '../shared/index.ts';
import { colorValues, presetColor, type StyleAttributes } from '../shared/inner-styles.ts';

function joined(...styles: (StyleAttributes | false)[]): StyleAttributes {
	const set = styles.filter((part) => part !== false);
	return { class: classNames(...set.map((it) => it.class)), style: set.map((it) => it.style).join('') };
}

function attributesFor(style: Record<string, unknown>, presetsAsClasses = true): StyleAttributes {
	const { classes, css } = blockStyle(style, { presetsAsClasses });
	return { class: classes.join(' '), style: css };
}

/** The box around a button inside is rounder by its padding, so that the curves run in parallel. */
function outerRadius(radius: unknown): StyleAttributes {
	const outer: Declarations = {};
	for (const [name, value = ''] of Object.entries(blockStyle({ border: { radius } }).declarations)) {
		if (Number.parseInt(value, 10) !== 0) outer[name] = `calc(${value} + 4px)`;
	}
	return { class: '', style: toStyle(outer) };
}

function typographyOf(scope: BlockScope): { type: StyleAttributes; decoration: StyleAttributes } {
	const { textDecoration, ...typography } = objectAt(scope.attributes.style, 'typography');
	const fontSize = fluidFontSize({ size: typography.fontSize }, scope.page.theme.settings);
	const [size, family] = [textOf(scope, 'fontSize'), textOf(scope, 'fontFamily')];
	const presets = classNames(size && `has-${size}-font-size`, family && `has-${family}-font-family`);
	return {
		type: joined({ class: presets, style: '' }, attributesFor({ typography: { ...typography, fontSize } })),
		decoration: attributesFor({ typography: { textDecoration } }),
	};
}

function colorsOf(scope: BlockScope): StyleAttributes {
	const slug = textOf(scope, 'gradient');
	const gradient = slug ? `var:preset|gradient|${slug}` : at(scope.attributes.style, 'color', 'gradient');
	return attributesFor({ color: { ...colorValues(scope), gradient } });
}

/** The block's supports go on its parts, and which part gets what depends on where the button is. */
export function partStyles(scope: BlockScope): Record<'label' | 'wrapper' | 'input' | 'button', StyleAttributes> {
	const position = textOf(scope, 'buttonPosition');
	const isInside = position === 'button-inside';
	const { radius: savedRadius, ...lines } = objectAt(scope.attributes.style, 'border');
	const radius = typeof savedRadius === 'number' ? `${savedRadius}px` : savedRadius;
	const color = presetColor(scope, 'borderColor') || lines.color;
	const border = attributesFor({ border: { ...lines, color } }, false);
	const corners = attributesFor({ border: { radius } }, false);
	const { type, decoration } = typographyOf(scope);
	const colors = colorsOf(scope);
	const [width, unit] = [integerOf(scope, 'width'), textOf(scope, 'widthUnit')];
	const size = { class: '', style: toStyle({ width: width && unit ? width + unit : undefined }) };
	return {
		label: joined(type, decoration),
		wrapper: joined(size, isInside && border, isInside && outerRadius(radius)),
		input: joined(!isInside && border, corners, type, position === 'no-button' && colors),
		button: joined(!isInside && border, corners, colors, type, decoration),
	};
}
