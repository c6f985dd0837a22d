import { cloneJson, isObject, own, setOwn } from '../../values/json.ts';
import type { Attributes } from '../block.ts';
import type { AttributeDefinition, AttributeDefinitions } from '../block-type.ts';

/** Called for each value that had to be dropped. `path` is such as `items[2].url`. */
export type OnMistyped = (path: string, value: unknown, definition: AttributeDefinition) => void;

const isString = (value: unknown): boolean => typeof value === 'string';

/** The types of block.json. */
export const TYPE_TESTS: ReadonlyMap<string, (value: unknown) => boolean> = new Map([
	['string', isString],
	['rich-text', isString],
	['number', Number.isFinite],
	['integer', Number.isFinite],
	['boolean', (value) => typeof value === 'boolean'],
	['array', Array.isArray],
	['object', isObject],
	['null', (value) => value === null],
]);

export function fits(value: unknown, { type, enum: members }: AttributeDefinition): boolean {
	if (Array.isArray(members) && !members.includes(value)) return false;
	const isOfType = (one: unknown): boolean => TYPE_TESTS.get(one as string)?.(value) ?? true;
	return Array.isArray(type) ? type.some(isOfType) : isOfType(type);
}

/** Ways in which the editor and PHP say "not set". */
export function isBlank(value: unknown): boolean {
	return value === undefined || value === null || (Array.isArray(value) && value.length === 0);
}

function describeType({ type, enum: members }: AttributeDefinition): string {
	if (Array.isArray(members)) return `one of ${members.map((member) => JSON.stringify(member)).join(', ')}`;
	return `of the type ${[type].flat().join(' or ')}`;
}

export function describeMistyped(path: string, value: unknown, definition: AttributeDefinition): string {
	const json = JSON.stringify(value) ?? String(value);
	return `"${path}" is ${json.length > 60 ? `${json.slice(0, 60)}…` : json}, and must be ${describeType(definition)}`;
}

function defaultOf(definition: AttributeDefinition): unknown {
	if (definition.default !== undefined) return cloneJson(definition.default);
	return definition.type === 'rich-text' ? '' : undefined;
}

function conformObject(value: Attributes, known: AttributeDefinitions, path: string, onDrop?: OnMistyped): Attributes {
	const result: Attributes = {};
	for (const key of new Set([...Object.keys(value), ...Object.keys(known)])) {
		const definition = own(known, key);
		const given = own(value, key);
		const inner = isObject(definition) ? conform(given, definition, `${path}.${key}`, onDrop) : cloneJson(given);
		if (inner !== undefined) setOwn(result, key, inner);
	}
	return result;
}

/** A copy of the value that has the definition's type at every depth. What does not fit gives way to its default. */
export function conform(value: unknown, definition: AttributeDefinition, path: string, onDrop?: OnMistyped): unknown {
	if (value === undefined || !fits(value, definition)) {
		if (!isBlank(value) && value !== definition.default) onDrop?.(path, value, definition);
		const fallback = defaultOf(definition);
		return typeof fallback === 'object' ? conformInside(fallback, definition, path) : fallback;
	}
	return typeof value === 'object' ? conformInside(value, definition, path, onDrop) : value;
}

function conformInside(value: unknown, definition: AttributeDefinition, path: string, onDrop?: OnMistyped): unknown {
	const { source, query, items, properties } = definition;
	if (isObject(value) && isObject(properties)) return conformObject(value, properties, path, onDrop);
	const item = source === 'query' ? { type: 'object', properties: query } : items;
	if (!Array.isArray(value) || !isObject(item)) return cloneJson(value);
	return value.map((one, index) => conform(one, item, `${path}[${index}]`, onDrop)).filter((one) => one !== undefined);
}
