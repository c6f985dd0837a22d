import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { splitPages } from '../../src/render/text/split-pages.ts';
import { load, type Trial } from '../content-adapters/live/support.ts';
import { hasNoBrowser, launchBrowser } from '../support/browser.ts';
import { temporaryFolder, testEngine } from '../support/engine.ts';
import { listen } from '../support/listen.ts';
import { startWordPress, type WordPress } from '../wordpress/index.ts';
import { callsIn, group, paragraph, publish } from './support.ts';

const linked = (color: string, text: string) =>
	`<!-- wp:paragraph {"style":{"elements":{"link":{"color":{"text":"${color}"}}}}} --><p class="has-link-color"><a href="#a">${text}</a></p><!-- /wp:paragraph -->`;
const row = (justifyContent: string, inner: string) =>
	group(inner, `${JSON.stringify({ layout: { type: 'flex', justifyContent } })} `);
const LOOP = `<!-- wp:query {"queryId":3,"query":{"perPage":2,"postType":"post","inherit":false}} --><div class="wp-block-query"><!-- wp:post-template -->${row('right', '<!-- wp:post-title /-->')}<!-- /wp:post-template --><!-- wp:query-pagination --><!-- wp:query-pagination-previous /--><!-- wp:query-pagination-next /--><!-- /wp:query-pagination --></div><!-- /wp:query -->`;
const POSTS = {
	styled: [
		'<!-- wp:heading --><h2 class="wp-block-heading">Tides</h2><!-- /wp:heading -->',
		row('right', linked('#ff0000', 'One')) + row('center', linked('#0000ff', 'Two')),
		`<!-- wp:quote --><blockquote class="wp-block-quote">${paragraph('Said')}</blockquote><!-- /wp:quote -->`,
		'<!-- wp:image {"style":{"color":{"duotone":["#000000","#ff0000"]}}} --><figure class="wp-block-image"><img src="/a.png" alt=""/></figure><!-- /wp:image -->',
		'<!-- wp:nextpage --><!--nextpage--><!-- /wp:nextpage -->',
		linked('#008000', 'Three'),
	].join('\n\n'),
	classic: 'Plain <a href="#a">text</a>\n\n<ul><li>Item</li></ul>',
	alike: 'Other <a href="#a">text</a>\n\n<ul><li>Item</li></ul>',
	loop: LOOP,
	counter: `${paragraph('First')}\n\n${group(
		'<!-- wp:acme/counter {"start":7} --><div class="wp-block-acme-counter"></div><!-- /wp:acme/counter -->',
	)}`,
};
const PROPERTIES =
	'color background-color font-family font-size font-style line-height letter-spacing margin-top margin-bottom padding-left display justify-content gap text-decoration-line filter';

const cacheDir = temporaryFolder();
let wordpress: WordPress;
let ids: Record<string, number>;

async function open(trial: Trial = { cacheDir }, options = {}) {
	const { source, site } = await load(wordpress.url, trial);
	return { synced: site, ...(await testEngine(source, { images: false, ...options }, { network: 'source' })) };
}

/** The computed styles of the content of some pages, in WordPress and here. */
async function compare(site: Awaited<ReturnType<typeof open>>, holder: string) {
	let body = '';
	const server = await listen(async ({ url }, response) => {
		const asset = /^\/_gutenberg\/(.+\.css)$/.exec(url!)?.[1];
		response.writeHead(200, { 'content-type': asset ? 'text/css' : 'text/html' });
		response.end(asset ? await site.readAsset(asset) : body);
	});
	const browser = await launchBrowser();
	const tab = await browser.newPage({ javaScriptEnabled: false, viewport: { width: 500, height: 800 } });
	await tab.route(/\.(?:png|js|woff2)/, (route) => route.abort());
	const read = async (url: string, selector: string) => {
		await tab.goto(url);
		const styles = (all: Element[], names: string[]) =>
			all.map((it) => `${it.tagName} ${names.map((name) => getComputedStyle(it).getPropertyValue(name)).join('; ')}`);
		return tab
			.locator(`${selector} :not(.post-nav-links, .post-nav-links *)`)
			.evaluateAll(styles, PROPERTIES.split(' '));
	};
	try {
		for (const [slug, part] of [
			['styled', 0],
			['styled', 1],
			['alike', 0],
		] as const) {
			const id = ids[slug]!;
			const page = await site.render(splitPages(site.site.content(id))[part]!, id);
			body = `<!doctype html>${page.head}<div class="${page.classes}">${page.html}</div>${page.foot}`;
			const expected = await read(site.site.url(site.site.post(id)!.path) + (part ? '2/' : ''), holder);
			expect(expected.length).toBeGreaterThan(1);
			expect(await read(server.origin, '.wp-block-post-content')).toEqual(expected);
		}
	} finally {
		server.close();
		await browser.close();
	}
}

