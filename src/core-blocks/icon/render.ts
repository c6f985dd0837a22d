import { blockStyle } from '../../css/block-style.ts';
import { findTag } from '../../html/tag.ts';
import type { BlockScope } from '../../render/page.ts';
import { defineRenderer } from '../../render/renderer.ts';
import { at } from '../../values/json-path.ts';
import { borderOf, presetColor } from '../inner-styles.ts';
import { leaveOut } from '../left-out.ts';
import { flagOf, numberOf, textOf } from '../saved-attributes.ts';
import { vendoredTable } from '../vendored-table.ts';
import { wrap } from '../wrapper.ts';

const svgOf = vendoredTable<string>('icon/icons.json');

/** Colours, border, padding and width go on the drawing, and the margin on its wrapper. */
function styled(svg: string, scope: BlockScope): string {
	const { style } = scope.attributes;
	const color = {
		text: presetColor(scope, 'textColor') || at(style, 'color', 'text'),
		background: presetColor(scope, 'backgroundColor') || at(style, 'color', 'background'),
	};
	const own = blockStyle({
		color,
		spacing: { padding: at(style, 'spacing', 'padding') },
		dimensions: { width: at(style, 'dimensions', 'width') },
	});
	const border = borderOf(scope);
	const [rotation, name] = [Math.trunc(numberOf(scope, 'rotation') ?? 0), textOf(scope, 'ariaLabel')];
	const tag = findTag(svg, 'svg');
	tag?.addClass(...own.classes, ...border.classes);
	tag?.addClass(
		flagOf(scope, 'flipHorizontal') && 'is-flip-horizontal',
		flagOf(scope, 'flipVertical') && 'is-flip-vertical',
	);
	tag?.set('style', own.css + border.css + (rotation ? `rotate:${rotation}deg;` : ''));
	if (name) tag?.set('role', 'img').set('aria-label', name);
	else tag?.set('aria-hidden', 'true').set('focusable', 'false');
	return tag?.toString() ?? svg;
}

export const icon = defineRenderer({
	name: 'core/icon',
	data: (scope) => ({ svg: svgOf(textOf(scope, 'icon')) ?? null }),
	render(scope, { svg }) {
		const name = textOf(scope, 'icon');
		if (!svg) return name && leaveOut(scope, `its icon "${name}" is not one of WordPress's own`);
		return wrap(scope, 'div', styled(svg, scope));
	},
});
