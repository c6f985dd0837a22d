import { type ByteText, fromBytes } from '../../src/values/byte-text.ts';
import { checkFieldLength, cutShort, ExportFault } from './fault.ts';
import { type Attributes, type XmlHandler, XmlParser } from './xml-parser.ts';
import { XmlRecord } from './xml-record.ts';

/** Those whose children are fields. In any other, markup is text that should have been escaped. */
const CONTAINERS = /^(?:item|image|wp:(?:author|wp_author|category|tag|term|comment|(?:post|comment|term)meta))$/;
const VOID_TAGS = /^(?:br|hr|img|input|source|embed|wbr)$/i;
const MAX_DEPTH = 256;
const MAX_KNOWN_TAGS = 1000;
/** V8 gives a larger string pages of its own, which are slow to get. */
const PIECE = 120 * 1024;

const PREFIXES: [namespace: RegExp, prefix: string][] = [
	[/wordpress\.org\/export\/[\d.]+\/excerpt/, 'excerpt'],
	[/wordpress\.org\/export\//, 'wp'],
	[/purl\.org\/rss\/1\.0\/modules\/content/, 'content'],
	[/purl\.org\/dc\/elements/, 'dc'],
];

interface Tag {
	written: ByteText;
	/** With WordPress's usual prefix. */
	name: string;
	isContainer: boolean;
	/** It is never part of a field's text. */
	isStructure: boolean;
}

type OnRecord = (record: XmlRecord) => void;

class Damage extends Error {}

function openingTag(name: ByteText, attributes: Attributes): ByteText {
	const pairs = Array.from(attributes, ([key, value]) => ` ${key}="${value.replaceAll('"', '&quot;')}"`);
	return `<${name}${pairs.join('')}>`;
}

class RecordBuilder implements XmlHandler {
	isExport = false;
	isWhole = false;
	/** The innermost record is a field. */
	wantsText = false;
	onRecord: OnRecord | undefined;
	readonly #prefixes = new Map<string, string>();
	readonly #known = new Map<ByteText, Tag>();
	/** The open elements, and those of them that are records. */
	readonly #tags: Tag[] = [];
	readonly #records: XmlRecord[] = [];
	/** How many elements are open inside the current field. */
	#markup = 0;

	/** All that decides how the next elements are read. There is none inside a record. */
	get state(): string | undefined {
		if (this.#records.length > 0 || this.#tags.length === 0) return undefined;
		return JSON.stringify([this.isExport, this.isWhole, this.#tags, [...this.#prefixes]]);
	}

	#tag(written: ByteText): Tag {
		let tag = this.#known.get(written);
		if (tag) return tag;
		const name = fromBytes(written.replace(/^[^:]+(?=:)/, (prefix) => this.#prefixes.get(prefix) ?? prefix));
		tag = { written, name, isContainer: CONTAINERS.test(name), isStructure: name === 'item' || name.startsWith('wp:') };
		this.isExport ||= name.startsWith('wp:');
		if (this.#known.size < MAX_KNOWN_TAGS) this.#known.set(written, tag);
		return tag;
	}

	#readNamespaces(attributes: Attributes): void {
		for (const [key, value] of attributes) {
			const prefix = key.startsWith('xmlns:') && PREFIXES.find(([namespace]) => namespace.test(value))?.[1];
			if (!prefix) continue;
			this.#prefixes.set(key.slice('xmlns:'.length), prefix);
			this.#known.clear();
		}
	}

	open(written: ByteText, attributes: Attributes): void {
		if (attributes.size > 0) this.#readNamespaces(attributes);
		const tag = this.#tag(written);
		const { name } = tag;
		const parent = this.#records.at(-1);
		if (this.#tags.push(tag) > MAX_DEPTH) throw new Damage('its elements are nested too deeply');
		// To read on could join two entries, or miss the field that makes one private.
		if (parent && (this.wantsText ? tag.isStructure : name === 'item'))
			throw new Damage(`<${parent.name}> is not closed`);
		if (attributes.size > 0 && tag.isStructure && [...attributes.keys()].some((key) => key.includes('<')))
			throw new Damage(`the tag <${name} has no end`);
		if (this.wantsText) {
			this.#markup++;
			this.text(openingTag(written, attributes));
		} else if (parent || (name !== 'rss' && name !== 'channel')) {
			if (!parent && name === 'wp:post_id') throw new Damage('an entry has no <item>');
			this.#records.push(new XmlRecord(name, attributes));
			this.wantsText = !tag.isContainer;
		} else if (name === 'rss') this.isWhole = false;
	}

	/** An element's end also ends those that were left open in it. */
	close(written: ByteText): void {
		const tags = this.#tags;
		let depth = tags.length - 1;
		while (depth >= 0 && tags[depth]?.written !== written) depth--;
		if (depth >= 0) while (tags.length > depth) this.#end(tags.pop() as Tag);
		else if (this.#tag(written).isStructure) throw new Damage(`</${fromBytes(written)}> closes nothing`);
		else this.text(`</${written}>`);
	}

	#end({ written, name }: Tag): void {
		if (this.#markup > 0) {
			this.#markup--;
			if (!VOID_TAGS.test(name)) this.text(`</${written}>`);
			return;
		}
		const record = this.#records.pop();
		const parent = this.#records.at(-1);
		this.wantsText = false;
		if (!record) this.isWhole ||= name === 'rss';
		else if (parent) parent.children.push(record);
		else this.onRecord?.(record);
	}

	text(text: ByteText, offset?: number): void {
		if (!this.wantsText) return;
		const field = this.#records.at(-1) as XmlRecord;
		field.offset = field.bytes ? undefined : offset;
		field.bytes += text;
		checkFieldLength(field.bytes.length);
	}
}

async function lineAt(offset: number, text: AsyncIterable<Buffer>): Promise<number> {
	let line = 1;
	let left = offset;
	for await (const piece of text) {
		line += piece.subarray(0, left).toString('latin1').split('\n').length - 1;
		left -= piece.length;
		if (left <= 0) break;
	}
	return line;
}

/** Parses an export's text, part by part, into the elements of its channel. */
export class RecordReader {
	/** How many bytes it has read or passed over. */
	length = 0;
	readonly #builder = new RecordBuilder();
	readonly #parser = new XmlParser(this.#builder);
	readonly #wholeText: () => AsyncIterable<Buffer>;

	/** `wholeText` is called only to count the lines for a message. */
	constructor(wholeText: () => AsyncIterable<Buffer>) {
		this.#wholeText = wholeText;
	}

	/** There is one only between two elements of the channel. From the same state, the same bytes give the same records. */
	get state(): string | undefined {
		return this.#parser.isIdle ? this.#builder.state : undefined;
	}

	/** Passes over bytes that are known to lead from this state back to it. */
	skip(length: number): void {
		this.#parser.skip(length);
		this.length += length;
	}

	/** Hands over each element as soon as it is whole. A call with no bytes ends the text. */
	async read(bytes: Buffer | undefined, onRecord: OnRecord): Promise<void> {
		this.#builder.onRecord = onRecord;
		try {
			if (bytes) return this.#write(bytes);
			this.#parser.end();
		} catch (error) {
			if (!(error instanceof Damage)) throw error;
			const line = await lineAt(this.#parser.offset, this.#wholeText());
			throw new ExportFault(`is damaged at line ${line}: ${error.message}`);
		}
		if (!this.#builder.isWhole)
			throw cutShort(`it ends at line ${await lineAt(this.length, this.#wholeText())}, before </rss>`);
		if (!this.#builder.isExport) throw new ExportFault('is an RSS feed, not a WordPress export');
	}

	#write(bytes: Buffer): void {
		this.length += bytes.length;
		for (let at = 0; at < bytes.length; at += PIECE) {
			// The last piece is parsed at once, or else there would be no state after it.
			this.#parser.write(bytes.toString('latin1', at, at + PIECE), at + PIECE >= bytes.length ? bytes.length : 0);
		}
	}
}
