import { findTag } from '../../html/tag.ts';
import type { BlockScope } from '../../render/page.ts';
import { defineRenderer } from '../../render/renderer.ts';
import { numberOf, recordOf, textOf } from '../saved-attributes.ts';
import { withLightbox } from './lightbox.ts';

function hasLightbox(scope: BlockScope): boolean {
	if ((textOf(scope, 'linkDestination') || 'none') !== 'none') return false;
	return recordOf(scope.attributes.lightbox ?? scope.page.theme.setting('lightbox', 'core/image')).enabled === true;
}

export const image = defineRenderer({
	name: 'core/image',
	isStatic: true,
	render(scope) {
		const tag = findTag(scope.content(), 'img');
		if (!tag?.get('src')) return '';
		const id = numberOf(scope, 'id');
		// A pattern's override may have replaced the image, but not its class.
		if (id && recordOf(recordOf(scope.attributes.metadata).bindings).id) {
			tag.set('class', tag.get('class')?.replace(/wp-image-\d+/, `wp-image-${id}`));
		}
		if (id && scope.parent?.name === 'core/gallery') tag.set('data-id', String(id));
		const html = tag.toString().replace(/<figcaption[^<>]*><\/figcaption>/, '');
		return hasLightbox(scope) ? withLightbox(html, id, scope.page) : html;
	},
});
