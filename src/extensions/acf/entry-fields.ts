import type { ReferencePage } from '../../references/page.ts';
import type { Post } from '../../site/model.ts';
import { asObject, type JsonObject } from '../../values/json.ts';
import { originOf, publicGroups, REST_KEY, restFields } from './data.ts';
import { isLocatedOn } from './location.ts';
import { readFields } from './read-fields.ts';
import { sanitizerFor } from './typed-text.ts';

/** What becomes `entry.extensions.acf`. An entry with no public field gets nothing. */
export function entryFields(post: Post, page: ReferencePage): JsonObject | undefined {
	const { site } = page;
	const origin = originOf(site);
	if (!origin) return undefined;
	const reading = { site, sanitize: sanitizerFor('acf', page) };
	const protectedValue = (key: string): unknown => site.protectedMeta(post.id, key);
	if (origin === 'rest') {
		const values = asObject(protectedValue(REST_KEY));
		const fields = restFields(site, post.type, values) ?? [];
		return fields.length > 0 ? readFields(fields, values, reading) : undefined;
	}
	const fields = publicGroups(site).flatMap((group) => (isLocatedOn(group, post, site) ? group.fields : []));
	return fields.length > 0
		? readFields(fields, post.meta, { ...reading, protectedValue, terms: post.terms })
		: undefined;
}
