import type { Attributes } from '../block.ts';
import type { BlockType } from '../block-type.ts';
import { classesOf, customClasses } from './generated-classes.ts';
import type { Stored } from './read.ts';

/** The attributes that supports keep on a block's outer element, each with its HTML attribute. */
export const ON_OUTER_ELEMENT: Readonly<Record<string, string>> = { anchor: 'id', ariaLabel: 'aria-label' };

/** Adds what only the outer element has. Anchors were long saved nowhere else, and people add classes by hand. */
export function recoverAttributes(attributes: Attributes, { markup, migratedKeys }: Stored, type: BlockType): void {
	const outer = markup.html.includes('=') ? markup.root.children[0] : undefined;
	if (!outer || Object.keys(outer.attributes).length === 0) return;
	for (const key in ON_OUTER_ELEMENT) {
		const value = type.supports[key] && !migratedKeys?.has(key) && outer.attribute(ON_OUTER_ELEMENT[key] as string);
		if (value) attributes[key] = value;
	}
	if (type.supports.customClassName === false || migratedKeys?.has('className')) return;
	const listed = classesOf(attributes);
	const known = new Set(listed);
	const custom = customClasses(outer.classes, attributes, type);
	if (custom.some((name) => !known.has(name))) attributes.className = [...new Set([...custom, ...listed])].join(' ');
}
