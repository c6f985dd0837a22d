import { encodeValues } from '../../src/cache/encode-values.ts';
import type { Calls } from '../../src/cache/inputs.ts';
import { NEWLINE, Pack, type PackFiles, type Place } from '../../src/cache/pack.ts';
import type { Diagnostic } from '../../src/errors/diagnostic.ts';
import { describeWarning } from '../../src/errors/docs.ts';
import { messageOf } from '../../src/errors/error.ts';
import type { BlockCount } from '../../src/render/block-usage.ts';
import { remembered, rememberedUpTo } from '../../src/values/collections.ts';
import { hashOf } from '../../src/values/hash.ts';
import { atExit } from './at-exit.ts';
import { siteFingerprint } from './fingerprint.ts';
import type { OpenSite } from './project.ts';

const REMEMBERED_NEEDS = 2000;
/** A page is mostly written just after its records were checked or made, so the last few stay in memory. */
const RECENT = { count: 64, bytes: 200_000 };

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
	/** Where its record starts, which is all that `recall` needs, and where its values do. */
	start: number;
	position: number;
	/** Where each value ends, from `position`. */
	ends: number[];
}

/**
 * In the pack, a rendering is three lines of JSON, and then its values: this, its `Needs`, and its calls of the site.
 * A new shape needs a new version of `pages`.
 */
type Head<Meta> = Omit<Rendering<Meta>, 'values' | 'assets'> & Pick<CachedRendering<Meta>, 'digest' | 'ends'>;

/** What a rendering needs beside the site. Many have the same, which is then checked once and kept in memory once. */
type Needs = [assets: string[], other: Calls | undefined];

interface Packed<Meta> {
	head: Head<Meta>;
	assets: string[];
	bytes: Buffer;
	place: Place;
	isReusable: boolean;
}

/** A record that a thread of this build has made, or has checked against the site. */
export type Offer = [name: string, place: Place, isFresh: boolean];

/** Keeps renderings on disk. One from the last build is used again if all that it read is unchanged. */
export class RenderCache {
	/** How many renderings were used again. */
	reused = 0;
	/** How many were made in this thread, and can be used again. */
	made = 0;
	/** Hears of each record that this thread has made or checked, with the files that it links to. */
	onKept: ((offer: Offer, assets: readonly string[]) => void) | undefined;
	readonly fingerprint: string;

	readonly #open: OpenSite;
	readonly #pack: Pack;
	readonly #offers = new Map<string, Offer>();
	readonly #existing = new Set<string>();
	/** One copy of each name, since most pages link to the same few files. */
	readonly #assetNames = new Map<string, string>();
	/** The assets of the `Needs` that are met, by their line. */
	readonly #met = new Map<string, string[]>();
	/** The values of records, by their position. */
	readonly #recent = new Map<number, Buffer>();
	readonly #cancelCleanUp: () => void;

	constructor(open: OpenSite) {
		const { cacheDir, isDev, options, replica } = open.project;
		const { number = 1, total = 1 } = options.shard ?? {};
		this.#open = open;
		this.fingerprint = siteFingerprint(open);
		const keys = { key: this.fingerprint, sourceKey: open.sourceKey };
		this.#pack = new Pack(cacheDir, isDev ? 'dev' : `build-${number}-of-${total}`, keys, replica?.pack);
		this.#cancelCleanUp = replica ? () => {} : atExit(this.close);
	}

	/** Whether the last build left nothing that could be used. */
	get isCold(): boolean {
		return this.#pack.isNew;
	}

	get files(): PackFiles {
		return this.#pack.files;
	}

	/** Whether the last build left a record of this name. */
	has(name: string): boolean {
		return this.#pack.previous(name) !== undefined;
	}

	/** Takes note of another thread's records, which `keep` then finds. */
	offer(offers: readonly Offer[]): void {
		for (const offer of offers) this.#offers.set(offer[0], offer);
	}

