import { autop } from '../../html/autop.ts';
import { declareShortcodes } from '../../render/shortcodes/names.ts';
import { defineCoreBlock } from '../shared/index.ts';

/** The shortcodes run later, with those of the whole entry, because one may close in another block. */
export const shortcode = defineCoreBlock({
	name: 'core/shortcode',
	recover: { runsPlugins: true },
	render(scope) {
		const text = scope.content();
		declareShortcodes(text, scope.page);
		return autop(text);
	},
});
