/** An export has the blocks that a plugin shows only to members, or to no one. */

import { type Restricted, visitNow, withoutRestricted } from '../../src/extensions/restricted-blocks.ts';
import type { Restrictions } from '../../src/extensions/restrictions.ts';
import { isPublished, publicMeta } from '../../src/site/privacy.ts';
import { reading } from '../../src/site/reading.ts';
import type { Visit } from '../../src/site/restricts.ts';
import type { SourceEntry, SourceMedia } from '../../src/site/source.ts';
import { addTo, lazy } from '../../src/values/collections.ts';
import { mediaIdsIn } from '../shared/media-ids.ts';
import { asPhpArray, asText } from './meta.ts';

function visitOf(entries: readonly SourceEntry[], timeZone: string): Visit {
	const byId = lazy(() => new Map(entries.map((it) => [`${it.type} ${it.id}`, it])));
	return visitNow(timeZone, (type, id) => {
		const record = byId().get(`${type} ${id}`);
		return record && (isPublished(record) ? publicMeta(record.meta) : null);
	});
}

/** The notes of an entry, less those that only the removed text refers to. */
function keptFootnotes(saved: string, { markup, removed }: Restricted): string {
	try {
		const isRemoved = (id: string): boolean => removed.includes(`#${id}"`) && !markup.includes(`#${id}"`);
		return JSON.stringify((JSON.parse(saved) as unknown[]).filter((note) => !isRemoved(asText(asPhpArray(note).id))));
	} catch {
		// Notes that cannot be read cannot be told apart.
		return '';
	}
}

/** Takes those blocks out of the `suspects` among the entries, and gives the entries that had any, by who hides them. */
export function removeRestrictedBlocks(
	suspects: readonly SourceEntry[],
	site: { entries: readonly SourceEntry[]; media: readonly SourceMedia[]; timeZone?: string },
	rules: Restrictions,
): Map<string, SourceEntry[]> {
	const changed = new Map<string, SourceEntry[]>();
	const files = new Set<number | string>();
	const visit = visitOf(site.entries, site.timeZone ?? 'UTC');
	for (const entry of suspects) {
		const result = reading(entry, () => withoutRestricted(entry.content, rules, visit));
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
