import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { main } from '../../integration/cli/main.ts';
import { astroConfig, createProject, get } from '../support/astro.ts';
import { type Account, startWordPress, type WordPress } from '../wordpress/index.ts';
import { startProxy } from '../wordpress/proxy.ts';
import { changedProject } from './changed-project.ts';

/** The number has nine digits: ten are read as a nonce and dropped, which would make two requests alike by chance. */
const PLUGIN = `<?php add_action('init', fn () => register_post_type('crew', ['public' => true]));
	add_action('wp_footer', function () { echo '<p>', get_option('motto'), '</p><p>Lot ', random_int(100000000, 999999999), '</p>'; });
	add_filter('wp_sitemaps_enabled', '__return_true');`;

/** More posts than one answer has, so that the oldest is in none. */
const CONTENT = `$insert = fn ($post) => wp_insert_post($post + ['post_status' => 'publish', 'post_author' => 900002, 'post_content' => 'Words.']);
	$old = $insert(['post_title' => 'Old', 'post_date' => '2001-01-01 00:00:00', 'tags_input' => ['Rope']]);
	$older = $insert(['post_title' => 'Older', 'post_date' => '2000-01-01 00:00:00']);
	global $wpdb;
	for ($i = 0; $i < 101; $i++) $wpdb->insert($wpdb->posts, ['post_title' => "Post $i", 'post_name' => "post-$i", 'post_author' => 900002,
		'post_content' => '', 'post_excerpt' => '', 'to_ping' => '', 'pinged' => '', 'post_content_filtered' => '']
		+ array_fill_keys(['post_date', 'post_date_gmt', 'post_modified', 'post_modified_gmt'], gmdate('Y-m-d H:i:s', 1600000000 + $i)));
	$insert(['post_title' => 'Ann', 'post_type' => 'crew']);
	$pattern = $insert(['post_title' => 'Note', 'post_type' => 'wp_block', 'post_date' => '2001-01-01 00:00:00']);
	$image = wp_insert_attachment(['post_mime_type' => 'image/png', 'post_date' => '2001-01-01 00:00:00'], 'a.png');
	flush_rewrite_rules(false);
	return compact('old', 'older', 'pattern', 'image');`;

const envOf = ({ user, password }: Account) => `WORDPRESS_USER=${user}\nWORDPRESS_APP_PASSWORD="${password}"`;

let wordpress: WordPress;
let proxy: Awaited<ReturnType<typeof startProxy>>;
let ids: Record<string, number>;
const run = (code: string) => wordpress.run(`extract($input); ${code}`, ids);

beforeAll(async () => {
	wordpress = await startWordPress();
	wordpress.writeFile('wp-content/mu-plugins/acme.php', PLUGIN);
	ids = await wordpress.run(CONTENT);
	proxy = await startProxy(wordpress.url);
});
beforeEach(() => proxy.use());
afterAll(() => Promise.all([proxy?.close(), wordpress?.close()]));

const optionsOf = () => `source: '${proxy.origin}', network: 'source', theme: false`;

