import { editTags, type Tag } from '../../html/tag.ts';
import type { Media } from '../../site/model.ts';
import type { MediaSize } from '../../site/source.ts';
import { contains } from '../../values/contains.ts';
import type { BlockPage } from '../page.ts';
import { sizesAttribute, sizesOf, srcsetOf } from '../srcset.ts';

/** WordPress takes this many images and frames to be in view at first. */
const IN_VIEW = 3;
/** The least area of an image that WordPress loads ahead of others, which a logo should not be. */
export const LEAST_PRIORITY_PIXELS = 50_000;

const MEDIA_TAGS = ['img', 'iframe'];

function fileName(url: string): string {
	const query = url.indexOf('?');
	const path = query < 0 ? url : url.slice(0, query);
	return path.slice(path.lastIndexOf('/') + 1);
}

/** WordPress goes by the file's name alone, and takes the last size that has it. */
function sizeAt(src: string, media: Media): MediaSize | undefined {
	const name = fileName(src);
	const isNamed = (url: string): boolean =>
		url === src || ((url.endsWith(name) || url.includes('?')) && fileName(url) === name);
	return sizesOf(media).findLast(({ url, width }) => width > 0 && isNamed(url));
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
	const width = tag.get('width');
	const height = tag.get('height');
	const priority = tag.get('fetchpriority');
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
	const size = media && sizeAt(image.get('src') ?? '', media);
	if (size) addDimensions(image, size);
	// The images pass chooses its own candidates, and how each image loads.
	if (page.options.images !== false) return;
	if (size) addSrcset(image, size, media);
	addLoading(image, page);
	addAutoSizes(image, page);
}

/** What `wp_filter_content_tags` adds to images and frames: dimensions, `srcset`, and hints for loading. */
export function filterMediaTags(html: string, page: BlockPage): string {
	const hasImages = page.options.images === false ? html.includes('<img') : contains(html, 'wp-image-');
	if (!hasImages && !contains(html, '<iframe')) return html;
	const filter = (tag: Tag): void => {
		if (tag.name === 'img') filterImage(tag, page);
		else if (tag.get('src')) addLoading(tag, page);
	};
	return editTags(html, filter, MEDIA_TAGS);
}

/** For HTML that starts out of sight, whose images must not hold up those in view. */
export function withLowPriorityImages(html: string): string {
	if (!html.includes('<img')) return html;
	return editTags(html, (tag) => tag.name === 'img' && tag.set('fetchpriority', 'low'));
}
