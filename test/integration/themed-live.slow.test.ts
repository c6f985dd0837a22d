import { afterAll, beforeAll, expect, test } from 'vitest';
import { publish as insert, paragraph } from '../recover/support.ts';
import { astroConfig, createProject } from '../support/astro.ts';
import { startWordPress, type WordPress } from '../wordpress/index.ts';
import { block, framed, LIGHTHOUSE } from './themed-site.ts';

const PLUGIN = `<?php add_action('init', fn() => register_block_type('acme/tides', [
	'render_callback' => fn() => '<p class="tides">High water at noon' . (is_user_logged_in() ? ' SECRET' : '') . '</p>',
]));`;
const SET_UP = `update_option('blogname', 'Harbour');
	update_option('permalink_structure', '/%postname%/');
	wp_mkdir_p(WPMU_PLUGIN_DIR);
	file_put_contents(WPMU_PLUGIN_DIR . '/tides.php', $input['plugin']);
	foreach ($input['saved'] as [$type, $slug, $content]) {
		$id = wp_insert_post(wp_slash(['post_type' => $type, 'post_name' => $slug, 'post_title' => $slug, 'post_status' => 'publish', 'post_content' => $content]));
		wp_set_object_terms($id, 'lighthouse', 'wp_theme');
	}`;

let wordpress: WordPress;
let files: Record<string, string>;
let shown: (path: string) => Promise<string>;

beforeAll(async () => {
	wordpress = await startWordPress({ theme: LIGHTHOUSE });
	await insert(wordpress, { tide: paragraph('The tide is out.') });
	const saved = [
		['wp_template_part', 'footer', paragraph('From the site editor.')],
		['wp_template', 'category', framed(block('acme/tides') + block('query-title', { type: 'archive' }))],
	];
	await wordpress.run(SET_UP, { plugin: PLUGIN, saved });
	await wordpress.run('flush_rewrite_rules(false);');
	shown = async (path) => (await fetch(wordpress.url + path)).text();
	const project = createProject({
		'astro.config.mjs': astroConfig(`source: '${wordpress.url}', layout: 'theme', network: 'source'`),
	});
	const { user, password } = wordpress.administrator;
	({ files } = await project.build({ WORDPRESS_USER: user, WORDPRESS_APP_PASSWORD: password }));
});
afterAll(() => wordpress.close());

const words = (html: string) =>
	html
		.slice(html.indexOf('<div class="wp-site-blocks">'))
		.replace(/<(script|style)\b.*?<\/\1>|<[^>]*>/gs, ' ')
		.replaceAll('&hellip;', '…')
		.match(/\S+/g);

test("renders a live site's templates with the site editor's changes, to the words that WordPress shows", async () => {
	for (const path of ['/', '/tide/']) {
		const html = files[`${path.slice(1)}index.html`]!;
		expect(words(html)).toEqual(words(await shown(path)));
		expect(html).toContain('From the site editor.');
		expect(html).toContain('/_gutenberg/global.');
	}
});

test("borrows the pages of a template that has a plugin's block, as a visitor gets them", () => {
	const html = files['category/uncategorized/index.html'];
	expect(html).toContain('<p class="tides">High water at noon</p>');
	expect(html).toContain('From the site editor.');
});

test('loads nothing from WordPress', () => {
	for (const [name, text] of Object.entries(files).filter(
		([name]) => /\.(html|css)$/.test(name) && !/\bfeed\//.test(name),
	)) {
		expect(text, name).not.toContain(wordpress.url);
	}
});
