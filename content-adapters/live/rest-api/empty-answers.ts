/**
 * An overloaded host or a cache may answer `200 []` in WordPress's place. WordPress's own empty list says so in
 * `X-WP-Total`, but some hosts strip that header from every answer.
 */
import { lazy } from '../../../src/values/collections.ts';
import type { Access } from '../connection/access.ts';
import { ApiError } from '../connection/answer.ts';
import type { ApiAnswer, Query } from './api.ts';

/** `'list'` is a page of a collection, and `'something'` an answer that WordPress never leaves empty. */
export type Expected = 'list' | 'something';

export interface CheckedRequest {
	/** Its key in `Access`. */
	key: string;
	query: Query;
	expects: Expected;
	send(): Promise<ApiAnswer>;
}

const hasTotal = ({ headers }: ApiAnswer): boolean => 'x-wp-total' in headers;
const isEmpty = ({ data }: ApiAnswer): boolean => Object.keys(data as object).length === 0;

/** Whether it asks for the start of a whole collection, which had rows before if it is to have any now. */
function isStart({ offset = 0, page = 1, include, search, parent, subtype, modified_after }: Query): boolean {
	return offset === 0 && page === 1 && (include ?? search ?? parent ?? subtype ?? modified_after) === undefined;
}

/** A function that sends a request, and throws for an empty answer that is not WordPress's. `sample` asks for any list. */
export function createEmptinessCheck(
	access: Access,
	sample: () => Promise<ApiAnswer>,
): (request: CheckedRequest) => Promise<ApiAnswer> {
	let hasSeenTotal = false;
	/** The routes that gave rows without the header, as a plugin's may. */
	const withoutTotal = new Set<string>();
	const sampleHasTotal = lazy(() => sample().then(hasTotal, () => false));

	return async function check({ key, query, expects, send }, isRepeated = false): Promise<ApiAnswer> {
		const answer = await send();
		if (expects === 'list' && !Array.isArray(answer.data)) throw new ApiError('malformed', answer);
		hasSeenTotal ||= hasTotal(answer);
		if (!isEmpty(answer)) {
			if (isStart(query)) access.add(`rows ${key}`);
			if (expects === 'list' && !hasTotal(answer)) withoutTotal.add(key);
			return answer;
		}
		if (hasTotal(answer)) return answer;
		const hadRows = isStart(query) && access.has(`rows ${key}`);
		if (hadRows || (!withoutTotal.has(key) && (hasSeenTotal || (await sampleHasTotal())))) {
			throw new ApiError('empty', answer);
		}
		// It cannot be told from a true empty list, so it is believed if it comes twice.
		return isRepeated ? answer : check({ key, query, expects, send }, true);
	};
}
