import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { isDynamicPattern } from 'tinyglobby';
import { GutenbergError } from '../src/errors/error.ts';
import type { ContentAdapter } from '../src/site/adapter.ts';
import { checkSource } from './check-source.ts';
import { files, markupFilesIn } from './files/index.ts';
import { rest } from './live-adapters.ts';
import { toFilePath } from './shared/file-path.ts';
import { exportsIn } from './wxr/find-exports.ts';
import { isExportAdapter, wxr } from './wxr/index.ts';

const KINDS = "Give a site's URL, the path of an export or of a folder, or an adapter from 'astro-gutenberg/adapters'.";

function forFolder(path: string, folder: string): ContentAdapter {
	const hasExports = exportsIn(folder).length > 0;
	if (hasExports !== markupFilesIn(folder).length > 0) return hasExports ? wxr(path) : files(path);
	throw hasExports
		? new GutenbergError(
				'invalid-option',
				`The folder ${folder} has both exports and .html files.`,
				`Choose with wxr('${path}') or files('${path}') from 'astro-gutenberg/adapters'.`,
			)
		: new GutenbergError('missing-file', `The folder ${folder} has no WordPress export and no .html files.`, KINDS);
}

/** Whether this is more likely an address without its scheme than a path. */
export function looksLikeHost(path: string): boolean {
	return /^[a-z\d][\w-]*(?:\.[\w-]+)+(?::\d+)?(?:\/|$)/i.test(path) && !/\.(?:xml|wxr|gz|zip)$/i.test(path);
}

function forPath(path: string, root: string): ContentAdapter {
	const absolute = resolve(root, path);
	const stats = statSync(absolute, { throwIfNoEntry: false });
	if (stats?.isDirectory()) return forFolder(path, absolute);
	if (stats || isDynamicPattern(path)) return wxr(path);
	throw new GutenbergError(
		'missing-file',
		`The source ${absolute} does not exist.`,
		looksLikeHost(path)
			? `For a live site, write https://${path}.`
			: "Check the path. It is relative to the project's folder.",
	);
}

function isAdapter(source: unknown): source is ContentAdapter {
	return typeof (source as Partial<ContentAdapter> | null | undefined)?.load === 'function';
}

/** The adapter that the `source` option asks for. */
export function adapterFor(source: string | readonly string[] | URL | ContentAdapter, root: string): ContentAdapter {
	if (isAdapter(source)) {
		if (isExportAdapter(source)) return source;
		const name = source.name || 'custom';
		// One that wraps another may change what that gave, of which its digest would say nothing.
		return {
			...source,
			name,
			load: async (context) => checkSource(await source.load({ ...context, onDigest: undefined }), name),
		};
	}
	if (Array.isArray(source)) return wxr(source);
	const text = source instanceof URL ? source.href : source;
	if (typeof text !== 'string' || !text.trim())
		throw new GutenbergError('invalid-option', 'The `source` option names no source.', KINDS);
	const scheme = /^([a-z][a-z\d+.-]+):\/\//i.exec(text)?.[1]?.toLowerCase();
	if (scheme === 'http' || scheme === 'https') return rest(text);
	if (scheme && scheme !== 'file')
		throw new GutenbergError(
			'invalid-option',
			`The source is a URL of the kind ${scheme}:, which cannot be read.`,
			KINDS,
		);
	return forPath(toFilePath(text), root);
}
