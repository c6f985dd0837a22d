import { createCipheriv, createDecipheriv, createSecretKey, hash, randomBytes } from 'node:crypto';
import { appendFileSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import { draftIn, useFile } from './files.ts';

const CIPHER = 'aes-256-gcm';
/** Where the parts of a value start. Its length comes first. */
const [NAME, NONCE, TAG, TEXT] = [4, 20, 32, 48];

const BYTES_PER_WRITE = 100_000;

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
	readonly #used = new Set<Buffer>();
	/** New values go to a draft as they come. To hold them all would leave the process with that much more memory for good. */
	#draft: string | undefined;
	#pending: Buffer[] = [];
	#pendingBytes = 0;
	#hasNew = false;
	#hasFailed = false;

	constructor(file: string) {
		this.#file = file;
		this.#last = valuesIn(file);
	}

	get(secret: Buffer): string | undefined {
		const value = this.#last.get(nameOf(secret));
		if (!value) return undefined;
		const decipher = createDecipheriv(CIPHER, createSecretKey(secret), value.subarray(NONCE, TAG));
		const text = decipher.setAuthTag(value.subarray(TAG, TEXT)).update(value.subarray(TEXT));
		try {
			decipher.final();
		} catch {
			return undefined;
		}
		this.#used.add(value);
		return text.toString();
	}

	set(secret: Buffer, text: string): string {
		const name = nameOf(secret);
		const nonce = randomBytes(TAG - NONCE);
		const cipher = createCipheriv(CIPHER, createSecretKey(secret), nonce);
		const body = [cipher.update(text), cipher.final()];
		const value = Buffer.concat([Buffer.alloc(NAME), Buffer.from(name, 'hex'), nonce, cipher.getAuthTag(), ...body]);
		value.writeUInt32LE(value.length - TEXT);
		this.#add(value);
		this.#hasNew = true;
		return text;
	}

	/** Replaces the file, in one step, by one with the texts that were read or set. `keepsUnused` is for work that stopped early. */
	save(keepsUnused = false): void {
		if (!this.#hasNew && (keepsUnused || this.#used.size === this.#last.size)) return;
		for (const value of keepsUnused ? this.#last.values() : this.#used) this.#add(value);
		this.#write(true);
	}

	#add(value: Buffer): void {
		this.#pending.push(value);
		this.#pendingBytes += value.length;
		if (this.#pendingBytes >= BYTES_PER_WRITE) this.#write(false);
	}

	#write(isLast: boolean): void {
		const bytes = Buffer.concat(this.#pending);
		[this.#pending, this.#pendingBytes] = [[], 0];
		if (this.#hasFailed) return;
		try {
			this.#draft ??= draftIn(dirname(this.#file), true);
			appendFileSync(this.#draft, bytes);
			if (isLast) renameSync(this.#draft, this.#file);
		} catch {
			// The next build makes the texts again.
			this.#hasFailed = true;
			if (this.#draft) rmSync(this.#draft, { force: true });
		}
	}
}
