import { hash } from 'node:crypto';
import { compareValues } from './compare.ts';
import { isPlainObject } from './json.ts';

export function hashOf(contents: string | Uint8Array, length = 12): string {
	return hash('sha256', contents).slice(0, length);
}

/** The hash of a list of JSON values, whatever order their keys have. One at a time, since a large site would not fit one string. */
export function hashOfRecords(records: readonly unknown[], length: number): string {
	const sorted = (_key: string, value: unknown): unknown =>
		isPlainObject(value) ? Object.entries(value).sort(([one], [other]) => compareValues(one, other)) : value;
	return hashOf(records.map((it) => hashOf(JSON.stringify(it, sorted), length)).join(), length);
}
