import { createHmac } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser, Page } from 'playwright-core';
import sharp from 'sharp';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { main } from '../../integration/cli/main.ts';
import { astroConfig, createProject, get, readFiles } from '../support/astro.ts';
import { hasNoBrowser, launchBrowser } from '../support/browser.ts';
import { logIn, openEditor } from '../wordpress/editor.ts';
import { startWordPress, type WordPress } from '../wordpress/index.ts';
import { COUNTER, paragraph } from './sample-site.ts';
import { nodeConfig, SECRET, startBuilt } from './server-site.ts';

let origin: string;
const config = (site: string) =>
	astroConfig(
		"preview: true, layout: './src/Layout.astro'",
		nodeConfig(`site: '${site}', base: '/blog', trailingSlash: 'always'`),
	);

/** A link as docs/guides/previews.md describes it. */
function linkTo(id: number, { secret = SECRET, seconds = 3600 } = {}) {
	const end = Math.floor(Date.now() / 1000) + seconds;
	return `${origin}/blog/_preview/${id}-${end}-${createHmac('sha256', secret).update(`preview:${id}:${end}`).digest('hex')}/`;
}
const text = async (url: string) => (await get(url)).text();
const statusOf = async (url: string) => (await get(url)).status;

const MEMBERS_PLUGIN = join(import.meta.dirname, '../recover/members-plugin.php');
const price = (plan: string) => `<!-- wp:acme/price {"plan":"${plan}"} /-->`;

const CONTENT = `kses_remove_filters();
	$insert = fn ($post) => wp_insert_post(wp_slash($post + ['post_author' => 900002]));
	$published = $insert(['post_title' => 'Out', 'post_status' => 'publish', 'post_content' => $input['published']]);
	$priced = $insert(['post_title' => 'Prices', 'post_status' => 'publish', 'post_content' => $input['priced']]);
	$draft = $insert(['post_title' => 'UNSEEN title', 'post_author' => 900003]);
	$url = wp_upload_dir()['baseurl'] . '/unseen.png';
	$image = wp_insert_attachment(['post_mime_type' => 'image/png', 'post_title' => 'Photo'], 'unseen.png', $draft);
	wp_update_attachment_metadata($image, ['file' => 'unseen.png', 'width' => 300, 'height' => 200]);
	set_post_thumbnail($draft, $image);
	wp_update_post(wp_slash(['ID' => $draft, 'post_content' => strtr($input['draft'], ['{id}' => $image, '{url}' => $url])]));
	return compact('published', 'priced', 'draft', 'image');`;

const DRAFT = `${paragraph('UNSEEN words.')}
<!-- wp:image {"id":{id}} --><figure class="wp-block-image"><img src="{url}" alt="" class="wp-image-{id}"/></figure><!-- /wp:image -->
<!-- wp:acme/counter {"start":5} /-->
<!-- wp:html --><iframe title="Map" src="https://maps.example/embed" referrerpolicy="no-referrer-when-downgrade"></iframe><!-- /wp:html -->
<!-- wp:nextpage --><!--nextpage--><!-- /wp:nextpage -->${paragraph('UNSEEN second page.')}`;

const LAYOUT = `---
import { Image } from 'astro-gutenberg/components';
---
<html><head><title>{Astro.props.title}</title><slot name="head" /></head>
<body><header id="own"><Image src={Astro.props.entry?.featuredImage?.src} /></header><slot /></body></html>`;

