import { element } from '../../html/write.ts';
import { defineCoreBlock, plainTextOf, straightHtml } from '../shared/index.ts';

export const widgetGroup = defineCoreBlock({
	name: 'core/widget-group',
	render(scope) {
		const title = plainTextOf(scope, 'title');
		return (
			(title && element('h2', { class: 'widget-title' }, straightHtml(title))) +
			element('div', { class: 'wp-widget-group__inner-blocks' }, scope.render(scope.block.innerBlocks))
		);
	},
});
