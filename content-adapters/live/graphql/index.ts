import type { SourceEntry, SourceMedia, SourceSite } from '../../../src/site/source.ts';
import { ignoreClosed } from '../connection/answer.ts';
import { digest, type Snapshot } from '../connection/cache.ts';
import { mediaStampOf, stampOf } from '../connection/changes.ts';
import { type Refresh, refresh } from '../connection/refresh.ts';
import type { SyncContext } from '../connection/sync-context.ts';
import { byId, flat } from '../connection/values.ts';
import { mediaFilter } from '../content/published.ts';
import { ADJACENT_LINK, AdjacentLinks } from '../public-pages/adjacent-links.ts';
import { type VisitorState, withRenderings } from '../public-pages/renderings.ts';
import { readViews } from '../public-pages/views.ts';
import { readBodies as readRestBodies } from '../rest-api/entries.ts';
import type { ListedEntry } from '../rest-api/entry-fields.ts';
import { readMediaBodies as readRestMediaBodies } from '../rest-api/media.ts';
import type { Protocol } from '../sync/adapter.ts';
import { readReferenced } from '../sync/design.ts';
import { finish } from '../sync/finish.ts';
import { cachedEntries, type LanguageState, withSiteLanguages } from '../sync/languages.ts';
import { type CheckState, refreshEntries } from '../sync/visitor-check.ts';
import { type Body, readBodies, readGraphViews } from './bodies.ts';
import { connectGraph } from './client.ts';
import { withEditorBlocks } from './editor-blocks.ts';
import { listSite } from './listing.ts';
import { readMediaBodies } from './records.ts';
import { withGraphRenderings } from './renderings.ts';
import { withRestTitle } from './rest-fields.ts';
import type { SupplementState } from './supplement.ts';

interface GraphState extends SupplementState, LanguageState {
	endpoint: string;
	revision?: number;
	visitor?: VisitorState;
	check?: CheckState;
}

/** Raise it when the same body would be stored in another way, so that the next sync fetches all again. */
const REVISION = 2;

/** Saved blocks that are empty without what only the REST API has. */
const NEEDS_REST = /<!-- wp:(?:block|pattern|template-part|footnotes|navigation) /;

async function sync(context: SyncContext<GraphState>): Promise<Omit<Snapshot<GraphState>, 'isSignedIn'>> {
	const { session, last, progress } = context;
	const { graph, home, now } = await connectGraph(session, progress, last?.state.endpoint);
	const { rest, restFields, restTaxonomies, isOpen, listed, ...records } = await listSite(graph, home, context);
	const { settings } = records;

	const renderInputs = {
		// Without the REST API, nothing shows that a synced pattern has changed.
		epoch: rest ? Math.max(rest.state.rendering.epoch, rest.state.design.fetchedAt) : Date.now(),
		site: digest([records, listed, rest?.parts, session.access.closedKeys]),
		media: new Map(records.media.map((item) => [item.id, item])),
	};
	const isSameSite = last?.site.settings?.home === settings.home && last?.state.root === rest?.state.root;
	const stamps = isSameSite && last?.state.revision === REVISION ? last.stamps : undefined;
	const earlier = { stamps, startedAt: now };
	const partIds = new Set(rest?.parts.map(({ id }) => id));
	const isPart = ({ id }: ListedEntry): boolean => partIds.has(id);
	const fromRest = (items: readonly ListedEntry[]): Promise<Body[]> =>
		flat(rest?.types.map((type) => readRestBodies(rest.connection.api, type, items, context)) ?? []);
	const adjacentLinks = rest && new AdjacentLinks(rest.connection, context);
	/** The entries that this sync has fetched as finished HTML. */
	let finished: number[] = [];
	async function fromGraph(items: readonly ListedEntry[]): Promise<Body[]> {
		const isUsable = (saved: string): boolean => rest !== undefined || !NEEDS_REST.test(saved);
		const bodies = await readBodies(graph, items, { isUsable, readElsewhere: fromRest, context });
		finished = bodies.flatMap(([id, body]) => (body.isRendered ? id : []));
		const titled = bodies.map(([id, body]): Body => [id, withRestTitle(body, restFields.get(id))]);
		// No request for such an entry alone gives it the numbered ids that its page has.
		const linked = titled.filter(([, { content }]) => content.includes(ADJACENT_LINK));
		const fromPages = rest?.types.map(async (type) => {
			const ids = new Set(items.filter((it) => it.type === type.name).map(({ id }) => id));
			const own = linked.filter(([id]) => ids.has(id));
			return adjacentLinks?.addTo(type, items, own) ?? [];
		});
		return [...new Map([...titled, ...(await flat(fromPages ?? []))])];
	}
	const plan: Refresh<ListedEntry, SourceEntry> = {
		...earlier,
		listed: [...listed.filter((it) => !isPart(it)), ...(rest?.parts ?? [])].sort(byId),
		cached: cachedEntries(context),
		stamp: ({ id, modifiedGmt }, body) =>
			adjacentLinks?.unanswered.has(id) ? undefined : stampOf(modifiedGmt, body, renderInputs),
		fetch: (changed) => flat([fromGraph(changed.filter((it) => !isPart(it))), fromRest(changed.filter(isPart))]),
	};
	const { records: entries, ...checked } = await refreshEntries(plan, {
		context,
		design: rest?.design,
		async readViews(saved) {
			const inGraph = (item: ListedEntry): boolean => isOpen && !isPart(item);
			const others = saved.filter((it) => !inGraph(it));
			return flat([
				readGraphViews(graph, saved.filter(inGraph)),
				...(rest ? [readViews(rest.connection, rest.types, others, progress)] : []),
			]);
		},
	});
	const { patterns, parts = [] } = rest ? await readReferenced(rest.connection, entries, rest.design) : {};
	const media = await refresh<SourceMedia, Partial<SourceMedia>>({
		...earlier,
		listed: records.media.filter(mediaFilter([...entries, ...parts], settings)),
		cached: last?.site.media,
		stamp: mediaStampOf,
		async fetch(changed) {
			// WPGraphQL has neither a scaled image's original nor a track's artist.
			const read = rest && readRestMediaBodies(rest.connection.api, changed, context).catch(ignoreClosed);
			const ofRest = new Map(await read);
			const others = changed.filter(({ id }) => !ofRest.has(id));
			return [...ofRest, ...(await readMediaBodies(graph, others))];
		},
	});

	const site: SourceSite = {
		...records,
		entries: [...entries, ...parts],
		media: media.records,
		theme: rest?.design.theme,
		blockTypes: rest?.design.blockTypes,
		patterns,
	};
	const translated =
		rest && (await withSiteLanguages(site, { ...rest, taxonomies: restTaxonomies, renderInputs, context }));
	const visited = rest && (await withRenderings(translated?.site ?? site, { ...rest, renderInputs, context }));
	const whole = visited?.site ?? (await withGraphRenderings(graph, site, context));
	const marked = await withEditorBlocks(graph, whole.entries, finished, context);
	const state = {
		endpoint: graph.endpoint.href,
		revision: REVISION,
		visitor: visited?.state,
		check: checked.state,
		...rest?.state,
		...translated?.state,
	};
	return { site: { ...whole, entries: marked }, stamps: { ...checked.stamps, ...media.stamps }, state };
}

export const protocol: Protocol<GraphState> = {
	name: 'graphql',
	gains: "every block's saved attributes and synced patterns",
	sync,
	finish,
};
