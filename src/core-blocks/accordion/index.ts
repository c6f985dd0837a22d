import { editTags, findTag } from '../../html/tag.ts';
import { scriptLoader } from '../../render/script.ts';
import { contextOf, scriptContext } from '../shared/finished-html.ts';
import { type BlockPage, defineCoreBlock, flagOf } from '../shared/index.ts';

const CSS = '@media (scripting:none){.wp-block-accordion-panel[hidden]{display:block;content-visibility:visible}}';
const useAccordion = scriptLoader('accordion', new URL('./view.js', import.meta.url), 'accordion-without-script', CSS);

function revive(html: string, page: BlockPage): string {
	const closed = new Set<string | undefined>();
	return editTags(html, (tag) => {
		if (tag.hasClass('wp-block-accordion')) {
			useAccordion(page);
			if (contextOf(tag).autoclose) tag.set('data-autoclose', true);
		} else if (tag.get('aria-expanded') === 'false') closed.add(tag.get('aria-controls'));
		else if (tag.hasClass('wp-block-accordion-panel')) {
			tag.set('inert', undefined).set('hidden', closed.has(tag.get('id') ?? '') ? 'until-found' : undefined);
		}
	});
}

export const accordion = defineCoreBlock({
	name: 'core/accordion',
	recover: { attributes: scriptContext, revive: { order: 1, byMarker: { 'wp-block-accordion': revive } } },
	isStatic: true,
	render(scope) {
		const html = scope.content();
		const tag = findTag(html, (it) => it.hasClass('wp-block-accordion'));
		if (!tag) return html;
		useAccordion(scope.page);
		return flagOf(scope, 'autoclose') ? tag.set('data-autoclose', true).toString() : html;
	},
});
