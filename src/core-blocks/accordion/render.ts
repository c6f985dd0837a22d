import { findTag } from '../../html/tag.ts';
import type { BlockPage } from '../../render/page.ts';
import { defineRenderer } from '../../render/renderer.ts';
import { browserScript } from '../../render/script.ts';
import { flagOf } from '../saved-attributes.ts';

const script = browserScript(new URL('./view.js', import.meta.url));

const CSS = '@media (scripting:none){.wp-block-accordion-panel[hidden]{display:block;content-visibility:visible}}';

export function useAccordion(page: BlockPage): void {
	page.assets.useScript('accordion', script());
	page.styles.useSheet('accordion-without-script', CSS);
}

export const accordion = defineRenderer({
	name: 'core/accordion',
	isStatic: true,
	render(scope) {
		const html = scope.content();
		const tag = findTag(html, (it) => it.hasClass('wp-block-accordion'));
		if (!tag) return html;
		useAccordion(scope.page);
		return flagOf(scope, 'autoclose') ? tag.set('data-autoclose', true).toString() : html;
	},
});
