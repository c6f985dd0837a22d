import { GutenbergError } from '../../errors/error.ts';
import { isObject, own, valueAt } from '../../values/json.ts';
import type { Attributes } from '../block.ts';
import { comparison, type Operator } from './operators.ts';

/** Holds if the block has an attribute whose key and value both fit. Leave either out to take any. */
export interface AttributeClause {
	/** With no `keyOperator`, dots reach into objects: `style.color.text`. */
	key?: string | RegExp | readonly string[];
	keyOperator?: Operator;
	value?: unknown;
	operator?: Operator;
}

/** All of a list must hold. */
export type AttributeQuery =
	AttributeClause | readonly AttributeQuery[] | { relation: 'AND' | 'OR'; clauses: readonly AttributeQuery[] };

type Test = (attributes: Attributes) => boolean;

export function attributeAt(attributes: Attributes, key: string): unknown {
	return own(attributes, key) ?? valueAt(attributes, ...key.split('.'));
}

/** Throws if the object has a key that is not listed, since a misspelt condition would match everything. */
export function checkKeys(object: unknown, keys: readonly string[], what: string): void {
	const hint = `Use an object with any of ${keys.join(', ')}.`;
	if (!isObject(object))
		throw new GutenbergError('invalid-argument', `${what} cannot be ${JSON.stringify(object)}.`, hint);
	const unknown = Object.keys(object).find((key) => !keys.includes(key));
	if (unknown !== undefined) throw new GutenbergError('invalid-argument', `${what} cannot have "${unknown}".`, hint);
}

const impliedOperator = (wanted: unknown): Operator => (wanted instanceof RegExp ? 'REGEX' : '===');

function clauseTest(clause: AttributeClause): Test {
	checkKeys(clause, ['key', 'keyOperator', 'value', 'operator'], 'A clause of "attrs"');
	const { key, keyOperator, value, operator } = clause;
	const compare = value === undefined && !operator ? undefined : comparison(operator ?? impliedOperator(value), value);
	const fits = (actual: unknown): boolean => actual !== undefined && (compare?.(actual) ?? true);
	if (key === undefined) return (attributes) => Object.values(attributes).some(fits);
	if (typeof key === 'string' && !keyOperator) return (attributes) => fits(attributeAt(attributes, key));
	const isKey = comparison(keyOperator ?? (Array.isArray(key) ? 'IN' : impliedOperator(key)), key);
	return (attributes) => Object.entries(attributes).some(([name, actual]) => isKey(name) && fits(actual));
}

export function attributesTest(query: AttributeQuery): Test {
	if (Array.isArray(query)) return attributesTest({ relation: 'AND', clauses: query });
	if (!isObject(query) || !('relation' in query || 'clauses' in query)) return clauseTest(query as AttributeClause);
	const { relation, clauses } = query;
	if ((relation !== 'AND' && relation !== 'OR') || !Array.isArray(clauses)) {
		throw new GutenbergError(
			'invalid-argument',
			'A group in "attrs" needs a relation and a list of clauses.',
			"Write it as { relation: 'OR', clauses: [...] }, or with 'AND'.",
		);
	}
	const tests = clauses.map(attributesTest);
	return (attributes) => tests[relation === 'OR' ? 'some' : 'every']((test) => test(attributes));
}
