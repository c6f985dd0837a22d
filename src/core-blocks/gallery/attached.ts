import type { AnyBlock } from '../../blocks/block.ts';
import { toStyle } from '../../css/write.ts';
import { element } from '../../html/write.ts';
import { attachmentImage } from '../../render/attachment-image.ts';
import { sortMedia } from '../../render/media-order.ts';
import type { Media } from '../../site/model.ts';
import { asObject } from '../../values/json.ts';
import { type BlockScope, textOf } from '../shared/index.ts';
import { madeBlock } from '../shared/inner-blocks.ts';
import { postOf } from '../shared/summaries.ts';

const MAX_IMAGES = 100;

/** The images of a gallery that shows whatever was uploaded to the entry. */
export function attachedImages(scope: BlockScope): Media[] {
	const { source, args } = asObject(scope.attributes.dynamicContent);
	const post = postOf(scope);
	if (source !== 'core/attached-media' || !post) return [];
	const { orderBy, order } = asObject(args);
	const images = scope.page.site.attachments(post.id).filter(({ mimeType }) => mimeType.startsWith('image/'));
	const isDescending = typeof order !== 'string' || order.toLowerCase() !== 'asc';
	return sortMedia(images, orderBy === 'title' ? 'title' : 'date', isDescending).slice(0, MAX_IMAGES);
}

function hrefOf(media: Media, scope: BlockScope): string | undefined {
	const linkTo = textOf(scope, 'linkTo');
	if (linkTo === 'media' || linkTo === 'file') return media.url;
	if (linkTo !== 'attachment' && linkTo !== 'post') return undefined;
	return media.path ? scope.page.site.url(media.path) : media.url;
}

/** The image block that the editor would have saved. */
export function imageBlockOf(media: Media, scope: BlockScope): AnyBlock {
	const [sizeSlug, ratio, href] = [textOf(scope, 'sizeSlug'), textOf(scope, 'aspectRatio'), hrefOf(media, scope)];
	const style = ratio && ratio !== 'auto' ? toStyle({ 'aspect-ratio': ratio, 'object-fit': 'cover' }) : undefined;
	const image = attachmentImage(media, sizeSlug, scope.page, { class: `wp-image-${media.id}`, style });
	const newTab = textOf(scope, 'linkTarget') === '_blank' && { target: '_blank', rel: 'noopener' };
	const caption = media.captionHtml && element('figcaption', { class: 'wp-element-caption' }, media.captionHtml);
	const html = (href ? element('a', { href, ...newTab }, image) : image) + caption;
	const attributes = {
		id: media.id,
		sizeSlug,
		linkDestination: href ? 'custom' : 'none',
		...(textOf(scope, 'linkTo') === 'lightbox' && { lightbox: { enabled: true } }),
	};
	return madeBlock('core/image', attributes, element('figure', { class: `wp-block-image size-${sizeSlug}` }, html));
}
