import { readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import { GutenbergError, messageOf } from '../../src/errors/error.ts';
import { decodeText } from '../../src/files/decode-text.ts';
import type { AdapterContext, ContentAdapter } from '../../src/site/adapter.ts';
import { encodingWarning } from '../shared/encoding-warning.ts';
import { toFilePath } from '../shared/file-path.ts';
import { toSite } from './to-site.ts';

/** The paths, within a folder, of its files of block markup. */
export function markupFilesIn(folder: string): string[] {
	return globSync('**/*.{html,htm}', { cwd: folder, caseSensitiveMatch: false, ignore: ['**/node_modules'] }).sort();
}

function readText(file: string, context: AdapterContext): string {
	try {
		return decodeText(readFileSync(file), encodingWarning(file, context));
	} catch (error) {
		throw new GutenbergError(
			`The file ${file} cannot be read: ${messageOf(error)}.`,
			'Check that you may read it, and save it as UTF-8.',
			{ cause: error },
		);
	}
}

/** A folder of `.html` files of block markup, each with optional YAML front matter. */
export function files(folder: string | URL): ContentAdapter {
	if (!(folder instanceof URL) && (typeof folder !== 'string' || !folder)) {
		throw new GutenbergError(
			`files() got ${JSON.stringify(folder)}, which names no folder.`,
			"Give it a path: files('./content').",
		);
	}
	const path = toFilePath(folder);
	return {
		name: path,
		async load(context) {
			const { root, watch, warn } = context;
			const absolute = resolve(root, path);
			if (!statSync(absolute, { throwIfNoEntry: false })?.isDirectory()) {
				throw new GutenbergError(
					`There is no folder ${absolute}.`,
					"Check the path. It is relative to the project's folder.",
				);
			}
			watch(absolute);
			const names = markupFilesIn(absolute);
			if (names.length === 0)
				warn(`The folder ${absolute} has no .html files.`, 'Add a file of block markup for each entry.');
			// Sites with another source do without the YAML parser.
			const { readFrontMatter } = await import('./front-matter.ts');
			const read = names.map((name) => {
				const file = join(absolute, name);
				const text = readText(file, context);
				if (!text.trim()) warn(`The file ${file} is empty, so its entry is too.`, 'Write its content, or remove it.');
				return { name, ...readFrontMatter(text, file) };
			});
			return toSite(read, warn);
		},
	};
}
