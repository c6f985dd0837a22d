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
		const id = `accordion-item-${scope.page.count('accordion-item')}`;
		const isOpen = flagOf(scope, 'openByDefault');
		const content = scope.content();
		// An anchor that the author gave the panel is kept, so that links to it work.
		const panel = scope.block.innerBlocks.find(({ name }) => name === 'core/accordion-panel');
		const anchor = panel?.attributes.anchor;
		const panelId = typeof anchor === 'string' && anchor ? anchor : `${id}-panel`;
		// Each is the first of its kind after the one before. Later ones belong to an accordion inside this one.
		const steps: [className: string, edit: (tag: Tag) => unknown][] = [
			['wp-block-accordion-item', (tag) => (isOpen ? tag.addClass('is-open') : tag.removeClass('is-open'))],
			[
				'wp-block-accordion-heading__toggle',
				(tag) => tag.set('id', id).set('aria-controls', panelId).set('aria-expanded', String(isOpen)),
			],
			[
				'wp-block-accordion-panel',
				(tag) =>
					tag
						.set('id', panelId)
						.set('aria-labelledby', id)
						.set('hidden', isOpen ? undefined : 'until-found'),
			],
		];
		const html = editTags(content, (tag) => steps[0] && tag.hasClass(steps[0][0]) && steps.shift()?.[1](tag));
		return isOpen ? html : withLowPriorityImages(html);
	},
});
