import { readFile } from 'node:fs/promises';
import { relative } from 'node:path';
import { GutenbergError, messageOf } from '../report/error.ts';
import { decodeText } from '../site/decode-text.ts';

/** Reads a file that this option names. */
export async function readJsonFile(file: string, root: string, option: string): Promise<unknown> {
	try {
		return JSON.parse(decodeText(await readFile(file)));
	} catch (error) {
		throw new GutenbergError(
			`${relative(root, file)} cannot be read as JSON: ${messageOf(error)}`,
			`Mend the file, or leave it out of the option "${option}".`,
		);
	}
}
