import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { astroConfig, REPOSITORY, readFiles, runOrThrow, writeFiles } from '../support/astro.ts';
import { folderForTest } from '../support/pack.ts';
import { adapterSource, COUNTER, counterBlock, WITH_PREACT } from './sample-site.ts';

/** A repository with the working tree's files, so that packing builds there and not under the other tests. */
async function repositoryCopy() {
	const copy = folderForTest();
	const names = (await runOrThrow('git', ['ls-files', '-zco', '--exclude-standard'], REPOSITORY)).split('\0');
	for (const name of names.filter((it) => it && existsSync(join(REPOSITORY, it))))
		cpSync(join(REPOSITORY, name), join(copy, name));
	await runOrThrow('git', ['init', '-q'], copy);
	await runOrThrow('git', ['add', '.'], copy);
	await runOrThrow('git', ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', 'commit', '-qm', 'Copy'], copy);
	return copy;
}

async function packed() {
	const copy = await repositoryCopy();
	await runOrThrow('ln', ['-s', join(REPOSITORY, 'node_modules'), 'node_modules'], copy);
	await runOrThrow('npm', ['pack'], copy);
	return join(copy, readdirSync(copy).find((name) => name.endsWith('.tgz'))!);
}

const { devDependencies } = JSON.parse(readFileSync(join(REPOSITORY, 'package.json'), 'utf8'));

test.each([
	[
		'a git URL',
		'Astro 7',
		24,
		[`astro@${devDependencies.astro}`, `@astrojs/preact@${devDependencies['@astrojs/preact']}`],
	],
	['npm pack', 'Astro 5.18', 20, ['astro@~5.18.0', '@astrojs/preact@4']],
])(
	'installed from %s, it builds a site on %s with Node %i',
	{ timeout: 1_200_000 },
	async (from, _astro, node, packages) => {
		const root = folderForTest();
		writeFiles(root, {
			'package.json': '{ "type": "module", "private": true }',
			'astro.config.mjs': astroConfig('', { ...WITH_PREACT, astro: "image: { domains: ['images.example'] }" }),
			'gutenberg.config.ts': `import { defineBlock, defineConfig } from 'astro-gutenberg/config';
export default defineConfig({ source: ${adapterSource()}, formats: ['markdown'], blocks: [${counterBlock()}] });`,
			'src/Counter.jsx': COUNTER,
			'src/content.config.ts': `import { defineCollection } from 'astro:content';
import { gutenbergLoader } from 'astro-gutenberg/loader';
export const collections = { pages: defineCollection({ loader: gutenbergLoader({ type: 'page' }) }) };`,
			'src/pages/mine.astro': `---
import { getEntry, render } from 'astro:content';
import { parseBlocks } from 'astro-gutenberg/blocks';
import { Blocks } from 'astro-gutenberg/components';
const { Content } = await render(await getEntry('pages', 'about'));
---
<Content /><Blocks markup="<!-- wp:site-title /--><a href='/gone/'>Gone</a>" /><i>{parseBlocks('<!-- wp:spacer /-->')[0].attributes.height}</i>`,
		});
		const ours = from === 'npm pack' ? await packed() : `git+${pathToFileURL(await repositoryCopy())}`;
		const nodes = process.version.startsWith(`v${node}.`) ? [] : [`node@${node}`];
		await runOrThrow(
			'npm',
			['install', '--no-audit', '--no-fund', '--prefer-offline', ours, ...nodes, 'preact', ...packages],
			root,
		);
		const bin = join(root, 'node_modules/.bin');
		const env = { PATH: bin + delimiter + process.env.PATH };
		expect(await runOrThrow('node', ['--version'], root, env)).toMatch(`v${node}.`);

		expect(await runOrThrow(join(bin, 'astro'), ['build'], root, env)).toContain('[dead-link]');
		const files = readFiles(join(root, 'dist'));
		expect(files['2024/plugin/index.html']).toMatch(/<astro-island.*Count 5.*Inside\./s);
		expect(files['2024/海/index.html']).toContain('<h1>海</h1>');
		expect(files['2024/first/index.md']).toContain('Text of first.');
		expect(files['mine/index.html']).toMatch(/Text of about\..*wp-block-site-title.*<i>100px<\/i>/s);
		expect(await runOrThrow(join(bin, 'astro-gutenberg'), ['report'], root, env)).toMatch(
			/acme\/counter +1 +1 by a component/,
		);
	},
);
