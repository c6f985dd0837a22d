import { createHmac } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { parse as parseYaml } from 'yaml';
import { inTerm, php } from '../extensions/languages/support.ts';
import { SECRET, startBuilt } from '../integration/server-site.ts';
import { astroConfig, createProject, get, REPOSITORY, readFiles, runOrThrow } from '../support/astro.ts';
import { DOCS, examplesOf } from '../support/docs.ts';
import { xmlExport, xmlItem, xmlRecord } from '../support/export.ts';
import { startWordPress, type WordPress } from '../wordpress/index.ts';
import { type Guide, readGuide } from './guide.ts';

const READING_LEVEL = `<?php
add_action('init', function () {
	foreach (['_reading_level', '_licence_key'] as $key) {
		register_post_meta('post', $key, ['single' => true, 'show_in_rest' => true, 'auth_callback' => '__return_true']);
	}
});
add_action('rest_api_init', fn () => register_rest_field('post', 'reading_time', [
	'get_callback' => fn ($post) => (int) get_post_meta($post['id'], '_minutes', true),
]));`;

const CONTENT = `global $wp_rewrite;
	$wp_rewrite->set_permalink_structure('/%postname%/');
	update_option('blogname', 'Salt and Rope');
	kses_remove_filters();
	$insert = fn ($title, $date, $content, $more = []) => wp_insert_post(wp_slash($more + [
		'post_title' => $title, 'post_date' => $date, 'post_content' => $content, 'post_status' => 'publish', 'post_author' => 900002,
	]));
	$meta = ['_reading_level' => 'easy', '_licence_key' => 'SECRET', '_minutes' => 4];
	return [
		'tides' => $insert('Tides', '2024-03-01 12:00:00', $input['tides'], ['meta_input' => $meta]),
		'knots' => $insert('Knots', '2024-04-01 12:00:00', $input['knots']),
		'draft' => $insert('Unseen', '2024-05-01 12:00:00', '', ['post_status' => 'draft']),
	];`;

const POSTS = {
	tides: `<!-- wp:heading --><h2>High water</h2><!-- /wp:heading -->
<!-- wp:paragraph --><p>[level] of <a href="/levels.json">many</a>.</p><!-- /wp:paragraph -->`,
	knots: `<!-- wp:paragraph --><p>A bowline.</p><!-- /wp:paragraph -->
<!-- wp:acme/counter {"start":5} /--><!-- wp:acme/counter {"from":7} /--><!-- wp:acme/clicker {"start":9} /-->
<!-- wp:acme/more-by-author /--><!-- wp:acme/price {"amount":12} /-->`,
};

const BARE_LAYOUT = '<html><head><slot name="head" /></head><body id="mine"><slot /></body></html>';

let wordpress: WordPress;
let ids: Record<'tides' | 'knots' | 'draft', number>;
let editor: Record<string, string>;

beforeAll(async () => {
	wordpress = await startWordPress({ remembers: true });
	wordpress.writeFile('wp-content/mu-plugins/reading-level.php', READING_LEVEL);
	ids = await wordpress.run(CONTENT, POSTS);
	await wordpress.run('flush_rewrite_rules(false);');
	editor = { WORDPRESS_USER: wordpress.editor.user, WORDPRESS_APP_PASSWORD: wordpress.editor.password };
});
afterAll(() => wordpress?.close());

const tested: string[] = [];
function guideTest(name: string, does: string, follow: (guide: Guide) => Promise<void>) {
	tested.push(`${name}.md`);
	test(`the guide ${name} ${does}`, async () => {
		const guide = readGuide(name, wordpress.url);
		await follow(guide);
		guide.expectAllRun();
	});
}

const liveConfig = (options = '', more = {}) => ({
	'astro.config.mjs': astroConfig(`source: '${wordpress.url}', network: 'source', ${options}`, more),
});

/** Runs an example that is a line of `npx astro-gutenberg`. */
async function command(line: string, root: string) {
	const [, input] = /^npx astro-gutenberg (.*)\n$/.exec(line)!;
	const bin = join(REPOSITORY, 'dist/integration/cli/bin.js');
	await runOrThrow(process.execPath, [bin, ...input!.split(' ')], root, editor);
}