beforeAll(async () => {
	wordpress = await startWordPress({ remembers: true });
	wordpress.writeFile(
		'wp-content/mu-plugins/data.php',
		readFileSync(join(import.meta.dirname, 'block-data-plugin.php')),
	);
	await wordpress.run(`foreach (get_posts(['post_type' => 'any']) as $post) wp_delete_post($post->ID, true);`);
	ids = await publish(wordpress, POSTS);
});
afterAll(() => wordpress.close());

test('a query loop has its later pages, with links between them', async () => {
	const site = await open();
	const path = site.site.post(ids.loop!)!.path;
	const [first, second] = [
		await site.renderEntry(ids.loop!),
		await site.renderEntry(ids.loop!, { key: 'query-3', number: 2 }),
	];
	const titles = ({ html }: typeof first) => html.match(/\w+(?=<\/h2>)/g)!;
	expect(first.lists).toEqual({ 'query-3': 3 });
	expect(new Set([...titles(first), ...titles(second)]).size).toBe(4);
	expect(second.html.match(/(?<=href=")[^"]*/g)).toEqual([`${path}#query-3`, `${path}query-3/3/#query-3`]);
	expect(second.head).toContain(/wp-container-[\w-]+/.exec(second.html)![0]);
	expect(second.diagnostics).toEqual([]);
});

test("a cached sync notices the site editor's styles, equals a cold one, and builds with no network", async () => {
	await wordpress.run(`kses_remove_filters();
		$administrator = get_users(['role' => 'administrator'])[0]; wp_set_current_user($administrator->ID);
		wp_update_post(['ID' => WP_Theme_JSON_Resolver::get_user_global_styles_post_id(), 'post_content' => json_encode(
			['version' => 2, 'isGlobalStylesUserThemeJSON' => true, 'styles' => ['color' => ['text' => '#123456']]]
		)]);`);
	const cached = await open();
	expect(JSON.stringify(cached.synced.theme.stylesheets)).toContain('#123456');
	expect(cached.synced).toEqual((await open({})).synced);
	expect((await open({ cacheDir, network: 'none' })).synced).toEqual(cached.synced);
});

test('lists name no entry that has a password, and keep the pages below one', async () => {
	const lists = '<!-- wp:latest-posts {"postsToShow":20} /--><!-- wp:page-list /--><!-- wp:latest-comments /-->';
	const { listing } = await publish(wordpress, { listing: lists });
	await wordpress.run(
		`$add = fn ($fields) => wp_insert_post($fields + ['post_status' => 'publish']);
		$locked = ['post_title' => 'SECRET', 'post_password' => 'x'];
		$parent = $add($locked + ['post_type' => 'page', 'post_name' => 'parent']);
		$add(['post_type' => 'page', 'post_title' => 'Child', 'post_parent' => $parent]);
		wp_insert_comment(['comment_post_ID' => $add($locked), 'comment_content' => 'SECRET']);
		wp_insert_comment(['comment_post_ID' => $input, 'comment_content' => 'Open remark']);`,
		listing,
	);
	const { synced, site } = await open();
	expect(JSON.stringify(synced)).not.toMatch(/SECRET/i);
	expect(site.content(listing!)).toMatch(/>classic<.*>Child<.*Open remark/s);
});

