import { GutenbergError } from '../../src/report/error.ts';
import type { SourceEntry } from '../../src/site/source.ts';
import type { SyncContext } from '../live/adapter.ts';
import { ignoreRefusal } from '../live/answer.ts';
import { reportDenied } from '../live/roles.ts';
import { isFields, type Row } from '../live/values.ts';
import { type Api, isClosed } from './api.ts';
import {
	hasPassword,
	type Listed,
	listedFields,
	RENDERED_FIELDS,
	SAVED_FIELDS,
	toBody,
	toListed,
} from './entry-fields.ts';
import { type ListRequest, readByIds, readList, totalOf } from './lists.ts';
import { isPart, type RestType } from './types.ts';

const isCore = ({ name }: RestType): boolean => name === 'post' || name === 'page';

/** A membership plugin hides entries from visitors' lists, though they are published. */
async function onlyForVisitors(api: Api, type: RestType, rows: Row[], context: SyncContext): Promise<Row[]> {
	const request = { route: type.route, query: { _fields: 'id' }, asVisitor: true };
	// Many sites close the API to visitors.
	const first = await api.request(type.route, { ...request.query, per_page: 1 }, request).catch(ignoreRefusal);
	const total = first && totalOf(first);
	if (total === undefined || total >= rows.length || (total === 0 && isCore(type))) return rows;
	const shown = new Set((await readList(api, request)).map(({ id }) => id));
	const kept = rows.filter(({ id }) => shown.has(id));
	const hidden = rows.filter((row) => !shown.has(row.id) && !hasPassword(row)).length;
	if (hidden > 0) context.info(`Left out ${hidden} of ${type.route}, which WordPress does not list for visitors.`);
	return kept;
}

/** The published entries of a type that have no password, without their bodies. */
export async function listEntries(api: Api, type: RestType, context: SyncContext): Promise<Listed[]> {
	if (type.name === 'wp_block' && !api.isSignedIn) return [];
	let rows: Row[];
	try {
		const query = { _fields: listedFields(type) };
		rows = await readList(api, { route: type.route, query, progress: context.progress });
	} catch (error) {
		if (isCore(type) || !isClosed(error, api.isSignedIn)) throw error;
		if (!isPart(type))
			context.warn(`The entries of the type "${type.name}" are left out. ${error.message}`, error.hint);
		return [];
	}
	if (api.isSignedIn && !isPart(type) && rows.length > 0) rows = await onlyForVisitors(api, type, rows, context);
	return rows.filter((row) => !hasPassword(row)).map((row) => toListed(row, type));
}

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

/** The bodies of the entries of one type, by id, less any that has been unpublished since it was listed. */
export async function readBodies(
	api: Api,
	type: RestType,
	listed: readonly Listed[],
	context: SyncContext,
): Promise<[number, SourceEntry][]> {
	const ids = listed.filter((it) => it.type === type.name).map(({ id }) => id);
	const request = { route: type.route, progress: context.progress };
	const { rows, denied } = await readSaved(api, { ...request, query: { _fields: SAVED_FIELDS } }, ids);
	if (api.isSignedIn && denied.length > 0) reportDenied(type.name, denied.length, context);
	// What WordPress renders for an editor may hold more than a visitor sees. Of a menu, only the links are used.
	const asVisitor = type.name !== 'wp_navigation';
	const rendered = await readByIds(api, { ...request, query: { _fields: RENDERED_FIELDS }, asVisitor }, denied);

	const toBodies = (found: Row[], form: 'raw' | 'rendered'): [number, SourceEntry][] =>
		found
			.filter((row) => (row.status ?? 'publish') === 'publish' && !hasPassword(row))
			.map((row) => {
				// A type without the editor has no content at all.
				const isWhole =
					row.content === undefined ? !isCore(type) : isFields(row.content) && typeof row.content[form] === 'string';
				if (isWhole) return [row.id, toBody(row, form)];
				throw new GutenbergError(
					`${api.root.origin} gave the ${type.name} ${row.id} without content.${form}.`,
					'A plugin or a cache changes the answers of the REST API. Exempt the API from it.',
				);
			});
	return [...toBodies(rows, 'raw'), ...toBodies(rendered, 'rendered')];
}
