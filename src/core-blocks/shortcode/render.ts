import { autop } from '../../html/autop.ts';
import { defineRenderer } from '../../render/renderer.ts';
import { declareShortcodes } from '../../render/shortcodes/names.ts';

/** The shortcodes run later, with those of the whole entry, because one may close in another block. */
export const shortcode = defineRenderer({
	name: 'core/shortcode',
	render(scope) {
		const text = scope.content();
		declareShortcodes(text, scope.page);
		return autop(text);
	},
});
