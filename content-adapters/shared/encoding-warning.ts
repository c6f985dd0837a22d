import type { AdapterContext } from '../../src/site/adapter.ts';
import { lazy } from '../../src/values/collections.ts';

/** A function that says, the first time that it is called, that this file's encoding had to be guessed. */
export function encodingWarning(file: string, { warn }: AdapterContext): () => void {
	return lazy(() =>
		warn(
			`The file ${file} has bytes that are not UTF-8, and they are read as Windows-1252.`,
			'Check its accented letters, and save it as UTF-8.',
		),
	);
}
