import { findTag } from '../../html/tag.ts';
import { defineCoreBlock, numberOf } from '../shared/index.ts';

/** Rendering adds the video's dimensions, which prevent a layout shift as it loads. */
export const video = defineCoreBlock({
	name: 'core/video',
	expects: 'figure',
	savedElements: ({ width, height }) => ({
		video: { style: { 'aspect-ratio': width && height && `${width} / ${height}` }, attributes: { width, height } },
	}),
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
