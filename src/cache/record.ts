// A record is lines of JSON, since a large site would not fit one string: its version, each value, and then their SHA-256.
import { createHash } from 'node:crypto';
import { appendFileSync, readFileSync, renameSync } from 'node:fs';
import { dirname } from 'node:path';
import { hashOf } from '../values/hash.ts';
import { draftIn, useFile } from './files.ts';

const HASH_LENGTH = 64;
const CHARACTERS_PER_WRITE = 1_000_000;

/** The values of a record, or none if it is missing, damaged or of another version. */
export function readRecord(file: string, ...versions: number[]): { version?: number; values: unknown[] } {
	try {
		const [header, ...values] = useFile(file) ? parseLines(readFileSync(file)) : [];
		const { version, value } = (header ?? {}) as { version: number; value?: unknown };
		if (versions.includes(version)) return { version, values: value === undefined ? values : [value] };
	} catch {
		// It is made again, like one that is missing.
	}
	return { values: [] };
}

function parseLines(bytes: Buffer): unknown[] {
	// Earlier releases wrote a small record as `{ version, value }`, with no hash. Offline, it cannot be had again.
	if (!bytes.includes('\n')) return [JSON.parse(bytes.toString())];
	const body = bytes.subarray(0, -HASH_LENGTH);
	if (hashOf(body, HASH_LENGTH) !== bytes.toString('latin1', body.length)) return [];
	const lines: unknown[] = [];
	for (let start = 0, end = body.indexOf('\n'); end !== -1; start = end + 1, end = body.indexOf('\n', start)) {
		lines.push(JSON.parse(body.toString('utf8', start, end)));
	}
	return lines;
}

/** The old record stays until the new one is whole, and for a large one, until that is on the disk. */
export function writeRecord(file: string, version: number, values: readonly unknown[], isLarge = false): void {
	const draft = draftIn(dirname(file), isLarge);
	const hash = createHash('sha256');
	let pending = '';
	for (const value of [{ version }, ...values]) {
		const line = `${JSON.stringify(value)}\n`;
		hash.update(line);
		pending += line;
		if (pending.length < CHARACTERS_PER_WRITE) continue;
		appendFileSync(draft, pending);
		pending = '';
	}
	appendFileSync(draft, pending + hash.digest('hex'), { flush: isLarge });
	renameSync(draft, file);
}
