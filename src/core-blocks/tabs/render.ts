import { isIncluded } from '../../references/index.ts';
import type { BlockPage } from '../../render/page.ts';
import { defineRenderer } from '../../render/renderer.ts';
import { browserScript } from '../../render/script.ts';
import { isHidden } from '../../render/supports/index.ts';
import { numberOf, textOf } from '../saved-attributes.ts';
import { TABS_CONTEXT, type Tabs } from './context.ts';

const script = browserScript(new URL('./view.js', import.meta.url));

const CSS = '@media (scripting:none){.wp-block-tabs .wp-block-tab-panel[hidden]{display:block!important}}';

export function useTabs(page: BlockPage): void {
	page.assets.useScript('tabs', script());
	page.styles.useSheet('tabs-without-script', CSS);
}

export const tabs = defineRenderer({
	name: 'core/tabs',
	isStatic: true,
	render(scope) {
		const { page, block } = scope;
		const id = textOf(scope, 'anchor') || `tabs_${page.count('tabs')}`;
		const children = block.innerBlocks.find(({ name }) => name === 'core/tab-panels')?.innerBlocks ?? [];
		const panels = children.filter(({ name }) => name === 'core/tab-panel');
		const ids = panels.map((panel, index) => {
			if (isHidden(panel) || !isIncluded(panel, page)) return undefined;
			return String(panel.attributes.anchor || `${id}-tab-${index}`);
		});
		const wanted = numberOf(scope, 'activeTabIndex') ?? 0;
		const context: Tabs = { ids, panels, active: ids[wanted] ? wanted : ids.findIndex(Boolean) };
		useTabs(page);
		return scope.content({ [TABS_CONTEXT]: context });
	},
});
