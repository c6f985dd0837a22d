import type { Element } from 'hast';
import { classesOf, hasClass } from '../../html/nodes.ts';
import { scaleInSize } from '../../render/attachment-image.ts';
import type { OptimizePage } from '../page.ts';
import { addStyle, styleOf, toFraction, toPixels } from './inline-style.ts';
import { isSideways, type Picture } from './picture.ts';
import { atLeast, atMost, exactly, type Slot, times } from './slot.ts';

/** Core's stylesheets make the images in these as wide as their container. */
const STRETCHING = ['wp-block-media-text__media', 'wp-block-post-featured-image', 'is-cropped'];
const COVER_MIN_HEIGHT = 430;
/** The width that stands in for an SVG's that has only proportions. */
const DEFAULT_WIDTH = 300;

/** The width of an `<img>` that has none. An export without metadata names a size, such as `thumbnail`, and gives the full file. */
function naturalWidth(img: Element, { width, height }: Picture): number {
	const size = classesOf(img).find((name) => name.startsWith('attachment-'));
	return size && width && height ? width * scaleInSize(size.slice('attachment-'.length), width, height) : width;
}

/** How wide the picture is drawn, given the slot of its `<img>`. `path` leads from the root to that element. */
export function drawnWidth(path: readonly Element[], slot: Slot, picture: Picture): Slot {
	const img = path.at(-1) as Element;
	if (hasClass(img, 'wp-block-cover__image-background')) {
		const height = toPixels(styleOf(path.at(-2) ?? img, 'min-height')) ?? COVER_MIN_HEIGHT;
		return atLeast(slot, height * picture.ratio);
	}
	const styledWidth = styleOf(img, 'width');
	const width = styledWidth && styledWidth !== 'auto' ? styledWidth : img.properties.width;
	const styledHeight = toPixels(styleOf(img, 'height'));
	const height = styledHeight ?? toPixels(img.properties.height);
	const followsHeight = styledWidth === 'auto' ? styledHeight : width === undefined && height;
	const pixels = followsHeight
		? followsHeight * picture.ratio
		: width === undefined
			? naturalWidth(img, picture)
			: toPixels(width);
	const isStretched = !toPixels(styledWidth) && path.some(stretchesImages);
	const box = isStretched || !pixels ? slot : mayShrink(path) ? atMost(slot, pixels) : exactly(pixels);
	if (styleOf(img, 'object-fit') !== 'cover') return box;

	// A box that is narrower than the picture shows only the middle of a wider one.
	if (styledHeight) return atLeast(box, styledHeight * picture.ratio);
	const ratio = path.map((element) => styleOf(element, 'aspect-ratio')).findLast(Boolean) ?? '';
	const [across = 0, down = 1] = ratio.split('/').map(Number);
	const zoom = picture.ratio / (across / down);
	return zoom > 1 && zoom < 20 ? times(box, zoom) : box;
}

function stretchesImages(element: Element): boolean {
	if (hasClass(element, 'wp-block-image')) return hasClass(element, 'alignwide') || hasClass(element, 'alignfull');
	return STRETCHING.some((name) => hasClass(element, name));
}

/** Core limits an image to its container only in a block or when it is from the media library. */
function mayShrink(path: readonly Element[]): boolean {
	return path.some((element) => classesOf(element).some((name) => /^(?:wp-(?:image|block)-|gallery)/.test(name)));
}

/** Gives an `<img>` both a width and a height, and leaves it the size that it had without them. */
export function setDimensions(img: Element, picture: Picture, page: OptimizePage): void {
	const { properties } = img;
	for (const side of ['width', 'height']) {
		if (toFraction(properties[side])) addStyle(img, `${side}:${properties[side]}`);
	}
	const width = toPixels(properties.width);
	const height = toPixels(properties.height);
	if (width && height && !isSideways({ width, height }, picture.source.header)) return;

	const ownWidth = width ?? (height ? height * picture.ratio : naturalWidth(img, picture));
	const newWidth = ownWidth || DEFAULT_WIDTH;
	const newHeight = newWidth === picture.width ? picture.height : newWidth / picture.ratio;
	properties.width = Math.max(1, Math.round(newWidth));
	properties.height = Math.max(1, Math.round(newHeight));

	if (!width && !styleOf(img, 'width')) {
		if (styleOf(img, 'height') && styleOf(img, 'height') !== 'auto') addStyle(img, 'width:auto');
		else if (!ownWidth) addStyle(img, 'width:100%');
	}
	if (height || styleOf(img, 'height') || classesOf(img).some((name) => name.startsWith('wp-image-'))) return;
	// A rule with no specificity undoes the attribute, and still yields to every stylesheet.
	properties.dataAutoHeight = '';
	page.styles.addRule(':where(img[data-auto-height])', { height: 'auto' });
}
