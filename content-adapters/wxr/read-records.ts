import sax from 'sax';
import { checkFieldLength, cutShort, ExportFault } from './fault.ts';

/** An element of the channel, or a part of one. Names have WordPress's usual prefixes. */
export class XmlRecord {
	readonly name: string;
	readonly attributes: Readonly<Record<string, string>>;
	readonly children: XmlRecord[] = [];
	text = '';

	constructor(name: string, attributes: Record<string, string> = {}) {
		this.name = name;
		this.attributes = attributes;
	}

	all(name: string): XmlRecord[] {
		return this.children.filter((child) => child.name === name);
	}

	/** A child's text as it is. */
	raw(name: string): string {
		return this.children.find((child) => child.name === name)?.text ?? '';
	}

	get(name: string): string {
		return this.raw(name).trim();
	}

	id(name: string): number | undefined {
		return toId(this.get(name));
	}
}

/** WordPress writes "none" as 0. */
export function toId(value: unknown): number | undefined {
	const id = typeof value === 'string' ? Number(value) : value;
	return typeof id === 'number' && Number.isSafeInteger(id) && id > 0 ? id : undefined;
}

/** Those whose children are fields. In any other, markup is text that should have been escaped. */
const CONTAINERS = /^(?:item|image|wp:(?:author|wp_author|category|tag|term|comment|(?:post|comment|term)meta))$/;
const VOID_TAGS = /^(?:br|hr|img|input|source|embed|wbr)$/i;
const MAX_DEPTH = 256;

const PREFIXES: [namespace: RegExp, prefix: string][] = [
	[/wordpress\.org\/export\/[\d.]+\/excerpt/, 'excerpt'],
	[/wordpress\.org\/export\//, 'wp'],
	[/purl\.org\/rss\/1\.0\/modules\/content/, 'content'],
	[/purl\.org\/dc\/elements/, 'dc'],
];

/** A piece of a string keeps all of that string in memory. A copy does not, and is stored in one byte a character if it can be. */
function detach(text: string): string {
	return text.length < 13 ? text : Buffer.from(text).toString();
}

function openingTag({ name, attributes }: sax.Tag): string {
	const pairs = Object.entries(attributes).map(([key, value]) => ` ${key}="${value.replaceAll('"', '&quot;')}"`);
	return `<${name}${pairs.join('')}>`;
}

/** Parses an export's text, and hands over each element of its channel as soon as that is whole. */
export async function readRecords(text: AsyncIterable<string>, onRecord: (record: XmlRecord) => void): Promise<void> {
	const parser = sax.parser(true);
	// Other entities stay as they are written, which is right for text that is HTML.
	parser.ENTITIES = Object.assign(Object.create(null), { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" });
	const prefixes = new Map<string, string>();
	const open: XmlRecord[] = [];
	/** How many elements are open inside the current field. */
	let markup = 0;
	let isExport = false;
	let isWhole = false;

	const damaged = (detail: string): ExportFault => new ExportFault(`is damaged at line ${parser.line + 1}: ${detail}`);
	const addText = (piece: string): void => {
		const record = open.at(-1);
		if (!record || CONTAINERS.test(record.name)) return;
		record.text += piece;
		checkFieldLength(record.text.length);
	};

	parser.onopentag = (node) => {
		const tag = node as sax.Tag;
		for (const [key, value] of Object.entries(tag.attributes)) {
			const prefix = key.startsWith('xmlns:') && PREFIXES.find(([namespace]) => namespace.test(value))?.[1];
			if (prefix) prefixes.set(key.slice('xmlns:'.length), prefix);
		}
		const name = tag.name.replace(/^[^:]+(?=:)/, (prefix) => prefixes.get(prefix) ?? prefix);
		const parent = open.at(-1);
		const isStructure = name === 'item' || name.startsWith('wp:');
		isExport ||= name.startsWith('wp:');
		if (name === 'rss') isWhole = false;
		if (parent && !CONTAINERS.test(parent.name)) {
			// To read on could join two entries, or miss the field that makes one private.
			if (isStructure) throw damaged(`<${parent.name}> is not closed`);
			if (++markup > MAX_DEPTH) throw damaged('its elements are nested too deeply');
			addText(openingTag(tag));
		} else if (name === 'item' && parent) throw damaged(`<${parent.name}> is not closed`);
		else if (open.length > MAX_DEPTH) throw damaged('its elements are nested too deeply');
		else if (name === 'wp:post_id' && !parent) throw damaged('an entry has no <item>');
		else if (parent || (name !== 'rss' && name !== 'channel')) open.push(new XmlRecord(name, tag.attributes));
	};
	parser.onclosetag = (name) => {
		if (markup > 0) {
			markup--;
			if (!VOID_TAGS.test(name)) addText(`</${name}>`);
			return;
		}
		const record = open.pop();
		isWhole ||= name === 'rss';
		if (!record) return;
		record.text = detach(record.text);
		const parent = open.at(-1);
		if (parent) parent.children.push(record);
		else onRecord(record);
	};
	parser.ontext = addText;
	parser.oncdata = addText;
	// Exports have bare ampersands and PHP's warnings in them, and the parser reads on past those.
	parser.onerror = ({ message }) => {
		const unmatched = /^Unmatched closing tag: (item|wp:\S+)/.exec(message)?.[1];
		if (unmatched) throw damaged(`</${unmatched}> closes nothing`);
		parser.resume();
	};

	for await (const piece of text) parser.write(piece);
	if (!isExport && isWhole) throw new ExportFault('is an RSS feed, not a WordPress export');
	if (!isWhole) throw cutShort(`it ends at line ${parser.line + 1}, before </rss>`);
}
