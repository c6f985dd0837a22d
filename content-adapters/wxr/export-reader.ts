import { createHash } from 'node:crypto';
import { buildId } from '../../src/cache/build-id.ts';
import { ByteStore } from '../../src/cache/byte-store.ts';
import { SealedTexts } from '../../src/cache/sealed.ts';
import { sourceFileOf } from '../../src/cache/store.ts';
import type { Stored } from '../../src/values/stored-fields.ts';
import type { Collector } from './collector.ts';
import { type Item, readItem, type Text } from './item.ts';
import { RecordReader } from './read-records.ts';
import { inRuns } from './runs.ts';

/** The time of exporting, which nothing reads. */
const EXPORT_DATE = /<pubDate>[\w ,:+-]*<\/pubDate>/;

/** The first run of a file, in a form that is the same each time that an unchanged site is exported. */
function undated(run: Buffer): Buffer {
	const text = run.toString('latin1');
	const date = EXPORT_DATE.exec(text);
	return date && date.index < text.indexOf('<item') ? Buffer.from(text.replace(EXPORT_DATE, ''), 'latin1') : run;
}

/**
 * Reads an export's files into a collector. A run of items that the last build has read is not parsed again, but taken
 * from its snapshot. The snapshot has only the offsets of content, so it is about a seventh of the export's size. It is
 * encrypted, since an export holds much that is private.
 */
export class ExportReader {
	readonly #collector: Collector;
	readonly #folder: string;
	/** All that an `Item` depends on beside its bytes. */
	readonly #context: string;
	/** A copy of the files' text, since they may be replaced while their content is still in use. */
	readonly #copy: ByteStore;
	readonly #unescaped: ByteStore;
	readonly #digest = createHash('sha256');
	#snapshot: SealedTexts | undefined;

	constructor(collector: Collector, folder: string) {
		this.#collector = collector;
		this.#folder = folder;
		this.#context = JSON.stringify([buildId(), process.version, collector.patterns.map(String)]);
		this.#copy = new ByteStore(folder);
		this.#unescaped = new ByteStore(folder);
	}

	/** Only a message needs lines counted, and then `text` is called again. */
	async read(text: () => AsyncIterable<Buffer>): Promise<void> {
		try {
			await this.#read(text);
		} catch (error) {
			this.#snapshot?.save(true);
			throw error;
		}
	}

	async #read(text: () => AsyncIterable<Buffer>): Promise<void> {
		const reader = new RecordReader(text);
		for await (const run of inRuns(text())) {
			const origin = this.#copy.add(run);
			const { state } = reader;
			const secret = createHash('sha256')
				.update(`${this.#context}${state}\n`)
				.update(reader.length === 0 ? undated(run) : run)
				.digest();
			this.#digest.update(secret);
			const known = state && this.#openSnapshot().get(secret);
			if (known) {
				reader.skip(run.length);
				this.#collect(known, origin);
				continue;
			}
			const items = await this.#parse(reader, run, origin);
			if (items && state && state === reader.state) this.#openSnapshot().set(secret, items);
		}
		await this.#parse(reader, undefined, this.#copy.length);
	}

	/** Saves the snapshot, and gives a digest of all the text that was read. */
	finish(): string {
		this.#snapshot?.save();
		return this.#digest.digest('hex');
	}

	/** A site has one, whatever its export is called: WordPress puts the date in that name. */
	#openSnapshot(): SealedTexts {
		this.#snapshot ??= new SealedTexts(sourceFileOf(this.#folder, 'snapshots', this.#collector.siteName));
		return this.#snapshot;
	}

	/** Collects the records that end in a run, or with none, in the text that is left. If all are items, it gives their JSON. */
	async #parse(reader: RecordReader, run: Buffer | undefined, origin: number): Promise<string | undefined> {
		const start = reader.length;
		let items: Item[] = [];
		let hasOthers = false;
		await reader.read(run, (record) => {
			if (record.name === 'item') return void items.push(readItem(record, this.#collector.patterns, start));
			if (items.length > 0) this.#collect(JSON.stringify(items), origin);
			[items, hasOthers] = [[], true];
			this.#collector.add(record);
		});
		const json = JSON.stringify(items);
		this.#collect(json, origin);
		return hasOthers ? undefined : json;
	}

	/** New items go through JSON too, so that they are the same as those from the snapshot. */
	#collect(json: string, origin: number): void {
		const place = (text: Text): Stored => {
			if (typeof text !== 'string') return { bytes: this.#copy, start: origin + text[0], length: text[1] };
			return { bytes: this.#unescaped, start: this.#unescaped.add(Buffer.from(text, 'latin1')), length: text.length };
		};
		for (const item of JSON.parse(json) as Item[]) this.#collector.addItem(item, place);
	}
}
