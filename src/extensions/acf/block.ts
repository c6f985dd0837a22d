import type { AnyBlock, Prepared } from '../../blocks/block.ts';
import type { PrepareContext } from '../../references/options.ts';
import { hashOf } from '../../values/hash.ts';
import { asObject, valueAt } from '../../values/json.ts';
import { blockFields } from './data.ts';
import type { AcfField } from './field.ts';
import { nestFields } from './nest-fields.ts';
import { readFields } from './read-fields.ts';
import { sanitizeAll, sanitizerFor } from './typed-text.ts';

/** An ACF block may have any namespace, but always saves its own name beside its data. */
function isAcfBlock({ name, saved }: AnyBlock): boolean {
	return name.startsWith('acf/') || (saved?.attributes.name === name && 'data' in saved.attributes);
}

/** It depends on the block and its entry and not on its place, so that editing other blocks leaves it as it is. */
function stableId({ name, saved }: AnyBlock, { entry, count }: PrepareContext): string {
	const { id: savedId, data } = saved?.attributes ?? {};
	// ACF saved an id before version 6.
	const id =
		typeof savedId === 'string' && savedId ? savedId : `block_${hashOf(JSON.stringify([entry?.id, name, data]))}`;
	const number = count(id);
	return number > 1 ? `${id}_${number}` : id;
}

/** Gives an ACF block its fields, nested, as the attribute `data`, and an `id`. As saved, they are flat, not sanitised, and include passwords. */
export function prepareBlock(block: AnyBlock, context: PrepareContext): Prepared | undefined {
	if (!isAcfBlock(block)) return undefined;
	const type = context.definitionOf(block.name);
	const fields = blockFields(context.site, block.name) ?? (context.dataOf(block.name) as AcfField[] | undefined);
	const isTrusted = context.isTrusted(block.name);
	const sanitize = sanitizerFor(block.name, context);
	// A definition that does not list `data` drops it from the attributes.
	const own = asObject(block.attributes.data ?? block.saved?.attributes.data);
	const saved = fields && valueAt(type, 'acf', 'usePostMeta') ? { ...own, ...context.entry?.meta } : own;
	const read = fields ? readFields(fields, saved, { site: context.site, sanitize }) : nestFields(saved);
	const data = fields || isTrusted ? read : sanitizeAll(read, sanitize);
	return { attributes: { id: stableId(block, context), data }, context: { 'acf/fields': data } };
}
