/** A snapshot is tables of JSON values by key. Each has an index and parts, which are read only when they are wanted. */
import { remembered } from '../../../src/values/collections.ts';
import { type Bytes, unseal } from './seal.ts';

export type TableName = 'site' | 'entries' | 'content' | 'markup' | 'frames' | 'images';

/** By key, the number of the part that has the value, and its line there. */
export type TableIndex = [key: string, part: number, line: number][];

/** Reads one of a snapshot's files. */
export type ReadFile = (name: string) => Promise<Bytes>;

/** Among the static files, and in a function's folder. */
export const SNAPSHOT_FOLDER = '_gutenberg/data';

export const fileOf = (table: TableName, part: number | 'index'): string => `${table}-${part}.bin`;

/** A Worker has 128 MB for all its requests. */
const KEPT_PARTS = 32;

/** The files that are being read. */
export type Reading = Map<string, Promise<string>>;

type Places = Map<string, [part: number, line: number]>;

/** It keeps values and never promises: in workerd, a promise dies with the request that made it. */
export class Tables {
	readonly #read: (name: string) => Promise<string>;
	readonly #indexes = new Map<TableName, Places>();
	/** The one that was used last comes last. */
	readonly #parts = new Map<string, string[]>();

	constructor(read: ReadFile, key: string) {
		this.#read = async (name) => unseal(await read(name), key);
	}

	/** Each value is the caller's own to change. Lookups of one request that run side by side share a `reading`. */
	async get<Value>(table: TableName, key: string, reading: Reading = new Map()): Promise<Value | undefined> {
		const read = (name: string): Promise<string> => remembered(reading, name, this.#read);
		if (!this.#indexes.has(table)) {
			const text = await read(fileOf(table, 'index'));
			remembered(this.#indexes, table, () => new Map((JSON.parse(text) as TableIndex).map(([it, ...at]) => [it, at])));
		}
		const place = this.#indexes.get(table)?.get(key);
		if (!place) return undefined;
		const name = fileOf(table, place[0]);
		const lines = this.#parts.get(name) ?? (await read(name)).split('\n');
		reading.delete(name);
		this.#parts.delete(name);
		this.#parts.set(name, lines);
		for (const old of [...this.#parts.keys()].slice(0, -KEPT_PARTS)) this.#parts.delete(old);
		return JSON.parse(lines[place[1]] ?? '');
	}
}
