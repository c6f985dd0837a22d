/** A block theme's templates and parts, as WordPress resolves them: the site editor's, the theme's and plugins'. */

import { crc32 } from 'node:zlib';
import type { SourceEntry } from '../../../src/site/source.ts';
import { compareValues } from '../../../src/site/text.ts';
import { asObject } from '../../../src/values/json.ts';
import { positive, text } from '../connection/values.ts';
import type { Api } from './api.ts';
import { readUnpaged } from './registered.ts';

const ROUTES = { wp_template: 'wp/v2/templates', wp_template_part: 'wp/v2/template-parts' };
/** Above the ids of any site, and those of post formats. */
const FIRST_FILE_ID = 2 ** 41;

export const isTemplate = ({ type = '' }: Pick<SourceEntry, 'type'>): boolean => Object.hasOwn(ROUTES, type);

/** None where the role may not read them. The API has put patterns and hooked blocks into their markup. */
export async function readTemplates(api: Api, type: keyof typeof ROUTES): Promise<SourceEntry[]> {
	const rows = (await readUnpaged(api, ROUTES[type], 'wp_id,slug,status,area,title.raw,content.raw')) ?? [];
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
