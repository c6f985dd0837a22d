// Compiles the package into dist/. What Node runs is bundled. What Vite bundles into pages stays a file for each module.
// Astro components ship as source, since the user's Astro compiles them. So do the blocks' `view.js` files, which
// src/render/script.ts reads.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import { globSync } from 'tinyglobby';
import { bundle } from './bundle.ts';

const root = fileURLToPath(new URL('..', import.meta.url));
const dist = join(root, 'dist');
const SHIPPED_AS_SOURCE = [
	'{integration,src}/**/*.{astro,css,php,js}',
	'integration/components/{index,declarations.d}.ts',
];
/** What Vite or a browser is given by its path. */
const UNBUNDLED = [
	'integration/{config,content,loader,toolbar/app}.js',
	'integration/{runtime,routes,components,templates}/**/*.js',
];
const IMPORT = /^(?!import type )(?:import|export) [^;'"]*['"](\.[^'"]*)['"]|\bimport\(['"](\.[^'"]*)['"]/gm;
const ANY_IMPORT = /\b(?:from |import\()['"](\.[^'"]*\.[jt]s)['"]/g;

const compiled = (patterns: string | string[]): string[] => globSync(patterns, { cwd: dist }).sort();

function copySources(): string[] {
	const names = globSync(SHIPPED_AS_SOURCE, { cwd: root });
	for (const name of names) {
		mkdirSync(dirname(join(dist, name)), { recursive: true });
		writeFileSync(join(dist, name), readFileSync(join(root, name), 'utf8').replace(/( from '\.[^']*)\.ts'/g, "$1.js'"));
	}
	return names;
}

/** These files of dist/, and all that they lead to by `pattern`. `fileFor` gives the file that an import stands for. */
function reachedFrom(names: string[], pattern: RegExp, fileFor = (name: string): string => name): Set<string> {
	const reached = new Set(names);
	for (const name of reached) {
		if (!/\.(?:js|ts|astro)$/.test(name)) continue;
		for (const [, path, dynamic] of readFileSync(join(dist, name), 'utf8').matchAll(pattern))
			reached.add(fileFor(posix.join(posix.dirname(name), path ?? dynamic ?? '')));
	}
	return reached;
}

/** Removes what the compiler wrote and nothing imports: the modules that are now bundled, and internal declarations. */
function removeUnused(sources: string[], bundled: string[]): void {
	const declarationOf = (name: string): string => name.replace(/\.[jt]s$/, '.d.ts');
	const modules = compiled(UNBUNDLED);
	const entries = bundled.filter((name) => !name.startsWith('chunks/'));
	const typed = [...modules, ...entries].filter((name) => !sources.includes(name)).map(declarationOf);
	const code = reachedFrom([...sources, ...modules, ...bundled], IMPORT);
	const types = reachedFrom([...sources.filter((name) => !name.endsWith('.js')), ...typed], ANY_IMPORT, declarationOf);
	for (const name of compiled('**/*.{js,d.ts}')) if (!code.has(name) && !types.has(name)) rmSync(join(dist, name));
}

rmSync(dist, { recursive: true, force: true });
execFileSync(process.execPath, [join(root, 'node_modules/typescript-native/bin/tsc')], { cwd: root, stdio: 'inherit' });
removeUnused(copySources(), await bundle(root));

// Pages that another build of the package rendered are not used again.
const id = createHash('sha256').update(readFileSync(join(root, 'vendor/block-library/stamp')));
for (const name of compiled('**/*.{js,astro,css}')) id.update(readFileSync(join(dist, name)));
writeFileSync(join(dist, 'build-id'), id.digest('hex'));
