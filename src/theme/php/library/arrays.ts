import { toCallable } from '../calls.ts';
import type { Machine } from '../frame.ts';
import { compare, isIdentical } from '../operators.ts';
import {
	type Callable,
	checkCount,
	isArray,
	type Key,
	type Library,
	listOf,
	nextKey,
	type PhpArray,
	renumbered,
	toArray,
	toBoolean,
	toInteger,
	toKey,
	toNumber,
	toText,
	type Value,
	valuesOf,
} from '../values.ts';
import { spanOf } from './strings.ts';

type Entry = [Key, Value];

const entriesOf = (value?: Value): Entry[] => [...toArray(value)];
const unkeyed = (values: readonly Value[]): Entry[] => values.map((value) => [0, value]);

function merged(arrays: readonly Value[]): PhpArray {
	checkCount(arrays.reduce<number>((sum, it) => sum + toArray(it).size, 0));
	return renumbered(arrays.flatMap(entriesOf));
}

function keyOf([wanted = null, array, isStrict]: Value[]): Key | false {
	const isSame = toBoolean(isStrict) ? isIdentical : (one: Value, other: Value) => compare(one, other) === 0;
	return entriesOf(array).find(([, value]) => isSame(wanted, value))?.[0] ?? false;
}

function range([first = 0, last = 0, step = 1]: Value[]): PhpArray {
	const isLetters = typeof first === 'string' && /^\D$/.test(first);
	const [from = 0, to = 0] = [first, last].map((it) => (isLetters ? toText(it).charCodeAt(0) : toNumber(it)));
	const stride = Math.abs(toNumber(step)) * (to < from ? -1 : 1) || 1;
	const length = Math.floor((to - from) / stride) + 1;
	checkCount(length);
	const numbers = Array.from({ length }, (_, index) => from + index * stride);
	return listOf(isLetters ? numbers.map((code) => String.fromCharCode(code)) : numbers);
}

function splice(args: Value[]): Value {
	const entries = entriesOf(args[0]);
	const [start, end] = spanOf(entries.length, args[1], args[2]);
	args[0] = renumbered([...entries.slice(0, start), ...unkeyed(valuesOf(args[3])), ...entries.slice(end)]);
	return renumbered(entries.slice(start, end));
}

/** `array_diff()` and its kin. `side` is 0 for keys and 1 for values. */
const sifted =
	(side: 0 | 1, keepsShared: boolean): Callable =>
	([array, ...others]) => {
		const sets = others.map((other) => new Set(entriesOf(other).map((entry) => toText(entry[side]))));
		return new Map(entriesOf(array).filter((entry) => sets.every((it) => it.has(toText(entry[side])) === keepsShared)));
	};

