import { ByteStore } from '../../src/cache/byte-store.ts';
import type { ByteText } from '../../src/values/byte-text.ts';
import { defineStored } from '../../src/values/stored-fields.ts';

/** Keeps an export's long texts outside the JavaScript heap. */
export class ContentStore {
	readonly #bytes: ByteStore;

	constructor(folder: string) {
		this.#bytes = new ByteStore(folder);
	}

	/** Gives an entry or a comment its `content`. */
	give<Fields extends object>(record: Fields, content: ByteText): Fields & { content: string } {
		const start = this.#bytes.add(Buffer.from(content, 'latin1'));
		defineStored(record, 'content', { bytes: this.#bytes, start, length: content.length });
		return record as Fields & { content: string };
	}

	defineMeta(meta: object, key: string, value: ByteText): void {
		const start = this.#bytes.add(Buffer.from(value, 'latin1'));
		defineStored(meta, key, { bytes: this.#bytes, start, length: value.length, isMeta: true });
	}
}
