import type { SourceEntry, SourcePostType } from '../../../src/site/source.ts';
import { asList, asObject, type JsonObject } from '../../../src/values/json.ts';
import { ignoreClosed } from '../connection/answer.ts';
import { reportDenied } from '../connection/roles.ts';
import type { SyncContext } from '../connection/sync-context.ts';
import { dateTime, ids, number, positive, type Row, text } from '../connection/values.ts';
import { writtenExcerpt } from '../content/rendered.ts';
import { createStabilizer } from '../content/stable-html.ts';
import { isClosedToVisitors, onlyListed } from '../content/visitor-listing.ts';
import type { VisitorView } from '../public-pages/views.ts';
import type { ListedEntry } from '../rest-api/entry-fields.ts';
import { type Graph, readNodes, readRows, readRowsByIds } from './client.ts';
import { GRAPHQL_NAME, readBlockSchema, withPluginBlocks } from './editor-blocks.ts';
import { bodiesQuery, entriesQuery, LISTED, TERMS_OF_ENTRY, TYPES } from './queries.ts';

export interface Listing {
	postTypes: SourcePostType[];
	listed: ListedEntry[];
	frontPage?: number;
	postsPage?: number;
	/** With credentials: the endpoint lists entries for visitors too. */
	isOpen: boolean;
}

function isPublished(row: Row): boolean {
	return (row.status ?? 'publish') === 'publish' && row.isRestricted !== true && row.hasPassword !== true;
}

async function termsOf(graph: Graph, row: Row): Promise<number[]> {
	const { nodes, pageInfo } = asObject(row.terms);
	const variables = { ids: [row.id] };
	const all = asObject(pageInfo).hasNextPage ? await readRows(graph, TERMS_OF_ENTRY, { variables }) : asList(nodes);
	return ids(all.map((node) => asObject(node).databaseId));
}

/**
 * WPGraphQL says `public: null` of a private type. It says the same, and `publiclyQueryable: null`, of a public one that
 * the reader may not edit, and hides from that reader the private ones.
 */
function isPrivateType(type: JsonObject): boolean {
	return type.public !== true && type.publiclyQueryable === false && type.name !== 'page';
}

/** What a visitor's list has, unless the site is closed to visitors. */
async function listForVisitors(graph: Graph): Promise<Row[] | undefined> {
	const shown = await readRows(graph, LISTED, { asVisitor: true }).catch(ignoreClosed);
	return shown && !isClosedToVisitors(shown.length > 0, graph.session) ? shown : undefined;
}

export async function listEntries(graph: Graph, context: SyncContext): Promise<Listing> {
	const types = (await readNodes(graph, TYPES)).filter(
		(type) => text(type.name) && type.name !== 'attachment' && !isPrivateType(type),
	);
	const withTerms = types
		.filter((type) => asList(asObject(type.connectedTaxonomies).nodes).length > 0)
		.map((type) => (text(type.graphqlSingleName) ?? '').replace(/^./, (letter) => letter.toUpperCase()))
		.filter((name) => GRAPHQL_NAME.test(name));
	const postTypes = types.map((type) => ({
		name: String(type.name),
		label: text(type.label),
		isPublic: type.name === 'page' || type.publiclyQueryable !== false,
		isHierarchical: type.hierarchical === true,
		archiveLink: type.hasArchive === true ? text(type.uri) : undefined,
	}));

	const all = await readRows(graph, entriesQuery(withTerms));
	const published = all.filter((row) => isPublished(row) && postTypes.some(({ name }) => name === row.contentTypeName));
	const shown = graph.session.login && published.length > 0 ? await listForVisitors(graph) : undefined;
	const rows = shown ? onlyListed(published, shown, 'the entries', context) : published;
	const listed: ListedEntry[] = [];
	for (const row of rows) {
		listed.push({
			id: row.id,
			type: text(row.contentTypeName),
			modifiedGmt: dateTime(row.modifiedGmt),
			link: text(row.link),
			guid: text(row.guid),
			author: positive(row.authorDatabaseId),
			parent: positive(row.parentDatabaseId),
			menuOrder: number(row.menuOrder),
			sticky: row.isSticky === true,
			featuredMedia: positive(row.featuredImageDatabaseId),
			terms: await termsOf(graph, row),
		});
	}
	const frontPage = rows.find((row) => row.isFrontPage === true)?.id;
	const postsPage = rows.find((row) => row.isPostsPage === true)?.id;
	return { postTypes, listed, frontPage, postsPage, isOpen: shown !== undefined };
}

function toBody(row: Row, content: string, isRendered: boolean): [number, SourceEntry] {
	const body = {
		slug: text(row.slug),
		title: text(row.title),
		content: isRendered ? createStabilizer(row.id)(content) : content,
		isRendered,
		excerpt: isRendered ? writtenExcerpt(text(row.excerpt), content) : text(row.excerpt),
		date: dateTime(row.date),
		dateGmt: dateTime(row.dateGmt),
		modified: dateTime(row.modified),
		commentsOpen: row.commentStatus === 'open',
	};
	return [row.id, body];
}

/** Saved content where the role may read it and `isUsable` accepts it, else what a visitor gets. */
export async function readBodies(
	graph: Graph,
	wanted: readonly number[],
	isUsable: (saved: string) => boolean,
	context: SyncContext,
): Promise<[number, SourceEntry][]> {
	const saved = graph.session.login ? (await readRowsByIds(graph, bodiesQuery('RAW'), wanted)).filter(isPublished) : [];
	const usable = saved.filter(({ content }) => typeof content === 'string' && isUsable(content));
	const done = new Set(usable.map(({ id }) => id));
	const others = wanted.filter((id) => !done.has(id));
	const schema = others.length > 0 ? await readBlockSchema(graph) : undefined;
	const rendered = (await readRowsByIds(graph, bodiesQuery('RENDERED', schema?.selection), others, true)).filter(
		isPublished,
	);

	// Saved content is null both where it is empty and where it is withheld.
	const nulls = new Set(saved.filter(({ content }) => content === null).map(({ id }) => id));
	const denied = rendered.filter(({ id, content }) => nulls.has(id) && text(content));
	for (const type of new Set(denied.map((row) => String(row.contentTypeName)))) {
		reportDenied(type, denied.filter((row) => row.contentTypeName === type).length, context);
	}
	return [
		...usable.map((row) => toBody(row, String(row.content), false)),
		...rendered.map((row) => {
			const content = text(row.content) ?? '';
			return toBody(row, schema ? withPluginBlocks(content, row.editorBlocks, schema) : content, true);
		}),
	];
}

/** What a visitor gets for these entries, from an endpoint that is open to visitors. */
export async function readGraphViews(graph: Graph, entries: readonly ListedEntry[]): Promise<[number, VisitorView][]> {
	const wanted = entries.map(({ id }) => id);
	const rows = await readRowsByIds(graph, bodiesQuery('RENDERED'), wanted, true);
	const shown = new Map(rows.map(({ id, content }) => [id, text(content)]));
	// An entry that an open endpoint leaves out is for members as a whole.
	return wanted.map((id) => [id, { html: shown.get(id) ?? '', content: shown.get(id) ?? '' }]);
}
