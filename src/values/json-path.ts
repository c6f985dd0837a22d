import type { JsonObject } from './json.ts';
import { asObject, isObject, own, setOwn, valueAt } from './json.ts';

/** No theme.json has meaning below this depth. */
const MAX_DEPTH = 32;

/** The value at a path of keys. `null` counts as missing, as it does for WordPress. */
export function at(value: unknown, ...path: readonly string[]): unknown {
	return valueAt(value, ...path) ?? undefined;
}

export function objectAt(value: unknown, ...path: readonly string[]): JsonObject {
	return asObject(at(value, ...path));
}

/** Sets the value at a path, and makes the objects on the way to it. */
export function setAt(object: JsonObject, [key = '', ...rest]: readonly string[], value: unknown): void {
	if (rest.length === 0) {
		setOwn(object, key, value);
		return;
	}
	const child = objectAt(object, key);
	setOwn(object, key, child);
	setAt(child, rest, value);
}

export function isFilled(value: unknown): value is JsonObject {
	return isObject(value) && Object.keys(value).length > 0;
}

/** A copy of `base` with `over` on it, at every depth. Lists are replaced whole. */
export function mergeDeep(base: JsonObject, over: JsonObject, depth = 0): JsonObject {
	const merged = { ...base };
	for (const [key, value] of Object.entries(over)) {
		const before = own(merged, key);
		// PHP writes an empty object as `[]`.
		if (isObject(before) && Array.isArray(value) && value.length === 0) continue;
		setOwn(merged, key, isObject(value) && depth < MAX_DEPTH ? mergeDeep(asObject(before), value, depth + 1) : value);
	}
	return merged;
}

/** A copy of JSON data with each string changed. */
export function mapStrings(value: unknown, change: (text: string) => string, depth = 0): unknown {
	if (typeof value === 'string') return change(value);
	if (typeof value !== 'object' || value === null) return value;
	if (depth > MAX_DEPTH) return undefined;
	if (Array.isArray(value)) return value.map((item) => mapStrings(item, change, depth + 1));
	return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, mapStrings(item, change, depth + 1)]));
}