describe('changed, for a visitor', () => {
	let project: ReturnType<typeof changedProject>;
	beforeAll(async () => {
		project = changedProject(optionsOf());
		await project.build();
	});

	test('a draft, its upload and a random number on the page are no change, and a few requests tell', async () => {
		await run(`$id = wp_insert_post(['post_title' => 'Draft', 'post_content' => 'Later.']);
			wp_insert_attachment(['post_mime_type' => 'image/png', 'post_date' => gmdate('Y-m-d H:i:s', time() + 5)], 'b.png', $id);
			wp_insert_comment(['comment_post_ID' => $old, 'comment_content' => 'Spam', 'comment_approved' => 0]);`);
		proxy.use();
		expect(await project.changed()).toMatchObject({ code: 1, changed: false, changes: [] });
		expect(proxy.log.length).toBeLessThanOrEqual(15);
	});

	test('a scheduled post is published though nobody visits WordPress, and then is a change', async () => {
		await run(
			`$ids = wp_insert_post(['post_title' => 'Due', 'post_status' => 'future', 'post_date' => '2099-01-01 00:00:00']);`,
		);
		expect((await project.changed()).code).toBe(1);
		await run(`global $wpdb; $id = $wpdb->get_var("SELECT ID FROM $wpdb->posts WHERE post_title = 'Due'");
			$wpdb->update($wpdb->posts, array_fill_keys(['post_date', 'post_date_gmt', 'post_modified', 'post_modified_gmt'], '2002-01-01 00:00:00'), ['ID' => $id]);
			wp_clear_scheduled_hook('publish_future_post', [(int) $id]);
			wp_schedule_single_event(time() - 60, 'publish_future_post', [(int) $id]);`);
		expect(await project.changed()).toMatchObject({ code: 0, changes: ['Posts'] });
		await project.build();
	});

	test.each([
		['edit', "wp_update_post(['ID' => $old, 'post_content' => 'Other words.']);"],
		['deletion', 'wp_delete_post($older, true);'],
	])('the %s of an old post is a change until the next build', async (_name, code) => {
		expect((await project.changed()).changes).toEqual([]);
		await run(code);
		expect(await project.changed()).toMatchObject({ code: 0, changes: ['Posts'] });
		await project.build();
	});

	test('each other kind of record is a change, and is named', async () => {
		const edits = {
			Pages: "wp_insert_post(['post_type' => 'page', 'post_title' => 'New', 'post_status' => 'publish']);",
			Patterns: "sleep(2); wp_update_post(['ID' => $pattern, 'post_content' => 'Other.']);",
			Tags: "wp_update_term(get_term_by('name', 'Rope', 'post_tag')->term_id, 'post_tag', ['description' => 'Hemp']);",
			Media: "update_post_meta($image, '_wp_attachment_image_alt', 'A boat');",
			Comments: "wp_insert_comment(['comment_post_ID' => $old, 'comment_content' => 'Fine.']);",
			Authors: "update_user_meta(900002, 'description', 'Sails.');",
			'The front page': "update_option('motto', 'Fair winds');",
			'The sitemap': "wp_insert_post(['post_type' => 'crew', 'post_title' => 'Bo', 'post_status' => 'publish']);",
		};
		await run(Object.values(edits).join(''));
		expect((await project.changed()).changes.sort()).toEqual(Object.keys(edits).sort());
	});

	test('an edit during a build is a change after it', async () => {
		await project.build({ meanwhile: () => run("update_option('blogdescription', 'Meanwhile');") });
		expect((await project.changed()).changes).toContain('Settings');
	});

	test('a firewall is an error, after one question', async () => {
		proxy.use(() => ({ status: 403, body: '<title>Just a moment</title>' }));
		expect(await project.changed()).toMatchObject({ code: 2, error: { message: expect.stringContaining('firewall') } });
		expect(proxy.log.flatMap(({ route }) => route ?? [])).toEqual(['wp/v2/posts']);
	});
});

test("with credentials, the site editor's changes count, and a command without them is an error", async () => {
	const { cwd, build, changed } = changedProject(optionsOf(), { '.env': envOf(wordpress.administrator) });
	await build();
	expect((await changed()).changes).toEqual([]);
	await run(`$id = wp_insert_post(['post_type' => 'wp_template', 'post_name' => 'single', 'post_status' => 'publish', 'post_content' => 'Bare']);
		wp_set_object_terms($id, get_stylesheet(), 'wp_theme'); update_option('time_format', 'H:i');`);
	expect((await changed()).changes).toEqual(['Settings', 'Templates']);
	const folder = join(cwd, 'node_modules/.astro/astro-gutenberg/last-build');
	const stored = readdirSync(folder).map((name) => readFileSync(join(folder, name), 'utf8'));
	expect(stored.join()).not.toMatch(new RegExp(`Rope|Sails|${wordpress.administrator.user}`));
	writeFileSync(join(cwd, '.env'), '');
	expect(await changed()).toMatchObject({ code: 2, error: { message: expect.stringContaining('had credentials') } });
});

describe('with Astro', () => {
	let project: ReturnType<typeof createProject>;
	const changed = () => main(['changed'], { cwd: project.root, out() {}, err() {} });

	test('only a build that succeeds counts', async () => {
		project = createProject({ 'astro.config.mjs': astroConfig(optionsOf()) });
		await project.build();
		expect(await changed()).toBe(1);
		await run("wp_update_post(['ID' => $old, 'post_content' => 'Cached words.']);");
		project.write({ 'src/pages/broken.astro': "---\nthrow new Error('Broken');\n---" });
		expect((await project.astro(['build'])).log).toContain('Broken');
		expect(await changed()).toBe(0);
		rmSync(join(project.root, 'src/pages/broken.astro'));
	});

	test('astro dev starts from the cache while WordPress is down, and goes on when it is back', async () => {
		proxy.use(() => ({ status: 500, body: '<h1>Error establishing a database connection</h1>' }));
		await run("wp_update_post(['ID' => $old, 'post_content' => 'Fresh words.']);");
		const path = new URL(await run('return get_permalink($old);')).pathname;
		const { origin, log } = await project.serve('dev');
		const page = async () => (await get(origin + path)).text();
		expect(await page()).toContain('Cached words.');
		await expect
			.poll(log, { timeout: 120_000 })
			.toMatch(/WARN.*The content is the cached copy of.*failed on the server/);
		proxy.use();
		await expect.poll(page, { timeout: 240_000, interval: 1000 }).toContain('Fresh words.');
	});
});
