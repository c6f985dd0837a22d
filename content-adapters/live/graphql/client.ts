import { GutenbergError } from '../../../src/errors/error.ts';
import { asObject, type JsonObject } from '../../../src/values/json.ts';
import type { Progress } from '../../../src/values/progress.ts';
import { type AskOptions, tryPastFirewall } from '../connection/access.ts';
import { ApiError, isOutage } from '../connection/answer.ts';
import { type QueryOptions, sendQuery } from '../connection/graph-query.ts';
import { readPublicPage } from '../connection/public-page.ts';
import type { Session } from '../connection/session.ts';
import { text } from '../connection/values.ts';
import { explainLogin } from '../rest-api/sign-in.ts';
import { HELLO } from './queries.ts';

export interface Graph {
	readonly endpoint: URL;
	readonly session: Session;
	readonly progress: Progress;
}

/** All queries of one user share a key in `Access`, since they share the endpoint. */
export function send(
	graph: Graph,
	query: string,
	options: QueryOptions,
	isRefusal?: AskOptions['isRefusal'],
): Promise<JsonObject> {
	const { session } = graph;
	const key = `${session.reader(options.asVisitor)} graphql`;
	return session.access.ask(key, () => sendQuery(graph, query, options), { retries: options.retries, isRefusal });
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

/** For `catch`, on a query that WPGraphQL may fail on with an error of its own. */
export function ignoreCrash(error: unknown): undefined {
	if (!(error instanceof ApiError) || error.fault !== 'crashed') throw error;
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
			return await tryPastFirewall(session, endpoint, () => sendQuery({ session, endpoint }, HELLO, {}));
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
			'api-not-found',
			`No WPGraphQL endpoint was found at ${session.settings.url.origin}${session.settings.url.pathname}.`,
			"Activate the WPGraphQL plugin and give its endpoint's URL, or use rest(), which needs no plugin.",
		)
	);
}
