import { element } from '../../html/write.ts';
import { defineRenderer } from '../../render/renderer.ts';
import { plainTextOf } from '../saved-attributes.ts';
import { straightHtml } from '../wrapper.ts';

export const widgetGroup = defineRenderer({
	name: 'core/widget-group',
	render(scope) {
		const title = plainTextOf(scope, 'title');
		return (
			(title && element('h2', { class: 'widget-title' }, straightHtml(title))) +
			element('div', { class: 'wp-widget-group__inner-blocks' }, scope.render(scope.block.innerBlocks))
		);
	},
});
