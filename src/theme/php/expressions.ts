import { isUtf8 } from 'node:buffer';
import { posix } from 'node:path';
import { arrowFunction, call, closure, construct } from './calls.ts';
import { classAt, lineOf } from './classes.ts';
import { type Frame, fullName, holds } from './frame.ts';
import { isIdentical, joined, operate } from './operators.ts';
import { readItem, readProperty, readStatic, readVariable, update } from './places.ts';
import type { Expression, Expressions } from './syntax.ts';
import {
	checkCount,
	Halt,
	type Key,
	known,
	PhpObject,
	toArray,
	toBoolean,
	toInteger,
	toKey,
	toNumber,
	toText,
	Unknown,
	type Value,
} from './values.ts';

const CASTS: Record<string, (value: Value) => Value> = {
	int: toInteger,
	float: toNumber,
	string: toText,
	bool: toBoolean,
	array: toArray,
};

const UNARY: Record<string, (value: Value) => Value> = {
	'!': (value) => !toBoolean(value),
	'-': (value) => -toNumber(value),
	'+': toNumber,
	'~': (value) => ~toInteger(value),
};

const get = (node: Expression, frame: Frame): Value => frame.php.evaluate(node, frame);

/** The parser gives each `\xNN` as one character, where PHP means a byte of UTF-8. */
function stringOf({ value, raw }: Expressions['string']): string {
	if (!raw.includes('\\x')) return value;
	return value.replace(/[\x80-\xff]+/g, (run) => {
		const bytes = Buffer.from(run, 'latin1');
		return isUtf8(bytes) ? bytes.toString() : run;
	});
}

function constantOf(node: Expressions['name'], { php, source }: Frame): Value {
	const name = [fullName(node, source), node.name].find((it) => php.constants.has(it));
	return name === undefined ? new Unknown(node.name) : (php.constants.get(name) ?? null);
}

function magicOf({ value }: Expressions['magic'], { source, self }: Frame): Value {
	const { path, namespace } = source;
	const all = { __DIR__: posix.dirname(path), __FILE__: path, __NAMESPACE__: namespace, __CLASS__: self?.name ?? '' };
	return all[value.toUpperCase() as keyof typeof all] ?? new Unknown(value);
}

function arrayOf({ items }: Expressions['array'], frame: Frame): Value {
	const array = new Map<Key, Value>();
	let next = 0;
	const add = (key: Key, value: Value): void => {
		if (typeof key === 'number') next = Math.max(next, key + 1);
		checkCount(array.set(key, value).size);
	};
	for (const { key, value, unpack } of items) {
		if (!unpack) add(key ? toKey(get(key, frame)) : next, get(value, frame));
		else for (const [own, item] of toArray(get(value, frame))) add(typeof own === 'number' ? next : own, item);
	}
	frame.php.spend(array.size);
	return array;
}

function assign({ left, right, operator }: Expressions['assign'], frame: Frame): Value {
	const operation = operator.slice(0, -1);
	const value = operation ? get({ kind: 'bin', type: operation, left, right }, frame) : get(right, frame);
	update(left, () => value, frame);
	return value;
}

function step({ kind, type, what }: Expressions['pre' | 'post'], frame: Frame): Value {
	const before = toNumber(get(what, frame));
	const after = before + (type === '+' ? 1 : -1);
	update(what, () => after, frame);
	return kind === 'pre' ? after : before;
}

/** The parser gives `.` the rank of `+` and `-`, as PHP 7 did. Since PHP 8 they bind more tightly. */
function regrouped(node: Expressions['bin']): Expressions['bin'] {
	if (!/^[+-]$/.test(node.type) || node.left.kind !== 'bin' || node.left.parenthesizedExpression) return node;
	const left = regrouped(node.left);
	return left.type === '.' ? { ...left, right: { ...node, left: left.right } } : node;
}

function binary(node: Expressions['bin'], frame: Frame): Value {
	const { type, left, right } = regrouped(node);
	const value = get(left, frame);
	if (type !== 'instanceof') {
		if (typeof value === 'string') frame.php.spend(value.length / 4096);
		return operate(type, value, () => get(right, frame));
	}
	const object = known(value);
	return object instanceof PhpObject && lineOf(object.type).includes(classAt(right, frame));
}

function match({ cond, arms }: Expressions['match'], frame: Frame): Value {
	const subject = get(cond, frame);
	const arm = arms.find(({ conds }) => conds?.some((it) => isIdentical(subject, get(it, frame))));
	const body = (arm ?? arms.find(({ conds }) => !conds))?.body;
	return body ? get(body, frame) : new Unknown('a match with no arm');
}

function include({ target, once }: Expressions['include'], frame: Frame): Value {
	const { php, source } = frame;
	const path = posix.resolve(posix.dirname(source.path), toText(get(target, frame)));
	return php.include(path, once, frame);
}

export const EXPRESSIONS: { [Kind in keyof Expressions]?: (node: Expressions[Kind], frame: Frame) => Value } = {
	string: stringOf,
	nowdoc: ({ value }) => value,
	number: ({ value }) => Number(value.replaceAll('_', '').replace(/^0(?=\d+$)/, '0o')),
	boolean: ({ value }) => value,
	nullkeyword: () => null,
	identifier: ({ name }) => name,
	name: constantOf,
	magic: magicOf,
	encapsed: ({ type, value }, frame) =>
		type === 'shell' ? new Unknown('a shell command') : joined(value.map((part) => get(part, frame))),
	encapsedpart: ({ expression }, frame) => get(expression, frame),
	array: arrayOf,
	variable: readVariable,
	offsetlookup: readItem,
	propertylookup: readProperty,
	nullsafepropertylookup: readProperty,
	staticlookup: readStatic,
	assign,
	pre: step,
	post: step,
	bin: binary,
	unary: ({ type, what }, frame) => UNARY[type]?.(get(what, frame)) ?? new Unknown(type),
	cast: ({ type, expr }, frame) => CASTS[type]?.(get(expr, frame)) ?? new Unknown(`(${type})`),
	silent: ({ expr }, frame) => get(expr, frame),
	retif({ test, trueExpr, falseExpr }, frame) {
		const value = get(test, frame);
		if (!holds(value, frame.php)) return get(falseExpr, frame);
		return trueExpr ? get(trueExpr, frame) : value;
	},
	match,
	isset: ({ variables }, frame) => variables.every((it) => known(get(it, frame)) !== null),
	empty: ({ expression }, frame) => !toBoolean(get(expression, frame)),
	print({ expression }, frame) {
		frame.php.print(get(expression, frame));
		return 1;
	},
	exit() {
		throw new Halt('exits');
	},
	include,
	call,
	new: construct,
	closure,
	arrowfunc: arrowFunction,
};
