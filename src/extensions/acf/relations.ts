/** An id in a field of a live site may be a post's, a term's or a user's. */

import type { PluginApi } from '../../site/public-site.ts';
import type { SourceSite } from '../../site/source.ts';
import { lazy } from '../../values/collections.ts';
import { asList, valueAt } from '../../values/json.ts';
import type { ChooseRelation } from './rest-schema.ts';
import { idsIn } from './rest-schema.ts';

/** In the order in which they win a tie. */
const KINDS = [
	{ type: 'post_object', rel: 'acf:post', records: 'entries', name: /post|page|related/i },
	{ type: 'taxonomy', rel: 'acf:term', records: 'terms', name: /term|categor|taxonom|topic|(?:^|_)tags?$/i },
	{ type: 'user', rel: 'acf:user', records: 'authors', name: /user|author|editor|reviewer/i },
] as const;

/** The values of some entries' fields with the entries' links, in which ACF lists what its top-level fields lead to. */
export async function readLinks(api: PluginApi, route: string, ids: readonly number[]): Promise<unknown[]> {
	const keep = (rows: unknown): unknown =>
		asList(rows).map((row) => ({
			id: valueAt(row, 'id'),
			...Object.fromEntries(
				KINDS.map(({ rel }) => [
					rel,
					asList(valueAt(row, '_links', rel)).map((link) => Number(/\d+$/.exec(String(valueAt(link, 'href'))))),
				]),
			),
		}));
	// The links are made with the field, so it has to be asked for too.
	const query = { include: ids, per_page: 100, _fields: 'id,acf,_links' };
	const answer = await api.get(route, query, { asVisitor: true, keep });
	return typeof answer === 'string' ? [] : asList(answer.data);
}

/**
 * Goes by the links, and where they do not tell, by the field's name and then by which records have such ids.
 * `valuesOf` gives an entry's fields.
 */
export function relationChooser(
	source: SourceSite,
): (links: readonly unknown[], valuesOf: (id: unknown) => unknown) => ChooseRelation {
	const known = lazy(() => KINDS.map(({ records }) => new Set<unknown>(source[records]?.map(({ id }) => id))));
	return (links, valuesOf) => (name, ids, isNested) => {
		const linked = (rel: string): number =>
			links.flatMap((row) =>
				idsIn([valueAt(valuesOf(valueAt(row, 'id')), name)]).filter((id) => asList(valueAt(row, rel)).includes(id)),
			).length;
		const scores = KINDS.map((kind, index) => ({
			type: kind.type,
			linked: isNested ? 0 : linked(kind.rel),
			named: Number(kind.name.test(name)),
			found: ids.filter((id) => known()[index]?.has(id)).length,
		}));
		return (
			scores.sort((a, b) => b.linked - a.linked || b.named - a.named || b.found - a.found)[0]?.type ?? 'post_object'
		);
	};
}
