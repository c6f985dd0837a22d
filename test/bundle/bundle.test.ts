import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { globSync } from 'tinyglobby';
import { expect, it } from 'vitest';
import { notingModules, runModule, takeModules } from '../../bench/loaded-modules.ts';
import { REPOSITORY } from '../support/astro.ts';
import { temporaryFolder } from '../support/engine.ts';
import { DIST, sortModules, sourcesIn, UNUSED_PACKAGES, UNUSED_SOURCES } from './loaded.ts';

it('loads few modules for a configuration, and none that only some sites use', () => {
	const log = join(temporaryFolder(), 'modules');
	const config = `import gutenberg from 'astro-gutenberg';
import { graphql, rest } from 'astro-gutenberg/adapters';
for (const adapter of [rest, graphql]) gutenberg({ source: adapter('https://example.com') });`;
	runModule(config, REPOSITORY, notingModules(log));
	const urls = takeModules(log);
	const { files, sources, packages } = sortModules(urls);
	expect(sources).toContain('integration/astro/integration.ts');
	expect(packages).toContain('zod');
	expect(sources.filter((it) => UNUSED_SOURCES.test(it))).toEqual([]);
	expect(packages.filter((it) => UNUSED_PACKAGES.test(it))).toEqual([]);
	expect(packages).not.toContain('htmlparser2');
	expect(files.length).toBeLessThanOrEqual(15);
	expect(urls.length).toBeLessThanOrEqual(275);
});

it('holds each module once, so that all entries share its state', () => {
	const sources = globSync('**/*.js', { cwd: DIST, absolute: true }).flatMap((file) => [...new Set(sourcesIn(file))]);
	expect(sources).toContain('src/engine/engine.ts');
	expect(sources.filter((it, index) => sources.indexOf(it) !== index)).toEqual([]);
});

it('throws one class of error from the bundle and from the files that are left for Vite', () => {
	const code = `import { wxr } from 'astro-gutenberg/adapters';
import { getAdjacent } from 'astro-gutenberg/content';
const [one, other] = await Promise.all([async () => wxr(''), getAdjacent].map((fail) => fail().catch((it) => it)));
console.log(one.name, one.constructor === other.constructor);`;
	expect(runModule(code, REPOSITORY).trim()).toBe('GutenbergError true');
});

it('has each file that the source names by its path', () => {
	const named = globSync('{src,integration,content-adapters}/**/*.ts', { cwd: REPOSITORY }).flatMap((file) => {
		const code = readFileSync(join(REPOSITORY, file), 'utf8').replace(/^\s*(?:\/\/|\/?\*).*/gm, '');
		const paths = (pattern: RegExp, folder: string) =>
			Array.from(code.matchAll(pattern), ([, path]) => join(DIST, folder, path!));
		return [
			...paths(/new URL\('([^']+)', import\.meta\.url\)/g, dirname(file)),
			...paths(/ownFile\('([^']+)'\)/g, 'integration'),
		];
	});
	expect(named).toContain(join(DIST, 'src/render/each-page.view.js'));
	expect(named.filter((path) => !existsSync(path))).toEqual([]);
});

it('lets a CommonJS program require the entries that need no Astro', () => {
	const code = `import { createRequire } from 'node:module';
const require = createRequire(${JSON.stringify(pathToFileURL(join(REPOSITORY, 'package.json')))});
for (const entry of ['config', 'adapters']) require('astro-gutenberg/' + entry);
console.log(require('astro-gutenberg/blocks').parseBlocks('<!-- wp:spacer /-->')[0].attributes.height);`;
	expect(runModule(code, REPOSITORY).trim()).toBe('100px');
});
