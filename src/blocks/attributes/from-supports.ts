import { asObject } from '../../values/json.ts';
import type { Attributes } from '../block.ts';
import type { AttributeDefinition, AttributeDefinitions } from '../block-type.ts';

const text = { type: 'string' };
const object = { type: 'object' };

const STYLE_SUPPORTS = ['typography', '__experimentalBorder', 'color', 'dimensions', 'background', 'spacing', 'shadow'];

const typography = (supports: Attributes): Attributes => asObject(supports.typography);

function hasColor({ color }: Attributes): unknown {
	const { link, background, text } = asObject(color);
	return color && (link || background !== false || text !== false);
}

function hasStyle(supports: Attributes): unknown {
	return (
		supports.customCSS !== false || STYLE_SUPPORTS.some((key) => supports[key]) || asObject(supports.filter).duotone
	);
}

/** The attributes that the editor gives a block, each with the supports that call for it. */
const ADDED: Readonly<Record<string, [AttributeDefinition, (supports: Attributes) => unknown]>> = {
	align: [{ ...text, enum: ['left', 'center', 'right', 'wide', 'full', ''] }, (it) => it.align],
	allowedBlocks: [{ type: 'array' }, (it) => it.allowedBlocks],
	anchor: [text, (it) => it.anchor],
	ariaLabel: [text, (it) => it.ariaLabel],
	backgroundColor: [text, hasColor],
	borderColor: [text, (it) => it.__experimentalBorder === true || asObject(it.__experimentalBorder).color],
	className: [text, (it) => it.customClassName !== false],
	fitText: [{ type: 'boolean' }, (it) => typography(it).fitText],
	fontFamily: [text, (it) => typography(it).__experimentalFontFamily],
	fontSize: [text, (it) => typography(it).fontSize],
	gradient: [text, (it) => hasColor(it) && asObject(it.color).gradients],
	layout: [object, (it) => it.layout || it.__experimentalLayout],
	lock: [object, () => true],
	metadata: [object, () => true],
	settings: [object, (it) => it.__experimentalSettings],
	style: [object, hasStyle],
	textColor: [text, hasColor],
};

/** A block's own attributes, then those that its supports add. */
export function withSupportAttributes(attributes: AttributeDefinitions, supports: Attributes): AttributeDefinitions {
	const all = { ...attributes };
	for (const [key, [definition, isAdded]] of Object.entries(ADDED)) {
		// A block may give only a default, as for `align`.
		if (isAdded(supports) && !all[key]?.type) all[key] = { ...definition, ...all[key] };
	}
	return all;
}