test('menus have no link to an entry that has a password, until it loses that', async () => {
	const { vault, menu } = await wordpress.run(
		`kses_remove_filters();
		$add = fn ($fields) => wp_insert_post($fields + ['post_status' => 'publish']);
		$vault = $add(['post_type' => 'page', 'post_title' => 'Vault', 'post_password' => 'x']);
		$link = fn ($label, $url) => '<!-- wp:navigation-link ' . json_encode(compact('label', 'url'), JSON_UNESCAPED_SLASHES) . ' /-->';
		$links = $link('Vault', get_permalink($vault)) . $link('Vault by id', "/?page_id=$vault") . $link('Archive', '/2020/');
		$menu = $add(['post_type' => 'wp_navigation', 'post_title' => 'Main', 'post_content' => $links]);
		$add(['post_name' => 'menu', 'post_content' => "<!-- wp:navigation -->$links<!-- /wp:navigation -->"]);
		return compact('vault', 'menu');`,
	);
	const labels = async () => {
		const { entries } = (await load(wordpress.url, { cacheDir })).site;
		const own = entries.filter(({ id, slug }) => id === menu || slug === 'menu');
		return own.map(({ content }) => content.match(/Vault|Archive/g)!.join());
	};
	expect(await labels()).toEqual(['Archive', 'Archive']);
	await wordpress.run(`wp_update_post(['ID' => $input, 'post_password' => '']);`, vault);
	expect(await labels()).toEqual(['Vault,Vault,Archive', 'Vault,Vault,Archive']);
});

test('links to the previous and next post are there, and follow the site', async () => {
	const add = (slug: string, year: number, content = 'Text') =>
		wordpress.run(`kses_remove_filters(); wp_insert_post($input + ['post_status' => 'publish']);`, {
			...{ post_name: slug, post_title: slug, post_date: `${year}-01-01 00:00:00`, post_content: content },
		});
	const previous = async () => (await load(wordpress.url, { cacheDir })).entry('linking')!.content;
	await add('older', 2001);
	await add('linking', 2003, '<!-- wp:post-navigation-link {"type":"previous","showTitle":true} /-->');
	expect(await previous()).toContain('/older/" rel="prev">older</a>');
	await add('between', 2002);
	expect(await previous()).toContain('/between/" rel="prev">between</a>');
});

describe.skipIf(hasNoBrowser)('computed styles are those of the public pages', () => {
	test('with a block theme', async () => {
		const site = await open();
		await compare(site, '.entry-content');
		const { foot, assets } = await site.renderEntry(ids.styled!);
		expect(foot).toContain('<feFuncR type="table" tableValues="0 1">');
		expect(assets.filter((name) => name.endsWith('.woff2'))).not.toEqual([]);
	});

	test.each(['visitor', 'editor'])('with a classic theme, as the %s', async (who) => {
		wordpress.copyFolder(join(import.meta.dirname, 'classic-theme'), 'wp-content/themes/harbour');
		await wordpress.run(`switch_theme('harbour');`);
		const site = await open(who === 'editor' ? { account: wordpress.editor } : {});
		const { head, assets } = await site.render('');
		const sheets = await Promise.all(assets.filter((name) => name.endsWith('.css')).map(site.readAsset));
		expect(head + sheets.join('')).toMatch(/font-family: Harbour;\s*src: url\('\/_gutenberg\/fonts\/cardo/);
		if (who === 'visitor') await compare(site, '.story-body');
	});
});

test.each(['vip', 'block_data', 'blocks'])(
	'a plugin that gives block data as %s supplies attributes',
	async (plugin) => {
		await publish(wordpress, { [`crash-${plugin}`]: `Classic\n\n${paragraph('Text')}<!-- wp:site-title /-->` });
		await wordpress.run(
			`update_option('block_data', $input['plugin']); wp_update_post(['ID' => $input['id'], 'post_title' => $input['plugin']]);`,
			{ plugin, id: ids.counter },
		);
		const blocks = [
			{
				name: 'acme/counter',
				attributes: { start: { type: 'number' }, step: { type: 'number' } },
				component: './Counter.tsx',
			},
		];
		const site = await open({ cacheDir }, { blocks });
		expect(callsIn((await site.renderEntry(ids.counter!)).segments)[0]!.props.attributes).toEqual({ start: 7 });
		expect(site.synced.entries.find(({ slug }) => slug === `crash-${plugin}`)!.content).toContain('Text');
	},
);
