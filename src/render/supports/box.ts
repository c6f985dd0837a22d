import { blockStyle, SIDES } from '../../css/block-style.ts';
import { textOf } from '../../css/write.ts';
import { SELF } from '../../theme/generated-class.ts';
import { asObject } from '../../values/json.ts';
import { at } from '../../values/json-path.ts';
import { hasSupport, isApplied, type Support, savedAttributes } from './has-support.ts';

/** A background image, and the gradient that lies over it. The editor saves neither in the markup. */
export const background: Support = (tag, style, { type }) => {
	if (!style.background) return;
	const { gradient, ...image } = asObject(style.background);
	if (image.backgroundImage) {
		image.backgroundSize ??= 'cover';
		if (image.backgroundSize === 'contain') image.backgroundPosition ||= '50% 50%';
	}
	const { css } = blockStyle({
		background: {
			...(isApplied(type, 'background', 'backgroundImage') && image),
			...(isApplied(type, 'background', 'gradient') && { gradient }),
		},
	});
	if (css) tag.addStyle(css).addClass('has-background');
};

function isRatio(value: unknown): boolean {
	return !['', 'auto'].includes(textOf(value)?.trim().toLowerCase() ?? '');
}

/** A ratio and a height each switch off the other, which the theme may have set. */
export const aspectRatio: Support = (tag, style, scope) => {
	const hasHeight = (at(style, 'dimensions', 'minHeight') ?? at(savedAttributes(scope), 'minHeight')) !== undefined;
	const ratio = at(style, 'dimensions', 'aspectRatio');
	if (!(ratio || hasHeight) || !isApplied(scope.type, 'dimensions', 'aspectRatio')) return;
	const dimensions = isRatio(ratio)
		? { aspectRatio: ratio, minHeight: 'unset', height: 'unset' }
		: { aspectRatio: hasHeight ? 'unset' : ratio };
	tag.addStyle(blockStyle({ dimensions }).css).addClass(isRatio(ratio) && 'has-aspect-ratio');
};

/** A sticky or fixed position, if the theme allows it. */
export const position: Support = (tag, style, { type, page }) => {
	const kind = at(style, 'position', 'type');
	if (kind !== 'sticky' && kind !== 'fixed') return;
	if (!hasSupport(type, 'position') || page.theme.setting(`position.${kind}`) !== true) return;
	const offsets = Object.fromEntries(SIDES.map((side) => [side, textOf(at(style, 'position', side))]));
	const declarations = { ...offsets, position: kind, 'z-index': '10' };
	tag.addClass(page.styles.addClass('wp-container-', [{ selector: SELF, declarations }]), `is-position-${kind}`);
};
