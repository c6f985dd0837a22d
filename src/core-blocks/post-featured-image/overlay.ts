import { toStyle } from '../../css/write.ts';
import { classNames, element } from '../../html/write.ts';
import type { BlockScope } from '../../render/page.ts';
import { borderOf } from '../inner-styles.ts';
import { numberOf, textOf } from '../saved-attributes.ts';

/** The colour or gradient that lies over a featured image. */
export function overlayHtml(scope: BlockScope): string {
	const dimRatio = numberOf(scope, 'dimRatio');
	if (!dimRatio) return '';
	const border = borderOf(scope);
	const color = textOf(scope, 'overlayColor');
	const gradient = textOf(scope, 'gradient');
	const customGradient = textOf(scope, 'customGradient');
	const custom = { 'background-image': customGradient, 'background-color': textOf(scope, 'customOverlayColor') };
	return element('span', {
		class: classNames(
			'wp-block-post-featured-image__overlay',
			...border.classes,
			`has-background-dim has-background-dim-${dimRatio}`,
			color && `has-${color}-background-color`,
			(gradient || customGradient) && 'has-background-gradient',
			gradient && `has-${gradient}-gradient-background`,
		),
		style: border.css + toStyle(custom),
		'aria-hidden': 'true',
	});
}
