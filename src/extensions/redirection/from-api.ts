import type { PluginApi } from '../../site/public-site.ts';
import { asList, asObject } from '../../values/json.ts';
import { activeItems, disabledGroups, type Item, toItem } from './items.ts';

export const NAMESPACE = 'redirection/v1';
/** The most that the plugin gives. */
const PER_PAGE = 200;

export interface Listed {
	items: Item[];
	/** The permalink structures that the site once had, from the plugin's "Permalink Migration". */
	oldStructures: string[];
	/** The site did not answer, and this is what it last gave. */
	isStale: boolean;
}

/** Gives nothing unless every page could be read. Only an administrator may. */
export async function readApi(api: PluginApi): Promise<Listed | undefined> {
	let isStale = false;
	async function all<Kept>(route: string, keep: (items: unknown[]) => Kept[]): Promise<Kept[] | undefined> {
		const kept: Kept[] = [];
		// Its pages count from 0, and the total is in the body.
		for (let page = 0, total = 1; page * PER_PAGE < total; page++) {
			const answer = await api.get(
				`${NAMESPACE}/${route}`,
				{ per_page: PER_PAGE, page },
				{ keep: (data) => ({ total: asObject(data).total, items: keep(asList(asObject(data).items)) }) },
			);
			if (typeof answer === 'string') return undefined;
			const { items, total: count } = answer.data as { items: Kept[]; total?: unknown };
			if (!Number.isFinite(Number(count))) return undefined;
			isStale ||= answer.isStale === true;
			total = Number(count);
			kept.push(...items);
		}
		return kept;
	}
	const items = api.isSignedIn ? await all('redirect', (some) => some.map(toItem)) : undefined;
	if (!items) return undefined;
	// Turning a group off turns off the rules that it then has, so the rules can do without this.
	const disabled = (await all('group', disabledGroups)) ?? [];
	// The other settings hold a token.
	const keep = (data: unknown): unknown => asObject(asObject(data).settings).permalinks ?? [];
	const setting = await api.get(`${NAMESPACE}/setting`, undefined, { keep });
	const oldStructures = asList(typeof setting === 'object' && setting.data).filter((it) => typeof it === 'string');
	return { items: activeItems(items, disabled), oldStructures, isStale };
}
