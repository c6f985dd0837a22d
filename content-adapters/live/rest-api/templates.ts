/** A block theme's templates and parts, as WordPress resolves them: the site editor's, the theme's and plugins'. */

import { crc32 } from 'node:zlib';
import type { SourceEntry } from '../../../src/site/source.ts';
import { compareValues } from '../../../src/site/text.ts';
import { groupBy } from '../../../src/values/collections.ts';
import { asObject } from '../../../src/values/json.ts';
import { positive, text } from '../connection/values.ts';
import type { Api, Query } from './api.ts';
import { readUnpaged } from './registered.ts';

const ROUTES = { wp_template: 'wp/v2/templates', wp_template_part: 'wp/v2/template-parts' };
/** Above the ids of any site, and those of post formats. */
const FIRST_FILE_ID = 2 ** 41;

export const isTemplate = ({ type = '' }: Pick<SourceEntry, 'type'>): boolean => Object.hasOwn(ROUTES, type);

async function readInLanguage(api: Api, type: keyof typeof ROUTES, query?: Query): Promise<SourceEntry[]> {
	const rows = (await readUnpaged(api, ROUTES[type], 'wp_id,slug,status,area,title.raw,content.raw', query)) ?? [];
	const entries = rows
		.filter(({ status }) => status === 'publish')
		.map((row) => ({
			// One that is only a file has no id. A counted one would change with each new post, and so would all that shows it.
			id: positive(row.wp_id) ?? FIRST_FILE_ID + crc32(`${type} ${text(row.slug)}`),
			type,
			slug: text(row.slug),
			title: text(asObject(row.title).raw),
			content: text(asObject(row.content).raw) ?? '',
			meta: type === 'wp_template_part' ? { area: text(row.area) } : {},
		}));
	return entries.sort((one, other) => compareValues(one.id, other.id));
}

/** None where the role may not read them. The API has put patterns and hooked blocks into their markup. */
export async function readTemplates(api: Api, type: keyof typeof ROUTES): Promise<SourceEntry[]> {
	const { languages } = api;
	if (!languages || languages.rules.filters === 'roots') return readInLanguage(api, type);
	const lists = await Promise.all(languages.all.map(({ slug }) => readInLanguage(api, type, languages.query(slug))));
	const byId = new Map<number | undefined, SourceEntry>();
	for (const [index, list] of lists.entries()) {
		const language = languages.all[index]?.slug;
		for (const entry of list) if (!byId.has(entry.id)) byId.set(entry.id, { ...entry, language });
	}
	// A translation has the slug of its original. One that has none serves every language.
	return [...groupBy(byId.values(), ({ slug }) => [slug])].flatMap(([slug, group]) =>
		group.map(({ language, ...entry }) =>
			group.length > 1 ? { ...entry, language, translationGroup: `${type} ${slug}` } : entry,
		),
	);
}
