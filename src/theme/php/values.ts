/** PHP's values, and its conversions between them. Whole numbers and fractions are one type here. */

export type Key = string | number;
/** Never changed in place, which gives PHP's copy on assignment. */
export type PhpArray = ReadonlyMap<Key, Value>;
/** One that takes an argument by reference gives its new value by replacing it in `args`. */
export type Callable = (args: Value[]) => Value;
export type Value = null | boolean | number | string | PhpArray | PhpObject | Callable | Unknown;

/** Functions by their names. A key may list several, with spaces between them. */
export type Library = Record<string, Callable>;

export interface Cell {
	value: Value;
}

/** What only WordPress could tell. A conversion throws it, and it then becomes the value of that expression. */
export class Unknown {
	/** The code that it came from, such as `get_posts()`. */
	readonly cause: string;
	/** The known parts of a text that it was joined into. */
	readonly text: string;

	constructor(cause: string, text = '') {
		this.cause = cause;
		this.text = text;
	}
}

/** Ends the reading of a file or a callback. Its message continues "The code …". */
export class Halt extends Error {}

export interface PhpClass {
	readonly name: string;
	readonly parent?: PhpClass;
	/** By their names in lower case. `called` is the class that `static` stands for. */
	readonly methods: Map<string, (args: Value[], object: PhpObject | undefined, called: PhpClass) => Value>;
	readonly constants: Map<string, () => Value>;
	readonly statics: Map<string, () => Cell>;
	readonly defaults: Map<string, () => Value>;
}

export class PhpObject {
	readonly type: PhpClass;
	readonly properties = new Map<string, Value>();

	constructor(type: PhpClass) {
		this.type = type;
	}
}

export function emptyClass(name: string, parent?: PhpClass): PhpClass {
	return { name, parent, methods: new Map(), constants: new Map(), statics: new Map(), defaults: new Map() };
}

const MAX_SIZE = 4 * 1024 * 1024;
const MAX_ITEMS = 100_000;
const NUMBER = /^\s*[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?/i;

/** Refuses a text of this many characters, if it is too long to make. */
export function checkLength(length: number): void {
	if (length > MAX_SIZE) throw new Halt('makes more than 4 MiB of text');
}

export function checkCount(count: number): void {
	if (count > MAX_ITEMS) throw new Halt('makes an array of more than 100,000 items');
}

export const isArray = (value: Value | undefined): value is PhpArray => value instanceof Map;

export function known(value: Value = null): Exclude<Value, Unknown> {
	if (value instanceof Unknown) throw value;
	return value;
}

export function toBoolean(given?: Value): boolean {
	const value = known(given);
	return isArray(value) ? value.size > 0 : Boolean(value) && value !== '0';
}

export function toText(given?: Value): string {
	const value = known(given);
	if (typeof value === 'string') return value;
	if (typeof value === 'number') return String(Number.isInteger(value) ? value : Number(value.toPrecision(14)));
	if (value === null || typeof value === 'boolean') return value ? '1' : '';
	if (isArray(value)) return 'Array';
	throw new Unknown('an object as text');
}

export function isNumeric(value: Value): boolean {
	return typeof value === 'number' || (typeof value === 'string' && NUMBER.exec(value)?.[0] === value.trimEnd());
}

export function toNumber(value?: Value): number {
	if (typeof value === 'number') return value;
	return typeof value === 'string' ? Number(NUMBER.exec(value)?.[0] ?? 0) : Number(toBoolean(value));
}

export const toInteger = (value?: Value): number => Math.trunc(toNumber(value)) || 0;

export function toKey(value?: Value): Key {
	if (typeof value === 'number' || typeof value === 'boolean') return toInteger(value);
	const text = toText(value);
	return /^(?:0|-?[1-9]\d{0,14})$/.test(text) ? Number(text) : text;
}

export const listOf = (items: Iterable<Value>): PhpArray => new Map([...items].entries());

export function toArray(given?: Value): PhpArray {
	const value = known(given);
	if (value instanceof PhpObject) return new Map(value.properties);
	return isArray(value) ? value : listOf(value === null ? [] : [value]);
}

export const valuesOf = (value?: Value): Value[] => [...toArray(value).values()];

/** The key that `$array[] =` gives. */
export function nextKey(array: PhpArray): number {
	let next = 0;
	for (const key of array.keys()) if (typeof key === 'number' && key >= next) next = key + 1;
	return next;
}

/** These entries with their numeric keys counted anew, as in `array_merge()`. */
export function renumbered(entries: Iterable<readonly [Key, Value]>): PhpArray {
	let next = 0;
	return new Map(Array.from(entries, ([key, value]) => [typeof key === 'number' ? next++ : key, value]));
}

/** Makes a text of values. If one is unknown, so is the result, but it keeps the rest. */
export function fromParts(parts: readonly Value[], make: (parts: Value[]) => string): Value {
	const unknown = parts.find((part) => part instanceof Unknown);
	const text = make(parts.map((part) => (part instanceof Unknown ? part.text : part)));
	checkLength(text.length);
	return unknown ? new Unknown(unknown.cause, text) : text;
}

/** A value as JSON would hold it. `other` stands in for what JSON cannot. */
export function toJson(value: Value, other: (value: Value) => unknown = () => undefined): unknown {
	let count = 0;
	const convert = (it: Value): unknown => {
		// An array can hold another many times over, and so be far larger than the steps that made it.
		checkCount(++count);
		if (it instanceof Unknown || it instanceof PhpObject || typeof it === 'function') return other(it);
		if (!isArray(it)) return it;
		const isList = [...it.keys()].every((key, index) => key === index);
		const entries = [...it].map(([key, item]) => [key, convert(item)] as const);
		return isList ? entries.map(([, item]) => item) : Object.fromEntries(entries);
	};
	return convert(value);
}

export function fromJson(json: unknown): Value {
	if (typeof json !== 'object' || json === null) return (json ?? null) as Value;
	return new Map(Object.entries(json).map(([key, item]) => [toKey(key), fromJson(item)]));
}
