/** Puts the engine in a function's folder, with all that it reads: its packages, the project's files and the source's copy. */
import { existsSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { glob, globSync } from 'tinyglobby';
import { folderOf } from '../../../src/cache/store.ts';
import { blockJsonFiles } from '../../../src/engine/load-registry.ts';
import { isInside } from '../../../src/files/is-inside.ts';
import { findPackage } from '../../publish/installed.ts';
import type { Publication } from '../../publish/publication.ts';
import type { BuildInfo } from '../build-info.ts';
import { configImports } from './config-imports.ts';
import { packageFiles } from './packages.ts';

const PACKAGE = fileURLToPath(new URL('../../../../', import.meta.url));
/** What was fetched, but for images. */
const CACHED = ['source', 'pageReadings', 'themeFiles', 'oembed', 'feeds'] as const;

export interface PackedEngine {
	/** The files to copy, by their names in the engine's folder. */
	files: Map<string, string>;
	/** The same for `images.uploads`, which the engine can do without. */
	uploads: Map<string, string>;
	/** The build's, with paths from the engine's folder. */
	info: BuildInfo;
	/** The text of its entry. */
	entry: string;
}

function filesAt(path: string): string[] {
	const stats = statSync(path, { throwIfNoEntry: false });
	if (!stats?.isDirectory()) return stats ? [path] : [];
	return globSync('**', { cwd: path, ignore: ['**/node_modules/**'] }).map((name) => join(path, name));
}

/** `watched` has the files and folders that the source and the theme were read from. */
export async function packEngine(
	publication: Publication,
	info: BuildInfo,
	watched: Iterable<string>,
): Promise<PackedEngine> {
	const { project, environment } = publication.open;
	const { root, cacheDir, options } = project;
	const config = info.configFile ? configImports(join(root, info.configFile)) : undefined;
	const { uploads: given } = options.images || {};
	const uploads = given ? [resolve(root, given)] : [];
	const extensionFiles = options.extensions.flatMap(({ watch = [] }) => watch);
	const named = [
		...watched,
		...(config?.files ?? []),
		...(await blockJsonFiles(options.blocks, root)),
		...(await glob(extensionFiles, { cwd: root, absolute: true })),
	].map((path) => resolve(path));

	// Files outside the project keep their place beside it.
	let top = resolve(root);
	while (![...named, ...uploads].every((path) => isInside(top, path)) && dirname(top) !== top) top = dirname(top);
	const nameOf = (file: string): string => join('project', relative(top, file)).replaceAll('\\', '/');
	const byName = (paths: string[]): [string, string][] => paths.flatMap(filesAt).map((file) => [nameOf(file), file]);
	// Hosts limit a function's size, and it can make a snapshot again from the files that it has.
	const snapshots = folderOf(cacheDir, 'snapshots');
	const cached = CACHED.flatMap((part) => filesAt(folderOf(cacheDir, part))).filter((it) => dirname(it) !== snapshots);
	const files = new Map([
		...packageFiles(new Map([...(config?.packages ?? []), ['astro-gutenberg', resolve(PACKAGE)]])),
		...byName(named),
		...cached.map((file): [string, string] => [join('cache', relative(cacheDir, file)), file]),
	]);
	// That it is installed is all that the engine asks of Pagefind.
	const pagefind = environment.hasSearch && findPackage('pagefind', root);
	if (pagefind) files.set('node_modules/pagefind/package.json', join(pagefind, 'package.json'));

	const fromRoot = (_key: string, value: unknown): unknown => {
		const path = typeof value === 'string' && value.startsWith('file:') ? fileURLToPath(value) : value;
		const isPacked =
			typeof path === 'string' &&
			isAbsolute(path) &&
			existsSync(path) &&
			[...named, ...uploads].includes(resolve(path));
		return isPacked ? `./${relative(root, path).replaceAll('\\', '/')}` : value;
	};
	const packed = {
		...info,
		paths: { ...info.paths, root: nameOf(root), publicDir: 'public' },
		inline: JSON.parse(JSON.stringify(info.inline, fromRoot)),
	};
	const entry = `import { serveFunction } from './node_modules/astro-gutenberg/dist/integration/server/function/serve.js';

const [info, published] = JSON.parse(${JSON.stringify(JSON.stringify([packed, [...publication.assets].sort()]))});
export const open = (imported) => serveFunction(info, published, import.meta.url, imported);
`;
	return { files, uploads: new Map(byName(uploads).filter(([name]) => !files.has(name))), info: packed, entry };
}
