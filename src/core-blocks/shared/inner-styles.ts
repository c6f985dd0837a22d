import { type BlockStyle, blockStyle } from '../../css/block-style.ts';
import type { BlockScope } from '../../render/page.ts';
import { asObject } from '../../values/json.ts';
import { objectAt } from '../../values/json-path.ts';
import { textOf, toNumber } from './attributes.ts';

/** The supports that some blocks put on an element inside their wrapper, such as an image or a table. */

export type StyleAttributes = { class: string; style: string };

export function presetColor(scope: BlockScope, attribute: string): string {
	const slug = textOf(scope, attribute);
	return slug && `var:preset|color|${slug}`;
}

export function borderOf(scope: BlockScope): BlockStyle {
	const border = objectAt(scope.attributes.style, 'border');
	return blockStyle({ border: { ...border, color: presetColor(scope, 'borderColor') || border.color } });
}

/** The text and background colours, as `blockStyle` takes them. */
export function colorValues(scope: BlockScope): { text: unknown; background: unknown } {
	const { text, background } = objectAt(scope.attributes.style, 'color');
	return {
		text: presetColor(scope, 'textColor') || text,
		background: presetColor(scope, 'backgroundColor') || background,
	};
}

/** The block's focal point as a CSS position, if it has one. */
export function focalPointOf({ attributes: { focalPoint } }: BlockScope): string | undefined {
	if (!focalPoint) return undefined;
	const { x, y } = asObject(focalPoint);
	return [x, y].map((share) => `${Math.round((toNumber(share) ?? 0) * 100)}%`).join(' ');
}
