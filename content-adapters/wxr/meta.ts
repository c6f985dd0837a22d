import { groupBy } from '../../src/site/collections.ts';
import { isProtectedKey } from '../../src/site/privacy.ts';
import { maybeUnserialize } from './unserialize.ts';
import type { XmlRecord } from './xml-record.ts';

export type Meta = Record<string, unknown>;

/** An item's custom fields. A key with several different values gives a list. */
export function readMeta(item: XmlRecord): Meta {
	const fields = groupBy(item.all('wp:postmeta'), (field) => [field.get('wp:meta_key')]);
	return Object.fromEntries(
		Array.from(fields, ([key, rows]) => {
			const values = [...new Set(rows.map((row) => row.bytesOf('wp:meta_value')))].map(maybeUnserialize);
			// Importing twice doubles the rows of WordPress's own keys, and it reads the first.
			const isSingle = values.length === 1 || (isProtectedKey(key) && key !== '_wp_old_slug');
			return [key, isSingle ? values[0] : values];
		}),
	);
}

export function asText(value: unknown): string {
	return typeof value === 'string' || typeof value === 'number' ? String(value) : '';
}

export function asMeta(value: unknown): Meta {
	return typeof value === 'object' && value !== null ? (value as Meta) : {};
}
