import { GutenbergError } from '../../../src/errors/error.ts';
import { readJson } from '../../../src/http/json.ts';
import { asList, asObject, isObject, type JsonObject } from '../../../src/values/json.ts';
import type { Progress } from '../../../src/values/progress.ts';
import { type AskOptions, tryPastFirewall } from '../connection/access.ts';
import { ApiError, explainPage, faultOfStatus, isOutage, serverTime } from '../connection/answer.ts';
import { PageSize } from '../connection/page-size.ts';
import { readPublicPage } from '../connection/public-page.ts';
import type { Session } from '../connection/session.ts';
import { byId, positive, type Row, text } from '../connection/values.ts';
import { explainLogin } from '../rest-api/sign-in.ts';
import { HELLO } from './queries.ts';

const IDS_PER_QUERY = 100;

export interface QueryOptions {
	variables?: JsonObject;
	asVisitor?: boolean;
	retries?: number;
}

export interface Graph {
	readonly endpoint: URL;
	readonly session: Session;
	readonly progress: Progress;
}

async function sendOnce(
	{ session, endpoint }: Graph,
	query: string,
	options: QueryOptions,
): Promise<JsonObject & { now: number }> {
	const response = await session.request(endpoint, {
		method: 'POST',
		headers: { accept: 'application/json', 'content-type': 'application/json', 'cache-control': 'no-cache' },
		body: JSON.stringify({ query, variables: options.variables ?? {} }),
		signedIn: !options.asVisitor,
		retries: options.retries,
	});
	const { data, errors } = asObject(readJson(response.body));
	const [error] = asList(errors).map(asObject);
	// Data beside an error has holes in it.
	if (error) {
		const message = text(error.message) ?? '';
		const isCrash = message === 'Internal server error' || asObject(error.extensions).category === 'internal';
		// WPGraphQL answers some queries that it does not understand with a 500.
		const fault = isCrash ? 'crashed' : faultOfStatus(response.status) === 'busy' ? 'busy' : 'refused';
		throw new ApiError(fault, response, session.quote(message));
	}
	if (!isObject(data) || response.status !== 200) throw explainPage(response, session);
	return { ...data, now: serverTime(response.headers) };
}

/** All queries of one user share a key in `Access`, since they share the endpoint. */
function send(
	graph: Graph,
	query: string,
	options: QueryOptions,
	isRefusal?: AskOptions['isRefusal'],
): Promise<JsonObject> {
	const { session } = graph;
	const key = `${session.reader(options.asVisitor)} graphql`;
	return session.access.ask(key, () => sendOnce(graph, query, options), { retries: options.retries, isRefusal });
}

/** Whether WPGraphQL rejected the query, and nothing blocked the request. */
const isOfSchema = ({ fault, status }: ApiError): boolean => fault === 'refused' && [200, 400, 500].includes(status);

/** The data of a query that the site's schema may not allow. */
export async function optional(
	graph: Graph,
	query: string,
	options: QueryOptions = {},
): Promise<JsonObject | undefined> {
	try {
		const retries = Math.min(1, graph.session.settings.retries);
		return await send(graph, query, { retries, ...options }, (error) => !isOfSchema(error));
	} catch (error) {
		if (error instanceof ApiError && isOfSchema(error)) return undefined;
		throw error;
	}
}

/** Every node of the connection that a query names `list`. A cursor names a row, so rows cannot shift under it. */
export async function readNodes(graph: Graph, query: string, options: QueryOptions = {}): Promise<JsonObject[]> {
	const pageSize = new PageSize(graph.session.settings.retries);
	const nodes: JsonObject[] = [];
	const cursors = new Set<string>();
	for (let after: string | undefined; ; ) {
		const data = await pageSize.ask(Number.POSITIVE_INFINITY, (first, retries) =>
			send(graph, query, { ...options, retries, variables: { ...options.variables, first, after } }),
		);
		const { nodes: page, pageInfo } = asObject(data.list);
		const { hasNextPage, endCursor } = asObject(pageInfo);
		after = text(endCursor);
		const isStuck = hasNextPage === true && (after === undefined || cursors.has(after));
		if (!Array.isArray(page) || typeof hasNextPage !== 'boolean' || isStuck) {
			throw new ApiError('malformed', { url: graph.endpoint, status: 200 }, 'a list does not page to its end');
		}
		nodes.push(...page.filter(isObject));
		graph.progress(/query (\w+)/.exec(query)?.[1]?.toLowerCase() ?? '', nodes.length);
		if (!hasNextPage || after === undefined) return nodes;
		cursors.add(after);
	}
}

