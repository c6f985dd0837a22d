import { blockStyle } from '../../css/block-style.ts';
import { asObject, isObject, own, valueAt } from '../../values/json.ts';
import { supportClasses } from '../attributes/generated-classes.ts';
import type { Attributes } from '../block.ts';
import type { BlockType, SavedElement } from '../block-type.ts';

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

type Props = Required<Pick<SavedElement, 'classes' | 'style'>>;

function propsOf(attributes: Attributes, takes: (group: Group, feature: string) => boolean): Props {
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

/** As `useBlockProps.save()`: the classes and styles of the supports that do not skip serialization. */
export function outerBlockProps(attributes: Attributes, { supports }: BlockType): SavedElement {
	const { classes, style } = propsOf(attributes, (group, feature) => {
		const skipped = valueAt(own(supports, GROUPS[group]) ?? own(supports, group), '__experimentalSkipSerialization');
		return Array.isArray(skipped) ? !skipped.includes(feature === 'gradient' ? 'gradients' : feature) : !skipped;
	});
	const { align, textAlign, fitText } = attributes;
	const others = supportClasses({ align, textAlign, fitText, style: { css: valueAt(attributes.style, 'css') } });
	return { classes: [...classes, ...others], style };
}

/** What these supports save, for a block that puts it on an element of its choice. */
export function supportProps(attributes: Attributes, ...groups: Group[]): Props {
	return propsOf(attributes, (group) => groups.includes(group));
}
