import type { AnyBlock } from '../../blocks/block.ts';
import type { BlockScope } from '../shared/index.ts';

export const TABS_CONTEXT = 'core/tabs';

/** What a tabs block tells its list and its panels. */
export interface Tabs {
	/** The id of each panel that is shown, in the order of the tabs. */
	ids: (string | undefined)[];
	panels: readonly AnyBlock[];
	active: number;
}

export function tabsOf({ context }: BlockScope): Tabs | undefined {
	return context[TABS_CONTEXT] as Tabs | undefined;
}
