import { findTag } from '../../html/tag.ts';
import { defineRenderer } from '../../render/renderer.ts';
import { numberOf } from '../saved-attributes.ts';

/** The dimensions keep the page still while the video loads. */
export const video = defineRenderer({
	name: 'core/video',
	isStatic: true,
	render(scope) {
		const html = scope.content();
		const { width, height } = scope.page.site.media(numberOf(scope, 'id') ?? 0) ?? {};
		const tag = width && height ? findTag(html, 'video') : undefined;
		if (!tag) return html;
		tag.set('width', String(width)).set('height', String(height));
		return tag.set('style', `aspect-ratio: ${width} / ${height};${tag.get('style') ?? ''}`).toString();
	},
});
