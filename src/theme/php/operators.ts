import { compareValues } from '../../site/text.ts';
import {
	fromParts,
	Halt,
	isArray,
	isNumeric,
	known,
	toBoolean,
	toInteger,
	toJson,
	toNumber,
	toText,
	Unknown,
	type Value,
} from './values.ts';

const spelled = (value: Value): string => JSON.stringify(toJson(value, known));

export function isIdentical(one: Value, other: Value): boolean {
	return isArray(one) && isArray(other) ? spelled(one) === spelled(other) : known(one) === known(other);
}

/** As PHP 8's `<=>`. */
export function compare(one: Value, other: Value): number {
	const both = [known(one), known(other)];
	const isText = both.some((it) => typeof it === 'string');
	if (both.some((it) => typeof it === 'boolean' || (it === null && !isText))) {
		return Number(toBoolean(one)) - Number(toBoolean(other));
	}
	if (both.every(isNumeric)) return Math.sign(toNumber(one) - toNumber(other));
	if (both.some((it) => it !== null && typeof it === 'object')) return isIdentical(one, other) ? 0 : 1;
	return compareValues(toText(one), toText(other));
}

export function joined(parts: readonly Value[]): Value {
	return fromParts(parts, (texts) => texts.reduce<string>((all, it) => all + toText(it), ''));
}

function divisor(value: number): number {
	if (value === 0) throw new Halt('divides by zero');
	return value;
}

const OPERATORS: Record<string, (one: Value, other: Value) => Value> = {
	'.': (a, b) => joined([a, b]),
	'+': (a, b) => (isArray(a) && isArray(b) ? new Map([...a, ...b, ...a]) : toNumber(a) + toNumber(b)),
	'-': (a, b) => toNumber(a) - toNumber(b),
	'*': (a, b) => toNumber(a) * toNumber(b),
	'/': (a, b) => toNumber(a) / divisor(toNumber(b)),
	'%': (a, b) => toInteger(a) % divisor(toInteger(b)),
	'**': (a, b) => toNumber(a) ** toNumber(b),
	'&': (a, b) => toInteger(a) & toInteger(b),
	'|': (a, b) => toInteger(a) | toInteger(b),
	'^': (a, b) => toInteger(a) ^ toInteger(b),
	'<<': (a, b) => toInteger(a) << toInteger(b),
	'>>': (a, b) => toInteger(a) >> toInteger(b),
	'===': isIdentical,
	'!==': (a, b) => !isIdentical(a, b),
	'==': (a, b) => compare(a, b) === 0,
	'!=': (a, b) => compare(a, b) !== 0,
	'<>': (a, b) => compare(a, b) !== 0,
	'<': (a, b) => compare(a, b) < 0,
	'<=': (a, b) => compare(a, b) <= 0,
	'>': (a, b) => compare(a, b) > 0,
	'>=': (a, b) => compare(a, b) >= 0,
	'<=>': compare,
	xor: (a, b) => toBoolean(a) !== toBoolean(b),
};

/** `&&` and `||`. An unknown side does not matter where the other decides. */
function logical(deciding: boolean, left: Value, right: () => Value): Value {
	if (!(left instanceof Unknown) && toBoolean(left) === deciding) return deciding;
	const result = toBoolean(right());
	return left instanceof Unknown && result !== deciding ? left : result;
}

export function operate(operator: string, left: Value, right: () => Value): Value {
	if (operator === '&&' || operator === 'and') return logical(false, left, right);
	if (operator === '||' || operator === 'or') return logical(true, left, right);
	if (operator === '??') return left ?? right();
	const run = OPERATORS[operator];
	return run ? run(left, right()) : new Unknown(`the operator ${operator}`);
}
