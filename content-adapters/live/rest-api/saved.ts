import type { Row } from '../connection/values.ts';
import { type Api, isClosed } from './api.ts';
import { type ListRequest, readByIds } from './lists.ts';

/** What the role may edit, as it was saved, and the ids of the others that still exist. */
export async function readSaved(
	api: Api,
	request: ListRequest,
	ids: readonly number[],
): Promise<{ rows: Row[]; denied: number[] }> {
	if (!api.isSignedIn) return { rows: [], denied: [...ids] };
	const query = { ...request.query, context: 'edit' };
	const rows = await readByIds(api, { ...request, query }, ids).catch((error) => {
		if (isClosed(error, true) && error.status === 403) return [];
		throw error;
	});
	const found = new Set(rows.map(({ id }) => id));
	// WordPress drops what a role may not edit from the answer, without a word.
	const missing = ids.filter((id) => !found.has(id));
	const present = await readByIds(api, { route: request.route, query: { _fields: 'id' } }, missing);
	return { rows, denied: present.map(({ id }) => id) };
}
