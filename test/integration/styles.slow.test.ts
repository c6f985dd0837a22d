import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { astroConfig, createProject } from '../support/astro.ts';
import { hasNoBrowser, launchBrowser, serveFolder } from '../support/browser.ts';
import { computedStyles, differences, styleOf } from '../support/computed-styles.ts';
import { xmlExport, xmlItem, xmlRecord } from '../support/export.ts';
import { block, group } from '../support/styles.ts';
import { HEADING, LIGHTBOX, LIST, THEME_FILES } from '../theme/guest.ts';

const menu = block(
	'navigation',
	{ overlayMenu: 'always' },
	block('navigation-link', { label: 'Ropes', url: 'https://example.com/' }, ''),
);
const comment = xmlRecord('wp:comment', {
	comment_id: 1,
	comment_author: 'Ann',
	comment_date: '2024-01-02 10:00:00',
	comment_approved: 1,
	comment_content: '<a href="https://example.com/">See</a>\n\n<ul><li>this</li></ul>',
});
const post = (id: number, name: string, content: string) =>
	xmlItem(
		{
			post_id: id,
			post_name: name,
			title: name,
			link: `https://blog.example/${name}/`,
			post_date: '2024-01-01 10:00:00',
			comment_status: 'open',
			content,
		},
		id === 1 ? comment : '',
	);
const PULLQUOTE = block(
	'pullquote',
	{},
	'<figure class="wp-block-pullquote"><blockquote><p>Ahoy</p></blockquote></figure>',
);
const quoted = `<Blocks markup={${JSON.stringify(group({ layout: { type: 'default' } }, HEADING + PULLQUOTE))}} />`;
const ownPage = (body: string, setUp = '') => `---
import { getCollection, render } from 'astro:content';
import { Blocks, Content, TemplatePart } from 'astro-gutenberg/components';
import Layout from '../Layout.astro';
${setUp}
---
<Layout>${body}</Layout>`;

const FILES = {
	...Object.fromEntries(Object.entries(THEME_FILES).map(([name, text]) => [`salt/${name}`, text])),
	'export.xml': xmlExport(
		post(1, 'plain', HEADING + LIST + LIGHTBOX + menu),
		post(
			2,
			'parts',
			HEADING +
				group({}, HEADING + block('acme/card', {}, LIST + block('acme/island', {}, LIST))) +
				block('acme/island', {}, ''),
		),
		post(3, 'quoted', HEADING),
	),
	'src/site.css': '@import "tailwindcss" source(none);\n@source "./";',
	'src/Layout.astro': `---
import { Blocks } from 'astro-gutenberg/components';
import './site.css';
---
<!doctype html><html lang="en"><head><meta charset="utf-8" /><slot name="head" /></head>
<body class="bg-slate-900 text-center text-white"><header><h2 class="text-xs size-full">Site</h2><ul><li><a href="/">Home</a></li></ul><button>Menu</button></header><main><slot />{Astro.props.title === 'quoted' && ${quoted}}</main></body></html>`,
	'src/Card.astro':
		'<aside class="card-root mt-2 max-w-sm border p-4"><h2 class="text-sm text-[#010203]">Card</h2><a href="/">More</a><slot /></aside>',
	'src/Island.tsx':
		'export default ({ children }) => <section><button class="bg-[#010203] p-1">Press</button>{children}</section>;',
	'src/content.config.ts': `import { defineCollection } from 'astro:content';
import { gutenbergLoader } from 'astro-gutenberg/loader';
export const collections = { posts: defineCollection({ loader: gutenbergLoader() }) };`,
	'src/pages/empty.astro': ownPage(''),
	'src/pages/classes.astro': `${ownPage('<Content entry={{ id: 1 }} class="own mt-10 bg-[#010203] px-2 text-[#040506]" class:list={[{ border: true, hidden: false }]} />')}
<style>.own { padding-top: 7px; }</style>`,
	'src/pages/blocks.astro': ownPage(`<Blocks markup={${JSON.stringify(HEADING + LIST)}} />`),
	'src/pages/one.astro': ownPage(quoted),
	'src/pages/several.astro': ownPage(
		`<TemplatePart slug="header" /><Content entry={{ id: 1 }} /><section>${quoted}</section>`,
	),
	'src/pages/part.astro': ownPage('<TemplatePart slug="header" />'),
	'src/pages/loaded.astro': ownPage(
		'<Loaded />',
		"const { Content: Loaded } = await render((await getCollection('posts')).find(({ id }) => id === 'plain'));",
	),
};

