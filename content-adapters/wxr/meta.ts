import { isProtectedKey } from '../../src/site/privacy.ts';
import { addTo } from '../../src/values/collections.ts';
import { setOwn } from '../../src/values/json.ts';
import { maybeUnserialize } from '../../src/values/unserialize.ts';
import type { XmlRecord } from './xml-record.ts';

export type Meta = Record<string, unknown>;

/** In bytes. Page builders keep a whole second copy of an entry in protected meta, which is seldom read. */
const LONG_VALUE = 1024;

/**
 * An item's or a term's custom fields. A key with several different values gives a list. With `onLong`, a long protected
 * value goes to that, and `null` holds its place.
 */
export function readMeta(item: XmlRecord, onLong?: (key: string, field: XmlRecord | undefined) => void): Meta {
	const rows = new Map<string, (XmlRecord | undefined)[]>();
	for (const row of item.all(item.name === 'item' ? 'wp:postmeta' : 'wp:termmeta'))
		addTo(rows, row.get('wp:meta_key'), row.child('wp:meta_value'));
	const meta: Meta = {};
	for (const [key, fields] of rows) {
		const values = fields.map((field) => field?.bytes ?? '');
		const first = values[0] ?? '';
		// Importing twice doubles the rows of WordPress's own keys, and it reads the first.
		const isSingle = values.every((value) => value === first) || (isProtectedKey(key) && key !== '_wp_old_slug');
		const isLong = isSingle && onLong !== undefined && first.length > LONG_VALUE && isProtectedKey(key);
		if (isLong) onLong(key, fields[0]);
		if (isSingle) setOwn(meta, key, isLong ? null : maybeUnserialize(first));
		else setOwn(meta, key, Array.from(new Set(values), maybeUnserialize));
	}
	return meta;
}

export function asText(value: unknown): string {
	return typeof value === 'string' || typeof value === 'number' ? String(value) : '';
}

/** Unlike `asObject`, it keeps a list: in PHP, both are arrays. */
export function asPhpArray(value: unknown): Meta {
	return typeof value === 'object' && value !== null ? (value as Meta) : {};
}
