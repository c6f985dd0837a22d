import { findTag } from '../../html/tag.ts';
import { withLowPriorityImages } from '../../render/text/media-tags.ts';
import { defineCoreBlock } from '../shared/index.ts';
import { tabsOf } from '../tabs/index.ts';

export const tabPanel = defineCoreBlock({
	name: 'core/tab-panel',
	recover: { slot: '.wp-block-tab-panel' },
	isStatic: true,
	render(scope) {
		const html = scope.content();
		const tabs = tabsOf(scope);
		const index = tabs?.panels.indexOf(scope.block) ?? -1;
		const id = tabs?.ids[index];
		const tag = findTag(html);
		if (!id || !tag) return html;
		tag.set('id', id).set('aria-labelledby', `tab__${id}`);
		return index === tabs.active ? tag.toString() : withLowPriorityImages(tag.set('hidden', true).toString());
	},
});