	/**
	 * The rendering of this name, which `render` makes if no other will do. It is reported under `path`.
	 * `onFresh` hears if it was made in this build, by any thread.
	 */
	async keep<Meta>(
		name: string,
		path: string,
		render: () => Promise<Rendering<Meta>>,
		onFresh?: () => void,
	): Promise<CachedRendering<Meta>> {
		const offer = this.#offers.get(name);
		if (offer) this.#offers.delete(name);
		const isChecked = offer !== undefined || this.#pack.hasSameSource;
		const found = await this.#reuse<Meta>(name, offer?.[1] ?? this.#pack.previous(name), isChecked);
		const { head, assets, bytes, place, isReusable } = found ?? (await this.#render(name, render));
		const isFresh = !found || offer?.[2] === true;
		if (isFresh) onFresh?.();
		else this.reused++;
		if (isReusable && !(found && isChecked)) this.onKept?.([name, place, isFresh], assets);
		const { report } = this.#open;
		for (const diagnostic of head.diagnostics) report.add(diagnostic, path);
		if (head.blocks) report.addBlocks(head.blocks, path);
		const { meta, digest, ends } = head;
		const [start] = place;
		const position = start + bytes.length - (ends.at(-1) ?? 0);
		if (this.#recent.size >= RECENT.count) this.#recent.clear();
		if (bytes.length <= RECENT.bytes) this.#recent.set(position, bytes.subarray(position - start));
		return { meta, assets, digest, ends, start, position };
	}

	/** A rendering that this build has kept. */
	recall<Meta>(start: number): CachedRendering<Meta> {
		const { lines, end } = this.#pack.readLines(start, 3);
		const { meta, digest, ends }: Head<Meta> = JSON.parse(String(lines[0]));
		const needs = String(lines[1]);
		const assets = this.#met.get(needs) ?? this.#shared((JSON.parse(needs) as Needs)[0]);
		return { meta, assets, digest, ends, start, position: end };
	}

	readText({ position, ends }: CachedRendering<unknown>, index: number): string {
		const start = ends[index - 1] ?? 0;
		const end = ends[index] ?? start;
		if (end === start) return '';
		return (
			this.#recent.get(position)?.subarray(start, end) ?? this.#pack.read(position + start, end - start)
		).toString();
	}

	read<Value>(cached: CachedRendering<unknown>, index: number): Value {
		return JSON.parse(this.readText(cached, index));
	}

	/** Makes the renderings so far the next build's cache. */
	save(): void {
		try {
			this.#pack.save();
		} catch (error) {
			const message = `The rendered pages could not be cached: ${messageOf(error)}`;
			this.#open.project.info(describeWarning({ code: 'cache-not-written', message }));
		}
	}

	readonly close = (): void => {
		this.#cancelCleanUp();
		this.#pack.close();
	};

	/** With `isChecked`, its calls of the site are known to get the same answers. */
	async #reuse<Meta>(name: string, place: Place | undefined, isChecked: boolean): Promise<Packed<Meta> | undefined> {
		try {
			const bytes = place && this.#pack.checked(place);
			if (!bytes) return undefined;
			const { inputs } = this.#open.environment;
			const first = bytes.indexOf(NEWLINE);
			const second = bytes.indexOf(NEWLINE, first + 1);
			if (!isChecked) {
				const ofSite: Calls = JSON.parse(bytes.toString('utf8', second + 1, bytes.indexOf(NEWLINE, second + 1)));
				if (!(await inputs.isCurrent(ofSite))) return undefined;
			}
			const needs = bytes.toString('utf8', first + 1, second);
			const assets = this.#met.get(needs) ?? (await this.#assetsIfMet(needs));
			if (!assets) return undefined;
			const head: Head<Meta> = JSON.parse(bytes.toString('utf8', 0, first));
			return { head, assets, bytes, place: this.#pack.use(name, place, bytes), isReusable: true };
		} catch {
			// A damaged record is rendered again.
			return undefined;
		}
	}

	async #assetsIfMet(line: string): Promise<string[] | undefined> {
		const [assets, other]: Needs = JSON.parse(line);
		const isMet = other && assets.every(this.#exists) && (await this.#open.environment.inputs.isCurrent(other));
		return isMet ? rememberedUpTo(REMEMBERED_NEEDS, this.#met, line, () => this.#shared(assets)) : undefined;
	}

	#shared(assets: readonly string[]): string[] {
		return assets.map((asset) => remembered(this.#assetNames, asset, String));
	}

	async #render<Meta>(name: string, render: () => Promise<Rendering<Meta>>): Promise<Packed<Meta>> {
		const { environment, project } = this.#open;
		const { result, reading } = await environment.inputs.record(render);
		if (!reading && project.replica) throw new Error(`Only the main thread can render "${name}".`);
		const { values, assets, ...rest } = result;
		const { body, ends } = encodeValues(values);
		const head: Head<Meta> = { ...rest, digest: hashOf(body, 24), ends };
		const lines = [head, [assets, reading?.other] satisfies Needs, reading?.ofSite ?? null].map((it) =>
			JSON.stringify(it),
		);
		const bytes = Buffer.concat([Buffer.from(`${lines.join('\n')}\n`), body]);
		const place = this.#pack.append(bytes);
		if (reading) this.made++;
		return {
			// Read back, its strings are copies. The first ones may be slices that would keep a whole entry in memory.
			head: JSON.parse(lines[0] as string),
			assets: this.#shared(JSON.parse(JSON.stringify(assets))),
			bytes,
			place: reading ? this.#pack.use(name, place, bytes) : place,
			isReusable: reading !== undefined,
		};
	}

	readonly #exists = (asset: string): boolean => {
		if (!this.#existing.has(asset) && this.#open.environment.assets.has(asset)) this.#existing.add(asset);
		return this.#existing.has(asset);
	};
}
