import { type AnyBlock, copyBlock } from '../../blocks/block.ts';
import type { Post } from '../../site/model.ts';
import { hashOf } from '../../values/hash.ts';
import { asObject, isObject, valueAt } from '../../values/json.ts';
import type { ReferencePage } from '../page.ts';
import { nestFields } from './nest-fields.ts';
import { readFields } from './read-fields.ts';
import { escapeStrays, safeAsTextOrHtml } from './typed-text.ts';

/** An ACF block may have any namespace, but always saves its own name beside its data. */
export function isAcfBlock({ name, saved }: AnyBlock): boolean {
	return name.startsWith('acf/') || (saved?.attributes.name === name && 'data' in saved.attributes);
}

/** With no field groups to say which fields are rich text, any text with a tag in it may be. */
function sanitizeAll(value: unknown, sanitize: (html: string) => string): unknown {
	if (typeof value === 'string') return safeAsTextOrHtml(value, sanitize);
	if (Array.isArray(value)) return value.map((item) => sanitizeAll(item, sanitize));
	return isObject(value)
		? Object.fromEntries(Object.entries(value).map(([key, it]) => [key, sanitizeAll(it, sanitize)]))
		: value;
}

/** It depends on the block and its entry and not on its place, so that editing other blocks leaves it as it is. */
function stableId({ name, saved }: AnyBlock, owner: Post | undefined, seen: Map<string, number>): string {
	const { id: savedId, data } = saved?.attributes ?? {};
	// ACF saved an id before version 6.
	const id =
		typeof savedId === 'string' && savedId ? savedId : `block_${hashOf(JSON.stringify([owner?.id, name, data]))}`;
	const count = (seen.get(id) ?? 0) + 1;
	seen.set(id, count);
	return count > 1 ? `${id}_${count}` : id;
}

/** The block with its fields, nested, as the attribute `data`, and with an `id`. `seen` counts the ids given so far. */
export function withAcfFields(
	block: AnyBlock,
	owner: Post | undefined,
	page: ReferencePage,
	seen: Map<string, number>,
): AnyBlock {
	const type = page.registry.get(block.name);
	const fields = type?.acfFields;
	const isTrusted = page.isTrusted(block.name);
	const sanitize = (html: string): string => (isTrusted ? html : page.sanitize(escapeStrays(html), block.name));
	// A definition that does not list `data` drops it from the attributes.
	const own = asObject(block.attributes.data ?? block.saved?.attributes.data);
	const saved = fields && valueAt(type, 'acf', 'usePostMeta') ? { ...own, ...owner?.meta } : own;
	const read = fields ? readFields(fields, saved, { site: page.site, sanitize }) : nestFields(saved);
	const data = fields || isTrusted ? read : sanitizeAll(read, sanitize);
	return copyBlock(block, { attributes: { ...block.attributes, id: stableId(block, owner, seen), data } });
}
