import { existsSync, readFileSync } from 'node:fs';

const FILE = new URL('../../build-id', import.meta.url);

/** A hash of the package's own files, which its build writes. A version number would not tell two commits apart. */
export function buildId(): string {
	return existsSync(FILE) ? readFileSync(FILE, 'utf8') : '';
}
