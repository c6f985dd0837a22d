import { type BlockStyle, blockStyle } from '../css/block-style.ts';
import type { BlockScope } from '../render/page.ts';
import { recordOf, textOf } from './saved-attributes.ts';

/** The supports that some blocks put on an element inside their wrapper, such as an image or a table. */

export function presetColor(scope: BlockScope, attribute: string): string {
	const slug = textOf(scope, attribute);
	return slug && `var:preset|color|${slug}`;
}

export function borderOf(scope: BlockScope): BlockStyle {
	const border = recordOf(recordOf(scope.attributes.style).border);
	return blockStyle({ border: { ...border, color: presetColor(scope, 'borderColor') || border.color } });
}

export function shadowOf({ attributes }: BlockScope): BlockStyle {
	return blockStyle({ shadow: recordOf(attributes.style).shadow });
}

export function colorsOf(scope: BlockScope): BlockStyle {
	const custom = recordOf(recordOf(scope.attributes.style).color);
	const text = presetColor(scope, 'textColor') || custom.text;
	const background = presetColor(scope, 'backgroundColor') || custom.background;
	return blockStyle({ color: { text, background } }, { presetsAsClasses: true });
}
