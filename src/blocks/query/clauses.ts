import { GutenbergError } from '../../errors/error.ts';
import { isObject, own, valueAt } from '../../values/json.ts';
import type { Attributes } from '../block.ts';
import { comparison, type Operator } from './operators.ts';

/** Holds if the block has an attribute whose key and value both fit. Leave either out to take any. */
export interface AttributeClause {
	/**
	 * The attribute's name, a RegExp of names, or a list of names. With no `keyOperator`, dots in a name reach into
	 * objects. Without a key, any attribute will do.
	 * @example
	 * matchBlocks(blocks, { attrs: { key: 'style.color.text' } });
	 */
	key?: string | RegExp | readonly string[];
	/**
	 * How the names of attributes are compared with `key`. It takes what `operator` takes. The default is `'==='`,
	 * `'REGEX'` for a RegExp, and `'IN'` for a list.
	 * @example
	 * matchBlocks(blocks, { attrs: { key: 'color', keyOperator: 'LIKE' } });
	 */
	keyOperator?: Operator;
	/**
	 * What the attribute's value is compared with. Without one, any value will do.
	 * @example
	 * matchBlocks(blocks, { attrs: { key: 'level', value: 2 } });
	 */
	value?: unknown;
	/**
	 * How the attribute's value is compared with `value`. The default is `'==='`, and `'REGEX'` for a RegExp. Even with a
	 * `NOT` operator, the block must have the attribute.
	 * - `===`, `!==`: lists and objects compare by their content.
	 * - `<`, `<=`, `>`, `>=`: both must be numbers, or both strings.
	 * - `IN`, `NOT IN`: the attribute is in the given list.
	 * - `CONTAINS`, `NOT CONTAINS`: the text contains the value, or the list has it.
	 * - `LIKE`, `NOT LIKE`: the same, ignoring case. There are no wildcards.
	 * - `REGEX`, `NOT REGEX`: the text matches a RegExp, or a pattern in a string.
	 * @example
	 * matchBlocks(blocks, { attrs: { key: 'level', operator: '>', value: 2 } });
	 */
	operator?: Operator;
}

/**
 * A test of a block's attributes: one clause, a list of which all must hold, or a group with a `relation`. Groups can
 * nest.
 * @example
 * const query: AttributeQuery = [{ key: 'level', operator: '>', value: 2 }, { key: 'anchor' }];
 */
export type AttributeQuery =
	| AttributeClause
	| readonly AttributeQuery[]
	| {
			/**
			 * Whether all of the group's clauses must hold, or any.
			 * @example
			 * matchBlocks(blocks, { attrs: { relation: 'OR', clauses: [{ key: 'anchor' }, { key: 'className' }] } });
			 */
			relation: 'AND' | 'OR';
			/**
			 * The group's clauses, lists and further groups.
			 * @example
			 * matchBlocks(blocks, { attrs: { relation: 'OR', clauses: [{ key: 'anchor' }, [{ key: 'url' }, { key: 'alt' }]] } });
			 */
			clauses: readonly AttributeQuery[];
	  };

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
