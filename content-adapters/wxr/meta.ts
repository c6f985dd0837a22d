import { addTo, setOwn } from '../../src/site/collections.ts';
import { isProtectedKey } from '../../src/site/privacy.ts';
import type { ByteText } from './byte-text.ts';
import { maybeUnserialize } from './unserialize.ts';
import type { XmlRecord } from './xml-record.ts';

export type Meta = Record<string, unknown>;

function valueOfRows(key: string, rows: readonly ByteText[]): unknown {
	// Importing twice doubles the rows of WordPress's own keys, and it reads the first.
	const isSingle = rows.every((row) => row === rows[0]) || (isProtectedKey(key) && key !== '_wp_old_slug');
	return isSingle ? maybeUnserialize(rows[0] ?? '') : Array.from(new Set(rows), maybeUnserialize);
}

/** An item's custom fields. A key with several different values gives a list. */
export function readMeta(item: XmlRecord): Meta {
	const rows = new Map<string, ByteText[]>();
	for (const row of item.all('wp:postmeta')) addTo(rows, row.get('wp:meta_key'), row.bytesOf('wp:meta_value'));
	const meta: Meta = {};
	for (const [key, values] of rows) setOwn(meta, key, valueOfRows(key, values));
	return meta;
}

export function asText(value: unknown): string {
	return typeof value === 'string' || typeof value === 'number' ? String(value) : '';
}

export function asMeta(value: unknown): Meta {
	return typeof value === 'object' && value !== null ? (value as Meta) : {};
}
