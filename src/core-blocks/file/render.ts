import { label } from '../../render/labels.ts';
import { defineRenderer } from '../../render/renderer.ts';
import { findTag } from '../../render/tag.ts';
import { flagOf } from '../saved-attributes.ts';

/** Phones and tablets show no PDF inside a page. WordPress hides the preview there with a script. */
const CSS = '@media (hover:none) and (pointer:coarse){.wp-block-file__embed{display:none}}';

export const file = defineRenderer({
	name: 'core/file',
	render(scope) {
		const html = scope.content();
		const { options, styles } = scope.page;
		const preview = flagOf(scope, 'displayPreview') && findTag(html, 'object');
		if (!preview) return html;
		styles.useSheet('file-preview', CSS);
		const name = preview.get('aria-label');
		const text = name && name !== 'PDF embed' ? label(options, 'Embed of %s.', name) : label(options, 'PDF embed');
		return preview.set('aria-label', text).toString();
	},
});
