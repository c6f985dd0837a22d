/** A public type without `show_in_rest` is in no API, and so is built from its public pages. */
import type { Report } from '../../../src/errors/diagnostic.ts';
import type { SourcePostType, SourceSite } from '../../../src/site/source.ts';
import { groupBy } from '../../../src/values/collections.ts';
import type { Project } from '../project.ts';
import { findEntries } from './find-entries.ts';
import type { LiveSource } from './live-source.ts';
import { type EntryWithPages, readStyles } from './page-styles.ts';
import { ShownPages } from './shown-pages.ts';
import { RecordMaker } from './to-records.ts';
import { readFeed, readType } from './type-details.ts';

/** The source with those types and their entries. It has no more of them than a visitor sees. */
export async function withPublicTypes(source: LiveSource, project: Project, report: Report): Promise<SourceSite> {
	const pages = new ShownPages(source.publicSite, project.cacheDir);
	const { entries: found, isStale } = await findEntries(source, project, pages);
	if (found.length === 0) return source;

	const records = new RecordMaker(source, found);
	const types: SourcePostType[] = [];
	const added: EntryWithPages[] = [];
	for (const [name, all] of groupBy(found, ({ type }) => [type])) {
		const [type, items] = await Promise.all([readType(name, all, source, pages), readFeed(name, all, source)]);
		types.push(type);
		for (const it of all)
			added.push({ entry: records.entry(it, items.get(it.link)), copies: it.parts.map(({ copy }) => copy) });
		report({
			code: 'type-from-pages',
			subject: name,
			message: `The type ${name} is not in WordPress's API, so its entries (${all.length}) are read from their public pages, without custom fields or comments.`,
			hint: `Register it with \`show_in_rest\` to get those, or set \`pages: { types: { '${name}': 'private' } }\` to leave it out.`,
			level: 'note',
		});
	}
	if (isStale || pages.isStale) {
		report({
			code: 'type-from-pages',
			subject: 'stale copies',
			message: `WordPress did not answer for some entries of ${types.map(({ name }) => name).join(' or ')}, so they are as it last showed them.`,
			hint: 'Build again when it does.',
		});
	}
	const { looks, stylesheets } = await readStyles(added, source.publicSite, project.cacheDir);
	const { theme } = source;
	return {
		...source,
		entries: [
			...source.entries,
			...added.map(({ entry }) => ({ ...entry, rendering: { looks: looks.get(entry.id) } })),
		],
		media: [...(source.media ?? []), ...records.media],
		postTypes: [...(source.postTypes ?? []), ...types],
		theme: looks.size > 0 ? { ...theme, stylesheets: { ...theme?.stylesheets, ...stylesheets } } : theme,
	};
}
