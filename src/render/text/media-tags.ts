import { editTags, type Tag } from '../../html/tag.ts';
import type { Media } from '../../site/model.ts';
import type { MediaSize } from '../../site/source.ts';
import type { BlockPage } from '../page.ts';
import { sizesAttribute, sizesOf, srcsetOf } from '../srcset.ts';

/** WordPress takes this many images and frames to be in view at first. */
const IN_VIEW = 3;
/** The least area of an image that WordPress loads ahead of others, which a logo should not be. */
export const LEAST_PRIORITY_PIXELS = 50_000;

function fileName(url: string): string {
	const query = url.indexOf('?');
	const path = query < 0 ? url : url.slice(0, query);
	return path.slice(path.lastIndexOf('/') + 1);
}

function addDimensions(image: Tag, { width, height }: MediaSize): void {
	if (image.get('width') !== undefined || image.get('height') !== undefined) return;
	const shown = Number(/^width:\s*(\d+)px;$/.exec(image.get('style') ?? '')?.[1]) || width;
	image.set('width', String(shown)).set('height', String(Math.round((height * shown) / width)));
}

function addSrcset(image: Tag, size: MediaSize, media: Media): void {
	const srcset = image.get('srcset') === undefined && srcsetOf(media, size);
	if (!srcset) return;
	image.set('srcset', srcset);
	if (image.get('sizes') === undefined) image.set('sizes', sizesAttribute(Number(image.get('width')) || size.width));
}

function addLoading(tag: Tag, page: BlockPage): void {
	const isImage = tag.name === 'img';
	if (isImage && tag.get('decoding') === undefined) tag.set('decoding', 'async');
	const [width, height, priority] = ['width', 'height', 'fetchpriority'].map((name) => tag.get(name));
	// Without its dimensions, a late image would move the page.
	if (!width || !height || priority === 'low') return;
	const isInView = page.count('content-media') <= IN_VIEW;
	if (tag.get('loading') !== undefined || priority === 'high') return;
	if (!isInView) tag.set('loading', 'lazy');
	else if (isImage && Number(width) * Number(height) >= LEAST_PRIORITY_PIXELS && page.count('priority-image') === 1) {
		tag.set('fetchpriority', 'high');
	}
}

function addAutoSizes(image: Tag, page: BlockPage): void {
	const sizes = image.get('sizes');
	if (!sizes || /^\s*auto\b/i.test(sizes) || image.get('loading') !== 'lazy' || !image.get('width')) return;
	image.set('sizes', `auto, ${sizes}`);
	if (page.count('auto-sizes') > 1) return;
	// Browsers would else hold such an image to 300 by 150 pixels.
	page.styles.addRule('img[sizes^="auto,"]', { 'contain-intrinsic-size': '3000px 1500px' });
}

function filterImage(image: Tag, page: BlockPage): void {
	const id = /wp-image-(\d+)/i.exec(image.get('class') ?? '')?.[1];
	const media = id === undefined ? undefined : page.site.media(Number(id));
	const name = fileName(image.get('src') ?? '');
	const size =
		media && sizesOf(media).findLast(({ url, width }) => width > 0 && url.includes(name) && fileName(url) === name);
	if (size) addDimensions(image, size);
	// The images pass chooses its own candidates, and how each image loads.
	if (page.options.images !== false) return;
	if (size) addSrcset(image, size, media);
	addLoading(image, page);
	addAutoSizes(image, page);
}

/** What `wp_filter_content_tags` adds to images and frames: dimensions, `srcset`, and hints for loading. */
export function filterMediaTags(html: string, page: BlockPage): string {
	if (!html.includes(page.options.images === false ? '<img' : 'wp-image-') && !html.includes('<iframe')) return html;
	return editTags(html, (tag) => {
		if (tag.name === 'img') filterImage(tag, page);
		else if (tag.name === 'iframe' && tag.get('src')) addLoading(tag, page);
	});
}

/** For HTML that starts out of sight, whose images must not hold up those in view. */
export function withLowPriorityImages(html: string): string {
	if (!html.includes('<img')) return html;
	return editTags(html, (tag) => tag.name === 'img' && tag.set('fetchpriority', 'low'));
}
