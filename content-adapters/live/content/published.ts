import type { SourceEntry, SourceMedia, SourceMenu, SourceSite } from '../../../src/site/source.ts';
import type { SourceExtension } from '../../../src/site/source-rules.ts';
import { mediaIdsIn } from '../../shared/media-ids.ts';
import { withoutAddresses } from './addresses.ts';
import { withoutRecipients } from './recipients.ts';
import { shownTerms } from './shown-terms.ts';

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
function withoutHiddenParents(media: readonly SourceMedia[], published: ReadonlySet<unknown>): SourceMedia[] {
	return media.map((item) =>
		item.parent === undefined || published.has(item.parent) ? item : { ...item, parent: undefined, link: undefined },
	);
}

/** An item takes its label from its target, so one that leads to a draft would give the title away. */
function withoutHiddenItems(menus: readonly SourceMenu[], published: ReadonlySet<unknown>): SourceMenu[] {
	return menus.map((menu) => ({
		...menu,
		items: menu.items.map((item) => {
			const { id, parent, order, entry } = item;
			// The bare item keeps its children's place in the tree.
			return entry === undefined || published.has(entry) ? item : { id, parent, order, entry };
		}),
	}));
}

/** An administrator could list every account, so only these are asked for. */
export function authorIdsOf(entries: readonly { author?: number }[]): number[] {
	return [...new Set(entries.flatMap(({ author }) => author ?? []))].sort((first, second) => first - second);
}

/** The site without what its records say about entries that are not published, and without people's addresses. */
export function withoutHidden(
	synced: SourceSite,
	showsGravatars: boolean,
	extensions: readonly SourceExtension[],
): SourceSite {
	const site = { ...synced, ...withoutAddresses(synced, showsGravatars) };
	const published = new Set(site.entries.map(({ id }) => id));
	return {
		...site,
		entries: withoutRecipients(site.entries, extensions),
		terms: shownTerms(site, extensions),
		media: withoutHiddenParents(site.media ?? [], published),
		comments: site.comments?.filter(({ entry }) => published.has(entry)),
		menus: withoutHiddenItems(site.menus ?? [], published),
	};
}
