import { findTag } from '../../html/tag.ts';
import { label } from '../../render/labels.ts';
import type { BlockPage } from '../../render/page.ts';
import { defineRenderer } from '../../render/renderer.ts';
import { flagOf } from '../saved-attributes.ts';

/** Phones and tablets show no PDF inside a page. WordPress hides the preview there with a script. */
const CSS = '@media (hover:none) and (pointer:coarse){.wp-block-file__embed{display:none}}';

export function useFilePreview(page: BlockPage): void {
	page.styles.useSheet('file-preview', CSS);
}

export const file = defineRenderer({
	name: 'core/file',
	isStatic: true,
	render(scope) {
		const html = scope.content();
		const { options } = scope.page;
		const preview = flagOf(scope, 'displayPreview') && findTag(html, 'object');
		if (!preview) return html;
		useFilePreview(scope.page);
		const name = preview.get('aria-label');
		const text = name && name !== 'PDF embed' ? label(options, 'Embed of %s.', name) : label(options, 'PDF embed');
		return preview.set('aria-label', text).toString();
	},
});
