import { type ByteText, fromBytes } from '../../src/values/byte-text.ts';
import type { Attributes } from './xml-parser.ts';

/** An element of the channel, or a part of one. Names have WordPress's usual prefixes. */
export class XmlRecord {
	readonly name: string;
	readonly children: XmlRecord[] = [];
	/** Its text, not yet decoded. To keep this is to keep a whole piece of the file in memory. */
	bytes: ByteText = '';
	/** Where those bytes start in the export's text, if they stand there just as they are. */
	offset: number | undefined;
	readonly #attributes: Attributes;

	constructor(name: string, attributes: Attributes) {
		this.name = name;
		this.#attributes = attributes;
	}

	get text(): string {
		return fromBytes(this.bytes);
	}

	attribute(name: string): string | undefined {
		const value = this.#attributes.get(name);
		return value && fromBytes(value);
	}

	all(name: string): XmlRecord[] {
		return this.children.filter((child) => child.name === name);
	}

	child(name: string): XmlRecord | undefined {
		for (const child of this.children) if (child.name === name) return child;
		return undefined;
	}

	bytesOf(name: string): ByteText {
		return this.child(name)?.bytes ?? '';
	}

	/** A child's text as it is. */
	raw(name: string): string {
		return fromBytes(this.bytesOf(name));
	}

	get(name: string): string {
		return this.raw(name).trim();
	}

	id(name: string): number | undefined {
		return toId(this.bytesOf(name));
	}
}

/** WordPress writes "none" as 0. */
export function toId(value: unknown): number | undefined {
	const id = typeof value === 'string' ? Number(value) : value;
	return typeof id === 'number' && Number.isSafeInteger(id) && id > 0 ? id : undefined;
}
