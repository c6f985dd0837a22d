import { createHash } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import { buildId } from '../../src/cache/build-id.ts';
import { SealedTexts } from '../../src/cache/sealed.ts';
import { sourceFileOf } from '../../src/cache/store.ts';
import { GutenbergError, messageOf } from '../../src/errors/error.ts';
import { decodeText } from '../../src/files/decode-text.ts';
import type { AdapterContext, ContentAdapter } from '../../src/site/adapter.ts';
import { lazy } from '../../src/values/collections.ts';
import { encodingWarning } from '../shared/encoding-warning.ts';
import { toFilePath } from '../shared/file-path.ts';
import { type ContentFile, toSite } from './to-site.ts';

/** The paths, within a folder, of its files of block markup. */
export function markupFilesIn(folder: string): string[] {
	return globSync('**/*.{html,htm}', { cwd: folder, caseSensitiveMatch: false, ignore: ['**/node_modules'] }).sort();
}

function readText(file: string, context: AdapterContext): string {
	try {
		return decodeText(readFileSync(file), encodingWarning(file, context));
	} catch (error) {
		throw new GutenbergError(
			'invalid-file',
			`The file ${file} cannot be read: ${messageOf(error)}.`,
			'Check that you may read it, and save it as UTF-8.',
			{ cause: error },
		);
	}
}

/** A file's fields, and where its content starts. */
type Head = [fields: ContentFile['fields'], length: number];

async function readFiles(
	folder: string,
	names: readonly string[],
	snapshot: SealedTexts,
	context: AdapterContext,
): Promise<ContentFile[]> {
	// A build that has all files in its snapshot, or another source, does without the YAML parser.
	const parser = lazy(() => import('./front-matter.ts'));
	const version = buildId();
	const read: ContentFile[] = [];
	for (const name of names) {
		const file = join(folder, name);
		const text = readText(file, context);
		if (!text.trim())
			context.warn(`The file ${file} is empty, so its entry is too.`, 'Write its content, or remove it.');
		// To encode it as UTF-8 would take longer than to hash twice the bytes.
		const secret = createHash('sha256').update(version).update(text, 'utf16le').digest();
		let json = snapshot.get(secret);
		if (json === undefined) {
			const { fields, content } = (await parser()).readFrontMatter(text, file);
			json = snapshot.set(secret, JSON.stringify([fields, text.length - content.length] satisfies Head));
		}
		const [fields, length] = JSON.parse(json) as Head;
		read.push({ name, fields, content: text.slice(length) });
	}
	return read;
}

/**
 * A folder of `.html` files of block markup, each with optional YAML front matter. `index.html` is the front page, a
 * file in `pages/` is a page, one in `patterns/` is a synced pattern, and any other is a post.
 * @example
 * gutenberg({ source: files('./content'), settings: { title: 'Harbour Notes' } });
 */
export function files(folder: string | URL): ContentAdapter {
	if (!(folder instanceof URL) && (typeof folder !== 'string' || !folder)) {
		throw new GutenbergError(
			'invalid-option',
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
					'missing-file',
					`There is no folder ${absolute}.`,
					"Check the path. It is relative to the project's folder.",
				);
			}
			watch(absolute);
			const names = markupFilesIn(absolute);
			if (names.length === 0)
				warn(`The folder ${absolute} has no .html files.`, 'Add a file of block markup for each entry.');
			const snapshot = new SealedTexts(sourceFileOf(context.cacheDir, 'snapshots', `files ${path}`));
			const read = await readFiles(absolute, names, snapshot, context).catch((error: unknown) => {
				snapshot.save(true);
				throw error;
			});
			snapshot.save();
			return toSite(read, warn);
		},
	};
}
