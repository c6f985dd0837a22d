/** What the site's theme and plugins register: block types, patterns and template parts. */
import type { SourceEntry } from '../../src/site/source.ts';
import { type Fields, fields, isFields, list, positive, text } from '../live/values.ts';
import type { Api } from './api.ts';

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
	return api.isSignedIn ? api.optional('wp/v2/block-types', { _fields: 'name' }) : [];
}

export async function readBlockTypes(api: Api): Promise<Fields[]> {
	if (!api.isSignedIn) return [];
	const types = list(await api.optional('wp/v2/block-types', { _fields: Object.keys(BLOCK_FIELDS) })).filter(isFields);
	// PHP writes an empty object as `[]`, so an empty list is left out whatever it stands for.
	const isSet = (value: unknown): boolean => (Array.isArray(value) ? value.length > 0 : (value ?? false) !== false);
	return types.map((type) =>
		Object.fromEntries(
			Object.entries(BLOCK_FIELDS).flatMap(([from, to]) => (isSet(type[from]) ? [[to, type[from]]] : [])),
		),
	);
}

export async function readPatterns(api: Api): Promise<Record<string, string>> {
	const patterns = list(await api.optional('wp/v2/block-patterns/patterns', { _fields: 'name,content' })).map(fields);
	return Object.fromEntries(patterns.flatMap(({ name, content }) => (text(name) ? [[name, text(content) ?? '']] : [])));
}

/** The site's own template parts, and those in the theme's files. */
export async function readTemplateParts(api: Api): Promise<SourceEntry[]> {
	const _fields = 'wp_id,slug,status,area,title.raw,content.raw';
	const parts = list(await api.optional('wp/v2/template-parts', { _fields })).map(fields);
	return parts
		.filter(({ status }) => status === 'publish')
		.map((part) => ({
			id: positive(part.wp_id),
			type: 'wp_template_part',
			slug: text(part.slug),
			title: text(fields(part.title).raw),
			content: text(fields(part.content).raw) ?? '',
			meta: { area: text(part.area) },
		}));
}
