import type { AnyBlock } from '../../blocks/block.ts';
import { editTags } from '../../html/tag.ts';
import { isShown } from '../../render/render-blocks.ts';
import { scriptLoader } from '../../render/script.ts';
import { contextOf, scriptContext } from '../shared/finished-html.ts';
import { type BlockPage, type BlockScope, defineCoreBlock, numberOf, textOf } from '../shared/index.ts';

const CSS = '@media (scripting:none){.wp-block-tabs .wp-block-tab-panel[hidden]{display:block!important}}';
const useTabs = scriptLoader('tabs', new URL('./view.js', import.meta.url), 'tabs-without-script', CSS);

const TABS_CONTEXT = 'core/tabs';

/** What a tabs block tells its list and its panels. */
interface Tabs {
	/** The id of each panel that is shown, in the order of the tabs. */
	ids: (string | undefined)[];
	panels: readonly AnyBlock[];
	active: number;
}

export const tabsOf = ({ context }: BlockScope) => context[TABS_CONTEXT] as Tabs | undefined;

/** WordPress serves every panel hidden. */
function revive(html: string, page: BlockPage): string {
	const shown = new Set<string | undefined>();
	let active: unknown;
	return editTags(html, (tag) => {
		if (tag.hasClass('wp-block-tabs')) {
			useTabs(page);
			active = contextOf(tag).activeTabIndex;
		} else if (tag.get('role') === 'tab' && tag.get('data-wp-context')) {
			const isActive = contextOf(tag).tabIndex === active;
			if (isActive) shown.add(tag.get('aria-controls'));
			tag.set('aria-selected', String(isActive)).set('tabindex', isActive ? '0' : '-1');
		} else if (tag.hasClass('wp-block-tab-panel') && shown.has(tag.get('id'))) tag.set('hidden', undefined);
	});
}

export const tabs = defineCoreBlock({
	name: 'core/tabs',
	recover: { attributes: scriptContext, revive: { order: 2, byMarker: { 'wp-block-tabs': revive } } },
	isStatic: true,
	render(scope) {
		const { page, block } = scope;
		const id = textOf(scope, 'anchor') || `tabs_${page.uniqueNumber('tabs')}`;
		const children = block.innerBlocks.find(({ name }) => name === 'core/tab-panels')?.innerBlocks ?? [];
		const panels = children.filter(({ name }) => name === 'core/tab-panel');
		const ids = panels.map((panel, index) =>
			isShown(panel, page) ? String(panel.attributes.anchor || `${id}-tab-${index}`) : undefined,
		);
		const wanted = numberOf(scope, 'activeTabIndex') ?? 0;
		const context: Tabs = { ids, panels, active: ids[wanted] ? wanted : ids.findIndex(Boolean) };
		useTabs(page);
		return scope.content({ [TABS_CONTEXT]: context });
	},
});
