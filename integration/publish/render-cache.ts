import { transcode } from 'node:buffer';
import type { Calls } from '../../src/cache/inputs.ts';
import { Pack, type PackFiles, type Place } from '../../src/cache/pack.ts';
import type { Diagnostic } from '../../src/errors/diagnostic.ts';
import { messageOf } from '../../src/errors/error.ts';
import type { BlockCount } from '../../src/render/block-usage.ts';
import { remembered } from '../../src/values/collections.ts';
import { hashOf } from '../../src/values/hash.ts';
import { atExit } from './at-exit.ts';
import { siteFingerprint } from './fingerprint.ts';
import type { OpenSite } from './project.ts';

const NEWLINE = 10;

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

/**
 * In the pack, a rendering is this as a line of JSON, a line with its calls of the site, and then its values.
 * A new shape needs a new version of `pages`.
 */
type Head<Meta> = Omit<Rendering<Meta>, 'values'> & Pick<CachedRendering<Meta>, 'digest' | 'ends'> & { other?: Calls };

interface Packed<Meta> {
	head: Head<Meta>;
	place: Place;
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

	/** Whether `keep` would find this with no question to the site. */
	isAtHand(name: string): boolean {
		return this.#pack.hasSameSource && this.#pack.previous(name) !== undefined;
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
		const { head, place } = found ?? (await this.#render(name, render));
		const isFresh = !found || offer?.[2] === true;
		if (isFresh) onFresh?.();
		else this.reused++;
		if (head.other && !(found && isChecked)) this.onKept?.([name, place, isFresh], head.assets);
		const { report } = this.#open;
		for (const diagnostic of head.diagnostics) report.add(diagnostic, path);
		if (head.blocks) report.addBlocks(head.blocks, path);
		const { meta, digest, ends } = head;
		const assets = head.assets.map((asset) => remembered(this.#assetNames, asset, String));
		return { meta, assets, digest, ends, position: place[0] + place[1] - (ends.at(-1) ?? 0) };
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

	/** With `isChecked`, its calls of the site are known to get the same answers. */
	async #reuse<Meta>(name: string, place: Place | undefined, isChecked: boolean): Promise<Packed<Meta> | undefined> {
		try {
			const bytes = place && this.#pack.checked(place);
			if (!bytes) return undefined;
			const { inputs } = this.#open.environment;
			const end = bytes.indexOf(NEWLINE);
			const head: Head<Meta> = JSON.parse(bytes.toString('utf8', 0, end));
			if (!head.other || !head.assets.every(this.#exists)) return undefined;
			const ofSite = (): Calls => JSON.parse(bytes.toString('utf8', end + 1, bytes.indexOf(NEWLINE, end + 1)));
			const isCurrent = (isChecked || (await inputs.isCurrent(ofSite()))) && (await inputs.isCurrent(head.other));
			return isCurrent ? { head, place: this.#pack.use(name, place, bytes) } : undefined;
		} catch {
			// A damaged record is rendered again.
			return undefined;
		}
	}

	async #render<Meta>(name: string, render: () => Promise<Rendering<Meta>>): Promise<Packed<Meta>> {
		const { environment, project } = this.#open;
		const { result, reading } = await environment.inputs.record(render);
		if (!reading && project.replica) throw new Error(`Only the main thread can render "${name}".`);
		const { values, ...rest } = result;
		const pieces = values.map((value) => toUtf8(typeof value === 'string' ? value : JSON.stringify(value)));
		let end = 0;
		const ends = pieces.map(({ length }) => {
			end += length;
			return end;
		});
		const body = Buffer.concat(pieces);
		const json = JSON.stringify({
			...rest,
			digest: hashOf(body, 24),
			ends,
			other: reading?.other,
		} satisfies Head<Meta>);
		const bytes = Buffer.concat([Buffer.from(`${json}\n${JSON.stringify(reading?.ofSite ?? null)}\n`), body]);
		const place = this.#pack.append(bytes);
		if (reading) this.made++;
		// Read back, its strings are copies. The first ones may be slices that would keep a whole entry in memory.
		return { head: JSON.parse(json), place: reading ? this.#pack.use(name, place, bytes) : place };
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
