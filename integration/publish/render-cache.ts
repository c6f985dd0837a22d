import { transcode } from 'node:buffer';
import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import type { Reading } from '../../src/cache/inputs.ts';
import type { Diagnostic } from '../../src/errors/diagnostic.ts';
import { messageOf } from '../../src/errors/error.ts';
import type { BlockCount } from '../../src/render/block-usage.ts';
import { remembered } from '../../src/values/collections.ts';
import { hashOf } from '../../src/values/hash.ts';
import { asObject } from '../../src/values/json.ts';
import { atExit } from '../at-exit.ts';
import { siteFingerprint } from './fingerprint.ts';
import type { OpenSite } from './project.ts';
import { type Place, Store } from './store.ts';

/** Raise it when the shape of a record changes. A cache of another version is rebuilt. */
const VERSION = 2;

/** The result of one rendering. `meta` stays in memory, and `values` are read when they are wanted: a string as text, others as JSON. */
export interface Rendering<Meta> {
	meta: Meta;
	values: unknown[];
	assets: string[];
	diagnostics: Diagnostic[];
	blocks?: BlockCount[];
}

export interface Kept<Meta> {
	meta: Meta;
	assets: string[];
	/** Of the values. */
	digest: string;
	position: number;
	/** Where each value ends, from `position`. */
	ends: number[];
}

/** A record is this as JSON, and then its values. */
type Head<Meta> = Omit<Rendering<Meta>, 'values'> & Pick<Kept<Meta>, 'digest' | 'ends'> & { reading?: Reading };
type Indexed = [...Place, headLength: number, checksum: number];

/** Keeps renderings on disk. One from the last build is used again if all that it read is unchanged. */
export class RenderCache {
	/** How many renderings were used again. */
	reused = 0;

	readonly #open: OpenSite;
	readonly #file: string;
	readonly #key: string;
	readonly #store: Store;
	readonly #index: Record<string, Indexed> = {};
	readonly #existing = new Set<string>();
	/** One copy of each name, since most pages link to the same few files. */
	readonly #assetNames = new Map<string, string>();
	readonly #cancelCleanUp: () => void;
	#last: { store: Store; index: Partial<Record<string, Indexed>> } | undefined;

	constructor(open: OpenSite) {
		const { cacheDir, isDev, options } = open.project;
		const { number = 1, total = 1 } = options.shard ?? {};
		this.#open = open;
		this.#file = join(cacheDir, 'pages', isDev ? 'dev' : `build-${number}-of-${total}`);
		this.#key = siteFingerprint(open);
		const last = Store.open(this.#file);
		const { version, key, records } = asObject(last?.index);
		if (last && version === VERSION && key === this.#key) {
			this.#last = { store: last.store, index: asObject(records) as Record<string, Indexed> };
		} else last?.store.close();
		this.#store = Store.create(this.#file);
		this.#cancelCleanUp = atExit(this.close);
	}

	/** The rendering of this name, which `render` makes if the last build's will not do. It is reported under `path`. */
	async keep<Meta>(name: string, path: string, render: () => Promise<Rendering<Meta>>): Promise<Kept<Meta>> {
		const { head, bytes, headLength, checksum } = (await this.#reuse<Meta>(name)) ?? (await this.#render(render));
		const [position, length] = this.#store.append(bytes);
		if (head.reading) this.#index[name] = [position, length, headLength, checksum];
		const { report } = this.#open;
		for (const diagnostic of head.diagnostics) report.add(diagnostic, path);
		report.addBlocks(head.blocks ?? [], path);
		const { meta, digest, ends } = head;
		const assets = head.assets.map((asset) => remembered(this.#assetNames, asset, String));
		return { meta, assets, digest, ends, position: position + headLength };
	}

	readText({ position, ends }: Kept<unknown>, index: number): string {
		const start = ends[index - 1] ?? 0;
		return this.#store.read([position + start, (ends[index] ?? start) - start]).toString();
	}

	read<Value>(kept: Kept<unknown>, index: number): Value {
		return JSON.parse(this.readText(kept, index));
	}

	/** Makes the renderings so far the next build's cache. */
	save(): void {
		this.#closeLast();
		try {
			this.#store.save(this.#file, { version: VERSION, key: this.#key, records: this.#index });
		} catch (error) {
			this.#open.project.info(`The rendered pages could not be cached: ${messageOf(error)}`);
		}
	}

	readonly close = (): void => {
		this.#cancelCleanUp();
		this.#closeLast();
		this.#store.close();
	};

	#closeLast(): void {
		this.#last?.store.close();
		this.#last = undefined;
	}

	async #reuse<Meta>(name: string): Promise<Written<Meta> | undefined> {
		const indexed = this.#last?.index[name];
		if (!this.#last || !Array.isArray(indexed)) return undefined;
		const [position, length, headLength, checksum] = indexed;
		try {
			const bytes = this.#last.store.read([position, length]);
			if (crc32(bytes) !== checksum) return undefined;
			const head: Head<Meta> = JSON.parse(bytes.toString('utf8', 0, headLength));
			const hasAssets = head.assets.every(this.#exists);
			if (!hasAssets || !head.reading || !(await this.#open.environment.inputs.isCurrent(head.reading)))
				return undefined;
			this.reused++;
			return { head, bytes, headLength, checksum };
		} catch {
			// A damaged record is rendered again.
			return undefined;
		}
	}

	async #render<Meta>(render: () => Promise<Rendering<Meta>>): Promise<Written<Meta>> {
		const { result, reading } = await this.#open.environment.inputs.record(render);
		const { values, ...rest } = result;
		const pieces = values.map((value) => toUtf8(typeof value === 'string' ? value : JSON.stringify(value)));
		let end = 0;
		const ends = pieces.map(({ length }) => {
			end += length;
			return end;
		});
		const body = Buffer.concat(pieces);
		const json = JSON.stringify({ ...rest, digest: hashOf(body, 24), ends, reading } satisfies Head<Meta>);
		const start = Buffer.from(json);
		const bytes = Buffer.concat([start, body]);
		// Read back, its strings are copies. The first ones may be slices that would keep a whole entry in memory.
		return { head: JSON.parse(json), bytes, headLength: start.length, checksum: crc32(bytes) };
	}

	readonly #exists = (asset: string): boolean => {
		if (!this.#existing.has(asset) && this.#open.environment.assets.has(asset)) this.#existing.add(asset);
		return this.#existing.has(asset);
	};
}

/** For long text that is not all Latin-1, this is several times as fast as `Buffer.from`. */
function toUtf8(text: string): Buffer {
	const isSimple = text.length < 1000 || !text.isWellFormed();
	return isSimple ? Buffer.from(text) : transcode(Buffer.from(text, 'utf16le'), 'utf16le', 'utf8');
}

interface Written<Meta> {
	head: Head<Meta>;
	bytes: Buffer;
	headLength: number;
	checksum: number;
}
