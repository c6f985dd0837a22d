import { afterAll, beforeEach, describe, expect, test } from 'vitest';
import { avatarHash } from '../../content-adapters/live/connection/values.ts';
import { readVariations } from '../../content-adapters/live/public-pages/variations.ts';
import { createApi } from '../../content-adapters/live/rest-api/api.ts';
import { readTemplates } from '../../content-adapters/live/rest-api/templates.ts';
import { readDesign } from '../../content-adapters/live/sync/design.ts';
import type { SourceVariation } from '../../src/site/rendering.ts';
import { sessionFor } from '../content-adapters/live/support.ts';
import { listen } from '../support/listen.ts';
import { block, group, paragraph, styledEngine, unhashed } from '../support/styles.ts';

let files: Record<string, string | number | object>;
let requests: string[];
const server = await listen(({ url }, response) => {
	const { pathname } = new URL(url!, server.origin);
	const file = files[pathname] ?? 404;
	requests.push(pathname);
	if (typeof file === 'object') response.setHeader('content-type', 'application/json').end(JSON.stringify(file));
	else response.writeHead(typeof file === 'number' ? file : 200).end(String(file));
});
afterAll(server.close);

const session = sessionFor(server.origin, { user: 'ann', password: 'secret' } as any);
const connection: any = {
	api: createApi(session, new URL(`${server.origin}/api/`)),
	index: { home: server.origin },
	now: 0,
};
const page = (handle: string, css: string, body = '') =>
	`<html><head><style id="${handle}-inline-css">\n${css}\n/*# sourceURL=${handle}-inline-css */\n</style></head><body>${body}</body></html>`;

beforeEach(() => {
	files = {};
	requests = [];
});

describe("with credentials, a theme's section styles", () => {
	const variations = { dark: { color: { text: 'gray' } }, boxed: { color: { text: 'tan' } } };
	const json = { version: 3, styles: { blocks: { 'core/group': { variations }, 'core/paragraph': { variations } } } };
	const blockTypes = [{ name: 'core/group', styles: [{ name: 'boxed' }] }];
	const dark = { className: 'is-style-dark' };
	const darkPage = page(
		'block-style-variation-styles',
		':root :where(p.is-style-dark--12){color: pink;}:root :where(.is-style-dark--1 h2){color: gold;}' +
			'@media (width <= 480px){:root :where(.wp-block-group.is-style-dark--1){color: navy;}}',
		'<p class="is-style-dark is-style-dark--12"></p><div class="wp-block-group is-style-dark is-style-dark--1"></div>',
	);

	function read(contents: string[], last?: SourceVariation[]) {
		const entries = contents.map((content, index) => ({
			id: index + 1,
			link: `${server.origin}/${index + 1}`,
			content,
		}));
		const pattern = { id: 99, type: 'wp_block', content: group(dark) };
		return readVariations(connection, { entries: [...entries, pattern], theme: { json }, blockTypes }, entries, last);
	}

	async function cssOf(markup: string, found: SourceVariation[] | undefined) {
		const { render } = await styledEngine({ theme: { json, variations: found } });
		return unhashed((await render(markup)).css);
	}

	test('get the rules of their own block on a public page', async () => {
		files['/1'] = darkPage;
		const css = await cssOf(group(dark), await read([group(dark)]));
		expect(css).toContain(
			':root :where(.is-style-dark--H h2){color: gold;}@media (width <= 480px){:root :where(.wp-block-group.is-style-dark--H){color: navy;}}',
		);
		expect(css).not.toMatch(/color: ?(?:pink|gray)/);
	});

	test('are read from one page that has them all', async () => {
		files['/2'] = darkPage;
		expect(await read([group(dark), group(dark, paragraph(dark)), paragraph(dark)])).toHaveLength(2);
		expect(requests).toEqual(['/2']);
	});

	test('are found in a synced pattern', async () => {
		files['/1'] = darkPage;
		await read(['<!-- wp:block {"ref":99} /-->']);
		expect(requests).toEqual(['/1']);
	});

	test('cost no request where PHP registers them, or the theme has no rules for them', async () => {
		expect(await read([group({ className: 'is-style-boxed is-style-other' })])).toBeUndefined();
		expect(requests).toEqual([]);
	});

	test("keep the theme's rules where the pages have none, after three tries", async () => {
		const found = await read(Array(9).fill(group(dark)));
		expect(requests).toHaveLength(3);
		expect(await cssOf(group(dark), found)).toContain('color:gray');
	});

	test('stay as they were while the pages are down', async () => {
		files['/1'] = darkPage;
		const last = await read([group(dark)]);
		files['/1'] = 503;
		expect(await read([group(dark)], last)).toEqual(last);
	});
});

