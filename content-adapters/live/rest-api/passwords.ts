/** The API says that an entry has a password beside its content or its excerpt, and a type may have neither. */

import { isObject } from '../../../src/values/json.ts';
import { ignoreClosed } from '../connection/answer.ts';
import type { SyncContext } from '../connection/sync-context.ts';
import { type Row, texts } from '../connection/values.ts';
import type { Api } from './api.ts';
import { hasPassword } from './entry-fields.ts';
import { readByIds } from './lists.ts';
import { readSaved } from './saved.ts';
import { isCore, isReusable, type RestType } from './types.ts';

/** A search for all that lacks a word which nothing has. WordPress leaves entries with a password out of a visitor's. */
const ANYTHING = '-zq0xv9jk7wq';

/** For each of these entries, whether it has a password, where anything tells. */
async function readLocks(api: Api, route: string, ids: readonly number[]): Promise<Map<number, boolean>> {
	const locks = new Map<number, boolean>();
	const unknown = (): number[] => ids.filter((id) => !locks.has(id));
	// WordPress 6.6 added the classes.
	for (const row of await readByIds(api, { route, query: { _fields: 'id,excerpt.protected,class_list' } }, ids)) {
		// PHP writes a list as an object once a plugin has taken something from it.
		const classes = texts(Object.values(row.class_list ?? {}));
		if (isObject(row.excerpt)) locks.set(row.id, hasPassword(row));
		else if (classes.length > 0)
			locks.set(
				row.id,
				classes.some((name) => name.startsWith('post-password-')),
			);
	}
	const { rows } = await readSaved(api, { route, query: { _fields: 'id,password' } }, unknown());
	for (const { id, password } of rows) if (typeof password === 'string') locks.set(id, password !== '');

	const searched = unknown();
	const search = { route, query: { _fields: 'id', search: ANYTHING }, asVisitor: true };
	const found = await readByIds(api, search, searched).catch(ignoreClosed);
	if (!found) return locks;
	for (const id of searched) locks.set(id, true);
	for (const { id } of found) locks.set(id, false);
	return locks;
}

/** The rows of a type's list, with `content.protected`, that are known to have no password. */
export async function withoutLocked(
	api: Api,
	type: RestType,
	rows: readonly Row[],
	{ warn }: Pick<SyncContext, 'warn'>,
): Promise<Row[]> {
	const silent =
		isCore(type) || isReusable(type) ? [] : rows.filter(({ content }) => !isObject(content)).map(({ id }) => id);
	const locks = await readLocks(api, type.route, silent);
	const unknown = new Set(silent.filter((id) => !locks.has(id)));
	if (unknown.size > 0) {
		warn(
			`WordPress does not say whether ${unknown.size} of the type "${type.name}" have a password, so they are left out.`,
			'Use the credentials of a role that may edit this type, or update WordPress to 6.6 or later.',
		);
	}
	return rows.filter((row) => !hasPassword(row) && !locks.get(row.id) && !unknown.has(row.id));
}
