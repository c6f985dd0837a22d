import { readFileSync } from 'node:fs';
import { BLOCK_LIBRARY } from '../../files/vendor.ts';
import { lazy } from '../../values/collections.ts';
import { own } from '../../values/json.ts';

/** Looks up keys in a JSON object that `npm run vendor` wrote. The file is read when first asked. */
export function vendoredTable<Value>(file: string): (key: string) => Value | undefined {
	const table = lazy(() => JSON.parse(readFileSync(new URL(file, BLOCK_LIBRARY), 'utf8')));
	return (key) => own<Value>(table(), key);
}