const configWith = (options: string) =>
	astroConfig(
		`source: './export.xml', network: 'none', theme: './salt', pages: { search: true }, forms: { action: '/send' }, ${options}, blocks: [
			defineBlock({ name: 'acme/card', component: './src/Card.astro' }),
			defineBlock({ name: 'acme/island', component: './src/Island.tsx', client: 'load' }),
		]`,
		{
			imports: "import preact from '@astrojs/preact';\nimport tailwind from '@tailwindcss/vite';",
			integrations: 'preact(), ',
			astro: "cacheDir: './cache', vite: { plugins: [tailwind()] }",
		},
	);

describe.skipIf(hasNoBrowser)('a site with Tailwind 4', { timeout: 240_000 }, async () => {
	if (hasNoBrowser) return;
	const browser = await launchBrowser();
	afterAll(() => browser.close());
	const tab = await browser.newPage();
	const project = createProject(FILES);
	const server = await serveFolder(join(project.root, 'dist'));
	afterAll(() => server.close());
	const open = (path: string) => tab.goto(server.origin + path);
	const build = (options: string) => {
		project.write({ 'astro.config.mjs': configWith(options) });
		return project.build();
	};
	const site = () => computedStyles(tab, 'html,body,header:has(+main),header:has(+main) *', /^height$/);

	async function expectClassesToWork() {
		await open('/classes/');
		expect(
			await styleOf(
				tab,
				'.wp-block-post-content.own',
				'margin-top',
				'padding-left',
				'padding-top',
				'border-top-width',
				'background-color',
			),
		).toEqual(['40px', '8px', '7px', '1px', 'rgb(1, 2, 3)']);
		expect(await styleOf(tab, '.own li', 'color')).toEqual(['rgb(4, 5, 6)']);
	}

	/** The rules of the page's sheets that name a class of ours or of WordPress's, and are not in this layer. */
	const rulesOutside = (layer: string) =>
		tab.evaluate(
			(name) =>
				[...document.styleSheets]
					.flatMap((sheet) => [...sheet.cssRules])
					.filter(
						(rule) =>
							!(rule instanceof CSSLayerBlockRule && rule.name === name) && /\.(?:wp|gb|skip)-/.test(rule.cssText),
					)
					.map((rule) => rule.cssText.slice(0, 80)),
			layer,
		);

	describe("with the scope 'content'", () => {
		test('builds', () => build("layout: './src/Layout.astro', styles: { scope: 'content' }"));

		test.each(['/several/', '/quoted/'])(
			'later content on %s looks as it does alone, and repeats no sheet',
			async (path) => {
				await open('/one/');
				const alone = await computedStyles(tab, '.wp-block-pullquote');
				await open(path);
				expect(differences(alone, await computedStyles(tab, '.wp-block-pullquote'))).toEqual([]);
				const sheets = await tab.locator('style, link').evaluateAll((all) => all.map((it) => it.outerHTML));
				expect(sheets).toEqual([...new Set(sheets)]);
			},
		);

		test.each(['/plain/', '/parts/', '/blocks/', '/part/', '/loaded/'])(
			'%s leaves the site as it is, and has the look of the theme',
			async (path) => {
				await open('/empty/');
				const expected = await site();
				await open(path);
				expect(differences(expected, await site())).toEqual([]);
				expect(await styleOf(tab, 'h2.wp-block-heading', 'font-size', 'color', 'text-align')).toEqual([
					'32px',
					'rgb(170, 0, 0)',
					'start',
				]);
				if (path === '/part/') return;
				expect(await styleOf(tab, '.wp-block-list', 'list-style-type', 'padding-left', 'font-size')).toEqual([
					'square',
					'40px',
					'20px',
				]);
				expect(await styleOf(tab, '.wp-block-list a', 'color', 'text-decoration-line')).toEqual([
					'rgb(0, 128, 0)',
					'underline',
				]);
			},
		);

		test("the classes and scoped styles of <Content> win over the theme's", expectClassesToWork);

		test("components keep the site's classes, and their inner blocks are WordPress's", async () => {
			await open('/parts/');
			await tab.waitForFunction(() => !document.querySelector('astro-island[ssr]'));
			expect(await styleOf(tab, 'aside', 'margin-top', 'padding-left', 'max-width', 'border-top-width')).toEqual([
				'8px',
				'16px',
				'384px',
				'1px',
			]);
			expect(await styleOf(tab, 'aside h2', 'font-size', 'color')).toEqual(['14px', 'rgb(1, 2, 3)']);
			expect(await styleOf(tab, 'aside > a', 'text-decoration-line')).toEqual(['none']);
			expect(await styleOf(tab, 'aside section button', 'background-color', 'padding-left')).toEqual([
				'rgb(1, 2, 3)',
				'4px',
			]);
			expect(await styleOf(tab, 'aside section ul', 'list-style-type', 'padding-left')).toEqual(['square', '40px']);
			expect(await styleOf(tab, '.entry-content > astro-island > section', 'margin-top', 'width')).toEqual([
				'24px',
				'640px',
			]);
		});

		test("the lightbox and the menu's overlay cover the window, and the page stops scrolling", async () => {
			await open('/plain/');
			const whole = { x: 0, y: 0, ...tab.viewportSize() };
			await tab.click('.wp-lightbox-container img');
			expect(await tab.locator('dialog').boundingBox()).toEqual(whole);
			expect(await styleOf(tab, 'dialog button', 'position', 'font-size')).toEqual(['absolute', '32px']);
			expect(await styleOf(tab, 'html', 'overflow-y')).toEqual(['hidden']);
			await tab.keyboard.press('Escape');
			await tab.click('.wp-block-navigation__responsive-container-open');
			await expect.poll(() => tab.locator('.is-menu-open').boundingBox()).toEqual(whole);
			expect(await styleOf(tab, 'html', 'overflow-y')).toEqual(['hidden']);
		});

		test("the built-in templates have headings, links and fields under the reset, in the site's colours", async () => {
			await open('/plain/');
			expect(await styleOf(tab, '.gb-heading h1', 'font-size', 'font-weight', 'color')).toEqual([
				'32px',
				'700',
				'rgb(255, 255, 255)',
			]);
			expect(await styleOf(tab, '#comments h2', 'font-size')).toEqual(['24px']);
			expect(await styleOf(tab, '#comments ul', 'list-style-type')).toEqual(['circle']);
			expect(await styleOf(tab, '#comments p a', 'text-decoration-line')).toEqual(['underline']);
			expect(await styleOf(tab, '.comment-reply-title', 'font-weight', 'color')).toEqual(['400', 'rgb(170, 0, 0)']);
			await open('/search/');
			for (const field of ['input', 'button'])
				expect(await styleOf(tab, `.gb-search ${field}`, 'border-top-width', 'color')).toEqual([
					'1px',
					'rgb(255, 255, 255)',
				]);
		});

		test('the title is as wide as the content', async () => {
			await open('/plain/');
			expect(await styleOf(tab, '.gb-heading', 'width')).toEqual(['640px']);
		});
	});

	test('a layer that the site does not declare lies between the reset and the utilities, and holds all of our CSS', async () => {
		await build("layout: './src/Layout.astro', styles: { layer: 'wordpress' }");
		await open('/plain/');
		expect(await styleOf(tab, 'header h2', 'font-size')).toEqual(['12px']);
		expect(await styleOf(tab, 'body', 'color')).toEqual(['rgb(255, 255, 255)']);
		expect(await styleOf(tab, 'h2.wp-block-heading', 'font-size')).toEqual(['32px']);
		expect(await rulesOutside('wordpress')).toEqual([]);
		await expectClassesToWork();
	});

	test('the built-in layout has a font of its own around confined content', async () => {
		await build("styles: { scope: 'content' }");
		await open('/plain/');
		expect(await styleOf(tab, '.gb-name', 'font-family')).toEqual(['system-ui, sans-serif']);
		expect(await styleOf(tab, '.wp-block-list a', 'font-family', 'color')).toEqual(['Salt, serif', 'rgb(0, 128, 0)']);
	});

	test("the theme's pages are in the layer too", async () => {
		project.write({
			'src/pages/themed.astro': `---
import { ThemeLayout } from 'astro-gutenberg/components';
import '../site.css';
---
<ThemeLayout><h2 id="theme">A</h2><h2 id="site" class="text-xs">B</h2></ThemeLayout>`,
		});
		await build("layout: 'theme', styles: { layer: 'wordpress' }");
		await open('/plain/');
		expect(await rulesOutside('wordpress')).toEqual([]);
		await open('/themed/');
		expect([await styleOf(tab, '#theme', 'font-size'), await styleOf(tab, '#site', 'font-size')]).toEqual([
			['32px'],
			['12px'],
		]);
	});
});
