import { appendFileSync, cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeCorpus } from '../../bench/corpus.ts';
import { LIGHTHOUSE } from '../integration/themed-site.ts';
import { astroConfig, createProject } from '../support/astro.ts';

const POSTS = 300;
const EXTENSION = `{ name: 'slugs', cacheKey: '1', rehypePlugins: [slug], head: ({ entry }) => entry && [{ tag: 'meta', attributes: { name: 'id', content: entry.id } }] }`;

test.each([
	['the built-in layout', `formats: ['markdown']`],
	['a theme and an extension', `layout: 'theme', theme: './lighthouse', extensions: [${EXTENSION}]`],
])('with %s, a threaded, a cached and a split build equal a cold one on one thread', async (_, options) => {
	const project = createProject({
		'astro.config.mjs': astroConfig(
			`source: 'export.xml', network: 'none', pages: { search: false }, shard: process.env.SHARD, ${options}`,
			{ imports: "import slug from 'rehype-slug';", astro: "site: 'https://new.example'" },
		),
	});
	cpSync(LIGHTHOUSE, join(project.root, 'lighthouse'), { recursive: true });
	// The export names no logo, so each build has a blank block to report on every page.
	appendFileSync(join(project.root, 'lighthouse/parts/header.html'), '<!-- wp:site-logo /-->');
	const write = (edited?: number) => writeCorpus(join(project.root, 'export.xml'), { posts: POSTS, edited });
	const cold = (env: Record<string, string>) => {
		rmSync(join(project.root, 'node_modules/.astro'), { recursive: true, force: true });
		return project.build(env);
	};
	const said = (log: string) => log.match(/\[astro-gutenberg\] (?!Rendering|Of the entries).*/g);
	const [none, two] = [{ ASTRO_GUTENBERG_THREADS: '0' }, { ASTRO_GUTENBERG_THREADS: '2' }];

	await write();
	const alone = await cold(none);
	expect(/Blocks that came out blank: 1 finding on [\d,]{3,} pages/.test(alone.log)).toBe(options.includes('theme'));
	const threaded = await cold(two);
	expect(threaded.files).toEqual(alone.files);
	expect(said(threaded.log)).toEqual(said(alone.log));
	const warm = await project.build(two);
	expect(warm.log).toContain('Of the entries, 0 had to be rendered');
	expect([warm.files, said(warm.log)]).toEqual([alone.files, said(alone.log)]);

	await write(POSTS / 2);
	const edited = await project.build(two);
	expect(edited.log).toContain('Of the entries, 1 had to be rendered');
	const parts = [await cold({ ...two, SHARD: '1/2' }), await cold({ ...two, SHARD: '2/2' })];
	expect(edited.files).not.toEqual(alone.files);
	expect(Object.assign({}, ...parts.map(({ files }) => files))).toEqual(edited.files);
});

test('an entry that cannot be rendered ends a threaded build with its error', async () => {
	const source = `{ name: 'test', load: () => ({ entries: Array.from({ length: 50 }, (_, at) => ({ id: at + 1, slug: 'post-' + at, content: at === 40 ? '[broken]' : 'Text.' })) }) }`;
	const project = createProject({
		'astro.config.mjs': astroConfig(
			`source: ${source}, network: 'none', extensions: [{ name: 'acme', cacheKey: '1', shortcodes: { broken() { throw new Error('No such luck.'); } } }]`,
		),
	});
	const { ok, log } = await project.astro(['build'], { ASTRO_GUTENBERG_THREADS: '2' });
	expect(ok).toBe(false);
	expect(log).toMatch(/post-40.* \(id 41\) could not be rendered.*No such luck/);
});
