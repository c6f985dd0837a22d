import type { Element } from 'hast';
import { LEAST_PRIORITY_PIXELS } from '../../render/text/media-tags.ts';
import { toPixels } from './inline-style.ts';

/** An image with no side longer than this is an icon or an avatar. */
const ICON_SIZE = 96;
const UNSEEN_TAGS = new Set(['noscript', 'template', 'dialog']);

/** Where HTML stands on its page. `content` may have the page's first image, and what is `below` has not. */
export type ImagePlace = 'header' | 'content' | 'below';

/**
 * As `wp_get_loading_optimization_attributes`: the first image that a reader sees loads at once, and the rest lazily.
 * None in a theme's header is lazy.
 */
export function setLoading(paths: readonly Element[][], place: ImagePlace): void {
	const seen = place !== 'below' ? paths.filter((path) => !path.some(hides)).map((path) => path.at(-1) as Element) : [];
	const first = place === 'header' ? seen.find(isLarge) : (seen.find((img) => !isIcon(img)) ?? seen[0]);
	for (const path of paths) {
		const img = path.at(-1) as Element;
		const { loading: _loading, fetchPriority: _priority, decoding = 'async', ...others } = img.properties;
		const hints =
			img === first
				? { loading: 'eager', fetchPriority: 'high' }
				: place === 'header' && seen.includes(img)
					? {}
					: { loading: 'lazy' };
		// With `async` a browser may paint the page once more before its first image.
		img.properties = { ...others, ...(img !== first && { decoding }), ...hints };
	}
}

function hides({ tagName, properties }: Element): boolean {
	// As in WordPress, an image in a closed panel or overlay is marked by its low priority.
	if (properties.fetchPriority === 'low') return true;
	return UNSEEN_TAGS.has(tagName) || Boolean(properties.hidden) || (tagName === 'details' && !properties.open);
}

function isLarge({ properties: { width, height } }: Element): boolean {
	return (toPixels(width) ?? 0) * (toPixels(height) ?? 0) >= LEAST_PRIORITY_PIXELS;
}

function isIcon({ properties: { width, height } }: Element): boolean {
	return [width, height].every((side) => (toPixels(side) ?? Number.POSITIVE_INFINITY) <= ICON_SIZE);
}
