import { readJson } from '../../../src/http/json.ts';
import { asList, asObject, isObject, type JsonObject } from '../../../src/values/json.ts';
import { ApiError, explainPage, faultOfStatus, serverTime } from './answer.ts';
import type { Session } from './session.ts';
import { text } from './values.ts';

export interface QueryOptions {
	variables?: JsonObject;
	asVisitor?: boolean;
	retries?: number;
	/** Further arguments of the URL, which WordPress's rendering reads. */
	search?: string;
}

/** One request to WPGraphQL. `now` is the time by the server's clock. */
export async function sendQuery(
	{ session, endpoint }: { session: Session; endpoint: URL },
	query: string,
	options: QueryOptions,
): Promise<JsonObject & { now: number }> {
	const url = new URL(endpoint);
	if (options.search) url.search += `${url.search && '&'}${options.search}`;
	const response = await session.request(url, {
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