describe("with credentials, a block theme's design", () => {
	const presets = '.has-a-color{color: var(--wp--preset--color--a) !important;}';
	const ofBlocks = '\n:root :where(.wp-block-quote){margin: 1px;}';

	async function themeWith(printed: string, { css = '', supports = {} } = {}) {
		files = {
			'/': page('global-styles', `:root :where(.is-layout-flex){gap: 1px;}${presets}${printed}`),
			'/api/wp/v2/themes': [{ stylesheet: 'mine', is_block_theme: true, theme_supports: supports }],
			'/api/wp/v2/block-types': [],
			'/api/wp/v2/global-styles/themes/mine': { settings: {}, styles: { css } },
		};
		return (await readDesign(connection, [], undefined)).theme;
	}

	test.each([
		['before the rules of blocks', '', `\n.a {\n\ttop: 0;\n}${ofBlocks}`, '.a {\n\ttop: 0;\n}'],
		[
			"before the site editor's CSS",
			'.b{top:1px}\n.c{top:2px}',
			`\n.a{top:0}.b{top:1px}\n.c{top:2px}${ofBlocks}`,
			'.a{top:0}',
		],
		['at the end', '', '\n.a{top:0}', '.a{top:0}'],
		['nowhere, with only blocks after the presets', '', ofBlocks, undefined],
		["nowhere, with the site editor's CSS after them", '\n.b{top:1px}', `\n.b{top:1px}${ofBlocks}`, undefined],
	])("has the Customizer's CSS from %s", async (_, css, printed, expected) => {
		expect((await themeWith(printed, { css }))?.customizerCss).toBe(expected);
	});

	test("puts the Customizer's CSS before the site editor's", async () => {
		const theme = await themeWith('\n.a{top:0}.b{top:1px}', { css: '.b{top:1px}' });
		expect((await (await styledEngine({ theme })).render('')).css).toContain('.a{top:0}.b{top:1px}');
	});

	test.each([true, false])("has core's theme.css as its wp-block-styles support says: %s", async (isOn) => {
		const theme = await themeWith('', { supports: { 'wp-block-styles': isOn } });
		const { css } = await (await styledEngine({ theme })).render(
			block('code', {}, '<pre class="wp-block-code"></pre>'),
		);
		expect(css.includes('Menlo')).toBe(isOn);
	});

	test('gives a template part the element of its area', async () => {
		files['/api/wp/v2/template-parts'] = [
			{ slug: 'end', status: 'publish', area: 'footer', content: { raw: paragraph() } },
		];
		const { render } = await styledEngine({ entries: await readTemplates(connection.api, 'wp_template_part') });
		expect((await render('<!-- wp:template-part {"slug":"end"} /-->')).html).toMatch(/^<footer /);
	});
});

test.each([
	['that was not asked for', undefined, false],
	['of someone with no email address', 'https://secure.gravatar.com/avatar/?s=24', true],
])('an avatar %s has the classes that WordPress gives it', async (_, url, isDefault) => {
	const { render } = await styledEngine({
		authors: [{ id: 2, slug: 'ann', name: 'Ann', avatarHash: avatarHash(url) }],
		entries: [{ id: 1, author: 2, content: '' }],
	});
	expect((await render('<!-- wp:avatar /-->', 1)).html.includes('avatar-default')).toBe(isDefault);
});
