/** The candidates that WordPress offers for an image of the media library. */
import type { Media } from '../site/model.ts';
import type { MediaSize } from '../site/source.ts';

const WIDEST_CANDIDATE = 2048;

export function sizesOf({ url, width, height, sizes }: Media): MediaSize[] {
	const all = Object.values(sizes);
	if (width && height) all.push({ url, width, height });
	return all;
}

/** Whether two sizes are the same picture scaled, to within a pixel. */
function hasSameShape(one: MediaSize, other: MediaSize): boolean {
	const small = one.width < other.width ? one : other;
	const large = small === one ? other : one;
	return Math.abs(Math.round((large.height * small.width) / large.width) - small.height) <= 1;
}

/** The files of the same shape as `size`, if there is another. */
export function srcsetOf(media: Media, size: MediaSize): string | undefined {
	// WordPress's thumbnails of a GIF do not move.
	if (media.mimeType === 'image/gif' && size.url === media.url) return undefined;
	const byWidth = new Map([[size.width, size.url]]);
	for (const it of sizesOf(media)) {
		if (it.width <= WIDEST_CANDIDATE && it.width !== size.width && hasSameShape(size, it))
			byWidth.set(it.width, it.url);
	}
	if (byWidth.size < 2) return undefined;
	let srcset = '';
	for (const [width, url] of byWidth)
		srcset += `${srcset && ', '}${url.includes(' ') ? url.replaceAll(' ', '%20') : url} ${width}w`;
	return srcset;
}

export function sizesAttribute(width: number): string {
	return `(max-width: ${width}px) 100vw, ${width}px`;
}
