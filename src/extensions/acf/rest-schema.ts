/** The REST API does not name a field's type, but most types have a schema of their own shape. */

import { asList, asObject, isObject, type JsonObject, own, valueAt } from '../../values/json.ts';
import { type AcfNode, LAYOUT_KEY } from './field.ts';
import { SOME_TEXT, SOME_VALUE } from './values.ts';

/** Says whether a field of ids is a `post_object`, a `taxonomy` or a `user`, which all have one schema. */
export type ChooseRelation = (name: string, ids: number[], isNested: boolean) => string;

/** A password field has the schema of any text, so its name is all that there is to go by. */
const SECRET_NAME = /(?:pass(?:word|wd|code|phrase)|pwd)$/i;

/** By the format that the description names. */
const DATE_TYPES: Readonly<Record<string, string>> = {
	Ymd: 'date_picker',
	'Y-m-d H:i:s': 'date_time_picker',
	'H:i:s': 'time_picker',
};

/** PHP writes a list that has lost an item as an object. */
const typesOf = (schema: unknown): unknown[] => {
	const type = valueAt(schema, 'type');
	return isObject(type) ? Object.values(type) : [type].flat();
};

export const idsIn = (values: readonly unknown[]): number[] =>
	values
		.flat()
		.map(Number)
		.filter((id) => id > 0);

function choicesOf(choices: unknown): AcfNode {
	return choices ? { choices: Object.fromEntries(asList(choices).map((it) => [String(it ?? ''), ''])) } : {};
}

function textType(name: string, { description, format, maxLength }: JsonObject): string {
	const date = own(DATE_TYPES, /`(.+)`/.exec(String(description))?.[1] ?? '');
	return date ?? (format ? 'text' : SECRET_NAME.test(name) ? 'password' : maxLength ? 'text' : SOME_TEXT);
}

function objectNode(name: string, schema: JsonObject, values: readonly unknown[], choose: ChooseRelation): AcfNode {
	const copied = valueAt(schema, 'items', 'properties');
	if (copied) {
		const names = Object.keys(asObject(copied));
		const hasPrefix = names.every((it) => it.startsWith(`${name}_`));
		const fields = nodesOf(copied, values, choose, true).map((field) => ({
			...field,
			key: `${name} ${field.name}`,
			name: String(field.name).slice(hasPrefix ? name.length + 1 : 0),
		}));
		const clone = fields.map(({ key }) => key);
		return { type: 'clone', display: 'group', prefix_name: hasPrefix, clone, sub_fields: fields };
	}
	// A group's own fields may all be null, which the parts of these three may not.
	const parts = asObject(schema.properties);
	const isPart = (part: string): boolean => part in parts && !typesOf(parts[part]).includes('null');
	if (isPart('url')) return { type: 'link' };
	if (isPart('lat')) return { type: 'google_map' };
	if (isPart('value')) return { type: 'icon_picker' };
	return { type: 'group', sub_fields: nodesOf(parts, values, choose, true) };
}

function listNode(items: JsonObject, values: readonly unknown[], choose: ChooseRelation): AcfNode {
	const rows = values.flatMap(asList);
	if (items.properties) return { type: 'repeater', sub_fields: nodesOf(items.properties, rows, choose, true) };
	if (!items.oneOf) return { type: items.type === 'number' ? 'gallery' : SOME_VALUE };
	const layouts = asList(items.oneOf).map((layout) => {
		const { [LAYOUT_KEY]: marker, ...properties } = asObject(valueAt(layout, 'properties'));
		const name = String(valueAt(marker, 'pattern')).slice(1, -1);
		const ownRows = rows.filter((row) => valueAt(row, LAYOUT_KEY) === name);
		return { name, sub_fields: nodesOf(properties, ownRows, choose, true) };
	});
	return { type: 'flexible_content', layouts };
}

function nodeOf(
	name: string,
	schema: JsonObject,
	values: unknown[],
	choose: ChooseRelation,
	isNested: boolean,
): AcfNode {
	const types = typesOf(schema);
	const items = asObject(schema.items);
	const multiple = Number(schema.maxItems !== 1 || values.some(Array.isArray));
	if (types[0] === 'boolean') return { type: 'true_false' };
	if (types[0] === 'number') return { type: 'number' };
	if (types[0] === 'object') return objectNode(name, schema, values, choose);
	if (types[0] === 'array') return listNode(items, values, choose);
	if (items.type === 'integer') {
		const type = choose(name, idsIn(values), isNested);
		return { type, multiple, field_type: 'select' };
	}
	if (typesOf(items)[0] === 'integer') return { type: 'page_link', multiple };
	if (typesOf(items)[0] === 'string') return { type: 'select', multiple, ...choicesOf(items.enum) };
	if (types[0] === 'integer') return { type: 'file' };
	if (schema.enum) return { type: 'radio', ...choicesOf(schema.enum) };
	// Another plugin's type inherits the schema of text, whatever it holds.
	const isText = types[0] === 'string' && values.every((it) => typeof it !== 'object' || it === null);
	return { type: isText || SECRET_NAME.test(name) ? textType(name, schema) : SOME_VALUE };
}

/** Fields in the shape of ACF's JSON, from a schema's `properties`. `rows` are objects that have their values. */
export function nodesOf(
	properties: unknown,
	rows: readonly unknown[],
	choose: ChooseRelation,
	isNested = false,
): AcfNode[] {
	return Object.entries(asObject(properties)).map(([name, schema]) => {
		const values = rows.map((row) => valueAt(row, name));
		return { key: name, name, ...nodeOf(name, asObject(schema), values, choose, isNested) };
	});
}
