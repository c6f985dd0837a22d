import { transcode } from 'node:buffer';
import type { Reading } from '../../src/cache/inputs.ts';
import { Pack } from '../../src/cache/pack.ts';
import type { Diagnostic } from '../../src/errors/diagnostic.ts';
import { messageOf } from '../../src/errors/error.ts';
import type { BlockCount } from '../../src/render/block-usage.ts';
import { remembered } from '../../src/values/collections.ts';
import { hashOf } from '../../src/values/hash.ts';
import { atExit } from './at-exit.ts';
import { siteFingerprint } from './fingerprint.ts';
import type { OpenSite } from './project.ts';

/** The result of one rendering. `meta` stays in memory, and `values` are read when they are wanted: a string as text, others as JSON. */
export interface Rendering<Meta> {
	meta: Meta;
	values: unknown[];
	assets: string[];
	diagnostics: Diagnostic[];
	blocks?: BlockCount[];
}

/** A rendering whose values are on disk. */
export interface CachedRendering<Meta> {
	meta: Meta;
	assets: string[];
	/** Of the values. */
	digest: string;
	position: number;
	/** Where each value ends, from `position`. */
	ends: number[];
}

/** In the pack, a rendering is this as a line of JSON, and then its values. A new shape needs a new version of `pages`. */
type Head<Meta> = Omit<Rendering<Meta>, 'values'> &
	Pick<CachedRendering<Meta>, 'digest' | 'ends'> & { reading?: Reading };

interface Packed<Meta> {
	head: Head<Meta>;
	bytes: Buffer;
	checksum?: number;
}

/** Keeps renderings on disk. One from the last build is used again if all that it read is unchanged. */
export class RenderCache {
	/** How many renderings were used again. */
	reused = 0;

	readonly #open: OpenSite;
	readonly #pack: Pack;
	readonly #existing = new Set<string>();
	/** One copy of each name, since most pages link to the same few files. */
	readonly #assetNames = new Map<string, string>();
	readonly #cancelCleanUp: () => void;

	constructor(open: OpenSite) {
		const { cacheDir, isDev, options } = open.project;
		const { number = 1, total = 1 } = options.shard ?? {};
		this.#open = open;
		this.#pack = new Pack(cacheDir, isDev ? 'dev' : `build-${number}-of-${total}`, siteFingerprint(open));
		this.#cancelCleanUp = atExit(this.close);
	}

	/** The rendering of this name, which `render` makes if the last build's will not do. It is reported under `path`. */
	async keep<Meta>(name: string, path: string, render: () => Promise<Rendering<Meta>>): Promise<CachedRendering<Meta>> {
		const { head, bytes, checksum } = (await this.#reuse<Meta>(name)) ?? (await this.#render(render));
		const position = this.#pack.append(bytes, head.reading && name, checksum);
		const { report } = this.#open;
		for (const diagnostic of head.diagnostics) report.add(diagnostic, path);
		report.addBlocks(head.blocks ?? [], path);
		const { meta, digest, ends } = head;
		const assets = head.assets.map((asset) => remembered(this.#assetNames, asset, String));
		return { meta, assets, digest, ends, position: position + bytes.length - (ends.at(-1) ?? 0) };
	}

	readText({ position, ends }: CachedRendering<unknown>, index: number): string {
		const start = ends[index - 1] ?? 0;
		return this.#pack.read(position + start, (ends[index] ?? start) - start).toString();
	}

	read<Value>(cached: CachedRendering<unknown>, index: number): Value {
		return JSON.parse(this.readText(cached, index));
	}

	/** Makes the renderings so far the next build's cache. */
	save(): void {
		try {
			this.#pack.save();
		} catch (error) {
			this.#open.project.info(`The rendered pages could not be cached: ${messageOf(error)}`);
		}
	}

	readonly close = (): void => {
		this.#cancelCleanUp();
		this.#pack.close();
	};

	async #reuse<Meta>(name: string): Promise<Packed<Meta> | undefined> {
		try {
			const last = this.#pack.previous(name);
			if (!last) return undefined;
			const head: Head<Meta> = JSON.parse(last.bytes.toString('utf8', 0, last.bytes.indexOf('\n')));
			const hasAssets = head.assets.every(this.#exists);
			if (!hasAssets || !head.reading || !(await this.#open.environment.inputs.isCurrent(head.reading)))
				return undefined;
			this.reused++;
			return { head, ...last };
		} catch {
			// A damaged record is rendered again.
			return undefined;
		}
	}

	async #render<Meta>(render: () => Promise<Rendering<Meta>>): Promise<Packed<Meta>> {
		const { result, reading } = await this.#open.environment.inputs.record(render);
		const { values, ...rest } = result;
		const pieces = values.map((value) => toUtf8(typeof value === 'string' ? value : JSON.stringify(value)));
		let end = 0;
		const ends = pieces.map(({ length }) => {
			end += length;
			return end;
		});
		const body = Buffer.concat(pieces);
		const json = JSON.stringify({ ...rest, digest: hashOf(body, 24), ends } satisfies Head<Meta>);
		const line = reading ? `${json.slice(0, -1)},"reading":${JSON.stringify(reading)}}` : json;
		// Read back, its strings are copies. The first ones may be slices that would keep a whole entry in memory.
		return { head: { ...JSON.parse(json), reading }, bytes: Buffer.concat([Buffer.from(`${line}\n`), body]) };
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
