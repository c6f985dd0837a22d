import type { SourceEntry, SourceMedia, SourceMenu, SourceSite } from '../../src/site/source.ts';
import { mediaIdsIn } from './changes.ts';

/**
 * Which media may be stored. An editor also sees what was uploaded to drafts and private entries,
 * which is public only where something published uses it.
 */
export function mediaFilter(
	entries: readonly SourceEntry[],
	settings: SourceSite['settings'],
): (media: Pick<SourceMedia, 'id' | 'parent' | 'url'>) => boolean {
	const published = new Set(entries.map(({ id }) => id));
	const used = new Set(entries.flatMap((entry) => [entry.featuredMedia, ...mediaIdsIn(entry.content)]));
	used.add(settings?.logo).add(settings?.icon);
	const links = new Set(entries.flatMap(({ content }) => content.match(/https?:\/\/[^\s"'<>()?#]+/g) ?? []));
	return ({ id, parent, url }) => parent === undefined || published.has(parent) || used.has(id) || links.has(url);
}

/** The address of an attachment's page holds the slug of the entry that it was uploaded to. */
export function withoutHiddenParents(media: readonly SourceMedia[], entries: readonly SourceEntry[]): SourceMedia[] {
	const published = new Set(entries.map(({ id }) => id));
	return media.map((item) =>
		item.parent === undefined || published.has(item.parent) ? item : { ...item, parent: undefined, link: undefined },
	);
}

/** An item takes its label from its target, so one that leads to a draft would give the title away. */
export function withoutHiddenItems(menus: readonly SourceMenu[], entries: readonly SourceEntry[]): SourceMenu[] {
	const published = new Set(entries.map(({ id }) => id));
	return menus.map((menu) => ({
		...menu,
		items: menu.items.map((item) => {
			const { id, parent, order, entry } = item;
			// The bare item keeps its children's place in the tree.
			return entry === undefined || published.has(entry) ? item : { id, parent, order, entry };
		}),
	}));
}
