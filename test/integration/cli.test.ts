import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { astroConfig, createProject, REPOSITORY, readFiles, run, writeFiles } from '../support/astro.ts';
import { command, folder } from './cli-site.ts';
import { adapterSource, COUNTER, counterBlock, paragraph, sampleSite } from './sample-site.ts';

describe('report', () => {
	test('lists each block type with how it renders, and what is left to do', async () => {
		const { code, out } = await command('report', 'content', '--network', 'none');
		expect(out).toMatch(/^core\/heading +2 +2 as saved/m);
		expect(out).toMatch(/^core\/list +1 +1 as saved; 1 in an older format/m);
		expect(out).toMatch(/^acme\/pricing +1 +1 missing; 1 with no definition/m);
		for (const kind of ['missing-block', 'unknown-shortcode', 'removed-script', 'dead-link'])
			expect(out).toContain(`: 1 finding on 1 page [${kind}]`);
		expect(code).toBe(0);
	});

	test('gives versioned JSON, and fails on warnings when strict', async () => {
		const { code, out } = await command('report', 'content', '--json', '--strict');
		const report = JSON.parse(out);
		expect(report).toMatchObject({ version: 1, entries: 2 });
		expect(report.findings).toContainEqual(
			expect.objectContaining({
				code: 'missing-block',
				isTask: true,
				docs: expect.stringMatching(/messages\.md#missing-block$/),
				pages: [{ path: '/old/', blockPath: [2] }],
			}),
		);
		expect(code).toBe(1);
	});

	test('counts a blank block as a task, which does not fail a strict report', async () => {
		writeFiles(folder, { 'logo/hello.html': '<!-- wp:site-logo /-->' });
		const { code, out } = await command('report', 'logo', '--json', '--strict');
		expect(JSON.parse(out)).toMatchObject({
			blocks: [{ name: 'core/site-logo', rendering: 'built-in', count: 1, blank: 1, leftOut: 0, empty: 0 }],
			findings: [{ code: 'blank-block', level: 'note', isTask: true, pages: [{ path: '/hello/' }] }],
		});
		expect(code).toBe(0);
	});

	test("reads the project's configuration, and counts the blocks of synced patterns on their pages", async () => {
		const pattern = {
			id: 30,
			type: 'wp_block',
			content: `<!-- wp:acme/counter /-->${paragraph('<a href="/mine/">Mine</a>')}`,
		};
		const user = { id: 31, slug: 'uses', content: '<!-- wp:block {"ref":30} /-->' };
		const source = adapterSource({ ...sampleSite, entries: [pattern, user] });
		const { root } = createProject({
			'astro.config.mjs': astroConfig(`source: ${source}, blocks: [${counterBlock()}]`),
			'src/Counter.jsx': COUNTER,
			'src/pages/mine.astro': '',
		});
		const { ok, log } = await run(
			process.execPath,
			[join(REPOSITORY, 'dist/integration/cli/bin.js'), 'report', '--json', '--strict'],
			root,
		);
		expect(JSON.parse(log).blocks).toContainEqual(
			expect.objectContaining({ name: 'acme/counter', rendering: 'component', pages: ['/uses/'] }),
		);
		expect(ok).toBe(true);
	});
});

describe('find', () => {
	test('gives the entry and path of each match, at any depth', async () => {
		expect(await command('find', 'content', '--name', 'core/heading', '--attr', 'level>2')).toMatchObject({
			code: 0,
			out: '/odd/\t[0, 0]\tcore/heading',
		});
		const { out } = await command('find', 'content', '--xpath', "//block[blockName='core/list-item']", '--json');
		expect(JSON.parse(out)).toMatchObject({
			version: 1,
			matches: [{ entry: { path: '/old/' }, blockPath: [0, 0], attributes: { content: 'One' } }],
		});
	});

	test('exits with 1 when nothing matches', async () => {
		expect(await command('find', 'content', '--html', 'nowhere')).toMatchObject({ code: 1, out: '' });
	});
});

test('export writes each entry in the format, without what a shortcode guards', async () => {
	expect((await command('export', 'content', '--out', 'exported')).code).toBe(0);
	const files = readFiles(join(folder, 'exported'));
	expect(Object.keys(files)).toEqual(['odd/index.md', 'old/index.md']);
	expect(files['old/index.md']).toContain('## Level 2');
	expect(files['odd/index.md']).not.toMatch(/Secret|steal/);
	await command('export', 'content', '--out', 'exported', '--format', 'json');
	expect(JSON.parse(readFileSync(join(folder, 'exported/old/index.json'), 'utf8')).version).toBe(1);
});

test.each([
	[['audit'], /no command "audit".*report, find/s],
	[['report', '--jsno'], /--jsno.*report --help/s],
	[['report'], /no astro\.config.*name a source/s],
	[['report', 'gone.xml'], /gone\.xml does not exist/],
	[['report', 'content', '--network', 'off'], /`network` is "off"/],
	[['find', 'content'], /needs something to look for/],
	[['find', 'content', '--criteria', '{'], /not JSON/],
	[['export', 'content'], /needs a folder/],
	[['export', 'content', '--out', 'content/old.html'], /ENOTDIR.*\nHint: Check that path/],
	[['export', 'content', '--out', 'x', '--format', 'pdf'], /pdf/],
	[['export', 'content', '--out', 'x', '--type', 'film'], /no post type "film"/],
])('%j exits with 2, the cause and the fix', async (args, expected) => {
	expect(await command(...args)).toMatchObject({ code: 2, err: expect.stringMatching(expected) });
});

test('--help lists the commands, and a command its flags', async () => {
	expect((await command('--help')).out).toMatch(/report.*find.*export/s);
	expect((await command('export', '--help')).out).toContain('--format <name>');
});

test('--version prints the version', async () => {
	expect((await command('--version')).out).toMatch(/^\d+\.\d+\.\d+/);
});

test('find names an entry that is past a limit', async () => {
	writeFiles(folder, { 'nested/deep.html': '<!-- wp:group -->'.repeat(201) });
	const { code, err } = await command('find', 'nested', '--name', 'group');
	expect([code, err]).toEqual([2, expect.stringMatching(/\/deep\/.* more than 200 blocks deep/)]);
});

test("reports what a theme's templates lack", async () => {
	const { root } = createProject({
		'astro.config.mjs': astroConfig(`source: ${adapterSource()}, layout: 'theme', theme: './theme', network: 'none'`),
		'theme/templates/index.html': '<!-- wp:acme/weather /--><!-- wp:pattern {"slug":"mine/odd"} /-->',
		'theme/patterns/odd.php': '<?php /*\nSlug: mine/odd\nTitle: Odd\n*/ echo acme_forecast();',
	});
	const { log } = await run(process.execPath, [join(REPOSITORY, 'dist/integration/cli/bin.js'), 'report'], root);
	expect(log).toContain('acme/weather');
	expect(log).toContain('mine/odd');
});
