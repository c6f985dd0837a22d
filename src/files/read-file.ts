import { readFileSync, statSync } from 'node:fs';
import { relative } from 'node:path';
import { GutenbergError, messageOf } from '../errors/error.ts';
import { decodeText } from './decode-text.ts';

const MAX_BYTES = 16 * 1024 * 1024;

/** A text file of a theme or a plugin, with plain line ends. */
export function readTextFile(file: string): string {
	if (statSync(file).size > MAX_BYTES) {
		throw new GutenbergError(
			'invalid-file',
			`${file} is larger than 16 MiB.`,
			'Check that it is the right file, and not an archive.',
		);
	}
	return decodeText(readFileSync(file));
}

/** Reads a file that this option names. */
export function readJsonFile(file: string, root: string, option: string): unknown {
	let text = '';
	try {
		text = readTextFile(file);
		return JSON.parse(text);
	} catch (error) {
		if (error instanceof GutenbergError) throw error;
		const hint = text.startsWith('PK')
			? `It is a zip file. Unpack it, and name what it holds in the option "${option}".`
			: `Mend the file, or leave it out of the option "${option}". JSON allows no comments, and no comma after the last item.`;
		throw new GutenbergError(
			'invalid-file',
			`${relative(root, file)} cannot be read as JSON: ${messageOf(error)}`,
			hint,
			{
				cause: error,
			},
		);
	}
}
