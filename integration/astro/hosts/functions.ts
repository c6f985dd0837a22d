/** Adds to the functions that Netlify's or Vercel's adapter has packed. Their tracing follows imports, and misses all else. */

import { constants, copyFileSync, cpSync, mkdirSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { AstroIntegrationLogger } from 'astro';
import { globSync } from 'tinyglobby';
import { describeWarning } from '../../../src/errors/docs.ts';
import { GutenbergError } from '../../../src/errors/error.ts';
import { ENGINE_ENTRY, ENGINE_FOLDER } from '../../runtime/snapshot/from-function.ts';
import { SNAPSHOT_FOLDER } from '../../runtime/snapshot/tables.ts';
import type { PackedEngine } from '../../server/function/pack.ts';
import { ownFile } from '../virtual-modules.ts';

/** Both hosts' limit for a function, unpacked. */
const MOST_BYTES = 250_000_000;

const sizeOf = (files: Iterable<string>): number => [...files].reduce((sum, file) => sum + statSync(file).size, 0);
const filesIn = (cwd: string, pattern = '**'): string[] =>
	globSync(pattern, { cwd, absolute: true, dot: true, followSymbolicLinks: false });

function copyAll(files: ReadonlyMap<string, string>, folder: string): void {
	for (const [name, from] of files) {
		mkdirSync(dirname(join(folder, name)), { recursive: true });
		copyFileSync(from, join(folder, name), constants.COPYFILE_FICLONE);
	}
}

/** `astro-gutenberg/blocks` is traced, but not the files that it reads. */
export function completePackage(folder: string): void {
	for (const json of filesIn(folder, '**/node_modules/astro-gutenberg/package.json')) {
		for (const part of ['vendor', 'dist/src'])
			cpSync(ownFile(`../../${part}`), join(dirname(json), part), { recursive: true });
	}
}

export function addToFunction(
	folder: string,
	snapshot: string,
	engine: PackedEngine | undefined,
	logger: AstroIntegrationLogger,
): void {
	cpSync(snapshot, join(folder, SNAPSHOT_FOLDER), { recursive: true });
	const bytes = sizeOf([...filesIn(folder), ...(engine?.files.values() ?? [])]);
	if (bytes > MOST_BYTES) {
		throw new GutenbergError(
			'unsupported-host',
			`With the site's content, the function would have ${Math.round(bytes / 1e6)} MB, and the host takes ${MOST_BYTES / 1e6}.`,
			`Prerender the pages that use <Content>${engine ? ' or <Blocks>, and turn `preview` off' : ''}, or use @astrojs/node.`,
		);
	}
	if (!engine) return;
	copyAll(engine.files, join(folder, ENGINE_FOLDER));
	writeFileSync(join(folder, ENGINE_ENTRY), engine.entry);
	if (bytes + sizeOf(engine.uploads.values()) <= MOST_BYTES) copyAll(engine.uploads, join(folder, ENGINE_FOLDER));
	else
		logger.warn(
			describeWarning({
				code: 'uploads-too-large',
				message:
					'`images.uploads` is too large for the function, so <Blocks> and previews fetch their images from WordPress.',
				hint: 'Keep WordPress online, or use @astrojs/node.',
			}),
		);
}
