import type { AnyBlock } from '../../blocks/block.ts';
import { blockStyle } from '../../css/block-style.ts';
import { toStyle } from '../../css/write.ts';
import { findTag, type Tag } from '../../html/tag.ts';
import { classNames, element } from '../../html/write.ts';
import { attachmentImage } from '../../render/attachment-image.ts';
import { label } from '../../render/labels.ts';
import { isShown } from '../../render/render-blocks.ts';
import { withoutShortcodes } from '../../render/shortcodes/strip.ts';
import type { Post } from '../../site/model.ts';
import { at } from '../../values/json-path.ts';
import {
	type BlockPage,
	type BlockScope,
	defineCoreBlock,
	flagOf,
	linked,
	numberOf,
	textOf,
	toNumber,
	wrap,
} from '../shared/index.ts';
import { borderOf } from '../shared/inner-styles.ts';
import { featuredMediaOf, type ImageSummary, linkToPost, postOf, summarizeImage } from '../shared/summaries.ts';

const CAPTION_TAGS = /\[\/?(?:wp_)?caption\b[^[\]]*\]/g;

/** The first image in an entry's content. Unlike WordPress, it passes over those that the entry's own page withholds. */
function firstImageOf(post: Post, page: BlockPage): Tag | undefined {
	// In an entry that needed WordPress to render it, a plugin's block may keep what it holds from visitors.
	const isGuarded = page.site.rendering(post.id)?.html !== undefined;
	const shownHtml = (block: AnyBlock | undefined): string => {
		if (!block || !isShown(block, page)) return '';
		if (isGuarded && !block.name.startsWith('core/')) return '';
		let index = 0;
		return block.innerContent.map((piece) => piece ?? shownHtml(block.innerBlocks[index++])).join('');
	};
	const html = page.content.parse(page.site.content(post.id), post).map(shownHtml);
	return findTag(withoutShortcodes(html.join('').replace(CAPTION_TAGS, ''), page), 'img');
}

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
	const style = border.css + box + blockStyle({ shadow: at(scope.attributes.style, 'shadow') }).css;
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

/** The colour or gradient that lies over a featured image. */
function overlayHtml(scope: BlockScope): string {
	const dimRatio = numberOf(scope, 'dimRatio');
	if (!dimRatio) return '';
	const border = borderOf(scope);
	const color = textOf(scope, 'overlayColor');
	const gradient = textOf(scope, 'gradient');
	const customGradient = textOf(scope, 'customGradient');
	const custom = { 'background-image': customGradient, 'background-color': textOf(scope, 'customOverlayColor') };
	return element('span', {
		class: classNames(
			'wp-block-post-featured-image__overlay',
			...border.classes,
			`has-background-dim has-background-dim-${dimRatio}`,
			color && `has-${color}-background-color`,
			(gradient || customGradient) && 'has-background-gradient',
			gradient && `has-${gradient}-gradient-background`,
		),
		style: border.css + toStyle(custom),
		'aria-hidden': 'true',
	});
}

export const postFeaturedImage = defineCoreBlock({
	name: 'core/post-featured-image',
	data(scope) {
		const post = postOf(scope);
		const image = post && imageOf(scope, post);
		return post && image ? { image, post: linkToPost(post, scope.page) } : null;
	},
	lack(scope) {
		const id = postOf(scope)?.featuredMedia;
		if (!id || scope.page.site.media(id)) return undefined;
		return {
			reason: "the source lacks the entry's featured image",
			fix: scope.page.isLive
				? 'Choose the featured image again in WordPress, or set credentials.'
				: 'Export "All content", which includes the media library.',
		};
	},
	render(scope, data) {
		const post = postOf(scope);
		if (!post) return '';
		const html = imageHtml(scope, post, data.post.title) + overlayHtml(scope);
		const link = { href: data.post.url, target: textOf(scope, 'linkTarget'), rel: textOf(scope, 'rel') || undefined };
		return wrap(scope, 'figure', linked(scope, link, html));
	},
});
