import type { Attributes } from '../../blocks/block.ts';
import { asList, asObject, isObject, own, valueAt } from '../../values/json.ts';
import { type AcfField, LAYOUT_KEY } from './field.ts';
import { kindOf, type Reading } from './values.ts';

/** Where some fields' values are: in `values`, under names that start with `prefix`. */
interface FieldScope {
	readonly values: Attributes;
	readonly prefix: string;
}

/** ACF saves a block's values flat and by name, but nested and by key if it is saved straight from its form. */
function savedValue({ key, name, inClone }: AcfField, { values, prefix }: FieldScope): unknown {
	return (
		own(values, prefix + name) ?? own(values, key) ?? (inClone ? valueAt(values, prefix + inClone, name) : undefined)
	);
}

function hasAny(fields: readonly AcfField[], scope: FieldScope): boolean {
	return fields.some(
		(field) =>
			Object.hasOwn(scope.values, scope.prefix + field.name) ||
			(field.type === 'group' && hasAny(field.fields, { ...scope, prefix: `${scope.prefix}${field.name}_` })),
	);
}

/** The rows of a repeater or of flexible content. A flat one saves only their number, or their layouts. */
function rowsOf(
	field: AcfField,
	saved: unknown,
	{ values, prefix }: FieldScope,
): (FieldScope & { layout?: unknown })[] {
	const row = (index: number): FieldScope => ({ values, prefix: `${prefix}${field.name}_${index}_` });
	if (typeof saved === 'object' && saved !== null) {
		const items = Object.entries(saved).filter(([key]) => key !== 'acfcloneindex');
		return items.map(([, item], index) =>
			isObject(item) ? { values: item, prefix: '', layout: item[LAYOUT_KEY] } : { ...row(index), layout: item },
		);
	}
	const rows: FieldScope[] = [];
	while (rows.length < Number(saved) && hasAny(field.fields, row(rows.length))) rows.push(row(rows.length));
	return rows;
}

/** A taxonomy field can show the entry's own terms, whatever it saved. Those that it saved keep their order. */
function withOwnTerms({ loadsTerms, isMultiple }: AcfField, saved: unknown, { terms }: Reading): unknown {
	if (!loadsTerms || !terms) return saved;
	const ids = own(terms, loadsTerms) ?? [];
	const ordered = [...new Set([...[saved].flat().map(Number), ...ids])].filter((id) => ids.includes(id));
	return isMultiple ? ordered : (ordered[0] ?? '');
}

function readField(field: AcfField, scope: FieldScope, reading: Reading): unknown {
	const saved = savedValue(field, scope);
	if (field.type === 'group') {
		const inner = isObject(saved)
			? {
					values: saved,
					prefix: field.isClone && !hasAny(field.fields, { values: saved, prefix: '' }) ? `${field.name}_` : '',
				}
			: { ...scope, prefix: `${scope.prefix}${field.name}_` };
		return readAt(field.fields, inner, reading);
	}
	if (field.type === 'repeater') return rowsOf(field, saved, scope).map((row) => readAt(field.fields, row, reading));
	if (field.type === 'flexible_content') {
		// An editor can switch a row off, and it stays among the saved ones.
		const key = `_${scope.prefix}${field.name}_layout_meta`;
		const off = asList(valueAt(own(scope.values, key) ?? reading.protectedValue?.(key), 'disabled')).map(Number);
		return rowsOf(field, saved, scope).flatMap((row, index) => {
			const layout = field.layouts.find(({ name }) => name === row.layout);
			return layout && !off.includes(index)
				? [{ [LAYOUT_KEY]: layout.name, ...readAt(layout.fields, row, reading) }]
				: [];
		});
	}
	const { read, definition } = kindOf(field);
	const value = withOwnTerms(field, saved, reading) ?? field.default;
	if (!field.isMultiple) return read(value, field, reading) ?? definition.default;
	return [value || []]
		.flat()
		.map((one) => read(one, field, reading))
		.filter((one) => one !== undefined);
}

function readAt(fields: readonly AcfField[], scope: FieldScope, reading: Reading): Attributes {
	return Object.fromEntries(fields.map((field) => [field.name, readField(field, scope, reading)]));
}

/** Every field of some field groups, in its type, with ids resolved. */
export function readFields(fields: readonly AcfField[], data: unknown, reading: Reading): Attributes {
	return readAt(fields, { values: asObject(data), prefix: '' }, reading);
}