export function arrayFunctions(php: Machine): Library {
	const sorted =
		(side: 0 | 1, keepsKeys: boolean, direction: number | 'callback'): Callable =>
		(args) => {
			const callback = direction === 'callback' ? toCallable(args[1], php) : undefined;
			const entries = entriesOf(args[0]).sort((one, other) => {
				php.spend(1);
				return callback ? toNumber(callback([one[side], other[side]])) : compare(one[side], other[side]) * +direction;
			});
			args[0] = keepsKeys ? new Map(entries) : listOf(entries.map(([, value]) => value));
			return true;
		};
	/** Each call counts, since the callback may be one of these functions, which take no step of their own. */
	const counted = (callback?: Value): Callable => {
		const run = toCallable(callback, php);
		return (args) => {
			const result = run(args);
			php.spend(typeof result === 'string' ? 1 + result.length / 128 : isArray(result) ? result.size : 1);
			return result;
		};
	};
	return {
		'count sizeof': ([array]) => toArray(array).size,
		range,
		in_array: (args) => keyOf(args) !== false,
		array_search: keyOf,
		array_key_exists: ([key, array]) => toArray(array).has(toKey(key)),
		array_keys: ([array]) => listOf(toArray(array).keys()),
		array_values: ([array]) => listOf(valuesOf(array)),
		array_key_first: ([array]) => entriesOf(array)[0]?.[0] ?? null,
		array_key_last: ([array]) => entriesOf(array).at(-1)?.[0] ?? null,
		'reset current': ([array]) => valuesOf(array)[0] ?? false,
		end: ([array]) => valuesOf(array).at(-1) ?? false,
		array_merge: merged,
		array_replace: (arrays) => new Map(arrays.flatMap(entriesOf)),
		array_reverse: ([array]) => renumbered(entriesOf(array).reverse()),
		array_flip: ([array]) => new Map(entriesOf(array).map(([key, value]) => [toKey(value), key])),
		array_sum: ([array]) => valuesOf(array).reduce<number>((sum, it) => sum + toNumber(it), 0),
		array_unique([array]) {
			const seen = new Set<string>();
			return new Map(entriesOf(array).filter(([, value]) => !seen.has(toText(value)) && seen.add(toText(value))));
		},
		array_slice: ([array, offset, length, keepsKeys]) => {
			const part = entriesOf(array).slice(...spanOf(toArray(array).size, offset, length));
			return toBoolean(keepsKeys) ? new Map(part) : renumbered(part);
		},
		array_chunk([array, size]) {
			const [values, each] = [valuesOf(array), Math.max(1, toInteger(size))];
			const chunk = (_: unknown, index: number): Value => listOf(values.slice(index * each, (index + 1) * each));
			return listOf(Array.from({ length: Math.ceil(values.length / each) }, chunk));
		},
		array_fill([start, count, value = null]) {
			checkCount(toInteger(count));
			return new Map(Array.from({ length: toInteger(count) }, (_, index) => [toInteger(start) + index, value]));
		},
		array_fill_keys: ([keys, value = null]) => new Map(valuesOf(keys).map((key) => [toKey(key), value])),
		array_combine([keys, values]) {
			const list = valuesOf(values);
			return new Map(valuesOf(keys).map((key, index) => [toKey(key), list[index] ?? null]));
		},
		array_column: ([rows, key]) => listOf(valuesOf(rows).flatMap((row) => toArray(row).get(toKey(key)) ?? [])),
		array_diff: sifted(1, false),
		array_intersect: sifted(1, true),
		array_diff_key: sifted(0, false),
		array_intersect_key: sifted(0, true),
		array_splice: splice,
		array_push(args) {
			const array = new Map(toArray(args[0]));
			for (const value of args.slice(1)) array.set(nextKey(array), value);
			args[0] = array;
			return array.size;
		},
		array_unshift(args) {
			args[0] = merged([listOf(args.slice(1)), args[0] ?? null]);
			return args[0].size;
		},
		array_pop(args) {
			const entries = entriesOf(args[0]);
			args[0] = new Map(entries.slice(0, -1));
			return entries.at(-1)?.[1] ?? null;
		},
		array_shift(args) {
			const [first, ...rest] = entriesOf(args[0]);
			args[0] = renumbered(rest);
			return first?.[1] ?? null;
		},
		array_map([callback, array, ...more]) {
			const [run, others] = [counted(callback), more.map(valuesOf)];
			const mapped = ([key, value]: Entry, index: number): Entry => [
				key,
				run([value, ...others.map((it) => it[index] ?? null)]),
			];
			return new Map(entriesOf(array).map(mapped));
		},
		array_filter([array, callback, mode]) {
			const run: Callable = callback ? counted(callback) : ([value = null]) => value;
			const argsOf = ([key, value]: Entry): Value[] => (mode === 2 ? [key] : mode === 1 ? [value, key] : [value]);
			return new Map(entriesOf(array).filter((entry) => toBoolean(run(argsOf(entry)))));
		},
		array_reduce([array, callback, start = null]) {
			const run = counted(callback);
			return valuesOf(array).reduce((carried, value) => run([carried, value]), start);
		},
		array_walk(args) {
			const run = counted(args[1]);
			const walked = ([key, value]: Entry): Entry => {
				const passed = [value, key];
				run(passed);
				return [key, passed[0] ?? null];
			};
			args[0] = new Map(entriesOf(args[0]).map(walked));
			return true;
		},
		sort: sorted(1, false, 1),
		rsort: sorted(1, false, -1),
		asort: sorted(1, true, 1),
		ksort: sorted(0, true, 1),
		usort: sorted(1, false, 'callback'),
		uasort: sorted(1, true, 'callback'),
	};
}
