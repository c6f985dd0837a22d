import { blockStyle } from '../../styles/block-style.ts';
import { supportClasses } from '../attributes/generated-classes.ts';
import type { Attributes } from '../block.ts';
import type { BlockType } from '../block-type.ts';
import { asObject, isObject, own, valueAt } from '../json.ts';

/** What one element of a block's saved HTML repeats of the block's comment. A value that is falsy, other than 0, is left out. */
export interface Look {
	tag?: unknown;
	classes?: readonly unknown[];
	style?: Readonly<Record<string, unknown>>;
	/** `true` gives a bare attribute. */
	attributes?: Readonly<Record<string, unknown>>;
}

/** The groups of `style` that the editor saves in HTML, with the name of each one's support. */
const GROUPS = {
	border: '__experimentalBorder',
	color: 'color',
	dimensions: 'dimensions',
	shadow: 'shadow',
	spacing: 'spacing',
	typography: 'typography',
} as const;

export type Group = keyof typeof GROUPS;

/** The attributes that name a preset, with their group and their feature in it. */
const PRESETS: readonly (readonly [key: string, group: Group, feature: string])[] = [
	['textColor', 'color', 'text'],
	['backgroundColor', 'color', 'background'],
	['gradient', 'color', 'gradient'],
	['borderColor', 'border', 'color'],
	['fontSize', 'typography', 'fontSize'],
	['fontFamily', 'typography', 'fontFamily'],
];

/** PHP adds these when it renders the block. */
const ADDED_BY_SERVER = new Set(['aspectRatio']);

/** A line height or a weight may be saved as a number. */
const asText = (value: unknown): unknown => (typeof value === 'number' ? String(value) : value);

function lookOf(
	attributes: Attributes,
	takes: (group: Group, feature: string) => boolean,
): Required<Omit<Look, 'tag' | 'attributes'>> {
	const style: Attributes = {};
	for (const group of Object.keys(GROUPS) as Group[]) {
		const saved = valueAt(attributes.style, group);
		const features = Object.entries(asObject(saved)).filter(([it]) => takes(group, it) && !ADDED_BY_SERVER.has(it));
		if (isObject(saved)) style[group] = Object.fromEntries(features.map(([key, value]) => [key, asText(value)]));
		else if (takes(group, '')) style[group] = saved;
	}
	if (takes('color', 'link')) style.elements = valueAt(attributes.style, 'elements');
	const presets = PRESETS.filter(([, group, feature]) => takes(group, feature)).map(([key]) => [key, attributes[key]]);
	return {
		classes: supportClasses({ ...Object.fromEntries(presets), style }),
		style: blockStyle(style, { isInEditor: true }).declarations,
	};
}

/** What supports save on the outer element: all that the block does not keep for another. */
export function outerLook(attributes: Attributes, { supports }: BlockType): Look {
	const { classes, style } = lookOf(attributes, (group, feature) => {
		const skipped = valueAt(own(supports, GROUPS[group]) ?? own(supports, group), '__experimentalSkipSerialization');
		return Array.isArray(skipped) ? !skipped.includes(feature === 'gradient' ? 'gradients' : feature) : !skipped;
	});
	const { align, textAlign, fitText } = attributes;
	const others = supportClasses({ align, textAlign, fitText, style: { css: valueAt(attributes.style, 'css') } });
	return { classes: [...classes, ...others], style };
}

/** What these supports save, for a block that puts it on an element of its choice. */
export function supportsLook(attributes: Attributes, ...groups: Group[]): ReturnType<typeof lookOf> {
	return lookOf(attributes, (group) => groups.includes(group));
}
