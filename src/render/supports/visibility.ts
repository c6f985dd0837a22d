import type { AnyBlock } from '../../blocks/block.ts';
import { viewportsOf } from '../../theme/viewports.ts';
import { at } from '../../values/json-path.ts';
import { hasDefaultSupport, type Support } from './has-support.ts';

/** Whether the author hid the block everywhere. */
export function isHidden(block: AnyBlock): boolean {
	const metadata = block.saved?.attributes?.metadata;
	return metadata !== undefined && at(metadata, 'blockVisibility') === false;
}

/** Hides a block at some widths. It stays in the page. */
export const visibility: Support = (tag, _style, { attributes, type, page }) => {
	const shown = at(attributes, 'metadata', 'blockVisibility', 'viewport');
	if (!shown || !hasDefaultSupport(type, 'visibility')) return;
	for (const [key, query] of viewportsOf(page.theme.settings.viewport).all.toSorted()) {
		if (at(shown, key.slice(1)) !== false) continue;
		const className = `wp-block-hidden-${key.slice(1)}`;
		page.styles.addRule(`.${className}`, { display: 'none !important' }, query);
		tag.addClass(className);
	}
};
