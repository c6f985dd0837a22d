/** Gives worker threads their own copies of a loaded source. The records are serialised once, and their content is not copied at all. */
import { deserialize, serialize } from 'node:v8';
import { ByteReader, ByteStore, type SharedBytes } from '../../src/cache/byte-store.ts';
import { folderOf } from '../../src/cache/store.ts';
import type { SourceSite } from '../../src/site/source.ts';
import { remembered } from '../../src/values/collections.ts';
import { isPlainObject, type JsonObject, setOwn } from '../../src/values/json.ts';
import { type ByteSource, defineStored, type Stored, storedAt } from '../../src/values/stored-fields.ts';
import type { LoadedSource } from './loaded-source.ts';
import { MAX_DEPTH, NotPlainData, SERVICES } from './source-data.ts';

/** `postMessage` copies none of its bytes. The thread that made it must keep it for as long as another reads its copy. */
export interface SharedSource {
	/** The first holds the records, and the others their texts. */
	stores: SharedBytes[];
	/** Where each `Batch` lies among the records. */
	batches: [start: number, length: number][];
	/** The members that the source has and its copies lack. */
	omitted: (typeof SERVICES)[number][];
}

type Place = [Stored['start'], Stored['length'], Stored['isMeta'], Stored['digest'], Stored['lacks']];

/** A member of the source, or the next records of one that is a list. */
interface Batch {
	name: string;
	value: unknown;
	/** The fields that were taken out of objects in `value`. */
	texts: [holder: object, key: string, store: number, ...place: Place][];
}

/** So many records are serialised at a time, which keeps memory flat. */
const BATCH = 500;
const CLONED_CLASSES = new Set<unknown>([Date.prototype, RegExp.prototype]);
/** An entry's or a comment's content, and the finished HTML of a live site's entry. */
const TEXT_KEYS = new Set(['content', 'html']);

/** A store closes its file when nothing refers to it any more. */
const storesInUse = new WeakMap<SharedSource, unknown>();

class Packer {
	readonly records: ByteStore;
	readonly stores = new Map<ByteSource, number>();
	readonly #heapTexts: ByteStore;
	#texts: Batch['texts'] = [];

	constructor(folder: string) {
		this.records = new ByteStore(folder);
		this.stores.set(this.records, 0);
		this.#heapTexts = new ByteStore(folder);
	}

	add(name: string, given: unknown): [start: number, length: number] {
		this.#texts = [];
		const value = this.#withoutTexts(given, 0);
		const bytes = serialize({ name, value, texts: this.#texts } satisfies Batch);
		return [this.records.add(bytes), bytes.length];
	}

	#withoutTexts(value: unknown, depth: number): unknown {
		if (typeof value === 'function' || typeof value === 'symbol' || depth > MAX_DEPTH) throw new NotPlainData();
		if (typeof value !== 'object' || value === null) return value;
		if (Array.isArray(value)) return value.map((item) => this.#withoutTexts(item, depth + 1));
		if (isPlainObject(value)) return this.#copy(value, depth);
		if (CLONED_CLASSES.has(Object.getPrototypeOf(value))) return value;
		throw new NotPlainData();
	}

	#copy(object: JsonObject, depth: number): JsonObject {
		const copy: JsonObject = {};
		for (const key of Object.keys(object)) {
			const isText = depth <= 2 && TEXT_KEYS.has(key);
			const found = isText || key[0] === '_' ? storedAt(object, key) : undefined;
			const value = found ? undefined : object[key];
			const stored = found ?? (isText ? this.#store(value) : undefined);
			if (stored) {
				const store = remembered(this.stores, stored.bytes, () => this.stores.size);
				this.#texts.push([copy, key, store, stored.start, stored.length, stored.isMeta, stored.digest, stored.lacks]);
			}
			// A field keeps its place among the others, but for a record's own content: to redefine that makes a record slow.
			if (!stored) setOwn(copy, key, this.#withoutTexts(value, depth + 1));
			else if (key !== 'content' || depth > 1) setOwn(copy, key, undefined);
		}
		return copy;
	}

	#store(value: unknown): Stored | undefined {
		// UTF-8 cannot hold half of a surrogate pair.
		if (typeof value !== 'string' || !value.isWellFormed()) return undefined;
		const bytes = Buffer.from(value);
		return { bytes: this.#heapTexts, start: this.#heapTexts.add(bytes), length: bytes.length };
	}
}

/** There is nothing for a source that holds what cannot be copied faithfully, such as a function or an object of a class. */
export function shareSource({ source }: LoadedSource, cacheDir: string): SharedSource | undefined {
	const packer = new Packer(folderOf(cacheDir, 'source'));
	const omitted = SERVICES.filter((name) => source[name] !== undefined);
	const batches: SharedSource['batches'] = [];
	try {
		if (!isPlainObject(source)) return undefined;
		for (const [name, value] of Object.entries(source)) {
			if (omitted.some((it) => it === name)) continue;
			const list: unknown[] | undefined = Array.isArray(value) ? value : undefined;
			batches.push(packer.add(name, list?.slice(0, BATCH) ?? value));
			for (let at = BATCH; list && at < list.length; at += BATCH)
				batches.push(packer.add(name, list.slice(at, at + BATCH)));
		}
	} catch (error) {
		if (error instanceof NotPlainData) return undefined;
		throw error;
	}
	const stores = [...packer.stores.keys()] as ByteReader[];
	const shared = { stores: stores.map((it) => it.shared), batches, omitted };
	storesInUse.set(shared, stores);
	return shared;
}

export function openSharedSource({ stores, batches }: SharedSource): SourceSite {
	const readers = stores.map((it) => new ByteReader(it));
	const source: JsonObject = {};
	for (const [position, size] of batches) {
		const { name, value, texts } = deserialize((readers[0] as ByteReader).bytesAt(position, size)) as Batch;
		for (const [holder, key, store, start, length, isMeta, digest, lacks] of texts)
			defineStored(holder, key, { bytes: readers[store] as ByteReader, start, length, isMeta, digest, lacks });
		const earlier = source[name];
		if (Array.isArray(earlier)) earlier.push(...(value as unknown[]));
		else source[name] = value;
	}
	return source as unknown as SourceSite;
}
