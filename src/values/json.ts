export type JsonObject = Record<string, unknown>;

export function isObject(value: unknown): value is JsonObject {
	return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** The value if it is an object, else an empty one. PHP writes an empty object as `[]`. */
export function asObject(value: unknown): JsonObject {
	return isObject(value) ? value : {};
}

export function isEmpty(object: Readonly<JsonObject>): boolean {
	for (const _ in object) return false;
	return true;
}

export function asList(value: unknown): unknown[] {
	return Array.isArray(value) ? value : [];
}

/** There is nothing for text that is not JSON. */
export function parseJson(text: string | undefined): unknown {
	try {
		return JSON.parse(text ?? '');
	} catch {
		return undefined;
	}
}

/** Reads a key that comes from content, which must not reach `Object.prototype`. */
export function own<Value>(object: Readonly<Record<string, Value>>, key: string): Value | undefined {
	return Object.hasOwn(object, key) ? object[key] : undefined;
}

/** Writes a key that comes from content, where `__proto__` is only data. */
export function setOwn(object: JsonObject, key: string, value: unknown): void {
	if (key !== '__proto__') object[key] = value;
	else Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true });
}

/** A deep copy of JSON data. It is several times quicker than `structuredClone`. */
export function cloneJson<Value>(value: Value): Value {
	if (typeof value !== 'object' || value === null) return value;
	if (Array.isArray(value)) return value.map(cloneJson) as Value;
	const copy: JsonObject = {};
	for (const key of Object.keys(value)) setOwn(copy, key, cloneJson((value as JsonObject)[key]));
	return copy as Value;
}

/** Whether two values are the same as JSON, in any order of keys. */
export function isSameJson(one: unknown, other: unknown): boolean {
	if (one === other) return true;
	if (Array.isArray(one) && Array.isArray(other)) {
		return one.length === other.length && one.every((item, index) => isSameJson(item, other[index]));
	}
	if (!isObject(one) || !isObject(other)) return false;
	return changedKeys(one, other).length === 0;
}

export function changedKeys(before: JsonObject, after: JsonObject): string[] {
	const changed = Object.keys(before).filter((key) => !isSameJson(before[key], own(after, key)));
	for (const key of Object.keys(after)) if (after[key] !== undefined && !Object.hasOwn(before, key)) changed.push(key);
	return changed;
}

/** The value at a path of keys, or undefined where the path leads nowhere. */
export function valueAt(value: unknown, ...path: readonly string[]): unknown {
	let found = value;
	for (const key of path) {
		if (typeof found !== 'object' || found === null) return undefined;
		found = own(found as JsonObject, key);
	}
	return found;
}

/** An object that no class made. */
export function isPlainObject(value: unknown): value is JsonObject {
	if (typeof value !== 'object' || value === null) return false;
	const prototype: unknown = Object.getPrototypeOf(value);
	return prototype === Object.prototype || prototype === null;
}

/** A string, a number or a boolean as text, and anything else as none. `String` throws for `{ "toString": 1 }`. */
export function scalarText(value: unknown): string {
	return typeof value === 'object' || value === undefined ? '' : String(value);
}
