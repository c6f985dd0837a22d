import { readFileSync } from 'node:fs';
import { BLOCK_LIBRARY } from '../../files/vendor.ts';

/** Looks up keys in a JSON object that `npm run vendor` wrote. The file is read when first asked. */
export function vendoredTable<Value>(file: string): (key: string) => Value | undefined {
	let table: Map<string, Value> | undefined;
	return (key) => {
		table ??= new Map(Object.entries(JSON.parse(readFileSync(new URL(file, BLOCK_LIBRARY), 'utf8'))));
		return table.get(key);
	};
}
