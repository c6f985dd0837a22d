import { createHash } from 'node:crypto';
import type { SourceSite } from '../../src/site/source.ts';
import { isPlainObject } from '../../src/values/json.ts';
import { contentDigest, digestOfStored, storedAt } from '../../src/values/stored-fields.ts';
import { MAX_DEPTH, NotPlainData, SERVICES } from './source-data.ts';

/** A longer text is hashed as it is, which is quicker than to escape it. */
const LONG_TEXT = 500;

/** Text that differs for values that differ. A field that is `undefined` counts as none, as in a cached copy. */
function spelt(value: unknown, depth = 0): string {
	if (typeof value === 'string')
		return value.length > LONG_TEXT ? `<${contentDigest({ content: value })}>` : JSON.stringify(value);
	if (typeof value === 'function' || typeof value === 'symbol' || depth > MAX_DEPTH) throw new NotPlainData();
	if (typeof value === 'bigint') return `${value}n`;
	if (typeof value !== 'object' || value === null) return Object.is(value, -0) ? '-0' : String(value);
	if (Array.isArray(value)) return `[${Array.from(value, (item) => `${spelt(item, depth + 1)},`).join('')}]`;
	if (value instanceof Date) return `(${value.getTime()})`;
	if (!isPlainObject(value)) throw new NotPlainData();
	let text = '{';
	for (const key of Object.keys(value)) {
		const stored = key === 'content' || key[0] === '_' ? storedAt(value, key) : undefined;
		const field = stored ? `<${digestOfStored(stored)}${stored.isMeta ? '?' : ''}>` : spelt(value[key], depth + 1);
		if (field !== 'undefined') text += `${JSON.stringify(key)}:${field},`;
	}
	return `${text}}`;
}

/**
 * A digest of a source's records, or none if they are not all plain data. It is made of the records themselves, and so
 * covers all that went into them. Those that are still as an adapter gave them are covered by its digest, if it has one.
 */
export function keyOfSource(source: SourceSite, loaded?: { site: SourceSite; digest: string }): string | undefined {
	const hash = createHash('sha256').update(loaded?.digest ?? '');
	try {
		if (!isPlainObject(source)) return undefined;
		for (const [name, value] of Object.entries(source)) {
			if (value === undefined) continue;
			hash.update(`\n${JSON.stringify(name)}`);
			const given = loaded?.site[name as keyof SourceSite];
			if (value === given || SERVICES.some((it) => it === name)) continue;
			if (!Array.isArray(value)) hash.update(`:${spelt(value)}`);
			else {
				const list: unknown[] = Array.isArray(given) ? given : [];
				hash.update('[');
				for (const [index, it] of value.entries()) hash.update(it && it === list[index] ? '=,' : `${spelt(it)},`);
			}
		}
	} catch (error) {
		if (error instanceof NotPlainData) return undefined;
		throw error;
	}
	return hash.digest('hex').slice(0, 32);
}
