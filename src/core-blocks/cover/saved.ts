import type { Attributes } from '../../blocks/block.ts';
import type { Rearrange, SavedElements } from '../../blocks/block-type.ts';
import { cssUrl } from '../../css/write.ts';
import { parseMarkupElement } from '../../html/html-element.ts';
import { element } from '../../html/write.ts';
import { asString, colorClass, cssPosition, prefixed } from '../shared/saved-html.ts';

export function savedElements(it: Attributes): SavedElements {
	const place = /^center(?: center)?$/.test(String(it.contentPosition)) ? undefined : it.contentPosition;
	const repeating = [it.hasParallax && 'has-parallax', it.isRepeated && 'is-repeated'];
	const picture = [prefixed('wp-image-', it.id), prefixed('size-', it.sizeSlug), ...repeating];
	const focus = it.focalPoint && cssPosition(it.focalPoint);
	const media = { style: { 'object-position': focus }, attributes: { 'data-object-position': focus } };
	const gradient = it.gradient || it.customGradient;
	const isDimmed = typeof it.dimRatio === 'number';
	return {
		'': {
			tag: it.tagName,
			classes: [
				!it.isDark && 'is-light',
				...repeating,
				place && 'has-custom-content-position',
				prefixed('is-position-', place)?.replace(' ', '-'),
			],
			style: { 'min-height': it.minHeight && `${it.minHeight}${it.minHeightUnit || 'px'}` },
		},
		'img.wp-block-cover__image-background': {
			...media,
			classes: picture,
			attributes: { ...media.attributes, alt: it.alt || true },
		},
		'div.wp-block-cover__image-background': {
			classes: picture,
			style: { 'background-position': cssPosition(it.focalPoint) },
			attributes: { role: it.alt && 'img', 'aria-label': it.alt },
		},
		'video.wp-block-cover__video-background': { ...media, attributes: { ...media.attributes, poster: it.poster } },
		'.wp-block-cover__background': {
			classes: [
				colorClass(it.overlayColor, 'background-color'),
				isDimmed && it.dimRatio !== 50 && `has-background-dim-${Math.round(Number(it.dimRatio) / 10) * 10}`,
				isDimmed && 'has-background-dim',
				gradient && it.url && it.dimRatio !== 0 && 'wp-block-cover__gradient-background',
				gradient && 'has-background-gradient',
				it.gradient && `has-${it.gradient}-gradient-background`,
			],
			style: { 'background-color': !it.overlayColor && it.customOverlayColor, background: it.customGradient },
		},
	};
}

function backgroundOf({ url, backgroundType, useFeaturedImage, hasParallax, isRepeated }: Attributes): string {
	const src = asString(url);
	const fitted = { src, 'data-object-fit': 'cover' };
	if (src && backgroundType === 'video') {
		const playing = { autoplay: true, muted: true, loop: true, playsinline: true };
		return element('video', { class: 'wp-block-cover__video-background intrinsic-ignore', ...playing, ...fitted });
	}
	if (!src || useFeaturedImage) return '';
	const image = { class: 'wp-block-cover__image-background' };
	if (!hasParallax && !isRepeated) return element('img', { ...image, ...fitted });
	const value = /^[^\s"'()\\]+$/.test(src) ? `url(${src})` : cssUrl(src);
	return element('div', { ...image, style: `background-image:${value}` });
}

export const withBackground: Rearrange = (html, attributes) => {
	const root = parseMarkupElement(html);
	const overlay = root.select('span.wp-block-cover__background');
	if (!overlay || attributes.backgroundType === 'embed-video') return html;
	const saved = root.select('.wp-block-cover__image-background, .wp-block-cover__video-background');
	const wanted = backgroundOf(attributes);
	if (saved && wanted.startsWith(`<${saved.tag} `)) return html;
	return html.slice(0, (saved ?? overlay).start) + wanted + html.slice(saved?.end ?? overlay.start);
};
