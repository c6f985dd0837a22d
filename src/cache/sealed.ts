import { createCipheriv, createDecipheriv, hash, randomBytes } from 'node:crypto';
import { appendFileSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import { draftIn, useFile } from './files.ts';

const CIPHER = 'aes-256-gcm';
/** Where the parts of a value start. Its length comes first. */
const [NAME, NONCE, TAG, TEXT] = [4, 20, 32, 48];

const nameOf = (secret: Buffer): string => hash('sha256', secret).slice(0, (NONCE - NAME) * 2);

function valuesIn(file: string): Map<string, Buffer> {
	const values = new Map<string, Buffer>();
	try {
		for (let rest = useFile(file) ? readFileSync(file) : Buffer.alloc(0); rest.length >= TEXT; ) {
			const end = TEXT + rest.readUInt32LE();
			values.set(rest.toString('hex', NAME, NONCE), rest.subarray(0, end));
			rest = rest.subarray(end);
		}
	} catch {
		// It is made again, like one that is missing.
	}
	return values;
}

/**
 * A file of texts that were made from private input. Each is encrypted with the SHA-256 of its input, its `secret`, so
 * only someone who has that input can find and read it. The cipher also tells when a text is damaged.
 */
export class SealedTexts {
	readonly #file: string;
	readonly #last: ReadonlyMap<string, Buffer>;
	readonly #used = new Map<string, Buffer>();
	#hasNew = false;

	constructor(file: string) {
		this.#file = file;
		this.#last = valuesIn(file);
	}

	get(secret: Buffer): string | undefined {
		const name = nameOf(secret);
		const value = this.#last.get(name);
		if (!value) return undefined;
		const decipher = createDecipheriv(CIPHER, secret, value.subarray(NONCE, TAG));
		const text = decipher.setAuthTag(value.subarray(TAG, TEXT)).update(value.subarray(TEXT));
		try {
			decipher.final();
		} catch {
			return undefined;
		}
		this.#used.set(name, value);
		return text.toString();
	}

	set(secret: Buffer, text: string): void {
		const name = nameOf(secret);
		const nonce = randomBytes(TAG - NONCE);
		const cipher = createCipheriv(CIPHER, secret, nonce);
		const body = [cipher.update(text), cipher.final()];
		const value = Buffer.concat([Buffer.alloc(NAME), Buffer.from(name, 'hex'), nonce, cipher.getAuthTag(), ...body]);
		value.writeUInt32LE(value.length - TEXT);
		this.#used.set(name, value);
		this.#hasNew = true;
	}

	/** Replaces the file, in one step, by one with only the texts that were read or set. */
	save(): void {
		if (!this.#hasNew && this.#used.size === this.#last.size) return;
		let draft: string | undefined;
		try {
			draft = draftIn(dirname(this.#file), true);
			appendFileSync(draft, Buffer.concat([...this.#used.values()]));
			renameSync(draft, this.#file);
		} catch {
			// The next build makes the texts again.
			if (draft) rmSync(draft, { force: true });
		}
	}
}
