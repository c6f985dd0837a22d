/** An export has the blocks that a plugin shows only to members, or to no one. */
import { GutenbergError } from '../../src/errors/error.ts';
import { type Restricted, type Visit, visitNow, withoutRestricted } from '../../src/restrictions/index.ts';
import { isPublished } from '../../src/site/privacy.ts';
import type { SourceEntry, SourceMedia } from '../../src/site/source.ts';
import { addTo } from '../../src/values/collections.ts';
import { mediaIdsIn } from '../live/changes.ts';
import { asMeta, asText } from './meta.ts';

function visitOf(entries: readonly SourceEntry[], timeZone: string): Visit {
	const presets = entries.filter(({ type }) => type === 'visibility_preset');
	const byId = new Map(presets.map((it) => [it.id, isPublished(it) ? (it.meta ?? {}) : null]));
	return visitNow(timeZone, (id) => byId.get(id));
}

/** The notes of an entry, less those that only the removed text refers to. */
function keptFootnotes(saved: string, { markup, removed }: Restricted): string {
	try {
		const isRemoved = (id: string): boolean => removed.includes(`#${id}"`) && !markup.includes(`#${id}"`);
		return JSON.stringify((JSON.parse(saved) as unknown[]).filter((note) => !isRemoved(asText(asMeta(note).id))));
	} catch {
		// Notes that cannot be read cannot be told apart.
		return '';
	}
}

function restrict(entry: SourceEntry, visit: Visit): Restricted | undefined {
	try {
		return withoutRestricted(entry.content, visit);
	} catch (cause) {
		if (!(cause instanceof GutenbergError)) throw cause;
		throw new GutenbergError(`The ${entry.type} ${entry.id} cannot be read: ${cause.message}`, cause.hint, { cause });
	}
}

/** Takes those blocks out of the `suspects` among the entries, and gives the entries that had any, by who hides them. */
export function removeRestrictedBlocks(
	suspects: readonly SourceEntry[],
	site: { entries: readonly SourceEntry[]; media: readonly SourceMedia[]; timeZone?: string },
): Map<string, SourceEntry[]> {
	const changed = new Map<string, SourceEntry[]>();
	const files = new Set<number | string>();
	const visit = visitOf(site.entries, site.timeZone ?? 'UTC');
	for (const entry of suspects) {
		const result = restrict(entry, visit);
		if (!result) continue;
		entry.content = result.markup;
		if (typeof entry.meta?.footnotes === 'string') entry.meta.footnotes = keptFootnotes(entry.meta.footnotes, result);
		for (const by of result.by) addTo(changed, by, entry);
		for (const file of [...mediaIdsIn(result.removed), ...(result.removed.match(/https?:\/\/[^\s"'<>?#]+/g) ?? [])]) {
			files.add(file);
		}
	}
	// The redirect from an attachment's page would publish its file, and so would its entry's gallery.
	for (const item of site.media) {
		if (files.has(item.id) || files.has(item.url)) Object.assign(item, { link: undefined, parent: undefined });
	}
	return changed;
}
