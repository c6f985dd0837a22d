import type { SourceDraft, SourceEntry, SourceSite } from '../../../src/site/source.ts';
import type { SourceExtension } from '../../../src/site/source-rules.ts';
import { mediaIdsIn } from '../../shared/media-ids.ts';
import type { SyncContext } from '../connection/sync-context.ts';
import { flat } from '../connection/values.ts';
import { refIdsIn } from '../content/ref-ids.ts';
import { readDraftRendering } from '../public-pages/draft.ts';
import type { Api } from '../rest-api/api.ts';
import { readDraft } from '../rest-api/draft.ts';
import { readBodies } from '../rest-api/entries.ts';
import { FORMAT_TERMS } from '../rest-api/entry-fields.ts';
import { listMedia, readMediaBodies } from '../rest-api/media.ts';
import { readAuthors, readTerms } from '../rest-api/records.ts';
import { isReusable, type RestType, readTypes } from '../rest-api/types.ts';
import { withNavigationBlocks } from './navigation.ts';

/** The synced patterns and menus that an entry shows, at any depth, as they are now. */
async function readParts(
	api: Api,
	types: RestType[],
	entry: SourceEntry,
	context: SyncContext,
): Promise<SourceEntry[]> {
	const parts: SourceEntry[] = [];
	const asked = new Set<number>();
	for (let found = [entry]; found.length > 0; parts.push(...found)) {
		const refs = found.flatMap(({ content }) => refIdsIn(content)).filter(Number.isSafeInteger);
		const ids = refs.filter((id) => !asked.has(id) && asked.add(id));
		found = await flat(
			types.filter(isReusable).map(async (type) => {
				const listed = ids.map((id) => ({ id, type: type.name }));
				return (await readBodies(api, type, listed, context)).map(([id, body]) => ({ ...body, id, type: type.name }));
			}),
		);
	}
	return parts;
}

/**
 * A draft, with the records that it may need and that `site` lacks: a sync leaves out the uploads and
 * the author of a draft, and a term or a pattern may have been made a moment ago.
 */
export async function readDraftSite(
	api: Api,
	id: number,
	site: SourceSite,
	extensions: readonly SourceExtension[],
): Promise<SourceDraft | undefined> {
	const quiet = { progress() {}, info() {}, warn() {} };
	const context: SyncContext = { session: api.session, extensions, last: undefined, avatars: 'gravatar', ...quiet };
	const [entry, { types, taxonomies }] = await Promise.all([
		readDraft(api, id, site.entries.find((it) => it.id === id)?.type, extensions),
		readTypes(api),
	]);
	if (!entry) return undefined;
	const parts = await readParts(api, types, entry, context);
	const unknown = (ids: readonly (number | undefined)[], known: readonly { id: number }[] = []): number[] =>
		[...new Set(ids)].flatMap((it) => (it && !known.some((record) => record.id === it) ? it : []));
	const newTerms = unknown(entry.terms ?? [], site.terms);
	const used = new Set([entry, ...parts].flatMap((it) => [it.featuredMedia ?? 0, ...mediaIdsIn(it.content)]));
	const mediaIds = [...used].filter((it) => it > 0 && Number.isSafeInteger(it));
	const [rendering, authors, terms, shown, attached] = await Promise.all([
		readDraftRendering(api, entry, parts, site),
		readAuthors(api, unknown([entry.author], site.authors), context, { who: 'authors' }),
		flat(taxonomies.map((taxonomy) => readTerms(api, taxonomy, context, newTerms))),
		listMedia(api, context, { ids: mediaIds }),
		listMedia(api, context, { parent: id }),
	]);
	const listed = [...shown, ...attached];
	const bodies = new Map(await readMediaBodies(api, listed, context));
	return {
		entry: rendering ? { ...entry, rendering } : entry,
		entries: withNavigationBlocks(site, extensions, parts),
		authors,
		terms: [...terms, ...FORMAT_TERMS.filter((term) => newTerms.includes(term.id))],
		media: listed.map((item) => ({ ...bodies.get(item.id), ...item })),
	};
}
