/** Everything that a sync lists: from WPGraphQL, and from the REST API what that lacks or changes. */

import type { SourcePostType, SourceSite, SourceTaxonomy } from '../../../src/site/source.ts';
import type { SyncContext } from '../connection/sync-context.ts';
import { flat } from '../connection/values.ts';
import { authorIdsOf } from '../content/published.ts';
import { FORMAT_TERMS, type ListedEntry } from '../rest-api/entry-fields.ts';
import { readMenus as readRestMenus } from '../rest-api/records.ts';
import { isReusable } from '../rest-api/types.ts';
import { onlyForVisitors } from '../rest-api/visitors-list.ts';
import type { Graph } from './client.ts';
import { listEntries } from './entries.ts';
import { type Completed, inAllLanguages, joined, type Lists } from './languages.ts';
import { withSignedOrder } from './menu-order.ts';
import { listMedia, readAuthors, readComments, readMenus, readSettings, readTerms } from './records.ts';
import { type RestFields, readRestFields, withRestFields } from './rest-fields.ts';
import { readSupplement, type Supplement, type SupplementState } from './supplement.ts';
import { graphSurvey } from './survey.ts';

export interface SiteListing
	extends Completed,
		Required<Pick<SourceSite, 'settings' | 'authors' | 'postTypes' | 'taxonomies'>> {
	restFields: ReadonlyMap<number, RestFields>;
	/** With credentials: the endpoint lists entries for visitors too. */
	isOpen: boolean;
}

/** Gives the terms of post formats the ids that they have from the REST API, since those show in pages' classes. */
function withFormatIds(lists: Lists): Lists {
	const formats = lists.terms.filter(({ taxonomy }) => taxonomy === 'post_format');
	const ids = new Map(formats.map(({ id, slug }) => [id, FORMAT_TERMS.find((it) => it.slug === slug)?.id]));
	const idOf = (id: number): number => ids.get(id) ?? id;
	return {
		...lists,
		listed: lists.listed.map((item) => ({ ...item, terms: item.terms?.map(idOf) })),
		terms: lists.terms.map((term) => ({ ...term, id: idOf(term.id) })),
		menus: lists.menus.map((menu) => ({
			...menu,
			items: menu.items.map((item) => ({ ...item, term: item.term && idOf(item.term) })),
		})),
	};
}

/** WPGraphQL tells a visitor no taxonomy's label, and if it is closed to visitors, no one whether it is public. */
function described(taxonomy: SourceTaxonomy, rest: Supplement | undefined): SourceTaxonomy {
	const inRest = rest?.taxonomies.find(({ name }) => name === taxonomy.name);
	const isKnown = taxonomy.visibility === undefined || inRest?.isPublic === undefined;
	return {
		...taxonomy,
		label: taxonomy.label ?? inRest?.label,
		...(!isKnown && { isPublic: inRest.isPublic, visibility: undefined }),
	};
}

/** Where the endpoint is closed to visitors, the REST API may still tell which entries they can list. */
async function listedInRest(listed: ListedEntry[], rest: Supplement, context: SyncContext): Promise<ListedEntry[]> {
	const hidden = await flat(
		rest.types.map(async (type) => {
			const own = listed.filter((it) => it.type === type.name).map(({ id }) => ({ id }));
			const shown = new Set(own.length > 0 ? await onlyForVisitors(rest.connection.api, type, own, context) : []);
			return own.filter((it) => !shown.has(it)).map(({ id }) => id);
		}),
	);
	const ids = new Set(hidden);
	return listed.filter(({ id }) => !ids.has(id));
}

/** WPGraphQL shows an editor only the menus that have a place in the theme. */
async function withAllMenus({ rest, menus }: Completed, context: SyncContext): Promise<Lists['menus']> {
	const api = rest?.connection.api;
	if (!api?.isSignedIn || api.languages) return menus;
	return joined(await readRestMenus(api, context), menus);
}

export async function listSite(
	graph: Graph,
	home: string | undefined,
	context: SyncContext<SupplementState>,
): Promise<SiteListing> {
	const reading = readSupplement(home, context);
	await context.takePulse?.(graphSurvey(graph.endpoint, home, (await reading) !== undefined));
	const [supplement, own, entries, media, { taxonomies, terms }, comments, menus] = await Promise.all([
		reading,
		readSettings(graph),
		listEntries(graph, context),
		listMedia(graph),
		readTerms(graph),
		readComments(graph, context),
		readMenus(graph),
	]);
	const { postTypes, frontPage, postsPage, isOpen } = entries;
	const isUnchecked = graph.session.login && !isOpen && supplement;
	const shown = isUnchecked ? await listedInRest(entries.listed, supplement, context) : entries.listed;
	const lists = withFormatIds({ listed: shown, media, terms, comments, menus });
	const known = { types: postTypes.map(({ name }) => name), taxonomies: taxonomies.map(({ name }) => name) };
	const all = await inAllLanguages(lists, supplement, known, context);
	const { rest } = all;
	const restFields = rest ? await readRestFields(rest, all.listed, context.extensions) : new Map();
	const lacksSign = all.listed.some(({ id, menuOrder }) => menuOrder && !restFields.has(id));
	const signed = lacksSign ? await withSignedOrder(graph, all.listed) : all.listed;
	const listed = signed.map((item) => withRestFields(item, restFields.get(item.id)));
	const ofRest = Object.entries(rest?.settings ?? {}).filter(([, value]) => value !== undefined);
	const base = home?.replace(/\/$/, '') ?? '';
	// A `uri` is a link without the site's address, of which a folder may be part.
	const linkOf = (uri?: string): string | undefined => (uri?.startsWith('/') ? base + uri : uri);
	const archiveOf = ({ name, archiveLink }: SourcePostType): string | undefined =>
		// With plain permalinks, only the REST API has the archive's slug.
		archiveLink?.includes('?')
			? `/${rest?.types.find((it) => it.name === name)?.archiveSlug || name}/`
			: linkOf(archiveLink);
	const authors = await readAuthors(graph, authorIdsOf([...listed, ...(rest?.parts ?? [])]), context);
	const reusable = rest?.types.filter(isReusable).map(({ route, termFields, ...type }) => type) ?? [];
	return {
		...all,
		listed,
		restFields,
		isOpen,
		settings: { ...own, ...Object.fromEntries(ofRest), home: home && base, frontPage, postsPage },
		menus: await withAllMenus(all, context),
		authors: authors.map((author) => ({ ...author, link: linkOf(author.link) })),
		postTypes: [...postTypes.map((type) => ({ ...type, archiveLink: archiveOf(type) })), ...reusable],
		taxonomies: taxonomies.map((taxonomy) => described(taxonomy, rest)),
	};
}
