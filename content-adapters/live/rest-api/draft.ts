import { GutenbergError } from '../../../src/errors/error.ts';
import type { SourceEntry } from '../../../src/site/source.ts';
import type { SourceExtension } from '../../../src/site/source-rules.ts';
import { asList, asObject } from '../../../src/values/json.ts';
import { NEW_PASSWORD } from '../connection/credentials.ts';
import { dateTime, positive, text } from '../connection/values.ts';
import type { Api } from './api.ts';
import { hasPassword, listedFields, SAVED_FIELDS, toBody, toListed } from './entry-fields.ts';
import { readTypes } from './types.ts';

const AUTOSAVE_FIELDS = 'id,modified,modified_gmt,title,content,excerpt,meta';

export interface Draft extends SourceEntry {
	id: number;
	/** The id of the autosave that it shows. */
	autosave?: number;
}

/**
 * One entry in any status, with its newest autosave laid over it if that is newer than the entry.
 * It is private, so it is never cached. Naming the `type` saves requests.
 */
export async function readDraft(
	api: Api,
	id: number,
	type?: string,
	extensions: readonly SourceExtension[] = [],
): Promise<Draft | undefined> {
	if (!api.isSignedIn)
		throw new GutenbergError('preview-not-set-up', 'A draft can be read only with credentials.', NEW_PASSWORD);
	const { types } = await readTypes(api);
	for (const candidate of types.filter(({ name }) => type === undefined || name === type)) {
		const route = `${candidate.route}/${id}`;
		const _fields = [...listedFields(candidate, extensions), ...SAVED_FIELDS];
		const saved = await api.optional(route, { context: 'edit', _fields });
		if (saved === undefined) continue;

		const row = asObject(saved);
		const timeOf = (item: unknown): string => dateTime(asObject(item).modified_gmt) ?? '';
		const autosaves = asList(await api.optional(`${route}/autosaves`, { context: 'edit', _fields: AUTOSAVE_FIELDS }));
		const newer = autosaves.filter((item) => timeOf(item) >= timeOf(row));
		const newest = asObject(newer.sort((first, second) => (timeOf(first) < timeOf(second) ? 1 : -1))[0]);
		const latest = { ...row, ...newest, id, meta: { ...asObject(row.meta), ...asObject(newest.meta) } };
		const access = { status: text(row.status), hasPassword: hasPassword(row) };
		return {
			...toBody(latest, 'raw'),
			...toListed(latest, candidate, extensions),
			...access,
			autosave: positive(newest.id),
		};
	}
	return undefined;
}
