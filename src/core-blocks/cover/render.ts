import { cssUrl } from '../../css/write.ts';
import { findTag } from '../../html/tag.ts';
import { classNames, element } from '../../html/write.ts';
import type { BlockScope } from '../../render/page.ts';
import { defineRenderer } from '../../render/renderer.ts';
import { featuredImageData } from '../featured-image-data.ts';
import { focalPointOf } from '../focal-point.ts';
import { flagOf, textOf } from '../saved-attributes.ts';
import type { ImageSummary } from '../summaries.ts';
import { withEmbeddedVideo } from './embedded-video.ts';

const CLASS = 'wp-block-cover__image-background';

function backgroundHtml(scope: BlockScope, { id, url, alt, width, height }: ImageSummary): string {
	const position = focalPointOf(scope);
	const [hasParallax, isRepeated] = [flagOf(scope, 'hasParallax'), flagOf(scope, 'isRepeated')];
	if (!hasParallax && !isRepeated) {
		return element('img', {
			width,
			height,
			src: url,
			class: `${CLASS} wp-post-image`,
			alt,
			'data-object-fit': 'cover',
			'data-object-position': position,
			style: position && `object-position:${position};`,
		});
	}
	return element('div', {
		...(alt && { role: 'img', 'aria-label': alt }),
		class: classNames(CLASS, `wp-image-${id}`, hasParallax && 'has-parallax', isRepeated && 'is-repeated'),
		style: `background-position:${position ?? '50% 50%'};background-image:${cssUrl(url)};`,
	});
}

export const cover = defineRenderer({
	name: 'core/cover',
	isStatic: true,
	data: (scope) => featuredImageData(scope, textOf(scope, 'sizeSlug') || 'post-thumbnail'),
	render(scope, { featuredImage }) {
		const html = scope.content();
		const type = textOf(scope, 'backgroundType');
		if (type === 'embed-video') return withEmbeddedVideo(html, scope);
		if (type !== 'image' || !featuredImage) return html;
		const inner = findTag(html, (tag) => tag.hasClass('wp-block-cover__inner-container'));
		return inner ? html.slice(0, inner.start) + backgroundHtml(scope, featuredImage) + html.slice(inner.start) : html;
	},
});
