import type { Element } from 'hast';
import { toPixels } from './inline-style.ts';

/** An image with no side longer than this is an icon or an avatar. */
const ICON_SIZE = 96;
const UNSEEN_TAGS = new Set(['noscript', 'template', 'dialog']);

/** As `wp_get_loading_optimization_attributes`: the first image that a reader sees loads at once, and the rest lazily. */
export function setLoading(paths: readonly Element[][], mayBeFirst: boolean): void {
	const seen = mayBeFirst ? paths.filter((path) => !path.some(hides)).map((path) => path.at(-1) as Element) : [];
	const first = seen.find((img) => !isIcon(img)) ?? seen[0];
	for (const path of paths) {
		const img = path.at(-1) as Element;
		const { loading: _loading, fetchPriority: _priority, ...others } = img.properties;
		const hints = img === first ? { loading: 'eager', fetchPriority: 'high' } : { loading: 'lazy' };
		img.properties = { ...others, decoding: others.decoding ?? 'async', ...hints };
	}
}

function hides({ tagName, properties }: Element): boolean {
	// As in WordPress, an image in a closed panel or overlay is marked by its low priority.
	if (properties.fetchPriority === 'low') return true;
	return UNSEEN_TAGS.has(tagName) || Boolean(properties.hidden) || (tagName === 'details' && !properties.open);
}

function isIcon({ properties: { width, height } }: Element): boolean {
	return [width, height].every((side) => (toPixels(side) ?? Number.POSITIVE_INFINITY) <= ICON_SIZE);
}
