import { execFile } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { get } from '../support/astro.ts';
import { folderWith, xmlExport, xmlItem, xmlMeta, xmlRecord } from '../support/export.ts';
import { startWordPress, type WordPress } from './index.ts';
import { lackOfPhp } from './system-php.ts';

const HOME = 'https://blog.example';
const dates = { post_date: '2024-03-03 09:30:00', post_date_gmt: '2024-03-03 04:00:00' };
const page = (id: number, slug: string, path: string): string =>
	xmlItem({ ...dates, post_id: id, post_type: 'page', title: slug, post_name: slug, link: HOME + path });

const EXPORT = xmlExport(
	xmlRecord('wp:author', { author_id: 4, author_login: 'ann', author_first_name: 'Ann' }),
	xmlRecord(
		'wp:category',
		{ term_id: 7, category_nicename: 'boats', cat_name: 'Boats' },
		xmlRecord('wp:termmeta', { meta_key: 'colour', meta_value: 'blue' }),
	),
	page(10, 'welcome', '/'),
	page(11, 'blog', '/blog'),
	xmlItem(
		{
			...dates,
			post_id: 12,
			title: 'Rope',
			post_name: 'rope',
			creator: 'ann',
			is_sticky: 1,
			link: `${HOME}/boats/2024/03/12-rope.html`,
			content: `<a href="${HOME}/blog/">Ours</a> <a href="${HOME}.org/">Theirs</a>`,
		},
		'<category domain="category" nicename="boats">Boats</category>',
		xmlMeta('knot', 'reef'),
		xmlMeta('knot', 'bowline'),
		xmlMeta('_links', `a:1:{i:0;s:21:"${HOME}/";}`),
		xmlRecord(
			'wp:comment',
			{ comment_id: 5, comment_content: 'Taut.', comment_approved: 1 },
			xmlRecord('wp:commentmeta', { meta_key: 'rating', meta_value: '4' }),
		),
	),
	xmlItem(
		{ ...dates, post_id: 13, post_type: 'nav_menu_item', title: 'Tides' },
		'<category domain="nav_menu" nicename="main">Main</category>',
		xmlMeta('_menu_item_type', 'custom'),
		xmlMeta('_menu_item_url', `${HOME}/tides/`),
	),
);

const FILES = {
	// As old versions of WordPress wrote a text that holds the end of a CDATA section.
	'site/export.xml': EXPORT.replace('Taut.', 'Taut ]]> and dry.'),
	'site/uploads/2024/note.txt': 'A note',
	'site/broken.xml': EXPORT.slice(0, -40),
	'themes/hull/style.css': '/* Theme Name: Hull */',
	'themes/hull/functions.php': `<?php add_action('after_setup_theme', fn () => register_nav_menu('top', 'Top'));`,
	'themes/hull/index.php': `<?php wp_nav_menu(['theme_location' => 'top', 'fallback_cb' => false]);
		while (have_posts()) { the_post(); the_title('<h1>', '</h1>'); the_content(); } wp_footer();`,
	'themes/mast/style.css': '/*\nTheme Name: Mast\nTemplate: hull\n*/',
	'themes/orphan/style.css': '/*\nTheme Name: Orphan\nTemplate: keel\n*/',
	'bell/main.php': `<?php\n/* Plugin Name: Bell */\nadd_action('wp_footer', fn () => print('Ding'));`,
};

describe.each(lackOfPhp() ? (['wasm'] as const) : (['wasm', 'system'] as const))('on %s PHP', (php) => {
	let wordpress: WordPress;
	let base: string;
	const read = async (path: string): Promise<string> =>
		(await fetch(wordpress.url + path, { redirect: 'manual' })).text();

	beforeAll(async () => {
		base = folderWith(FILES);
		wordpress = await startWordPress({ php, base, export: 'site/export.xml', theme: 'themes/mast', plugins: ['bell'] });
	});
	afterAll(() => wordpress?.close());

	test('a child theme and a plugin show an entry at the address that it had', async () => {
		const html = await read('/boats/2024/03/12-rope.html');
		expect(html).toContain('<h1>Rope</h1>');
		expect(html).toContain(`<a href="${wordpress.url}/blog/">Ours</a> <a href="${HOME}.org/">Theirs</a>`);
		expect(html).toContain(`<a href="${wordpress.url}/tides/">Tides</a>`);
		expect(html).toContain('Ding');
		expect(readdirSync(join(base, 'themes/mast'))).toEqual(['style.css']);
	});

	test('the front page, the posts page and the uploads are in their places', async () => {
		expect(await read('/')).toContain('<h1>welcome</h1>');
		expect(await read('/blog')).toContain('<h1>Rope</h1>');
		expect(await read('/wp-content/uploads/2024/note.txt')).toBe('A note');
	});

	test('every kind of meta is kept, under its id', async () => {
		const found = await wordpress.run(`return [get_post_meta(12, 'knot'), get_post_meta(12, '_links', true),
			get_term_meta(7, 'colour', true), get_comment_meta(5, 'rating', true), get_user_meta(4, 'first_name', true),
			get_comments_number(12), is_sticky(12), get_the_date('c', 12), get_locale()];`);
		const date = '2024-03-03T09:30:00+05:30';
		expect(found).toEqual([['reef', 'bowline'], [`${wordpress.url}/`], 'blue', '4', 'Ann', '1', true, date, 'en_GB']);
	});

	test('an application password opens the REST API', async () => {
		const { user, password } = wordpress.editor;
		const headers = { authorization: `Basic ${btoa(`${user}:${password}`)}` };
		expect((await get(`${wordpress.url}/wp-json/wp/v2/posts/12?context=edit`, headers)).status).toBe(200);
	});
});

test.each([
	['--wordpress themes', /no wp-includes.*Give the folder/],
	['--export none.xml', /none\.xml, which is no file/],
	['--export bell/main.php', /no WordPress export/],
	['--export site/broken.xml', /not well-formed XML \(line \d+/],
	['--theme none', /one of: twentytwentyfour\./],
	['--theme themes/orphan', /child of the theme keel, which is missing/],
	['--plugin themes/hull', /"Plugin Name:" header/],
	['--themes hull', /--themes[\s\S]*Usage: npm run wordpress/],
])('the command refuses %s, and says why', async (flags, message) => {
	const env = { ...process.env, INIT_CWD: folderWith(FILES), PORT: '0' };
	const args = [join(import.meta.dirname, 'serve.ts'), ...flags.split(' ')];
	await expect(promisify(execFile)(process.execPath, args, { env })).rejects.toMatchObject({
		code: 1,
		stdout: '',
		stderr: expect.stringMatching(message),
	});
});
