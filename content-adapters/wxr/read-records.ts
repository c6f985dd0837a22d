import { type ByteText, fromBytes } from '../../src/values/byte-text.ts';
import { checkFieldLength, cutShort, ExportFault } from './fault.ts';
import { type Attributes, type XmlHandler, XmlParser } from './xml-parser.ts';
import { XmlRecord } from './xml-record.ts';

/** Those whose children are fields. In any other, markup is text that should have been escaped. */
const CONTAINERS = /^(?:item|image|wp:(?:author|wp_author|category|tag|term|comment|(?:post|comment|term)meta))$/;
const VOID_TAGS = /^(?:br|hr|img|input|source|embed|wbr)$/i;
const MAX_DEPTH = 256;
const MAX_KNOWN_TAGS = 1000;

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
	readonly #onRecord: (record: XmlRecord) => void;
	readonly #prefixes = new Map<string, string>();
	readonly #known = new Map<ByteText, Tag>();
	/** The open elements, and those of them that are records. */
	readonly #tags: Tag[] = [];
	readonly #records: XmlRecord[] = [];
	/** How many elements are open inside the current field. */
	#markup = 0;

	constructor(onRecord: (record: XmlRecord) => void) {
		this.#onRecord = onRecord;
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
		else this.#onRecord(record);
	}

	text(text: ByteText): void {
		if (!this.wantsText) return;
		const field = this.#records.at(-1) as XmlRecord;
		field.bytes += text;
		checkFieldLength(field.bytes.length);
	}
}

async function lineAt(offset: number, text: AsyncIterable<ByteText>): Promise<number> {
	let line = 1;
	let left = offset;
	for await (const piece of text) {
		line += piece.slice(0, left).split('\n').length - 1;
		left -= piece.length;
		if (left <= 0) break;
	}
	return line;
}

/**
 * Parses an export's text, and hands over each element of its channel as soon as that is whole. Only a message needs
 * lines counted, and then the text is read again.
 */
export async function readRecords(
	read: () => AsyncIterable<ByteText>,
	onRecord: (record: XmlRecord) => void,
): Promise<void> {
	const builder = new RecordBuilder(onRecord);
	const parser = new XmlParser(builder);
	try {
		for await (const piece of read()) parser.write(piece);
		parser.end();
	} catch (error) {
		if (!(error instanceof Damage)) throw error;
		throw new ExportFault(`is damaged at line ${await lineAt(parser.offset, read())}: ${error.message}`);
	}
	if (!builder.isWhole) throw cutShort(`it ends at line ${await lineAt(Number.MAX_VALUE, read())}, before </rss>`);
	if (!builder.isExport) throw new ExportFault('is an RSS feed, not a WordPress export');
}
