import { findTag, tagsIn } from '../../html/tag.ts';
import { element } from '../../html/write.ts';
import { defineRenderer } from '../../render/renderer.ts';
import { featuredImageData } from '../featured-image-data.ts';
import { focalPointOf } from '../focal-point.ts';
import { flagOf, textOf } from '../saved-attributes.ts';

export const mediaText = defineRenderer({
	name: 'core/media-text',
	isStatic: true,
	data: (scope) => featuredImageData(scope),
	render(scope, { featuredImage }) {
		let html = scope.content();
		if (!featuredImage) return html;
		const fills = flagOf(scope, 'imageFill');
		if (fills) html = findTag(html)?.removeClass('is-image-fill').addClass('is-image-fill-element').toString() ?? html;
		// The text may hold more of these blocks, so this one's figure is the first or the last.
		const figures = [...tagsIn(html)].filter((tag) => tag.hasClass('wp-block-media-text__media'));
		const figure = figures.at(textOf(scope, 'mediaPosition') === 'right' ? -1 : 0);
		if (!figure) return html;
		const image = element('img', {
			src: featuredImage.url,
			alt: featuredImage.alt,
			class: `wp-image-${featuredImage.id} size-${textOf(scope, 'mediaSizeSlug') || 'full'}`,
			style: fills && `object-position:${focalPointOf(scope) ?? '50% 50%'};`,
		});
		return html.slice(0, figure.end) + image + html.slice(figure.end);
	},
});
