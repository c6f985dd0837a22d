import { readFile } from 'node:fs/promises';
import { relative } from 'node:path';
import { GutenbergError, messageOf } from '../report/error.ts';

/** TextDecoder drops the byte order mark. */
function decode(bytes: Uint8Array): string {
	const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
	return new TextDecoder(encoding).decode(bytes);
}

/** Reads a file that this option names. */
export async function readJsonFile(file: string, root: string, option: string): Promise<unknown> {
	try {
		return JSON.parse(decode(await readFile(file)));
	} catch (error) {
		throw new GutenbergError(
			`${relative(root, file)} cannot be read as JSON: ${messageOf(error)}`,
			`Mend the file, or leave it out of the option "${option}".`,
		);
	}
}
