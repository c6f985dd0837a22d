import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { astroConfig, createProject, REPOSITORY, readFiles } from '../support/astro.ts';
import { startWordPress } from '../wordpress/index.ts';

const [, EXAMPLE] = /```js\n(.*?)```/s.exec(readFileSync(join(REPOSITORY, 'docs/extensions.md'), 'utf8'))!;

const PLUGIN = `<?php
add_action('init', function () {
	foreach (['_reading_level', '_licence_key'] as $key) {
		register_post_meta('post', $key, ['single' => true, 'show_in_rest' => true, 'auth_callback' => '__return_true']);
	}
});
add_action('rest_api_init', fn () => register_rest_field('post', 'reading_time', [
	'get_callback' => fn ($post) => (int) get_post_meta($post['id'], '_minutes', true),
]));`;

test("the docs' example builds from a live site, and an incremental build follows its meta", async () => {
	const wordpress = await startWordPress();
	onTestFinished(() => wordpress.close());
	wordpress.writeFile('wp-content/mu-plugins/reading-level.php', PLUGIN);
	const id = await wordpress.run(`return wp_insert_post([
		'post_title' => 'Tides', 'post_status' => 'publish',
		'post_content' => '<!-- wp:paragraph --><p>[level] of <a href="/levels.json">many</a>.</p><!-- /wp:paragraph -->',
		'meta_input' => ['_reading_level' => 'easy', '_licence_key' => 'SECRET', '_minutes' => 4],
	]);`);
	const project = createProject({
		'reading-level.js': EXAMPLE!,
		'astro.config.mjs': astroConfig(`source: '${wordpress.url}', network: 'source', extensions: [readingLevel]`, {
			imports: "import { readingLevel } from './reading-level.js';",
			astro: 'experimental: { incrementalBuild: true }',
		}),
	});
	const env = { WORDPRESS_USER: wordpress.editor.user, WORDPRESS_APP_PASSWORD: wordpress.editor.password };
	const pageIn = (files: Record<string, string>) =>
		files[Object.keys(files).find((name) => name.endsWith('tides/index.html'))!];

	const { files, log } = await project.build(env);
	expect(pageIn(files)).toMatch(/<meta name="reading-level" content="easy">.*<\/head>.*An easy read of/s);
	expect(JSON.parse(files['levels.json']!)).toContainEqual({
		href: expect.stringMatching(/tides\/$/),
		level: 'easy',
		minutes: 4,
	});
	expect(files['easy-reading/index.html']).toContain('url=/levels.json"');
	expect(log).not.toContain('leads to no page');
	expect(JSON.stringify([files, readFiles(join(project.root, 'node_modules/.astro/astro-gutenberg'))])).not.toContain(
		'SECRET',
	);

	await wordpress.run(`update_post_meta(${id}, '_reading_level', 'hard');`);
	const page = pageIn((await project.build(env)).files);
	expect(page).toContain('<meta name="reading-level" content="hard">');
	expect(page).not.toContain('An easy read');
});
