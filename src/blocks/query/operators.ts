import { GutenbergError, messageOf } from '../../errors/error.ts';
import { isSameJson } from '../../values/json.ts';

type Negatable = 'IN' | 'CONTAINS' | 'LIKE' | 'REGEX';
export type Operator = '===' | '!==' | '<' | '<=' | '>' | '>=' | Negatable | `NOT ${Negatable}`;

type Test = (actual: unknown) => boolean;
type Comparison = (wanted: unknown) => Test;

const asText = (value: unknown): string | undefined =>
	typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;

/** Numbers compare with numbers and text with text. JavaScript alone would have `null < 1`. */
function ordered(holds: (actual: number | string, wanted: number | string) => boolean): Comparison {
	return (wanted) => {
		if (typeof wanted !== 'number' && typeof wanted !== 'string') throw new Error('it needs a number or a string');
		return (actual) => typeof actual === typeof wanted && holds(actual as typeof wanted, wanted);
	};
}

function containing(fold: (text: string) => string): Comparison {
	return (wanted) => {
		const part = asText(wanted);
		const folded = part === undefined ? undefined : fold(part);
		const isWanted = (member: unknown): boolean =>
			typeof member === 'string' && typeof wanted === 'string' ? fold(member) === folded : isSameJson(member, wanted);
		return (actual) => {
			if (Array.isArray(actual)) return actual.some(isWanted);
			const text = asText(actual);
			return text !== undefined && folded !== undefined && fold(text).includes(folded);
		};
	};
}

const POSITIVE: Readonly<Record<Negatable, Comparison>> = {
	IN(wanted) {
		if (!Array.isArray(wanted)) throw new Error('it needs a list');
		return (actual) => wanted.some((member) => isSameJson(actual, member));
	},
	CONTAINS: containing((text) => text),
	LIKE: containing((text) => text.toLowerCase()),
	REGEX(wanted) {
		if (typeof wanted !== 'string' && !(wanted instanceof RegExp)) throw new Error('it needs a RegExp or a string');
		const pattern = new RegExp(wanted);
		// Unlike `test`, `search` keeps no position from one block to the next.
		return (actual) => (asText(actual)?.search(pattern) ?? -1) >= 0;
	},
};

function negated(make: Comparison): Comparison {
	return (wanted) => {
		const test = make(wanted);
		return (actual) => !test(actual);
	};
}

const equalTo: Comparison = (wanted) => (actual) => isSameJson(actual, wanted);

const OPERATORS = new Map<string, Comparison>([
	['===', equalTo],
	['!==', negated(equalTo)],
	['<', ordered((actual, wanted) => actual < wanted)],
	['<=', ordered((actual, wanted) => actual <= wanted)],
	['>', ordered((actual, wanted) => actual > wanted)],
	['>=', ordered((actual, wanted) => actual >= wanted)],
	...Object.entries(POSITIVE).flatMap(([name, make]) =>
		Object.entries({ [name]: make, [`NOT ${name}`]: negated(make) }),
	),
]);

/** A test of whether a value stands in this relation to the wanted one. */
export function comparison(operator: Operator, wanted: unknown): Test {
	const make = OPERATORS.get(operator);
	if (!make) {
		throw new GutenbergError(
			'invalid-argument',
			`"${operator}" is not an operator.`,
			`Use one of ${[...OPERATORS.keys()].join(', ')}.`,
		);
	}
	try {
		return make(wanted);
	} catch (error) {
		throw new GutenbergError(
			'invalid-argument',
			`The operator ${operator} cannot compare with ${JSON.stringify(wanted)}: ${messageOf(error)}.`,
			'Change the value or the operator of the clause.',
		);
	}
}
