import type { Attributes } from '../../blocks/block.ts';
import type { Rearrange, SavedElements } from '../../blocks/block-type.ts';
import { parseMarkupElement } from '../../html/html-element.ts';
import { element } from '../../html/write.ts';
import { asString, cssPosition, prefixed, withContent } from '../shared/saved-html.ts';

export function savedElements(it: Attributes): SavedElements {
	const isRight = it.mediaPosition === 'right';
	const columns = isRight ? `auto ${it.mediaWidth}%` : `${it.mediaWidth}% auto`;
	return {
		'': {
			classes: [
				isRight && 'has-media-on-the-right',
				it.isStackedOnMobile && 'is-stacked-on-mobile',
				prefixed('is-vertically-aligned-', it.verticalAlignment),
				it.imageFill && 'is-image-fill-element',
			],
			style: { 'grid-template-columns': it.mediaWidth !== 50 && columns },
		},
		img: {
			classes: it.mediaId ? [`wp-image-${it.mediaId}`, `size-${it.mediaSizeSlug || 'full'}`] : [],
			style: { 'object-position': it.imageFill && cssPosition(it.focalPoint) },
		},
	};
}

/** Media on the right comes after its text. */
export const mediaInPlace: Rearrange = (html, { mediaPosition }) => {
	const [first, second] = parseMarkupElement(html).children[0]?.children ?? [];
	if (!first || !second || (second.tag === 'figure') === (mediaPosition === 'right')) return html;
	const swapped = html.slice(second.start, second.end) + html.slice(first.start, second.start);
	return html.slice(0, first.start) + swapped + html.slice(second.end);
};

export const mediaOfType: Rearrange = (html, { mediaType, mediaUrl, mediaAlt }) => {
	const figure = parseMarkupElement(html).select('figure.wp-block-media-text__media');
	const src = asString(mediaUrl);
	if (!figure || !src || figure.select(mediaType === 'video' ? 'video' : 'img')) return html;
	if (mediaType === 'video') return withContent(html, figure, element('video', { controls: true, src }));
	return withContent(html, figure, element('img', { src, alt: asString(mediaAlt) ?? true }));
};
