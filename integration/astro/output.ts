import {
	constants,
	copyFileSync,
	existsSync,
	mkdirSync,
	readdirSync,
	readFileSync,
	statSync,
	writeFileSync,
} from 'node:fs';
import { dirname, join, relative } from 'node:path';
import PQueue from 'p-queue';
import { ASSET_FOLDER } from '../../src/cache/assets.ts';
import { GutenbergError } from '../../src/errors/error.ts';
import { decodeText } from '../../src/files/decode-text.ts';
import { isInside } from '../../src/files/is-inside.ts';
import { type FileContents, siteFiles } from '../publish/files.ts';
import { adviseOnMount } from '../publish/mount-advice.ts';
import type { Publication } from '../publish/publication.ts';
import { hostFiles } from '../publish/redirects/host-files.ts';
import { reportNoFormat } from '../publish/redirects/messages.ts';
import { searchIndex } from '../publish/search-index.ts';
import { checkCoverage } from '../publish/sitemap/coverage.ts';
import { crawlerFiles } from '../publish/sitemap/files.ts';
import { routeOf } from '../publish/urls.ts';
import type { RedirectOutput } from './adapter-redirects.ts';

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
export async function writeOutput(
	publication: Publication,
	folder: string,
	start: number,
	{ formats, hasRoute, hasMiddleware }: Omit<RedirectOutput, 'finish'>,
): Promise<void> {
	// What this build has put there is the user's. An older file is one that `emptyOutDir: false` left.
	const isWritten = (file: string): boolean => existsSync(file) && statSync(file).ctimeMs >= start;
	const place = (name: string): string | undefined => {
		const file = join(folder, name);
		if (!isInside(folder, file) || isWritten(file)) return undefined;
		return makeFolder(dirname(file)) ? file : undefined;
	};
	const write = (name: string, contents: FileContents): void => {
		const file = place(name);
		if (file) writeFileSync(file, contents);
	};
	const read = (name: string): string =>
		isWritten(join(folder, name)) ? decodeText(readFileSync(join(folder, name))) : '';
	const copy = (from: string | undefined, name: string): void => {
		const file = from && existsSync(from) && place(name);
		if (file) copyFileSync(from, file, constants.COPYFILE_FICLONE);
	};

	for (const [name, contents] of await crawlerFiles(publication, folder)) write(name, contents);
	for (const [name, contents] of await searchIndex(publication, folder)) write(name, contents);
	const queue = new PQueue({ concurrency: FILES_AT_ONCE });
	const { files, redirects, redirectFiles } = await siteFiles(publication);
	await queue.addAll(
		[...files]
			.filter(([name]) => !(hasRoute && redirectFiles.has(name)))
			.map(
				([name, make]) =>
					async () =>
						write(name, await make()),
			),
	);
	// Astro writes the permalink /hello.html as hello/index.html, which hosts do not serve at that address.
	for (const [route, { path }] of (await publication.plan()).pages) {
		if (path.endsWith('.html')) copy(join(folder, route, 'index.html'), publication.open.project.urls.file(path));
	}
	// With `build.format: 'file'` it writes the page at `pages.base` as blog.html, which hosts do not serve at /blog/.
	const base = routeOf(publication.open.mount.base);
	if (base && (await publication.plan()).pages.has(base)) copy(join(folder, `${base}.html`), `${base}/index.html`);
	await checkCoverage(publication, folder);
	adviseOnMount(publication.open, read('robots.txt'));
	const { assets } = publication.open.environment;
	if (!hasMiddleware && Object.keys(formats).length === 0) reportNoFormat(publication.open, redirects);
	const forHosts = await hostFiles(publication, formats, {
		read,
		list: () =>
			readdirSync(folder, { recursive: true, withFileTypes: true }).flatMap((it) =>
				it.isFile() ? relative(folder, join(it.parentPath, it.name)).replaceAll('\\', '/') : [],
			),
	});
	// These hold the user's own lines.
	for (const [name, text] of forHosts.files)
		if (makeFolder(dirname(join(folder, name)))) writeFileSync(join(folder, name), text);
	await queue.addAll(
		[...forHosts.copies].map(
			([name, asset]) =>
				async () =>
					copy(await assets.ensure(asset), name),
		),
	);
	const copyAsset = async (name: string): Promise<void> => {
		const file = await assets.ensure(name);
		if (file) return copy(file, `${ASSET_FOLDER}/${name}`);
		throw new GutenbergError(
			'disk-error',
			`Pages link to ${ASSET_FOLDER}/${name}, which left the cache during the build.`,
			"Build again, and let nothing else clean Astro's cache folder meanwhile.",
		);
	};
	await queue.addAll([...publication.assets].map((name) => () => copyAsset(name)));
}