describe('previews from a real WordPress', () => {
	let wordpress: WordPress;
	let project: ReturnType<typeof createProject>;
	let ids: Record<'published' | 'priced' | 'draft' | 'image', number>;
	let env: Record<string, string>;
	let server: Awaited<ReturnType<typeof startBuilt>>;

	beforeAll(async () => {
		wordpress = await startWordPress({ remembers: true });
		wordpress.writeFile('wp-content/mu-plugins/members.php', readFileSync(MEMBERS_PLUGIN));
		wordpress.writeFile('wp-content/acme/price.css', '.wp-block-acme-price{color:teal}');
		const picture = sharp({ create: { width: 300, height: 200, channels: 3, background: 'teal' } });
		wordpress.writeFile('wp-content/uploads/unseen.png', await picture.png().toBuffer());
		ids = await wordpress.run(CONTENT, {
			published: paragraph('Public words.'),
			priced: price('Dinghy'),
			draft: DRAFT,
		});
		const { user, password } = wordpress.editor;
		env = { WORDPRESS_USER: user, WORDPRESS_APP_PASSWORD: password, WORDPRESS_PREVIEW_SECRET: SECRET };
		project = createProject({
			'astro.config.mjs': config('https://www.example.com'),
			'gutenberg.config.ts': `import { defineBlock, defineConfig } from 'astro-gutenberg/config';
				export default defineConfig({ source: '${wordpress.url}', blocks: [defineBlock({
					name: 'acme/counter', component: './src/Counter.jsx', client: 'load',
					attributes: { start: { type: 'number' }, step: { type: 'number', default: 1 } },
					deprecated: [{ isEligible: ({ step }) => step !== 10, migrate: (old) => ({ ...old, step: 10 }) }],
				})] });`,
			'src/Counter.jsx': COUNTER,
			'src/Layout.astro': LAYOUT,
		});
		await project.build(env);
		server = await startBuilt(project.root, env);
		({ origin } = server);
		// The plugin needs the server's address, which is known only now.
		project.write({ 'astro.config.mjs': config(origin) });
		expect(await main(['plugin', '--out', 'plugin'], { cwd: project.root, out() {}, err: console.error })).toBe(0);
		wordpress.copyFolder(join(project.root, 'plugin'), 'wp-content/plugins/astro');
		wordpress.writeFile('wp-content/mu-plugins/secret.php', `<?php define('WORDPRESS_PREVIEW_SECRET', '${SECRET}');`);
		await wordpress.run("update_option('active_plugins', ['astro/astro-gutenberg.php']);");
	});
	afterAll(() => wordpress?.close());

	test('a draft is shown in the layout, with its author and pages, and is kept from caches and robots', async () => {
		const link = linkTo(ids.draft);
		const response = await get(link);
		const html = await response.text();
		expect(html).toMatch(/<title>UNSEEN title<\/title>.*id="own".*Test author.*UNSEEN words\./s);
		expect(html).toContain('<meta name="robots" content="noindex, nofollow"');
		expect(html).not.toMatch(/canonical|og:url|when-downgrade/);
		expect(Object.fromEntries(response.headers)).toMatchObject({
			'cache-control': 'private, no-store',
			'x-robots-tag': 'noindex, nofollow',
			'referrer-policy': 'strict-origin',
		});
		const [next] = /\/blog\/_preview\/[^"]+\?page=[^"]+/.exec(html)!;
		expect(await text(origin + next)).toContain('UNSEEN second page.');
	});

	test("a draft's image is served through its link, and in no other way", async () => {
		const link = linkTo(ids.draft);
		const [, file] = /\?file=(\/_gutenberg\/[^" ]+\.webp)/.exec(await text(link))!;
		const image = await get(`${link}?file=${file}`);
		expect((await sharp(await image.bytes()).metadata()).format).toBe('webp');
		expect(image.headers.get('cache-control')).toContain('no-store');
		const part = await get(`${link}?file=${file}`, { range: 'bytes=8-11' });
		expect([part.status, await part.text()]).toEqual([206, 'WEBP']);

		expect(await statusOf(`${origin}/blog${file}`)).toBe(404);
		expect(await statusOf(`${linkTo(ids.published)}?file=${file}`)).toBe(404);
		expect(await statusOf(`${linkTo(ids.draft, { seconds: -1 })}?file=${file}`)).toBe(410);
		for (const other of ['/_gutenberg/../pages/dev.part', '/_gutenberg/', '/package.json'])
			expect(await statusOf(`${link}?file=${other}`)).toBe(404);
	});

	test('a link opens one entry, for a time', async () => {
		const link = linkTo(ids.published);
		const refused = [
			link.replace(`/${ids.published}-`, `/${ids.draft}-`),
			linkTo(ids.draft, { seconds: -1 }).replace(/-\d/, '-9'),
			linkTo(ids.draft, { secret: 'another' }),
			`${origin}/blog/_preview/${ids.draft}/`,
			linkTo(ids.draft, { seconds: -1 }),
			linkTo(987654),
		];
		expect(await Promise.all(refused.map(statusOf))).toEqual([403, 403, 403, 403, 410, 404]);
	});

	test('a pattern and a term that were made after the build are shown', async () => {
		const id = await wordpress.run(
			`$ref = wp_insert_post(['post_type' => 'wp_block', 'post_status' => 'publish', 'post_content' => $input]);
			return wp_insert_post(['post_content' => "<!-- wp:block {\\"ref\\":$ref} /-->", 'tags_input' => ['Fresh tag']]);`,
			paragraph('Fresh pattern.'),
		);
		expect(await text(linkTo(id))).toMatch(/Fresh pattern\..*Fresh tag/s);
	});

	test('a navigation menu keeps the buttons of its submenus, though an editor gets it as finished HTML', async () => {
		const id = await wordpress.run(
			`kses_remove_filters();
			$ref = wp_insert_post(wp_slash(['post_type' => 'wp_navigation', 'post_status' => 'publish', 'post_content' => $input]));
			return wp_insert_post(['post_content' => "<!-- wp:navigation {\\"ref\\":$ref} /-->"]);`,
			'<!-- wp:navigation-submenu {"label":"Boats","url":"/out/"} --><!-- wp:navigation-link {"label":"Yawl","url":"/prices/"} /--><!-- /wp:navigation-submenu -->',
		);
		expect(await text(linkTo(id))).toMatch(/<button[^>]*aria-label="Boats submenu".*Yawl/s);
	});

	test("a plugin's blocks and shortcodes are shown as a visitor would get them, in a draft and in an autosave", async () => {
		const draft = await wordpress.run('kses_remove_filters(); return wp_insert_post(wp_slash($input));', {
			post_content: price('Sloop') + paragraph('Hello, [greeting].'),
		});
		const html = await text(linkTo(draft));
		expect(html).toMatch(/Sloop costs 10.*Hello, dear reader\./s);
		expect(html).toContain('.wp-block-acme-price{color:teal}');
		expect(html).not.toContain('SECRET');
		await wordpress.run(
			'kses_remove_filters(); _wp_put_post_revision($input + get_post($input["ID"], ARRAY_A), true);',
			{
				...{ ID: ids.priced, post_content: price('Ketch') },
				...{ post_modified: '2090-01-01 00:00:00', post_modified_gmt: '2090-01-01 00:00:00' },
			},
		);
		expect(await text(linkTo(ids.priced))).toContain('Ketch costs 10');
		expect(await statusOf(`${wordpress.url}/wp-json/astro-gutenberg/v1/rendered/${draft}`)).toBe(401);
	});

	describe.skipIf(hasNoBrowser)("the editor's Preview button", () => {
		let browser: Browser;
		let page: Page;

		async function preview() {
			await page.getByRole('button', { name: 'View', exact: true }).click();
			const opening = page.context().waitForEvent('page');
			await page.getByRole('menuitem', { name: /Preview in new tab/ }).click();
			const tab = await opening;
			await tab.waitForURL(/_preview/);
			return tab;
		}

		beforeAll(async () => {
			browser = await launchBrowser();
			page = await logIn(browser, wordpress.url, wordpress.editor);
		});
		afterAll(() => browser?.close());

		test('opens a draft, with its island, images and styles', async () => {
			await openEditor(page, wordpress.url, ids.draft);
			const draft = await preview();
			await draft.locator('astro-island:not([ssr]) button').click();
			await expect.poll(() => draft.locator('astro-island').innerText()).toBe('Count 15');
			const loaded = () => draft.evaluate(() => [...document.images].map((image) => image.naturalWidth > 0));
			await expect.poll(loaded).toEqual([true, true, true]);
			const align = await draft.locator('.wp-block-image img').evaluate((it) => getComputedStyle(it).verticalAlign);
			expect(align).toBe('bottom');
			await draft.close();
		});

		test('opens the unsaved edit of a published post', async () => {
			const canvas = await openEditor(page, wordpress.url, ids.published);
			await canvas.getByText('Public words.').fill('UNSEEN edit.');
			expect(await (await preview()).locator('.wp-block-post-content').innerText()).toBe('UNSEEN edit.');
		});

		test('gives a visitor no link, and its files hold no secret', async () => {
			for (const id of [ids.published, ids.draft]) {
				const visitor = await get(`${wordpress.url}/?p=${id}&preview=true`, {}, 'manual');
				expect(visitor.headers.get('location') ?? '').not.toContain('_preview');
			}
			expect(Object.values(readFiles(join(project.root, 'plugin'))).join()).not.toContain(SECRET);
		});
	});

	test('nothing of a draft, and no secret, is in the output or the cache', () => {
		for (const folder of ['dist', 'node_modules/.astro']) {
			const found = Object.entries(readFiles(join(project.root, folder))).filter(([name, contents]) =>
				['UNSEEN', 'unseen.png', SECRET, env.WORDPRESS_APP_PASSWORD!].some((it) => (name + contents).includes(it)),
			);
			expect(found.map(([name]) => name)).toEqual([]);
		}
		expect(Object.keys(readFiles(join(project.root, 'dist'))).join()).not.toContain('.webp');
	});

	test('a server without the secret, or without credentials, says so', async () => {
		server.stop();
		const failure = async (given: Record<string, string>) => {
			const other = await startBuilt(project.root, given);
			const response = await get(linkTo(ids.draft).replace(origin, other.origin));
			const answer = `${response.status} ${await response.text()}`;
			other.stop();
			return answer;
		};
		expect(await failure({})).toMatch(/^500 Previews need WORDPRESS_PREVIEW_SECRET, which is not set/);
		expect(await failure({ WORDPRESS_PREVIEW_SECRET: SECRET })).toMatch(
			/^500 .*drafts cannot be read.*WORDPRESS_APP_PASSWORD/s,
		);
	});

	test('astro dev shows a draft too, with the secret from .env', async () => {
		project.write({
			'.env': Object.entries(env)
				.map(([name, value]) => `${name}="${value}"\n`)
				.join(''),
		});
		({ origin } = await project.serve('dev'));
		const html = await text(linkTo(ids.draft));
		expect(html).toContain('UNSEEN words.');
		const [link, file] = /\/blog\/_preview\/[^?" ]+\?file=(\S+\.webp)/.exec(html)!;
		expect([await statusOf(origin + link), await statusOf(`${origin}/blog${file}`)]).toEqual([200, 404]);
	});
});
