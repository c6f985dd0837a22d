import { editTags, type Tag } from '../../html/tag.ts';
import { withLowPriorityImages } from '../../render/text/media-tags.ts';
import { scriptContext } from '../shared/finished-html.ts';
import { defineCoreBlock, flagOf } from '../shared/index.ts';
import { onOuter } from '../shared/saved-html.ts';

export const accordionItem = defineCoreBlock({
	name: 'core/accordion-item',
	savedClasses: /^is-open$/,
	savedElements: onOuter((it) => ({ classes: [it.openByDefault && 'is-open'] })),
	recover: { attributes: scriptContext },
	isStatic: true,
	render(scope) {
		const id = `accordion-item-${scope.page.uniqueNumber('accordion-item')}`;
		const isOpen = flagOf(scope, 'openByDefault');
		// An anchor that the author gave the panel is kept, so that links to it work.
		const panel = scope.block.innerBlocks.find(({ name }) => name === 'core/accordion-panel');
		const anchor = panel?.attributes.anchor;
		const panelId = typeof anchor === 'string' && anchor ? anchor : `${id}-panel`;
		// The tags are edited in this order, each once. Later ones with these classes belong to a nested accordion.
		const hidden = isOpen ? undefined : 'until-found';
		const steps: [part: string, edit: (tag: Tag) => unknown][] = [
			['item', (tag) => (isOpen ? tag.addClass('is-open') : tag.removeClass('is-open'))],
			['heading__toggle', (tag) => tag.set('id', id).set('aria-controls', panelId).set('aria-expanded', `${isOpen}`)],
			['panel', (tag) => tag.set('id', panelId).set('aria-labelledby', id).set('hidden', hidden)],
		];
		const html = editTags(scope.content(), (tag) => {
			if (steps[0] && tag.hasClass(`wp-block-accordion-${steps[0][0]}`)) steps.shift()?.[1](tag);
		});
		return isOpen ? html : withLowPriorityImages(html);
	},
});
