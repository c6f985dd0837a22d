import type { SourceEntry, SourceMedia, SourceSite } from '../../src/site/source.ts';
import type { SyncContext } from '../live/adapter.ts';
import { digest, type Snapshot } from '../live/cache.ts';
import { isExpired, stampOf } from '../live/changes.ts';
import { mediaFilter, withoutHiddenItems, withoutHiddenParents } from '../live/published.ts';
import { refresh } from '../live/refresh.ts';
import { byId } from '../live/values.ts';
import { type Api, isClosed } from './api.ts';
import { type DesignState, readDesign, readReferenced } from './design.ts';
import { connect } from './discover.ts';
import { listEntries, readBodies } from './entries.ts';
import { FORMAT_TERMS, type Listed } from './entry-fields.ts';
import { totalOf } from './lists.ts';
import { type ListedMedia, listMedia, readMediaBodies } from './media.ts';
import { readAuthors, readComments, readMenus, readTerms } from './records.ts';
import { findSpecialPages, readOptions, toSettings } from './settings.ts';
import { describeType, readTypes } from './types.ts';

export interface RestState {
	/** Where the API is. */
	root: string;
	design: DesignState;
	/** When all finished HTML was last fetched, and how many synced patterns there were. */
	epoch: number;
	patternCount?: number;
}

/** Finished HTML has its synced patterns in it. A visitor may not read those, but may count them by date. */
async function countPatterns(api: Api, since?: number): Promise<number | undefined> {
	const modified_after = since === undefined ? undefined : new Date(since - 1000).toISOString();
	try {
		return totalOf(await api.request('wp/v2/blocks', { modified_after, per_page: 1, _fields: 'id' }));
	} catch (error) {
		if (isClosed(error, api.isSignedIn)) return undefined;
		throw error;
	}
}

async function readEpoch(api: Api, now: number, last?: RestState): Promise<Pick<RestState, 'epoch' | 'patternCount'>> {
	const patternCount = await countPatterns(api);
	const isSame = last && last.patternCount === patternCount && !isExpired(last.epoch, now);
	return {
		epoch: isSame && !(patternCount && (await countPatterns(api, last.epoch))) ? last.epoch : now,
		patternCount,
	};
}

const flat = async <T>(lists: Promise<T[]>[]): Promise<T[]> => (await Promise.all(lists)).flat();

/** Lists everything, then fetches the bodies that changed. */
export async function sync(context: SyncContext<RestState>): Promise<Omit<Snapshot<RestState>, 'isSignedIn'>> {
	const { last } = context;
	const connection = await connect(context.session, last?.state.root);
	const { api, now } = connection;
	const { types, taxonomies } = await readTypes(api);
	const [options, design, rendering, listed, listedMedia, terms, comments, menus] = await Promise.all([
		readOptions(api, connection.index),
		readDesign(connection, types, context),
		readEpoch(api, now, last?.state),
		flat(types.map((type) => listEntries(api, type, context))),
		listMedia(api, context),
		flat(taxonomies.map((taxonomy) => readTerms(api, taxonomy, context))),
		readComments(api, context),
		readMenus(api, context),
	]);
	const authorIds = [...new Set(listed.flatMap(({ author }) => author ?? []))].sort((first, second) => first - second);
	const authors = await readAuthors(api, authorIds, context);

	const surroundings = {
		// Finished HTML also changes with the theme and the plugins.
		epoch: Math.max(rendering.epoch, design.state.fetchedAt),
		site: digest([options, listed, listedMedia, terms, authors, comments, menus]),
		media: new Map(listedMedia.map((item) => [item.id, item])),
	};
	// Moving a site rewrites the URLs in its content, and no modification time.
	const isSameSite = last?.site.settings?.home === toSettings(options).home;
	const earlier = { stamps: isSameSite ? last?.stamps : undefined, startedAt: now };
	const { records: entries, stamps } = await refresh<Listed, SourceEntry>({
		...earlier,
		listed: listed.sort(byId),
		cached: last?.site.entries,
		stamp: ({ modifiedGmt }, body) => stampOf(modifiedGmt, body, surroundings),
		fetch: (changed) => {
			const idsOf = (name: string): number[] => changed.filter(({ type }) => type === name).map(({ id }) => id);
			return flat(types.map((type) => readBodies(api, type, idsOf(type.name), context)));
		},
	});

	const settings = toSettings({ language: design.state.language, ...options });
	if (options.show_on_front === undefined) {
		Object.assign(settings, await findSpecialPages(api, settings.home, entries, last?.site.settings?.postsPage));
	}
	const { patterns, parts } = await readReferenced(connection, entries, design);
	const media = await refresh<ListedMedia, Partial<SourceMedia>>({
		...earlier,
		listed: listedMedia.filter(mediaFilter([...entries, ...parts], settings)),
		cached: last?.site.media,
		stamp: ({ modifiedGmt, url }) => modifiedGmt && digest([modifiedGmt, url]),
		fetch: (changed) => readMediaBodies(api, changed, context),
	});

	const published = new Set(entries.map(({ id }) => id));
	const usedTerms = new Set(entries.flatMap((entry) => entry.terms ?? []));
	const sampleLink = (name: string): string | undefined => entries.find((it) => it.type === name && !it.parent)?.link;
	const site: SourceSite = {
		settings,
		entries: [...entries, ...parts],
		terms: [...terms, ...FORMAT_TERMS.filter(({ id }) => usedTerms.has(id))],
		authors,
		media: withoutHiddenParents(media.records, entries),
		comments: comments.filter(({ entry }) => published.has(entry)),
		menus: withoutHiddenItems(menus, entries),
		postTypes: types.map((type) => describeType(type, sampleLink(type.name))),
		taxonomies: taxonomies.map(({ route, field, ...taxonomy }) => taxonomy),
		theme: design.theme,
		blockTypes: design.blockTypes,
		patterns,
	};
	const state = { root: api.root.href, design: design.state, ...rendering };
	return { site, stamps: { ...stamps, ...media.stamps }, state };
}
