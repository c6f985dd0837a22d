import type { Attributes } from './block.ts';

export function isObject(value: unknown): value is Attributes {
	return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** The value if it is an object, else an empty one. PHP writes an empty object as `[]`. */
export function asObject(value: unknown): Attributes {
	return isObject(value) ? value : {};
}

/** Reads a key that comes from content, which must not reach `Object.prototype`. */
export function own<Value>(object: Readonly<Record<string, Value>>, key: string): Value | undefined {
	return Object.hasOwn(object, key) ? object[key] : undefined;
}

/** Writes a key that comes from content, where `__proto__` is only data. */
export function setOwn(object: Attributes, key: string, value: unknown): void {
	if (key !== '__proto__') object[key] = value;
	else Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true });
}
