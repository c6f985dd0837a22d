import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { rest } from '../../content-adapters/index.ts';
import { publish as insert, paragraph } from '../recover/support.ts';
import { astroConfig, createProject } from '../support/astro.ts';
import { hasNoBrowser, launchBrowser, serveFolder } from '../support/browser.ts';
import { temporaryFolder } from '../support/engine.ts';
import { startWordPress, type WordPress } from '../wordpress/index.ts';
import { startProxy } from '../wordpress/proxy.ts';
import { publish } from './borrowed-site.ts';

const POSTS = {
	tide: `${paragraph('The tide is out.')}<!-- wp:separator --><hr class="wp-block-separator"/><!-- /wp:separator --><!-- wp:html --><script>written()</script><!-- /wp:html -->`,
	parts: 'First part<!--nextpage-->Second part',
	built: 'Plain copy',
	locked: 'SECRET',
};
const SET_UP = `update_option('blogname', 'Harbour');
	update_option('posts_per_page', 2);
	update_option('permalink_structure', '/%postname%/');
	update_post_meta($input['built'], '_layout', '<section><h3>From the builder</h3><p>Plain copy</p></section>');
	wp_update_post(['ID' => $input['locked'], 'post_title' => 'SECRET', 'post_password' => 'x', 'tags_input' => ['rare']]);
	wp_insert_comment(['comment_post_ID' => $input['tide'], 'comment_content' => 'Calm', 'comment_author_email' => 'a@b.example']);
	$menu = wp_create_nav_menu('Top');
	foreach (['tide', 'contact'] as $slug) {
		wp_update_nav_menu_item($menu, 0, ['menu-item-title' => $slug, 'menu-item-url' => home_url("/$slug/"), 'menu-item-status' => 'publish']);
	}
	set_theme_mod('nav_menu_locations', ['top' => $menu]);`;

let wordpress: WordPress;
let project: ReturnType<typeof createProject>;
let files: Record<string, string>;

beforeAll(async () => {
	wordpress = await startWordPress({ remembers: true, theme: join(import.meta.dirname, '../themes/breakwater') });
	await wordpress.run(`foreach (get_posts(['post_type' => 'any']) as $post) wp_delete_post($post->ID, true);`);
	await wordpress.run(SET_UP, await insert(wordpress, POSTS));
	await wordpress.run('flush_rewrite_rules(false);');
	const rule = "defineBlock({ name: 'core/separator', component: './src/Rule.astro' })";
	project = createProject({
		'astro.config.mjs': astroConfig(
			`source: '${wordpress.url}', layout: 'theme', network: 'source', blocks: [${rule}]`,
			{
				astro: "site: 'https://new.example'",
			},
		),
		'src/Rule.astro': '<hr id="ours" />',
		'src/pages/contact.astro': `---
import { ThemeLayout } from 'astro-gutenberg/components';
---
<ThemeLayout title="Contact"><p>Call us</p></ThemeLayout>`,
	});
	({ files } = await project.build());
});
afterAll(() => wordpress.close());

test('the site has the pages that WordPress has, and nothing in it is private or leads back', () => {
	const pages = ['index', 'page/2/index', 'parts/2/index', 'tag/rare/index', 'search/index', '404'];
	expect(Object.keys(files)).toEqual(expect.arrayContaining(pages.map((name) => `${name}.html`)));
	const leaks = new RegExp(
		`SECRET|${new URL(wordpress.url).host}|written\\(|googletagmanager|window.counted|gravatar.com|id="respond"`,
	);
	// A feed's ids are WordPress's.
	const withoutIds = (name: string) => files[name]!.replace(/<guid [^<]*/g, '');
	expect(Object.keys(files).filter((name) => leaks.test(withoutIds(name)))).toEqual([]);
	expect(files['404.html']).toContain('<h1>Adrift</h1>');
	expect(files['search/index.html']).toMatch(/<header id="top">.*gb-search.*<footer id="bottom">/s);
	expect(files['contact/index.html']).toMatch(
		/<title>Contact – Harbour<.*current-menu-item"><a href="\/contact\/".*Call us.*<footer/s,
	);
});

