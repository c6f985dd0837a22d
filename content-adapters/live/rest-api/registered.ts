/** What the site's theme and plugins register: block types and patterns. */

import { asList, asObject, isObject, type JsonObject } from '../../../src/values/json.ts';
import { text } from '../connection/values.ts';
import type { Api, Query } from './api.ts';

/** A block type's fields in the API, and in a block.json. */
const BLOCK_FIELDS = {
	name: 'name',
	title: 'title',
	attributes: 'attributes',
	supports: 'supports',
	selectors: 'selectors',
	styles: 'styles',
	provides_context: 'providesContext',
	uses_context: 'usesContext',
	block_hooks: 'blockHooks',
	style_handles: 'style',
	is_dynamic: 'isDynamic',
};

export async function readBlockNames(api: Api): Promise<unknown> {
	return api.isSignedIn ? api.optional('wp/v2/block-types', { _fields: 'name' }, { expects: 'something' }) : [];
}

export async function readBlockTypes(api: Api): Promise<JsonObject[]> {
	if (!api.isSignedIn) return [];
	const query = { _fields: Object.keys(BLOCK_FIELDS) };
	const types = asList(await api.optional('wp/v2/block-types', query, { expects: 'something' })).filter(isObject);
	// PHP writes an empty object as `[]`, so an empty list is left out whatever it stands for.
	const isSet = (value: unknown): boolean => (Array.isArray(value) ? value.length > 0 : (value ?? false) !== false);
	return types.map((type) =>
		Object.fromEntries(
			Object.entries(BLOCK_FIELDS).flatMap(([from, to]) => (isSet(type[from]) ? [[to, type[from]]] : [])),
		),
	);
}

/** A list that has no `X-WP-Total` and may truly be empty, so an empty answer is believed when it comes twice. */
export async function readUnpaged(
	api: Api,
	route: string,
	_fields: string,
	query?: Query,
): Promise<JsonObject[] | undefined> {
	const first = await api.optional(route, { _fields, ...query });
	if (first === undefined) return undefined;
	return asList(asList(first).length > 0 ? first : await api.optional(route, { _fields, ...query })).map(asObject);
}

/** Undefined where the route is closed or empty, so that the next sync asks again. */
export async function readPatterns(api: Api): Promise<Record<string, string> | undefined> {
	const patterns = await readUnpaged(api, 'wp/v2/block-patterns/patterns', 'name,content');
	if (!patterns?.length) return undefined;
	return Object.fromEntries(patterns.flatMap(({ name, content }) => (text(name) ? [[name, text(content) ?? '']] : [])));
}
