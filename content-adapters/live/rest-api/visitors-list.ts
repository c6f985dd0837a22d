/** A membership plugin hides entries from visitors' lists, though they are published. */

import { ignoreClosed } from '../connection/answer.ts';
import type { SyncContext } from '../connection/sync-context.ts';
import type { Row } from '../connection/values.ts';
import { isClosedToVisitors, onlyListed } from '../content/visitor-listing.ts';
import type { Api } from './api.ts';
import { readList } from './lists.ts';
import { isCore, type RestType } from './types.ts';

/** Many sites close the API to visitors, and then there is none. */
function readIds(api: Api, route: string): Promise<Row[] | undefined> {
	return readList(api, { route, query: { _fields: 'id' }, asVisitor: true }).catch(ignoreClosed);
}

/** Those of the `rows` that a visitor's list has. Its total does not tell, since a plugin may drop rows after the count. */
export async function onlyForVisitors(api: Api, type: RestType, rows: Row[], context: SyncContext): Promise<Row[]> {
	const shown = await readIds(api, type.route);
	if (!shown) return rows;
	if (isCore(type)) {
		const any = shown.length > 0 ? shown : await readIds(api, type.name === 'post' ? 'wp/v2/pages' : 'wp/v2/posts');
		if (isClosedToVisitors(Boolean(any?.length), api.session)) return rows;
	}
	return onlyListed(rows, shown, type.route, context);
}
