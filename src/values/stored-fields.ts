/** Fields whose values lie outside the JavaScript heap, and are decoded whenever they are read. */
import { hashOf } from './hash.ts';
import { maybeUnserialize } from './unserialize.ts';

export interface ByteSource {
	bytesAt(start: number, length: number): Buffer;
}

/** Where a field's UTF-8 lies. */
export interface Stored {
	readonly bytes: ByteSource;
	readonly start: number;
	readonly length: number;
	/** It is a custom field, which PHP may have serialised. */
	readonly isMeta?: boolean;
	/** What `digestOfBytes` gives, if that is known. */
	readonly digest?: string;
	/** The sources of patterns that are known not to match it. */
	readonly lacks?: readonly string[];
}

const CONTENT = Symbol('content');

function decode({ bytes, start, length, isMeta }: Stored): unknown {
	const found = bytes.bytesAt(start, length);
	return isMeta ? maybeUnserialize(found.toString('latin1')) : found.toString();
}

/** A property that an adapter which wraps another can copy and set like any other. */
function computed(key: string, get: () => unknown): PropertyDescriptor {
	return {
		enumerable: true,
		configurable: true,
		get,
		set(value: unknown) {
			Object.defineProperty(this, key, { value, writable: true });
		},
	};
}

function readContent(this: { [CONTENT]: Stored }): unknown {
	return decode(this[CONTENT]);
}

/** All entries and comments share the accessors. With their own, V8 would store each as a hash table. */
const CONTENT_PROPERTY = computed('content', readContent);
const byGetter = new WeakMap<() => unknown, Stored>();

export function defineStored(record: object, key: string, stored: Stored): void {
	if (key === 'content') {
		Object.defineProperty(record, CONTENT, { value: stored, configurable: true });
		Object.defineProperty(record, key, CONTENT_PROPERTY);
		return;
	}
	const get = (): unknown => decode(stored);
	byGetter.set(get, stored);
	Object.defineProperty(record, key, computed(key, get));
}

/** There is nothing for an ordinary field, nor for one that has been given another value. */
export function storedAt(record: object, key: string): Stored | undefined {
	const get = Object.getOwnPropertyDescriptor(record, key)?.get;
	return get === readContent ? (record as { [CONTENT]?: Stored })[CONTENT] : get && byGetter.get(get);
}

export function digestOfBytes(bytes: Uint8Array): string {
	return hashOf(bytes, 24);
}

export function digestOfStored({ bytes, start, length, digest }: Stored): string {
	return digest ?? digestOfBytes(bytes.bytesAt(start, length));
}

/** A digest of an entry's or a comment's content, which is not decoded for it. */
export function contentDigest(record: { content: string }): string {
	const stored = storedAt(record, 'content');
	if (stored) return digestOfStored(stored);
	const { content } = record;
	// UTF-8 cannot hold half of a surrogate pair.
	return content.isWellFormed()
		? digestOfBytes(Buffer.from(content))
		: `${digestOfBytes(Buffer.from(content, 'utf16le'))}!`;
}

/** Whether it is worth reading a record's content to look for this pattern. */
export function mayMatch(record: { content: string }, pattern: RegExp): boolean {
	return !storedAt(record, 'content')?.lacks?.includes(pattern.source);
}
