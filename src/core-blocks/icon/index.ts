import { blockStyle } from '../../css/block-style.ts';
import { findTag } from '../../html/tag.ts';
import { at } from '../../values/json-path.ts';
import { type BlockScope, defineCoreBlock, flagOf, integerOf, textOf, wrap } from '../shared/index.ts';
import { borderOf, colorValues } from '../shared/inner-styles.ts';
import { leaveOut } from '../shared/left-out.ts';
import { vendoredTable } from '../shared/vendored-table.ts';

const svgOf = vendoredTable<string>('icon/icons.json');

/** Colours, border, padding and width go on the drawing, and the margin on its wrapper. */
function styled(svg: string, scope: BlockScope): string {
	const { style } = scope.attributes;
	const own = blockStyle({
		color: colorValues(scope),
		spacing: { padding: at(style, 'spacing', 'padding') },
		dimensions: { width: at(style, 'dimensions', 'width') },
	});
	const border = borderOf(scope);
	const [rotation, name] = [integerOf(scope, 'rotation'), textOf(scope, 'ariaLabel')];
	const tag = findTag(svg, 'svg');
	if (!tag) return svg;
	tag.addClass(...own.classes, ...border.classes, flagOf(scope, 'flipHorizontal') && 'is-flip-horizontal');
	tag.addClass(flagOf(scope, 'flipVertical') && 'is-flip-vertical');
	tag.set('style', own.css + border.css + (rotation ? `rotate:${rotation}deg;` : ''));
	if (name) tag.set('role', 'img').set('aria-label', name);
	else tag.set('aria-hidden', 'true').set('focusable', 'false');
	return tag.toString();
}

export const icon = defineCoreBlock({
	name: 'core/icon',
	data: (scope) => ({ svg: svgOf(textOf(scope, 'icon')) ?? null }),
	render(scope, { svg }) {
		const name = textOf(scope, 'icon');
		if (!svg) return name && leaveOut(scope, `its icon "${name}" is not one of WordPress's own`);
		return wrap(scope, 'div', styled(svg, scope));
	},
});