test("an entry's content is the engine's, between what the theme puts around it", () => {
	const tide = files['tide/index.html']!;
	expect(tide).toMatch(
		/story-body">\s*<p>The tide is out.<\/p>\s*<hr id="ours">.*Tell a friend.*Calm.*action="\/search\/"/s,
	);
	expect(tide.match(/<link[^>]*(?:breakwater|canonical)[^>]*>|<meta property="og:url[^>]*>|"@id":"[^"]*"/g)).toEqual([
		'<meta property="og:url" content="https://new.example/tide/">',
		'<link rel="canonical" href="https://new.example/tide/">',
		'"@id":"https://new.example/tide/#article"',
		expect.stringContaining('href="/_gutenberg/site/wp-content/themes/breakwater/style.'),
	]);
	expect(files['parts/2/index.html']).toMatch(/<p>Second part<\/p>.*post-nav-links/s);
});

test.skipIf(hasNoBrowser)(
	"on a phone, the theme's scripts, fonts and cascade work from the new site alone",
	async () => {
		const [server, browser] = [await serveFolder(join(project.root, 'dist')), await launchBrowser()];
		try {
			const tab = await browser.newPage({ viewport: { width: 390, height: 800 } });
			const faults: string[] = [];
			tab.on('pageerror', ({ message }) => faults.push(message));
			tab.on('request', (request) => request.url().startsWith(server.origin) || faults.push(request.url()));
			tab.on('response', (response) => response.ok() || faults.push(response.url()));
			await tab.goto(`${server.origin}/tide/`);
			expect(await tab.isVisible('#menu')).toBe(false);
			await tab.click('#toggle');
			expect([await tab.isVisible('#menu'), await tab.textContent('#toggle'), await tab.textContent('#tide')]).toEqual([
				true,
				'Close',
				'4m',
			]);
			expect(await tab.locator('.story-body > p').evaluate((it) => getComputedStyle(it).color)).toBe('rgb(18, 52, 86)');
			expect(await tab.evaluate(async () => [...(await document.fonts.ready)].map(({ status }) => status))).toEqual([
				'loaded',
			]);
			expect(faults).toEqual([]);
		} finally {
			server.close();
			await browser.close();
		}
	},
);

test("with credentials, a page builder's entry is as rendered, a second build only revalidates, and a third needs no network", async () => {
	const proxy = await startProxy(wordpress.url);
	const { user, password } = wordpress.editor;
	const changes = { root: temporaryFolder(), env: { WORDPRESS_USER: user, WORDPRESS_APP_PASSWORD: password } };
	async function build(network: string) {
		proxy.use(async ({ route, forward }) => {
			// The API's address is all that the proxy changes.
			const reply = route === undefined ? undefined : await forward();
			return reply && { ...reply, headers: { ...reply.headers, link: '' } };
		});
		const adapter = rest({ url: `${proxy.origin}/wp-json/`, retryDelay: 1, timeout: 600_000 });
		const built = await publish(adapter, { network, pages: { dates: false } }, changes);
		const pages = await Promise.all(['built', 'tide', 'page/2'].map(async (route) => (await built.page(route)).html));
		const content = await built.publication.content(
			built.publication.open.engine.site.query({ slug: 'built' }).posts[0]!.id,
		);
		await built.finish();
		const asked = proxy.log.filter(({ route }) => route === undefined);
		expect(asked.filter(({ headers }) => headers.authorization)).toEqual([]);
		return { pages, content, asked: new Set(asked.map(({ url }) => url.pathname)) };
	}
	try {
		const [first, second, third] = [await build('source'), await build('source'), await build('none')];
		expect(first.pages[0]).toContain('<h3>From the builder</h3>');
		expect(first.content.segments.join('')).toContain('From the builder');
		expect(first.asked).toContain('/page/2/');
		const forCrawlers = ['/robots.txt', '/wp-sitemap.xml'];
		expect([...second.asked].filter((path) => !forCrawlers.includes(path)).length).toBeLessThanOrEqual(3);
		expect([second.pages, third.pages, third.asked.size]).toEqual([first.pages, first.pages, 0]);
	} finally {
		proxy.close();
	}
});
