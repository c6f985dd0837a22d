import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { beforeAll, expect, test } from 'vitest';
import { astroConfig, createProject } from '../support/astro.ts';

const upload = (id: number, name: string, parent?: number) => ({
	id,
	parent,
	url: `https://cms.example/wp-content/uploads/${name}.pdf`,
	link: `https://cms.example/file-${id}/`,
});
const UPLOADS = ['open', 'loose', 'secret-draft', 'secret-locked', 'secret-lead', 'woocommerce_uploads/secret-book'];
const site = {
	settings: { home: 'https://cms.example' },
	entries: [
		{
			id: 1,
			slug: 'tide',
			title: 'Tide',
			oldSlugs: ['ebb', 'flow'],
			content: '<!-- wp:acme/note --><p>Spring tides</p><!-- /wp:acme/note -->',
		},
		{ id: 2, content: '', status: 'draft' },
		{ id: 3, content: '', hasPassword: true },
		{ id: 4, content: '', type: 'lead' },
	],
	media: UPLOADS.map((name, index) => upload(10 + index, name, [1, undefined, 2, 3, 4, 1][index])),
};
const project = createProject({
	'astro.config.mjs': astroConfig(
		`source: { name: 'test', load: () => (${JSON.stringify(site)}) }, network: 'none', images: { uploads: './uploads' },
		pages: { search: true, types: { lead: false } }, blocks: [{ name: 'acme/note', component: './src/Note.astro' }]`,
		{ astro: 'vite: { build: { emptyOutDir: false } }' },
	),
	'src/Note.astro': '<aside>Note</aside>',
	'src/pages/[word].astro': "---\nexport const getStaticPaths = () => [{ params: { word: 'flow' } }];\n---\nMy own",
	...Object.fromEntries(UPLOADS.map((name) => [`uploads/${name}.pdf`, `%PDF ${name}`])),
	'dist/rss.xml': 'old',
	'dist/ebb/index.html': 'old',
	'dist/other.txt': 'old',
});
let files: Record<string, string>;
beforeAll(async () => {
	({ files } = await project.build());
}, 120_000);

test("an earlier build's feed and redirect are overwritten, and the user's page is not", () => {
	expect(files['rss.xml']).toContain('<title>Tide</title>');
	expect(files['ebb/index.html']).toContain('url=/tide/');
	expect(files['flow/index.html']).toContain('My own');
	expect(files['other.txt']).toBe('old');
});

test('no upload of an entry without a page, or of a shop, is copied or named', () => {
	expect(files['file-10/index.html']).toMatch(/url=\/_gutenberg\/files\/\w+\/open\.pdf/);
	expect(files['file-11/index.html']).toMatch(/url=\/_gutenberg\/files\/\w+\/loose\.pdf/);
	expect(Object.entries(files).filter((file) => /secret/.test(file.join()))).toEqual([]);
});

test('the search index has the saved text of a block that a component shows', () => {
	const fragments = Object.keys(files).filter((name) => name.endsWith('.pf_fragment'));
	const texts = fragments.map((name) => String(gunzipSync(readFileSync(join(project.root, 'dist', name)))));
	expect(texts).toEqual([expect.stringContaining('Spring tides')]);
});

test('an entry whose file would be the home page is named, and left out', async () => {
	const flat = createProject({
		'astro.config.mjs': astroConfig("source: './content'", { astro: "build: { format: 'file' }" }),
		'content/posts/a.html': '---\nslug: index\n---\nA list of all',
	});
	const { log, files } = await flat.build();
	expect(log).toMatch(/the post "A" .* would overwrite the home page/);
	expect(files['index.html']).toContain('href="/index.html"');
}, 120_000);
