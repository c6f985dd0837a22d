/** A snapshot is tables of JSON values by key. Each has an index and parts, which are read only when they are wanted. */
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

	async get<Value>(table: TableName, key: string): Promise<Value | undefined> {
		return (await this.all<Value>(table, [key]))[0];
	}

	/** Each value is the caller's own to change. */
	async all<Value>(table: TableName, keys: readonly string[]): Promise<(Value | undefined)[]> {
		const index = await this.#index(table);
		const places = keys.map((key) => index.get(key));
		const numbers = [...new Set(places.flatMap((place) => place?.[0] ?? []))];
		const parts = new Map(await Promise.all(numbers.map(async (it) => [it, await this.#part(table, it)] as const)));
		return places.map((place) => place && JSON.parse(parts.get(place[0])?.[place[1]] ?? ''));
	}

	async #index(table: TableName): Promise<Places> {
		const known = this.#indexes.get(table);
		if (known) return known;
		const rows: TableIndex = JSON.parse(await this.#read(fileOf(table, 'index')));
		const places: Places = new Map(rows.map(([key, ...place]) => [key, place]));
		this.#indexes.set(table, places);
		return places;
	}

	async #part(table: TableName, number: number): Promise<string[]> {
		const name = fileOf(table, number);
		const lines = this.#parts.get(name) ?? (await this.#read(name)).split('\n');
		this.#parts.delete(name);
		this.#parts.set(name, lines);
		for (const old of [...this.#parts.keys()].slice(0, -KEPT_PARTS)) this.#parts.delete(old);
		return lines;
	}
}
