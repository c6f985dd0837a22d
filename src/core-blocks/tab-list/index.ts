import { findTag } from '../../html/tag.ts';
import { label } from '../../render/labels.ts';
import { defineCoreBlock, textOf } from '../shared/index.ts';
import { tabsOf } from '../tabs/index.ts';

export const tabList = defineCoreBlock({
	name: 'core/tab-list',
	isStatic: true,
	render(scope) {
		const tabs = tabsOf(scope);
		const name = textOf(scope, 'ariaLabel') || label(scope.page.options, 'Tabbed content');
		const html = findTag(scope.content())?.set('aria-label', name).toString() ?? '';
		if (!tabs) return html;
		const buttons = html.split(/(?=<button\b)|(?<=<\/button>)/);
		let index = -1;
		const pieces = buttons.map((piece) => {
			const button = piece.startsWith('<button') && findTag(piece);
			if (!button) return piece;
			const id = tabs.ids[++index];
			// The tab of a hidden panel is left out.
			if (!id) return '';
			const isActive = index === tabs.active;
			button.set('id', `tab__${id}`).set('aria-controls', id).set('aria-selected', String(isActive));
			return button.set('tabindex', isActive ? '0' : '-1').toString();
		});
		return pieces.join('');
	},
});
