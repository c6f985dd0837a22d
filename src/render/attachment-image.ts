import { element, type HtmlAttributes } from '../html/write.ts';
import type { Media } from '../site/model.ts';
import { own } from '../values/json.ts';
import type { BlockPage } from './page.ts';
import { sizesAttribute, sizesOf, srcsetOf } from './srcset.ts';

/** The boxes that WordPress fits its own sizes into, by default. */
const BOXES = new Map<string, [width: number, height: number]>([
	['thumb', [150, 150]],
	['thumbnail', [150, 150]],
	['medium', [300, 300]],
	['medium_large', [768, Infinity]],
	['large', [1024, 1024]],
]);

export const boxOfSize = (size: string): readonly [width: number, height: number] | undefined => BOXES.get(size);

/** The share of its own size at which a picture fits the box of a named size. It is never enlarged. */
export function scaleInSize(size: string, width: number, height: number): number {
	const box = boxOfSize(size);
	return box ? Math.min(1, box[0] / width, box[1] / height) : 1;
}

/** An image in a named size. Where that was never made, it is the full file, shown no larger than the size would be. */
export function imageInSize(media: Media, size: string): Pick<Media, 'url' | 'width' | 'height'> {
	const made = own(media.sizes, size);
	if (made) return made;
	const { url, width, height } = media;
	if (!width || !height) return { url, width, height };
	const scale = scaleInSize(size, width, height);
	return { url, width: Math.round(width * scale) || 1, height: Math.round(height * scale) || 1 };
}

/** An image of the media library, as `wp_get_attachment_image` writes it. */
export function attachmentImage(media: Media, size: string, page: BlockPage, extra: HtmlAttributes = {}): string {
	const { url, width, height } = imageInSize(media, size);
	// The images pass chooses its own candidates.
	const file = page.options.images === false && sizesOf(media).findLast((it) => it.url === url);
	const srcset = file && srcsetOf(media, file);
	return element('img', {
		width,
		height,
		src: url,
		class: `attachment-${size} size-${size}`,
		alt: media.alt,
		...extra,
		...(srcset && { srcset, sizes: sizesAttribute(width ?? file.width) }),
	});
}
