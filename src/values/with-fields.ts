import { setOwn } from './json.ts';
import { defineStored, storedAt } from './stored-fields.ts';

/** A copy of a record with other values for some fields. A field that is read from disk when it is wanted stays so. */
export function withFields<Fields extends object>(record: Fields, fields: Partial<Fields>): Fields {
	const copy = {};
	for (const key of Object.getOwnPropertyNames(record)) {
		if (Object.hasOwn(fields, key)) continue;
		const { get, value } = Object.getOwnPropertyDescriptor(record, key) as PropertyDescriptor;
		const stored = get && storedAt(record, key);
		if (stored) defineStored(copy, key, stored);
		else if (!get) setOwn(copy, key, value);
		else
			Object.defineProperty(copy, key, { get: () => Reflect.get(record, key), enumerable: true, configurable: true });
	}
	return Object.assign(copy, fields) as Fields;
}
