import type { Attributes } from '../../blocks/block.ts';
import type { BlockType } from '../../blocks/block-type.ts';
import type { Tag } from '../../html/tag.ts';
import { asObject } from '../../values/json.ts';
import { at } from '../../values/json-path.ts';
import type { BlockScope } from '../page.ts';

/** Changes the first tag of a rendered block. It gets the block's saved `style` attribute. */
export type Support = (tag: Tag, style: Readonly<Attributes>, scope: BlockScope) => void;

/** A support is on if it is `true` or has options. */
export function hasSupport(type: BlockType | undefined, ...path: string[]): boolean {
	const value = at(type?.supports, ...path);
	return value === true || typeof value === 'object';
}

/** For the supports that are on unless a block type turns them off. */
export function hasDefaultSupport(type: BlockType | undefined, name: string): boolean {
	return type?.supports[name] !== false;
}

/** Whether the block writes this feature itself, on some inner element. */
export function isSkipped(type: BlockType | undefined, group: string, feature = ''): boolean {
	const skipped = at(type?.supports, group, '__experimentalSkipSerialization');
	return Array.isArray(skipped) ? skipped.includes(feature) : Boolean(skipped);
}

/** Whether the block has a support, and leaves it to WordPress to write. */
export function isApplied(type: BlockType | undefined, group: string, ...feature: string[]): boolean {
	return hasSupport(type, group, ...feature) && !isSkipped(type, group, ...feature);
}

/** The block's comment without defaults, which is what WordPress's supports read. */
export function savedAttributes(scope: BlockScope): Readonly<Attributes> {
	return asObject(scope.block.saved?.attributes);
}

/** How many of the blocks around this one have attributes that pass the test. */
export function depthAmong(scope: BlockScope, has: (attributes: Readonly<Attributes>) => unknown): number {
	let depth = 0;
	for (let around = scope.parent; around; around = around.parent) if (has(around.attributes)) depth++;
	return depth;
}