async function expectTypes(project: ReturnType<typeof createProject>) {
	project.write({ 'tsconfig.json': TSCONFIG });
	const { ok, log } = await project.astro(['check'], editor);
	expect(ok, log).toBe(true);
}
const TSCONFIG = JSON.stringify({
	extends: 'astro/tsconfigs/strict',
	include: ['.astro/types.d.ts', 'src', 'gutenberg.config.ts'],
	compilerOptions: { jsx: 'react-jsx', jsxImportSource: 'preact' },
});

guideTest('move-a-site', 'builds a site in its theme, from the live site and from an export', async (guide) => {
	const project = createProject(guide.files());
	const { files } = await project.build(editor);
	expect(files['tides/index.html']).toMatch(/<header.*High water.*wp-comments-post\.php.*<footer/s);
	expect(files['sitemap.xml']).toContain('<loc>https://www.example.com/tides/</loc>');
	expect(files['.htaccess']).toContain('RewriteEngine On');

	project.write({
		...guide.config({}, "network: 'none',"),
		'export.xml': await wordpress.writeExport(),
		'uploads/index.php': '',
		'themes/my-theme/style.css': '/* Theme Name: Mine */',
		'themes/my-theme/theme.json': '{ "version": 3 }',
		'themes/my-theme/templates/index.html': '<!-- wp:site-title /--><!-- wp:post-date /--><!-- wp:post-content /-->',
	});
	const exported = await project.build();
	expect(exported.files['tides/index.html']).toMatch(/Salt and Rope.*2024-03-01T12:00:00\+01:00.*High water/s);
	expect(JSON.stringify(exported.files)).not.toContain('Unseen');

	await command(guide.next().code, project.root);
	expect(readFiles(project.root)['report.html']).toContain('acme/counter');
});

