import { cloneJson, isObject, own, setOwn } from '../../values/json.ts';
import type { Attributes } from '../block.ts';
import type { AttributeDefinition, AttributeDefinitions } from '../block-type.ts';

/** Hears of each value that had to be dropped. `place` is a path such as `items[2].url`. */
export type OnMistyped = (place: string, value: unknown, definition: AttributeDefinition) => void;

function isOfType(value: unknown, type: string): boolean {
	switch (type) {
		case 'string':
		case 'rich-text':
			return typeof value === 'string';
		case 'number':
		case 'integer':
			return Number.isFinite(value);
		case 'boolean':
			return typeof value === 'boolean';
		case 'array':
			return Array.isArray(value);
		case 'object':
			return isObject(value);
		case 'null':
			return value === null;
		default:
			return true;
	}
}

export function fits(value: unknown, { type, enum: members }: AttributeDefinition): boolean {
	if (Array.isArray(members) && !members.includes(value)) return false;
	if (Array.isArray(type)) return type.some((one) => isOfType(value, one));
	return typeof type !== 'string' || isOfType(value, type);
}

/** Ways in which the editor and PHP say "not set". */
export function isBlank(value: unknown): boolean {
	return value === undefined || value === null || (Array.isArray(value) && value.length === 0);
}

function describeType({ type, enum: members }: AttributeDefinition): string {
	if (Array.isArray(members)) return `one of ${members.map((member) => JSON.stringify(member)).join(', ')}`;
	return `of the type ${[type].flat().join(' or ')}`;
}

export function describeMistyped(place: string, value: unknown, definition: AttributeDefinition): string {
	const json = JSON.stringify(value) ?? String(value);
	return `"${place}" is ${json.length > 60 ? `${json.slice(0, 60)}…` : json}, and must be ${describeType(definition)}`;
}

function defaultOf(definition: AttributeDefinition): unknown {
	if (definition.default !== undefined) return cloneJson(definition.default);
	return definition.type === 'rich-text' ? '' : undefined;
}

function conformObject(value: Attributes, known: AttributeDefinitions, place: string, hear?: OnMistyped): Attributes {
	const result: Attributes = {};
	for (const key of new Set([...Object.keys(value), ...Object.keys(known)])) {
		const definition = own(known, key);
		const given = own(value, key);
		const inner = isObject(definition) ? conform(given, definition, `${place}.${key}`, hear) : cloneJson(given);
		if (inner !== undefined) setOwn(result, key, inner);
	}
	return result;
}

/** A copy of the value that has the definition's type at every depth. What does not fit gives way to its default. */
export function conform(value: unknown, definition: AttributeDefinition, place: string, hear?: OnMistyped): unknown {
	if (value === undefined || !fits(value, definition)) {
		if (!isBlank(value) && value !== definition.default) hear?.(place, value, definition);
		const fallback = defaultOf(definition);
		return typeof fallback === 'object' ? conformInside(fallback, definition, place) : fallback;
	}
	return typeof value === 'object' ? conformInside(value, definition, place, hear) : value;
}

function conformInside(value: unknown, definition: AttributeDefinition, place: string, hear?: OnMistyped): unknown {
	const { source, query, items, properties } = definition;
	if (isObject(value) && isObject(properties)) return conformObject(value, properties, place, hear);
	const item = source === 'query' ? { type: 'object', properties: query } : items;
	if (!Array.isArray(value) || !isObject(item)) return cloneJson(value);
	return value.map((one, index) => conform(one, item, `${place}[${index}]`, hear)).filter((one) => one !== undefined);
}
