/**
 * The types of a live site's fields: from the groups that the user gave, else from the API's schema. The values are the API's
 * either way, so they lack the leading zeros of a map's postcode, and files that were uploaded to a draft.
 */

import type { Report } from '../../errors/diagnostic.ts';
import type { PluginApi } from '../../site/public-site.ts';
import type { SourceEntry, SourceSite } from '../../site/source.ts';
import { groupBy } from '../../values/collections.ts';
import { asObject, type JsonObject, valueAt } from '../../values/json.ts';
import { keyOf, REST_KEY } from './data.ts';
import type { AcfField, FieldGroup } from './field.ts';
import { readGroups } from './field-groups.ts';
import { isForEntries } from './location.ts';
import { readLinks, relationChooser } from './relations.ts';
import { idsIn, nodesOf } from './rest-schema.ts';

/** The links of so many entries are read for each field of ids. */
const SAMPLES = 5;

const valuesOf = (entry: SourceEntry | undefined): JsonObject => asObject(entry?.meta?.[REST_KEY]);

/** The name under which the API gives a field. */
const restName = ({ name, inClone }: AcfField): string => inClone ?? name;

async function readRoutes(api: PluginApi): Promise<JsonObject> {
	const routeOf = (type: unknown): string =>
		`${valueAt(type, 'rest_namespace') || 'wp/v2'}/${valueAt(type, 'rest_base')}`;
	const keep = (types: unknown): unknown =>
		Object.fromEntries(Object.entries(asObject(types)).map(([name, type]) => [name, routeOf(type)]));
	const answer = await api.get('wp/v2/types', {}, { keep });
	return typeof answer === 'string' ? {} : asObject(answer.data);
}

/** Only an entry's own route has the groups of its template or its category. A visitor's lacks those that are for editors. */
async function readSchema(api: PluginApi, route: string, id: unknown): Promise<unknown> {
	const keep = (data: unknown): unknown => valueAt(data, 'schema', 'properties', 'acf', 'properties') ?? null;
	const ask = (asVisitor: boolean) => api.get(`${route}/${id}`, { _method: 'OPTIONS' }, { asVisitor, keep });
	const first = await ask(true);
	const answer = first === 'refused' && api.isSignedIn ? await ask(false) : first;
	return typeof answer === 'string' ? undefined : (answer.data ?? undefined);
}

/** The given groups that the API shows on an entry with these names. Of two fields with one name, that of the larger group counts. */
function givenFor(groups: readonly FieldGroup[], type: string, names: ReadonlySet<string>): FieldGroup[] {
	const fitsType = ({ location }: FieldGroup): boolean =>
		location.some((rules) =>
			rules.every(
				({ param, operator, value }) => param !== 'post_type' || [type, 'all'].includes(value) === (operator !== '!='),
			),
		);
	const share = ({ fields }: FieldGroup): number =>
		fields.filter((it) => names.has(restName(it))).length / (fields.length || 1);
	return groups
		.filter((group) => isForEntries(group) && fitsType(group))
		.sort((a, b) => share(b) - share(a) || Number(b.isPublic) - Number(a.isPublic));
}

/** The fields of each kind of entry of a live site, by `keyOf.rest`, and the names of those that no given group defines. */
export async function readLiveFields(
	source: SourceSite,
	groups: readonly FieldGroup[],
	report: Report,
): Promise<{ data: Record<string, AcfField[]>; inferred: Set<string> }> {
	const { pluginApi: api } = source;
	const kinds = groupBy(source.entries, (entry) =>
		Object.keys(valuesOf(entry)).length > 0 ? [keyOf.rest(entry.type ?? 'post', valuesOf(entry))] : [],
	);
	const routes = api && kinds.size > 0 ? await readRoutes(api) : {};
	const chooserFor = relationChooser(source);
	const inferred = new Set<string>();

	async function fieldsOf(entries: readonly SourceEntry[]): Promise<AcfField[]> {
		const { type = 'post', id } = entries[0] as SourceEntry;
		const rows = entries.map(valuesOf);
		const route = valueAt(routes, type) as string | undefined;
		const schema = api && route ? await readSchema(api, route, id) : undefined;
		const names = new Set(Object.keys(asObject(schema ?? rows[0])));
		const given = givenFor(groups, type, names);
		const secrets = given.flatMap(({ secretNames }) => secretNames);
		const defined = (name: string): AcfField[] | undefined =>
			given.map(({ fields }) => fields.filter((it) => restName(it) === name)).find((found) => found.length > 0);
		const open = [...names].filter((name) => !secrets.includes(name));
		// Later versions add to each field its formatted value, which has the text of drafts.
		const rest = open.filter((name) => !defined(name) && valueAt(rows[0], name, 'formatted_value') === undefined);
		if (!schema && rest.length > 0) reportNoSchema(type, report);

		const withIds = rest.filter((name) => valueAt(schema, name, 'items', 'type') === 'integer');
		const samples = withIds.flatMap((name) =>
			entries.filter((entry) => idsIn([valuesOf(entry)[name]]).length > 0).slice(0, SAMPLES),
		);
		const ids = [...new Set(samples.map((entry) => entry.id ?? 0))].slice(0, 100);
		const links = api && route && ids.length > 0 ? await readLinks(api, route, ids) : [];
		const choose = chooserFor(links, (wanted) => valuesOf(samples.find((entry) => entry.id === wanted)));
		const nodes = nodesOf(Object.fromEntries(rest.map((name) => [name, valueAt(schema, name)])), rows, choose);
		const others = readGroups([{ fields: nodes }]).flatMap(({ fields }) => fields);
		for (const name of rest) inferred.add(name);
		return open.flatMap((name) => defined(name) ?? others.filter((it) => restName(it) === name));
	}

	const data = await Promise.all(Array.from(kinds, async ([key, entries]) => [key, await fieldsOf(entries)]));
	return { data: Object.fromEntries(data), inferred };
}

function reportNoSchema(type: string, report: Report): void {
	report({
		code: 'untyped-fields',
		subject: type,
		message: `WordPress did not describe the ACF fields of the type ${type}, so they keep the values of its API, with ids in the place of images and entries.`,
		hint: "Give the field groups' JSON in the option `acf`, or let the firewall pass API requests with `_method=OPTIONS`.",
	});
}
