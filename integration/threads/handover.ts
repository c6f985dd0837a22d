import { randomUUID } from 'node:crypto';
import { encodeValues } from '../../src/cache/encode-values.ts';
import { Pack, type PackFiles, type Place } from '../../src/cache/pack.ts';
import { atExit } from '../publish/at-exit.ts';
import type { HandedPage } from '../publish/schedule.ts';

/** What comes before the text of a page's head, which has that length, and of its body. */
interface Line {
	page: Omit<HandedPage['page'], 'head' | 'body'>;
	used: Omit<HandedPage, 'page'>;
	length: number;
}

/** Finished pages on their way from a worker to Astro. They wait in a temporary file, since a worker may be far ahead. */
export class Handover {
	readonly #pack: Pack;
	readonly #cancelCleanUp: () => void;

	/** With `files`, it is a worker's view of the main thread's. */
	constructor(cacheDir: string, files?: PackFiles) {
		this.#pack = new Pack(cacheDir, 'handover', { key: randomUUID() }, files);
		this.#cancelCleanUp = files ? () => {} : atExit(() => this.close());
	}

	get files(): PackFiles {
		return this.#pack.files;
	}

	write({ page: { head, body, ...page }, ...used }: HandedPage): Place {
		return this.#pack.append(encodeValues([{ page, used, length: head.length } satisfies Line, '\n', head, body]).body);
	}

	read(place: Place): HandedPage | undefined {
		const text = this.#pack.checked(place)?.toString();
		if (text === undefined) return undefined;
		const start = text.indexOf('\n') + 1;
		const { page, used, length }: Line = JSON.parse(text.slice(0, start));
		return { ...used, page: { ...page, head: text.slice(start, start + length), body: text.slice(start + length) } };
	}

	close(): void {
		this.#cancelCleanUp();
		this.#pack.close();
	}
}
