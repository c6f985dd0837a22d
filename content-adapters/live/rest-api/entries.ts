import { GutenbergError } from '../../../src/errors/error.ts';
import type { SourceEntry } from '../../../src/site/source.ts';
import { isObject } from '../../../src/values/json.ts';
import { reportDenied } from '../connection/roles.ts';
import type { SyncContext } from '../connection/sync-context.ts';
import type { Row } from '../connection/values.ts';
import { type Api, isClosed } from './api.ts';
import {
	hasPassword,
	type ListedEntry,
	listedFields,
	RENDERED_FIELDS,
	SAVED_FIELDS,
	toBody,
	toListed,
} from './entry-fields.ts';
import { readByIds, readList } from './lists.ts';
import { withoutLocked } from './passwords.ts';
import { readSaved } from './saved.ts';
import { isCore, isReusable, type RestType } from './types.ts';
import { onlyForVisitors } from './visitors-list.ts';

/** The published entries of a type that have no password, without their bodies. */
export async function listEntries(api: Api, type: RestType, context: SyncContext): Promise<ListedEntry[]> {
	if (type.name === 'wp_block' && !api.isSignedIn) return [];
	let rows: Row[];
	try {
		const query = { _fields: [...listedFields(type, context.extensions), ...(api.languages?.rules.fields ?? [])] };
		rows = await readList(api, { route: type.route, query, progress: context.progress });
	} catch (error) {
		if (isCore(type) || !isClosed(error, api.isSignedIn)) throw error;
		if (!isReusable(type))
			context.warn(`The entries of the type "${type.name}" are left out. ${error.message}`, error.advice);
		return [];
	}
	const open = await withoutLocked(api, type, rows, context);
	const isChecked = api.isSignedIn && !isReusable(type) && open.length > 0;
	return (isChecked ? await onlyForVisitors(api, type, open, context) : open).map((row) => ({
		...toListed(row, type, context.extensions),
		...api.languages?.fieldsOf(type.route, row),
	}));
}

/** The bodies of the entries of one type, by id, less any that has been unpublished since it was listed. */
export async function readBodies(
	api: Api,
	type: RestType,
	listed: readonly ListedEntry[],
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
					row.content === undefined ? !isCore(type) : isObject(row.content) && typeof row.content[form] === 'string';
				if (isWhole) return [row.id, toBody(row, form)];
				throw new GutenbergError(
					'unexpected-answer',
					`${api.root.origin} gave the ${type.name} ${row.id} without content.${form}.`,
					'A plugin or a cache changes the answers of the REST API. Exempt the API from it.',
				);
			});
	return [...toBodies(rows, 'raw'), ...toBodies(rendered, 'rendered')];
}