/** As `readNodes`, each record once and by id. */
export async function readRows(graph: Graph, query: string, options?: QueryOptions): Promise<Row[]> {
	const rows = (await readNodes(graph, query, options)).map((node) => {
		const id = positive(node.databaseId);
		if (id === undefined) throw new ApiError('malformed', { url: graph.endpoint, status: 200 }, 'a record has no id');
		return [id, { ...node, id }] as const;
	});
	return [...new Map(rows).values()].sort(byId);
}

/** For a query that takes `$ids`. */
export async function readRowsByIds(
	graph: Graph,
	query: string,
	ids: readonly number[],
	asVisitor = false,
): Promise<Row[]> {
	const rows: Row[] = [];
	for (let start = 0; start < ids.length; start += IDS_PER_QUERY) {
		const wanted = ids.slice(start, start + IDS_PER_QUERY);
		const found = await readRows(graph, query, { variables: { ids: wanted }, asVisitor });
		rows.push(...found.filter(({ id }) => wanted.includes(id)));
	}
	return rows;
}

async function candidateEndpoints(session: Session): Promise<URL[]> {
	const { url } = session.settings;
	if (/graphql\/?$/.test(url.pathname) || url.searchParams.has('graphql')) return [url];
	const response = await session.request(url);
	const { api } = readPublicPage(response);
	// The REST API's root shows which folder the site is in.
	const path = api ? api.pathname.replace(/(?:index\.php\/?)?(?:[^/]+\/?)?$/, '') : response.url.pathname;
	const folder = api?.search ? api.pathname.replace(/index\.php$/, '') : path.replace(/\/?$/, '/');
	return [...['graphql', 'index.php?graphql'].map((it) => new URL(response.url.origin + folder + it)), url];
}

/** Finds the endpoint and proves the login. `home` is the site's URL, and `now` the time by its clock. */
export async function connectGraph(
	session: Session,
	progress: Progress,
	known?: string,
): Promise<{ graph: Graph; home?: string; now: number }> {
	const errors: ApiError[] = [];
	const attempt = async (endpoint: URL): Promise<(JsonObject & { now: number }) | undefined> => {
		try {
			return await tryPastFirewall(session, endpoint, () => sendOnce({ session, endpoint, progress }, HELLO, {}));
		} catch (error) {
			if (!(error instanceof ApiError) || isOutage(error)) throw error;
			errors.push(error);
			return undefined;
		}
	};
	for (const endpoints of [async () => (known ? [new URL(known)] : []), () => candidateEndpoints(session)]) {
		for (const endpoint of await endpoints()) {
			const hello = await attempt(endpoint);
			if (!hello) continue;
			const { url, homeUrl } = asObject(hello.generalSettings);
			if (session.login && !hello.viewer) throw await explainLogin(session, undefined, { url });
			return { graph: { session, endpoint, progress }, home: text(homeUrl) ?? text(url), now: hello.now };
		}
	}
	const specific = errors.find(({ fault }) => fault !== 'malformed');
	if (specific?.fault === 'refused' && specific.status === 401 && session.login)
		throw await explainLogin(session, specific);
	throw (
		specific ??
		new GutenbergError(
			`No WPGraphQL endpoint was found at ${session.settings.url.origin}${session.settings.url.pathname}.`,
			"Activate the WPGraphQL plugin and give its endpoint's URL, or use rest(), which needs no plugin.",
		)
	);
}