guideTest('add-a-blog', "puts a blog beside the site's own pages, and leads old addresses there", async (guide) => {
	const project = createProject({
		...guide.config({ astro: "site: 'https://www.example.com'" }),
		...guide.files(),
		'src/Layout.astro': BARE_LAYOUT,
	});
	const { files } = await project.build(editor);
	expect(files['index.html']).toMatch(/href="\/blog\/knots\/">Knots.*href="\/blog\/tides\/">Tides/s);
	expect(files['blog/tides/index.html']).toMatch(/id="mine".*High water/s);
	expect(files['blog/sitemap.xml']).toContain('<loc>https://www.example.com/blog/tides/</loc>');
	expect(Object.keys(files).filter((name) => !/^(blog|_gutenberg|_astro)\//.test(name))).toEqual(['index.html']);

	project.write(guide.config());
	const rules = (await project.build(editor)).files._redirects;
	expect(rules).toMatch(/^\/tides\/? \/blog\/tides\/ 301/m);
	expect(rules).not.toMatch(/^\/\*? /m);
});

guideTest('layouts', 'shows entries in a layout, a template, routes and a collection of their own', async (guide) => {
	const project = createProject({ ...guide.config(), ...guide.files(3) });
	const { files } = await project.build(editor);
	expect(files['tides/index.html']).toMatch(
		/<title>Tides.*Salt and Rope<\/title>.*<main>\s*<h1>Tides<\/h1>.*High water/s,
	);
	expect(files['shop/index.html']).toMatch(/Oilskins and rope.*<header.*<h1>Shop<\/h1>.*<footer/s);

	project.write({
		...liveConfig('pages: false'),
		...guide.files(2),
		'src/pages/list.astro': `---
import { getCollection } from 'astro:content';
---
{(await getCollection('posts')).map(({ id, data }) => <i>{id}={data.title}</i>)}`,
	});
	const own = (await project.build(editor)).files;
	expect(own['tides/index.html']).toMatch(/<h1>Tides<\/h1>.*High water/s);
	expect(own['list/index.html']).toContain('<i>tides=Tides</i>');
	await expectTypes(project);
});

guideTest('block-component', 'gives blocks islands, data, old shapes, formats and an editor', async (guide) => {
	const { 'gutenberg.config.ts': config, ...counter } = guide.files(2);
	const call = () => guide.next().code.replace(/;\n$/, '');
	const [resolving, component, deprecating, formatting] = [call(), guide.files(), call(), call()];
	const project = createProject({
		...liveConfig("formats: ['markdown']", {
			imports: "import preact from '@astrojs/preact';",
			integrations: 'preact(), ',
		}),
		'gutenberg.config.ts': config!.replace('[counter]', `[counter, ${resolving}, ${deprecating}, ${formatting}]`),
		...counter,
		...component,
	});
	const { files } = await project.build(editor);
	const buttons = files['knots/index.html']!.matchAll(/<astro-island[^>]* client="visible"[^>]*><button>(\d+)/g);
	expect([...buttons].map(([, count]) => count)).toEqual(['5', '7', '9']);
	expect(files['knots/index.html']).toContain('<a href="/tides/">Tides</a>');
	expect(files['knots/index.md']).toContain('**12 €**');
	await expectTypes(project);

	await command(guide.next().code, project.root);
	expect(JSON.stringify(readFiles(join(project.root, 'astro-gutenberg-plugin')))).toContain('acme/more-by-author');
});

guideTest('extension', 'publishes only what the extension returns, and keeps pages cached', async (guide) => {
	const project = createProject({
		...liveConfig('', { astro: 'experimental: { incrementalBuild: true }' }),
		...guide.files(2),
	});
	const { files, log } = await project.build(editor);
	expect(files['tides/index.html']).toMatch(/<meta name="reading-level" content="easy">.*<\/head>.*An easy read of/s);
	expect(JSON.parse(files['levels.json']!)).toContainEqual({ href: '/tides/', level: 'easy', minutes: 4 });
	expect(files['easy-reading/index.html']).toContain('url=/levels.json"');
	expect(log).not.toContain('leads to no page');
	const cache = readFiles(join(project.root, 'node_modules/.astro/astro-gutenberg'));
	expect(JSON.stringify([files, cache])).not.toContain('SECRET');

	await wordpress.run(`update_post_meta(${ids.tides}, '_reading_level', 'hard');`);
	const page = (await project.build(editor)).files['tides/index.html'];
	expect(page).toContain('<meta name="reading-level" content="hard">');
	expect(page).not.toContain('An easy read');

	const imports = "import { defineExtension } from 'astro-gutenberg'; import rehypeSlug from 'rehype-slug';";
	const keyed = createProject(guide.config({ imports }));
	expect((await keyed.build(editor)).files['tides/index.html']).toMatch(/<h2[^>]* id="high-water"/);
	expect((await keyed.build(editor)).log).toContain('Of the entries, 0 had to be rendered.');
});

guideTest('languages', 'translates labels, and links each page to its translation', async (guide) => {
	const term = (id: number, taxonomy: string, slug: string, name: string, description: object) =>
		xmlRecord('wp:term', {
			term_id: id,
			term_taxonomy: taxonomy,
			term_slug: slug,
			term_name: name,
			term_description: php(description),
		});
	const post = (id: number, language: string, path: string) =>
		xmlItem(
			{ post_id: id, title: path, link: `https://blog.example${path}`, content: '<!-- wp:read-more /-->' },
			inTerm('language', language),
			inTerm('post_translations', 'pll_1'),
		);
	const { 'astro.config.mjs': config } = guide.config({}, "layout: './src/Layout.astro', network: 'none',");
	const project = createProject({
		'astro.config.mjs': config.replace(wordpress.url, './export.xml'),
		...guide.files(),
		'export.xml': xmlExport(
			term(30, 'language', 'en', 'English', { locale: 'en_GB' }),
			term(31, 'language', 'fr', 'Français', { locale: 'fr_FR' }),
			term(32, 'post_translations', 'pll_1', 'pll_1', { en: 1, fr: 2 }),
			post(1, 'en', '/tides/'),
			post(2, 'fr', '/fr/marees/'),
		),
	});
	const { files } = await project.build();
	expect(files['fr/marees/index.html']).toMatch(/<html lang="fr-FR".*href="\/tides\/">English.*Lire la suite/s);
	expect(files['tides/index.html']).toMatch(/<html lang="en-GB".*href="\/fr\/marees\/">Français.*Read more/s);
});

guideTest('forms', 'sends a comment to WordPress and the reader back, or to a service', async (guide) => {
	const project = createProject(guide.config({ astro: "site: 'https://www.example.com'" }));
	const page = (await project.build(editor)).files['knots/index.html']!;
	const { file, code } = guide.next();
	wordpress.writeFile(file!, code);
	const [, action, form] = /<form[^>]* action="([^"]*wp-comments-post[^"]*)"(.*?)<\/form>/s.exec(page)!;
	const body = new URLSearchParams({ comment: 'Well tied.', author: 'Ann', email: 'ann@example.com' });
	for (const [input] of form!.matchAll(/<input[^>]* type="hidden"[^>]*>/g))
		body.set(/ name="([^"]*)"/.exec(input)![1]!, / value="([^"]*)"/.exec(input)?.[1] ?? '');
	const answer = await fetch(action!, { method: 'POST', body, redirect: 'manual' });
	await answer.text();
	expect(answer.headers.get('location')).toMatch(/^https:\/\/www\.example\.com\/knots\//);

	project.write(guide.config());
	const sent = (await project.build(editor)).files['knots/index.html'];
	expect(sent).toMatch(/action="https:\/\/forms\.example\/f\/abc".*name="form-name" value="comment"/s);
});

guideTest('previews', 'shows a draft by its link, and a page on request', async (guide) => {
	const project = createProject(guide.files(2));
	expect(JSON.stringify((await project.build(editor)).files)).not.toContain('Unseen');
	const { origin } = await startBuilt(project.root, { ...editor, WORDPRESS_PREVIEW_SECRET: SECRET });
	const end = Math.floor(Date.now() / 1000) + 3600;
	const signature = createHmac('sha256', SECRET).update(`preview:${ids.draft}:${end}`).digest('hex');
	expect(await (await get(`${origin}/_preview/${ids.draft}-${end}-${signature}/`)).text()).toContain('Unseen');
	expect(await (await get(`${origin}/newest/`)).text()).toContain('A bowline.');
});

guideTest('deploy', "writes the files that each host's section names", async (guide) => {
	const { 'astro.config.mjs': config } = guide.files();
	const [wrangler, apache, nginx, workflow] = [guide.next(), guide.next(), guide.next(), guide.next()];
	const project = createProject({ [apache.file!]: apache.code, 'astro.config.mjs': config! });
	expect((await project.build(editor)).files._redirects).toMatch(/^\/feed\/? \/rss\.xml 301/m);

	project.write({ 'astro.config.mjs': config!.replace("'netlify'", "'cloudflare', 'vercel', 'apache', 'nginx'") });
	const { files } = await project.build(editor);
	const { assets } = JSON.parse(wrangler.code.replace(/^\/\/.*/, ''));
	expect(readdirSync(join(project.root, assets.directory))).toEqual(
		expect.arrayContaining(['_redirects', 'vercel.json', '404.html']),
	);
	expect(files['.htaccess']).toMatch(/^ErrorDocument 404 \/404\.html$.*RewriteRule/ms);
	const [, root, included] = /^root (.*);$.*^include (.*);$/ms.exec(nginx.code.replace(/^error_page.*\n/m, ''))!;
	expect(files[included!.slice(root!.length + 1)]).toContain('return 301');
	// The workflow's check is run in changed.test.ts.
	const { steps } = parseYaml(workflow.code).jobs.build;
	expect(steps.map(({ run }: any) => run)).toContainEqual(expect.stringContaining('npx astro build'));
});

test('each guide has a test', () => {
	const guides = readdirSync(join(DOCS, 'guides')).filter((name) => examplesOf(`guides/${name}`).length > 0);
	expect(tested.sort()).toEqual(guides.sort());
});
