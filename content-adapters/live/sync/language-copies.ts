/** Reads a site whose plugin keeps all languages in one record, and gives one of them at each language's root. */
import { PART_TYPES } from '../../../src/site/known-types.ts';
import type { SourceLanguage } from '../../../src/site/language-model.ts';
import { copyId, originalId } from '../../../src/site/multilingual/copies.ts';
import type { SourceEntry, SourceSite, SourceTerm } from '../../../src/site/source.ts';
import { ignoreClosed } from '../connection/answer.ts';
import { type RenderInputs, stampOf } from '../connection/changes.ts';
import { refresh } from '../connection/refresh.ts';
import type { SyncContext } from '../connection/sync-context.ts';
import { flat } from '../connection/values.ts';
import { createApi } from '../rest-api/api.ts';
import type { Connection } from '../rest-api/discover.ts';
import { listEntries, readBodies } from '../rest-api/entries.ts';
import type { ListedEntry } from '../rest-api/entry-fields.ts';
import { readTerms } from '../rest-api/records.ts';
import type { RestTaxonomy, RestType } from '../rest-api/types.ts';

export interface CopyRequest {
	connection: Connection;
	types: readonly RestType[];
	taxonomies: readonly RestTaxonomy[];
	renderInputs: RenderInputs;
	context: SyncContext<{ copies?: Record<number, string> }>;
}

interface Copies {
	entries: SourceEntry[];
	terms: SourceTerm[];
	stamps: Record<number, string>;
}

/** As a visitor gets them, since the language's root may be on a host that gets no credentials. */
async function readLanguage(site: SourceSite, { slug, home }: SourceLanguage, request: CopyRequest): Promise<Copies> {
	const { connection, renderInputs, context } = request;
	const root = new URL(home);
	root.searchParams.set('rest_route', '/');
	const api = createApi({ ...connection.api.session, login: undefined }, root);
	const types = request.types.filter(({ name }) => !PART_TYPES.has(name));
	const [listed, terms] = await Promise.all([
		flat(types.map((type) => listEntries(api, type, context))),
		flat(request.taxonomies.map((taxonomy) => readTerms(api, taxonomy, context))),
	]);
	const [published, termIds] = [new Set(site.entries.map(({ id }) => id)), new Set(terms.map(({ id }) => id))];
	const copy = <Item extends { id: number }>(item: Item): Item => ({
		...item,
		id: copyId(item.id, slug),
		language: slug,
	});
	const termId = (id: number): number => (termIds.has(id) ? copyId(id, slug) : id);
	const { records, stamps } = await refresh<ListedEntry, SourceEntry>({
		listed: listed.filter(({ id }) => published.has(id)).map((it) => ({ ...copy(it), terms: it.terms?.map(termId) })),
		cached: context.last?.site.entries,
		stamps: context.last?.state.copies,
		startedAt: connection.now,
		stamp: ({ modifiedGmt }, body) => stampOf(modifiedGmt, body, renderInputs),
		async fetch(changed) {
			const wanted = changed.map((item) => ({ ...item, id: originalId(item.id) }));
			const bodies = await flat(types.map((type) => readBodies(api, type, wanted, context)));
			return bodies.map(([id, body]) => [copyId(id, slug), body]);
		},
	});
	return {
		entries: records,
		terms: terms.map((it) => ({ ...copy(it), parent: it.parent && termId(it.parent) })),
		stamps,
	};
}

/** The site's records, and a copy of each for every language but the default. */
export async function withCopies(
	site: SourceSite,
	others: readonly SourceLanguage[],
	request: CopyRequest,
): Promise<Copies> {
	const read = others.map(async (language) => {
		const copies = await readLanguage(site, language, request).catch(ignoreClosed);
		if (copies) return [copies];
		request.context.warn(
			`The site is built without its entries in ${language.name}, which only the REST API at ${language.home} gives.`,
			'Open the REST API to visitors, or build from an export.',
		);
		return [];
	});
	const all = await flat(read);
	return {
		entries: [...site.entries, ...all.flatMap(({ entries }) => entries)],
		terms: [...(site.terms ?? []), ...all.flatMap(({ terms }) => terms)],
		stamps: Object.assign({}, ...all.map(({ stamps }) => stamps)),
	};
}
