import { constants, copyFileSync, existsSync, mkdirSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import PQueue from 'p-queue';
import { ASSET_FOLDER } from '../../src/cache/assets.ts';
import { GutenbergError } from '../../src/errors/error.ts';
import { type FileContents, plainFiles } from '../publish/files.ts';
import type { Publication } from '../publish/publication.ts';
import { searchIndex } from '../publish/search-index.ts';
import { checkCoverage } from '../publish/sitemap/coverage.ts';
import { crawlerFiles } from '../publish/sitemap/files.ts';
import { routeOf } from '../publish/urls.ts';

/** The image pipeline bounds its own work. This keeps it fed. */
const FILES_AT_ONCE = 32;

/** Says whether it could. An endpoint of the user's, such as `[tag]/feed.ts`, writes a file where our folder would be. */
function makeFolder(folder: string): boolean {
	try {
		mkdirSync(folder, { recursive: true });
		return true;
	} catch (error) {
		if (/^(?:EEXIST|ENOTDIR)$/.test((error as NodeJS.ErrnoException).code ?? '')) return false;
		throw error;
	}
}

/** Writes what Astro does not: assets, feeds, the sitemap, redirects and the search index. `start` is when the build began. */
export async function writeOutput(publication: Publication, folder: string, start: number): Promise<void> {
	const place = (name: string): string | undefined => {
		const file = join(folder, name);
		// What this build has put there is the user's. An older file is one that `emptyOutDir: false` left.
		const isWritten = existsSync(file) && statSync(file).ctimeMs >= start;
		if (relative(folder, file).startsWith('..') || isWritten) return undefined;
		return makeFolder(dirname(file)) ? file : undefined;
	};
	const write = (name: string, contents: FileContents): void => {
		const file = place(name);
		if (file) writeFileSync(file, contents);
	};
	const copy = (from: string | undefined, name: string): void => {
		const file = from && existsSync(from) && place(name);
		if (file) copyFileSync(from, file, constants.COPYFILE_FICLONE);
	};

	for (const [name, contents] of await crawlerFiles(publication, folder)) write(name, contents);
	const queue = new PQueue({ concurrency: FILES_AT_ONCE });
	await queue.addAll(
		[...(await plainFiles(publication))].map(
			([name, make]) =>
				async () =>
					write(name, await make()),
		),
	);
	for (const [name, contents] of await searchIndex(publication)) write(name, contents);
	// Astro writes the permalink /hello.html as hello/index.html, which hosts do not serve at that address.
	for (const { path } of (await publication.plan()).pages.values()) {
		if (path.endsWith('.html'))
			copy(join(folder, routeOf(path), 'index.html'), publication.open.project.urls.file(path));
	}
	await checkCoverage(publication, folder);
	const { assets } = publication.open.environment;
	const copyAsset = async (name: string): Promise<void> => {
		const file = await assets.ensure(name);
		if (file) return copy(file, `${ASSET_FOLDER}/${name}`);
		throw new GutenbergError(
			`Pages link to ${ASSET_FOLDER}/${name}, which left the cache during the build.`,
			"Build again, and let nothing else clean Astro's cache folder meanwhile.",
		);
	};
	await queue.addAll([...publication.assets].map((name) => () => copyAsset(name)));
}
