import type { SourceAuthor, SourceEntry, SourceMedia, SourceSite } from '../../../src/site/source.ts';
import { digest, type Snapshot } from '../connection/cache.ts';
import { mediaStampOf, stampOf } from '../connection/changes.ts';
import { type Refresh, refresh } from '../connection/refresh.ts';
import type { SyncContext } from '../connection/sync-context.ts';
import { byId, flat, texts } from '../connection/values.ts';
import { authorIdsOf, mediaFilter } from '../content/published.ts';
import { AdjacentLinks } from '../public-pages/adjacent-links.ts';
import { type VisitorState, withRenderings } from '../public-pages/renderings.ts';
import { readViews } from '../public-pages/views.ts';
import { restSurvey } from '../pulse/questions.ts';
import { describeType } from '../rest-api/archive-link.ts';
import { connect } from '../rest-api/discover.ts';
import { listEntries, readBodies } from '../rest-api/entries.ts';
import { FORMAT_TERMS, type ListedEntry } from '../rest-api/entry-fields.ts';
import { type RenderEpoch, readEpoch } from '../rest-api/epoch.ts';
import { listLibrary, readMediaBodies } from '../rest-api/media.ts';
import { readAuthors, readComments, readMenus, readTerms } from '../rest-api/records.ts';
import { readOptions, toSettings } from '../rest-api/settings.ts';
import { readShownSettings } from '../rest-api/shown-settings.ts';
import { readTypes } from '../rest-api/types.ts';
import type { Protocol } from '../sync/adapter.ts';
import { readCarriedAuthors } from '../sync/carried-authors.ts';
import { readCarriedMedia } from '../sync/carried-media.ts';
import { type DesignState, readDesign, readReferenced } from '../sync/design.ts';
import { withApiLanguages, withShownLanguages } from '../sync/find-languages.ts';
import { finish } from '../sync/finish.ts';
import { cachedEntries, type LanguageState, withSiteLanguages } from '../sync/languages.ts';
import { type CheckState, refreshEntries } from '../sync/visitor-check.ts';
import { findSpecialPages } from './special-pages.ts';

interface RestState extends RenderEpoch, LanguageState {
	/** Where the API is. */
	root: string;
	namespaces?: string[];
	design: DesignState;
	visitor: VisitorState;
	check?: CheckState;
}

/** Lists everything, then fetches the bodies that changed. */
async function sync(context: SyncContext<RestState>): Promise<Omit<Snapshot<RestState>, 'isSignedIn'>> {
	const { last } = context;
	const connection = await withApiLanguages(await connect(context.session, last?.state.root), context);
	const { api, now } = connection;
	const { types, taxonomies } = await readTypes(api);
	await context.takePulse?.(await restSurvey(connection, types, taxonomies));
	const [options, design, rendering, listed, library, terms, comments, menus] = await Promise.all([
		readOptions(api, connection.index),
		readDesign(connection, types, context),
		readEpoch(api, now, last?.state),
		flat(types.map((type) => listEntries(api, type, context))),
		listLibrary(api, context),
		flat(taxonomies.map((taxonomy) => readTerms(api, taxonomy, context))),
		readComments(api, context),
		readMenus(api, context),
	]);
	const listedMedia = library ?? [];
	const otherwise = (): Promise<SourceAuthor[]> => readCarriedAuthors(connection, types, listed, context);
	const authors = await readAuthors(api, authorIdsOf(listed), context, { otherwise });

	const renderInputs = {
		// Finished HTML also changes with the theme and the plugins.
		epoch: Math.max(rendering.epoch, design.state.fetchedAt),
		site: digest([options, listed, listedMedia, terms, authors, comments, menus, api.session.access.closedKeys]),
		media: new Map(listedMedia.map((item) => [item.id, item])),
	};
	// Moving a site rewrites the URLs in its content, and no modification time.
	const isSameSite = last?.site.settings?.home === toSettings(options).home;
	const earlier = { stamps: isSameSite ? last?.stamps : undefined, startedAt: now };
	const adjacentLinks = new AdjacentLinks(connection, context);
	const plan: Refresh<ListedEntry, SourceEntry> = {
		...earlier,
		listed: listed.sort(byId),
		cached: cachedEntries(context),
		stamp: ({ id, modifiedGmt }, body) =>
			adjacentLinks.unanswered.has(id) ? undefined : stampOf(modifiedGmt, body, renderInputs),
		fetch: (changed) =>
			flat(
				types.map(async (type) => adjacentLinks.addTo(type, changed, await readBodies(api, type, changed, context))),
			),
	};
	const { records: entries, ...checked } = await refreshEntries(plan, {
		context,
		design,
		readViews: (saved) => readViews(connection, types, saved, context.progress),
	});

	const { patterns, parts, hasTemplates } = await readReferenced(connection, entries, design);
	const { language } = design.state;
	const shown = hasTemplates && options.date_format === undefined ? await readShownSettings(api, language) : {};
	const settings = toSettings({ language, ...shown, ...options });
	if (options.show_on_front === undefined) {
		Object.assign(settings, await findSpecialPages(api, settings.home, entries, context));
	}
	const media = await refresh<SourceMedia, Partial<SourceMedia>>({
		...earlier,
		listed: listedMedia.filter(mediaFilter([...entries, ...parts], settings)),
		cached: last?.site.media,
		stamp: mediaStampOf,
		fetch: (changed) => readMediaBodies(api, changed, context),
	});
	const carried = await readCarriedMedia({ connection, types, entries, library, epoch: renderInputs.epoch, context });

	const usedTerms = new Set(entries.flatMap((entry) => entry.terms ?? []));
	const site: SourceSite = {
		settings,
		entries: [...entries, ...parts],
		terms: [...terms, ...FORMAT_TERMS.filter(({ id }) => usedTerms.has(id))],
		authors,
		media: [...media.records, ...carried.records],
		comments,
		menus,
		postTypes: types.map((type) => describeType(type, { entries, authors, settings })),
		taxonomies: taxonomies.map(({ route, field, ...taxonomy }) => taxonomy),
		theme: design.theme,
		blockTypes: design.blockTypes,
		patterns,
	};
	const shownIn = await withShownLanguages(connection, context, design.state.languagePlugin);
	const translated = await withSiteLanguages(site, { connection: shownIn, types, taxonomies, renderInputs, context });
	const visited = await withRenderings(translated.site, { connection: shownIn, types, renderInputs, context });
	const state = {
		root: api.root.href,
		namespaces: texts(connection.index.namespaces),
		design: design.state,
		visitor: visited.state,
		check: checked.state,
		...rendering,
		...translated.state,
	};
	return { site: visited.site, stamps: { ...checked.stamps, ...media.stamps, ...carried.stamps }, state };
}

export const protocol: Protocol<RestState> = {
	name: 'rest',
	gains: "every block's saved attributes, synced patterns, classic menus and pingbacks",
	sync,
	finish,
};
