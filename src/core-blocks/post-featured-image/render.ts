import { toStyle } from '../../css/write.ts';
import { findTag } from '../../html/tag.ts';
import { element } from '../../html/write.ts';
import { attachmentImage } from '../../render/attachment-image.ts';
import { label } from '../../render/labels.ts';
import type { BlockScope } from '../../render/page.ts';
import { defineRenderer } from '../../render/renderer.ts';
import type { Post } from '../../site/model.ts';
import { borderOf, shadowOf } from '../inner-styles.ts';
import { flagOf, textOf, toNumber } from '../saved-attributes.ts';
import { featuredMediaOf, type ImageSummary, linkToPost, postOf, summarizeImage } from '../summaries.ts';
import { wrap } from '../wrapper.ts';
import { firstImageOf } from './first-image.ts';
import { overlayHtml } from './overlay.ts';

const sizeOf = (scope: BlockScope): string => textOf(scope, 'sizeSlug') || 'post-thumbnail';

function imageOf(scope: BlockScope, post: Post): Partial<ImageSummary> | undefined {
	const media = featuredMediaOf(post, scope.page);
	if (media) return summarizeImage(media, sizeOf(scope));
	const tag = flagOf(scope, 'useFirstImageFromPost') ? firstImageOf(post, scope.page) : undefined;
	if (!tag) return undefined;
	const [width, height] = [toNumber(tag.get('width')), toNumber(tag.get('height'))];
	return { url: tag.get('src') ?? '', alt: tag.get('alt') ?? '', ...(width && height ? { width, height } : {}) };
}

function imageHtml(scope: BlockScope, post: Post, title: string): string {
	const { page } = scope;
	const [ratio, width] = [textOf(scope, 'aspectRatio'), textOf(scope, 'width')];
	const border = borderOf(scope);
	const box = toStyle({
		'aspect-ratio': ratio === 'auto' ? '' : ratio,
		width: width || (ratio && '100%'),
		height: textOf(scope, 'height') || (width && 'auto'),
		'object-fit': textOf(scope, 'scale'),
	});
	const style = border.css + box + shadowOf(scope).css;
	const media = featuredMediaOf(post, page);
	if (!media) return findTag(firstImageOf(post, page)?.opening ?? '')?.addStyle(style).opening ?? '';
	const size = sizeOf(scope);
	return attachmentImage(media, size, page, {
		// A border's class takes the place of those that name the size.
		class: `${border.classes.join(' ') || `attachment-${size} size-${size}`} wp-post-image`,
		...(flagOf(scope, 'isLink') && { alt: title || label(page.options, 'Untitled post %s', post.id) }),
		style,
	});
}

export const postFeaturedImage = defineRenderer({
	name: 'core/post-featured-image',
	data(scope) {
		const post = postOf(scope);
		const image = post && imageOf(scope, post);
		return post && image ? { image, post: linkToPost(post, scope.page) } : null;
	},
	render(scope, data) {
		const post = postOf(scope);
		if (!data || !post) return '';
		const html = imageHtml(scope, post, data.post.title) + overlayHtml(scope);
		const link = { href: data.post.url, target: textOf(scope, 'linkTarget'), rel: textOf(scope, 'rel') || undefined };
		return wrap(scope, 'figure', flagOf(scope, 'isLink') ? element('a', link, html) : html);
	},
});
