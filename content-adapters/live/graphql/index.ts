import type { ContentAdapter } from '../../../src/site/adapter.ts';
import type { SourceEntry, SourceMedia, SourceSite } from '../../../src/site/source.ts';
import { digest, type Snapshot } from '../connection/cache.ts';
import { mediaStampOf, stampOf } from '../connection/changes.ts';
import type { LiveOptions } from '../connection/options.ts';
import { type Refresh, refresh } from '../connection/refresh.ts';
import type { SyncContext } from '../connection/sync-context.ts';
import { byId, flat } from '../connection/values.ts';
import { authorIdsOf, mediaFilter } from '../content/published.ts';
import { type VisitorState, withRenderings } from '../public-pages/renderings.ts';
import { readViews } from '../public-pages/views.ts';
import { readBodies as readRestBodies } from '../rest-api/entries.ts';
import type { ListedEntry } from '../rest-api/entry-fields.ts';
import { readMediaBodies as readRestMediaBodies } from '../rest-api/media.ts';
import { liveAdapter } from '../sync/adapter.ts';
import { readReferenced } from '../sync/design.ts';
import { finish } from '../sync/finish.ts';
import { cachedEntries, type LanguageState, withSiteLanguages } from '../sync/languages.ts';
import { type CheckState, refreshEntries } from '../sync/visitor-check.ts';
import { connectGraph } from './client.ts';
import { listEntries, readBodies, readGraphViews } from './entries.ts';
import { inAllLanguages } from './languages.ts';
import {
	listMedia,
	readAuthors,
	readComments,
	readMediaBodies,
	readMenus,
	readSettings,
	readTerms,
} from './records.ts';
import { addMeta, readSupplement, type SupplementState } from './supplement.ts';

interface GraphState extends SupplementState, LanguageState {
	endpoint: string;
	visitor?: VisitorState;
	check?: CheckState;
}

/** Saved blocks that are empty without what only the REST API has. */
const NEEDS_REST = /<!-- wp:(?:block|pattern|template-part|footnotes|navigation) /;

async function sync(context: SyncContext<GraphState>): Promise<Omit<Snapshot<GraphState>, 'isSignedIn'>> {
	const { session, last, progress } = context;
	const { graph, home, now } = await connectGraph(session, progress, last?.state.endpoint);
	const [supplement, own, listing, ownMedia, { taxonomies, terms: ownTerms }, ownComments, ownMenus] =
		await Promise.all([
			readSupplement(home, context),
			readSettings(graph),
			listEntries(graph, context),
			listMedia(graph),
			readTerms(graph),
			readComments(graph),
			readMenus(graph),
		]);
	const { postTypes, frontPage, postsPage } = listing;
	const lists = { listed: listing.listed, media: ownMedia, terms: ownTerms, comments: ownComments, menus: ownMenus };
	const known = { types: postTypes.map(({ name }) => name), taxonomies: taxonomies.map(({ name }) => name) };
	const all = await inAllLanguages(lists, supplement, known, context);
	const { rest, listed, media: listedMedia, terms, comments, menus, restMedia } = all;
	const settings = { ...rest?.settings, ...own, home: home?.replace(/\/$/, ''), frontPage, postsPage };
	const authors = await readAuthors(graph, authorIdsOf([...listed, ...(rest?.parts ?? [])]));

	const renderInputs = {
		// Without the REST API, nothing shows that a synced pattern has changed.
		epoch: rest ? Math.max(rest.state.rendering.epoch, rest.state.design.fetchedAt) : Date.now(),
		site: digest([
			settings,
			listing,
			rest?.parts,
			listedMedia,
			terms,
			authors,
			comments,
			menus,
			session.access.closedKeys,
		]),
		media: new Map(listedMedia.map((item) => [item.id, item])),
	};
	const isSameSite = last?.site.settings?.home === settings.home && last?.state.root === rest?.state.root;
	const earlier = { stamps: isSameSite ? last?.stamps : undefined, startedAt: now };
	const partIds = new Set(rest?.parts.map(({ id }) => id));
	const plan: Refresh<ListedEntry, SourceEntry> = {
		...earlier,
		listed: [...listed.filter(({ id }) => !partIds.has(id)), ...(rest?.parts ?? [])].sort(byId),
		cached: cachedEntries(context),
		stamp: ({ modifiedGmt }, body) => stampOf(modifiedGmt, body, renderInputs),
		fetch: (changed) => {
			const ids = changed.map(({ id }) => id).filter((id) => !partIds.has(id));
			const ofRest = changed.filter(({ id }) => partIds.has(id));
			return flat([
				readBodies(graph, ids, (saved) => rest !== undefined || !NEEDS_REST.test(saved), context),
				...(rest?.types.map((type) => readRestBodies(rest.connection.api, type, ofRest, context)) ?? []),
			]);
		},
	};
	const { records: entries, ...checked } = await refreshEntries(plan, {
		context,
		design: rest?.design,
		async readViews(saved) {
			const inGraph = ({ id }: ListedEntry): boolean => listing.isOpen && !partIds.has(id);
			const others = saved.filter((it) => !inGraph(it));
			return flat([
				readGraphViews(graph, saved.filter(inGraph)),
				...(rest ? [readViews(rest.connection, rest.types, others, progress)] : []),
			]);
		},
	});
	const {
		patterns,
		parts = [],
		hasTemplates = false,
	} = rest ? await readReferenced(rest.connection, entries, rest.design) : {};
	if (rest) await addMeta(rest, entries, context.extensions, hasTemplates);
	const media = await refresh<SourceMedia, Partial<SourceMedia>>({
		...earlier,
		listed: listedMedia.filter(mediaFilter([...entries, ...parts], settings)),
		cached: last?.site.media,
		stamp: mediaStampOf,
		fetch: (changed) => {
			const [ofRest, ofGraph] = [true, false].map((is) => changed.filter(({ id }) => restMedia.has(id) === is));
			const more = rest ? [readRestMediaBodies(rest.connection.api, ofRest ?? [], context)] : [];
			return flat([readMediaBodies(graph, ofGraph ?? []), ...more]);
		},
	});

	const site: SourceSite = {
		settings,
		entries: [...entries, ...parts],
		terms,
		authors,
		media: media.records,
		comments,
		menus,
		postTypes,
		taxonomies,
		theme: rest?.design.theme,
		blockTypes: rest?.design.blockTypes,
		patterns,
	};
	const translated =
		rest && (await withSiteLanguages(site, { ...rest, taxonomies: all.restTaxonomies, renderInputs, context }));
	const visited = rest && (await withRenderings(translated?.site ?? site, { ...rest, renderInputs, context }));
	const state = {
		endpoint: graph.endpoint.href,
		visitor: visited?.state,
		check: checked.state,
		...rest?.state,
		...translated?.state,
	};
	return { site: visited?.site ?? site, stamps: { ...checked.stamps, ...media.stamps }, state };
}

const gains = "every block's saved attributes and synced patterns";

/** A live site, through the WPGraphQL plugin. */
export function graphql(options: string | URL | LiveOptions): ContentAdapter {
	return liveAdapter({ name: 'graphql', gains, sync, finish }, options);
}
