import { presetVariable, toStyle } from '../../css/write.ts';
import { findTag } from '../../html/tag.ts';
import type { BlockScope } from '../../render/page.ts';
import { defineRenderer } from '../../render/renderer.ts';
import { presetsBySlug } from '../../theme/theme-json/presets.ts';
import { at } from '../../values/json-path.ts';

const PRESET = 'var:preset|dimension|';
const QUARTERS = new Set(['25%', '50%', '75%', '100%']);

function isEmpty(html: string): boolean {
	const tag = findTag(html, ({ name }) => name === 'a' || name === 'button');
	if (!tag) return false;
	let end = tag.end;
	while (html.startsWith('<!--', end)) end = html.indexOf('-->', end) + 3 || html.length;
	return html.startsWith(`</${tag.name}>`, end);
}

function sizeOf(width: string, { page }: BlockScope): string {
	if (!width.startsWith(PRESET)) return width;
	const presets = presetsBySlug(page.theme.setting('dimensions', 'core/button'), 'dimensionSizes');
	return String(presets.get(width.slice(PRESET.length))?.size ?? width);
}

export const button = defineRenderer({
	name: 'core/button',
	isStatic: true,
	render(scope) {
		const html = scope.content();
		if (isEmpty(html)) return '';
		const width = at(scope.attributes, 'style', 'dimensions', 'width');
		const tag = typeof width === 'string' && width && findTag(html, (it) => it.hasClass('wp-block-button'));
		if (!tag) return html;
		// The stylesheet takes the gaps between buttons off a percentage.
		const size = sizeOf(width, scope);
		const share = size.endsWith('%') ? String(Number.parseFloat(size) || 0) : undefined;
		tag.addClass('has-custom-width', share && 'wp-block-button__width');
		tag.addClass(QUARTERS.has(size) && `wp-block-button__width-${share}`);
		const style = toStyle(
			share ? { '--wp--block-button--width': share } : { width: presetVariable(width, 'dimension') },
		);
		return tag.set('style', style + (tag.get('style') ?? '')).toString();
	},
});
