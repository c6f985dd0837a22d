/** Pages through WPGraphQL's connections. */

import { asObject, isObject, type JsonObject } from '../../../src/values/json.ts';
import { ApiError } from '../connection/answer.ts';
import type { QueryOptions } from '../connection/graph-query.ts';
import { PageSize } from '../connection/page-size.ts';
import { byId, positive, type Row, text } from '../connection/values.ts';
import { type Graph, send } from './client.ts';
import { type IdFilter, type List, listQuery } from './queries.ts';

const IDS_PER_QUERY = 100;
/** For ids of which most belong to no record of the list. */
const GUESSES_PER_QUERY = 3200;
/** How far from the last id that was seen hidden records are looked for. */
const MAX_REACH = 500_000;

export interface ListOptions extends Pick<QueryOptions, 'asVisitor' | 'search'> {
	/** Ends the reading after a page with such a node. */
	until?(node: JsonObject): boolean;
}

interface Page {
	nodes: JsonObject[];
	hasNext: boolean;
	/** WPGraphQL takes it from the last node that the reader may see, so a page of hidden records has none. */
	cursor: string | undefined;
}

type PageReader = (after: string | undefined, filter?: IdFilter) => Promise<Page>;

function malformed(graph: Graph, cause: string): ApiError {
	return new ApiError('malformed', { url: graph.endpoint, status: 200 }, cause);
}

const endless = (graph: Graph): ApiError => malformed(graph, 'a list does not page to its end');

function pageReader(graph: Graph, list: List, { asVisitor, search }: ListOptions): PageReader {
	const pageSize = new PageSize(graph.session.settings.retries);
	let count = 0;
	return async (after, filter) => {
		const data = await pageSize.ask(Number.POSITIVE_INFINITY, (first, retries) =>
			send(graph, listQuery(list, filter), {
				asVisitor,
				search,
				retries,
				variables: { first, after, ids: filter?.ids },
			}),
		);
		const { nodes, pageInfo } = asObject(data.list);
		const { hasNextPage, endCursor } = asObject(pageInfo);
		const cursor = text(endCursor);
		if (!Array.isArray(nodes) || typeof hasNextPage !== 'boolean' || (hasNextPage && cursor && cursor === after)) {
			throw endless(graph);
		}
		count += nodes.length;
		graph.progress(list.name.toLowerCase(), count);
		return { nodes: nodes.filter(isObject), hasNext: hasNextPage, cursor };
	};
}

/** The nodes with these ids, `most` ids at a time. Where hidden ones fill a page, each half of the ids is asked for. */
async function readAmong(graph: Graph, read: PageReader, ids: readonly number[], most: number): Promise<JsonObject[]> {
	const nodes: JsonObject[] = [];
	for (let start = 0; start < ids.length; start += most) {
		const some = ids.slice(start, start + most);
		let page: Page | undefined;
		for (let pages = 0; !page || (page.hasNext && page.cursor); pages++) {
			if (pages > some.length) throw endless(graph);
			page = await read(page?.cursor, { is: 'only', ids: some });
			nodes.push(...page.nodes);
		}
		if (!page.hasNext) continue;
		if (some.length === 1) throw endless(graph);
		nodes.push(...(await readAmong(graph, read, some, Math.ceil(some.length / 2))));
	}
	return nodes;
}

/**
 * The page after a run of hidden records. Nothing names those, but their ids are mostly near the last one seen. So ever
 * more ids around that are left out until the list moves on, and then are read by themselves.
 */
async function stepOver(graph: Graph, read: PageReader, after: string | undefined, near: number): Promise<Page> {
	for (let reach = 2 * IDS_PER_QUERY; reach <= MAX_REACH; reach *= 2) {
		const first = Math.max(1, near - reach);
		const ids = Array.from({ length: near + reach - first + 1 }, (_, index) => first + index);
		const page = await read(after, { is: 'except', ids });
		if (page.hasNext && !page.cursor) continue;
		return { ...page, nodes: [...(await readAmong(graph, read, ids, GUESSES_PER_QUERY)), ...page.nodes] };
	}
	throw endless(graph);
}

/** Every node of a connection, some perhaps twice. A cursor names a row, so rows cannot shift under it. */
export async function readNodes(graph: Graph, list: List, options: ListOptions = {}): Promise<JsonObject[]> {
	const read = pageReader(graph, list, options);
	const pages: JsonObject[][] = [];
	const cursors = new Set<string>();
	for (let after: string | undefined; ; ) {
		let page = await read(after);
		if (page.hasNext && !page.cursor && list.byId) {
			page = await stepOver(graph, read, after, positive(pages.at(-1)?.at(-1)?.databaseId) ?? 0);
		}
		pages.push(page.nodes);
		if (!page.hasNext || (options.until && page.nodes.some(options.until))) return pages.flat();
		after = page.cursor;
		if (after === undefined || cursors.has(after)) throw endless(graph);
		cursors.add(after);
	}
}

function toRows(graph: Graph, nodes: readonly JsonObject[]): Row[] {
	const rows = nodes.map((node) => {
		const id = positive(node.databaseId);
		if (id === undefined) throw malformed(graph, 'a record has no id');
		return [id, { ...node, id }] as const;
	});
	return [...new Map(rows).values()].sort(byId);
}

/** As `readNodes`, each record once and by id. */
export async function readRows(graph: Graph, list: List, options?: ListOptions): Promise<Row[]> {
	return toRows(graph, await readNodes(graph, list, options));
}

export async function readRowsByIds(
	graph: Graph,
	list: List,
	ids: readonly number[],
	options: ListOptions = {},
): Promise<Row[]> {
	const wanted = new Set(ids);
	const nodes = await readAmong(graph, pageReader(graph, list, options), ids, IDS_PER_QUERY);
	return toRows(graph, nodes).filter(({ id }) => wanted.has(id));
}
