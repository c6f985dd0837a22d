import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { holderTags } from '../../src/engine/holder.ts';
import type { StylesOption } from '../../src/theme/options.ts';
import { REPOSITORY } from '../support/astro.ts';
import { hasNoBrowser, launchBrowser } from '../support/browser.ts';
import { computedStyles, differences, styleOf } from '../support/computed-styles.ts';
import { block, styledEngine } from '../support/styles.ts';
import { BUTTON, EVERYTHING, guestTheme, HEADING, LIST, PICKED } from './guest.ts';

const PREFLIGHT = readFileSync(join(REPOSITORY, 'node_modules/tailwindcss/preflight.css'), 'utf8');
const INHERITED =
	'body{font:italic 700 21px/2.2 cursive;color:navy;text-align:center;letter-spacing:2px;text-transform:uppercase;white-space:pre-line}';
const RESETS = {
	'no reset': '',
	"Tailwind 4's layers": `@layer theme,base,components,utilities;@layer base{${PREFLIGHT}}@layer utilities{.size-full{width:100%;height:100%}}`,
	"Tailwind's reset in no layer": PREFLIGHT,
	'a reset that unsets all': '*:where(:not(html,svg,svg *,math,math *)),*::before,*::after{all:unset;display:revert}',
	'the same in a layer': '@layer reset{*:where(:not(html,svg,svg *,math,math *)){all:unset;display:revert}}',
	'a reset by attributes and states': `*{margin:0;padding:0}html{font-size:62.5%}img{display:block}div,p,h2,li,td,a{font:inherit;border:0}ol ol{margin-bottom:9px}
q:before{content:none}abbr[title]{cursor:help}a:not([href]):not([class]){color:red}ul[class]{list-style:none}[type=button]:not(:disabled){cursor:pointer}[type=search]{outline-offset:-2px}`,
};
const HOST =
	'<header><h2>Site</h2><ul><li><a href="/">Home</a></li></ul><button>Menu</button><address class="card spinning has-sea-color wp-element-button">At <b>sea</b></address><div class="is-layout-flex"><em>!</em></div></header>';

describe.skipIf(hasNoBrowser)('in a browser', { timeout: 120_000 }, async () => {
	if (hasNoBrowser) return;
	const browser = await launchBrowser();
	afterAll(() => browser.close());
	const tab = await browser.newPage();
	const theme = guestTheme();

	/** Renders markup, and gives a function that shows it on a site with this CSS before it and after it. */
	async function page(styles: Partial<StylesOption>, markup = EVERYTHING, engine?: Parameters<typeof styledEngine>) {
		const { render } = await styledEngine(engine?.[0], { theme, sanitize: false, ...engine?.[1], styles });
		const content = await render(markup);
		const [start, end] = holderTags({ ...content, head: [], foot: [] });
		return (before = '', after = '') =>
			tab.setContent(
				`<!doctype html><style>body{margin:0}${before}</style>${HOST}<main><style>${content.css}</style>${start}${content.html}${end}</main><style>${after}</style>`,
			);
	}
	const inside = () => computedStyles(tab, '.entry-content *', /^--|^animation-name/);
	const outside = () => computedStyles(tab, 'html,body,header,header *', /^height$/);
	const [asInWordPress, confined] = [await page({}), await page({ scope: 'content' })];

	test.each(Object.entries(RESETS))(
		'content looks as in WordPress under %s, and the site as without it',
		async (_, reset) => {
			for (const width of [1280, 390]) {
				await tab.setViewportSize({ width, height: 800 });
				await asInWordPress();
				const expected = await inside();
				await confined(reset + INHERITED);
				expect(differences(expected, await inside())).toEqual([]);
				const withContent = await outside();
				await tab.locator('main').evaluate((it) => it.replaceChildren());
				expect(differences(await outside(), withContent)).toEqual([]);
				if (reset.startsWith('@layer')) continue;
				await confined('', reset + INHERITED);
				expect(differences(expected, await inside())).toEqual([]);
			}
		},
	);

	test('the same comparisons fail without the scope', async () => {
		await asInWordPress();
		const [content, site] = [await inside(), await outside()];
		await asInWordPress(PREFLIGHT);
		expect(differences(content, await inside())).not.toEqual([]);
		await asInWordPress();
		await tab.locator('main').evaluate((it) => it.replaceChildren());
		expect(differences(site, await outside())).not.toEqual([]);
	});

	test("the holder has the theme's background, and the site and the theme each keep their animation", async () => {
		await confined('@keyframes spin{to{rotate:1turn}}.spinning{animation:1s spin paused}');
		expect(await styleOf(tab, '.entry-content', 'background-color', 'padding-left')).toEqual([
			'rgb(255, 250, 240)',
			'30px',
		]);
		const animated = await tab
			.locator('.spinning')
			.evaluateAll((all) =>
				all.map((it) => Object.keys((it.getAnimations()[0]!.effect as KeyframeEffect).getKeyframes().at(-1)!)),
			);
		expect(animated).toEqual([expect.arrayContaining(['rotate']), expect.arrayContaining(['opacity'])]);
	});

	test("a rule of the site's with two classes reaches into content", async () => {
		await confined('.entry-content .wp-block-list{color:rgb(1,2,3)} .entry-content h2{color:rgb(1,2,3)}');
		expect(await styleOf(tab, '.wp-block-list', 'color', 'list-style-type')).toEqual(['rgb(1, 2, 3)', 'square']);
		expect(await styleOf(tab, 'main h2', 'color')).toEqual(['rgb(170, 0, 0)']);
	});

	test('a theme that sets the size of the root keeps its own `rem`', async () => {
		const ownCss =
			'html{font-size:62.5%}body{font:1.8em/1.5 serif}.entry-content{font-size:110%}h2{font-size:3rem;margin:calc(1rem + 2px) -.5rem}';
		const engine: Parameters<typeof styledEngine> = [{ theme: { json: { version: 3 }, ownCss } }, { theme: undefined }];
		await (await page({}, HEADING + PICKED, engine))();
		const expected = await inside();
		await (await page({ scope: 'content' }, HEADING + PICKED, engine))(INHERITED);
		expect(differences(expected, await inside())).toEqual([]);
		expect(await styleOf(tab, 'main h2', 'font-size')).toEqual(['30px']);
	});

	test.each(['page', 'content'] as const)(
		"a layer keeps WordPress's cascade, and yields to the site's CSS, with the scope %s",
		async (scope) => {
			await asInWordPress();
			const expected = await inside();
			const layered = await page({ scope, layer: 'vendor.blog' });
			await layered();
			expect(differences(expected, await inside())).toEqual([]);
			await layered(
				'@layer base,vendor,top;@layer base{main h2{font-size:1px}}@layer top{*{color:rgb(1,2,3)}}:where(ul){list-style:none}',
			);
			expect(await styleOf(tab, 'main h2', 'font-size', 'color')).toEqual(['32px', 'rgb(1, 2, 3)']);
			expect(await styleOf(tab, 'main ul', 'list-style-type')).toEqual(['none']);
			expect(await styleOf(tab, 'main .has-sea-color', 'color')).toEqual(['rgb(0, 102, 153)']);
		},
	);

	test.each<[Partial<StylesOption>, string]>([
		[{}, ''],
		[{ layer: 'wordpress' }, ''],
		[{ scope: 'content' }, PREFLIGHT],
		[{ scope: 'content' }, `@layer base{${PREFLIGHT}}`],
		[{ scope: 'content', layer: 'wordpress' }, `@layer base{${PREFLIGHT}}`],
	])(
		"without the theme's look, fonts and colours are the site's, and the layout stays: %j, case %#",
		async (styles, reset) => {
			await tab.setViewportSize({ width: 1280, height: 800 });
			const quote = block('quote', {}, '<blockquote class="wp-block-quote"></blockquote>');
			const show = await page({ ...styles, theme: false }, HEADING + LIST + BUTTON + PICKED + quote);
			await show(
				`${reset}body{font:18px/30px cursive;color:rgb(1,2,3)}h2{font-family:fantasy}main li a{color:rgb(4,5,6)}`,
			);
			expect(await styleOf(tab, 'main li', 'font-family', 'font-size', 'line-height', 'color')).toEqual([
				'cursive',
				'18px',
				'30px',
				'rgb(1, 2, 3)',
			]);
			expect(await styleOf(tab, 'main h2', 'font-family', 'font-size', 'color', 'width')).toEqual([
				'fantasy',
				'27px',
				'rgb(1, 2, 3)',
				'640px',
			]);
			expect(await styleOf(tab, 'main li a', 'color', 'text-decoration-line')).toEqual(['rgb(4, 5, 6)', 'underline']);
			expect(await styleOf(tab, 'main ul', 'list-style-type', 'margin-top')).toEqual(['square', '24px']);
			expect(await styleOf(tab, 'main blockquote', 'color', 'padding-left')).toEqual(['rgb(1, 2, 3)', '22px']);
			for (const it of ['body', '.entry-content'])
				expect(await styleOf(tab, it, 'background-color')).toEqual(['rgba(0, 0, 0, 0)']);
			expect(await styleOf(tab, 'main .wp-element-button', 'color', 'background-color')).toEqual([
				'rgb(255, 255, 255)',
				'rgb(50, 55, 60)',
			]);
			expect(await styleOf(tab, 'main .has-sea-color a', 'color', 'font-size')).toEqual(['rgb(0, 102, 153)', '24px']);
		},
	);

	describe('on a phone', async () => {
		const body = '<svg xmlns="http://www.w3.org/2000/svg" width="2318" height="1159"/>';
		await tab.route('https://blog.example/**', (route) => route.fulfill({ contentType: 'image/svg+xml', body }));
		const boxesOf = (selector: string) =>
			tab.locator(selector).evaluateAll((all) => all.map((it) => it.getBoundingClientRect().toJSON()));

		test.each([
			['', 150],
			['size="medium"', 300],
			['size="large"', 330],
			['size="full"', 330],
		])('[gallery %s] shows a file of unknown dimensions %i px wide', async (size, width) => {
			await tab.setViewportSize({ width: 390, height: 800 });
			const media = [{ id: 5, url: 'https://blog.example/wp-content/uploads/wide.jpg', mimeType: 'image/jpeg' }];
			await (await page({}, `[gallery ids="5" ${size}]`, [{ media }]))('main .gallery-item{margin:0}');
			await tab.locator('.gallery img').evaluate((it: HTMLImageElement) => it.decode());
			expect(await boxesOf('.gallery img')).toMatchObject([{ width, height: width / 2 }]);
		});

		test("a [gallery] of thumbnails has no rule that WordPress's lacks", async () => {
			const media = [{ id: 5, url: 'https://blog.example/wp-content/uploads/wide.jpg', width: 2318, height: 1159 }];
			await (await page({}, '[gallery ids="5"]', [{ media }]))('');
			expect(await styleOf(tab, '.gallery img', 'width', 'max-width')).toEqual(['150px', 'none']);
		});

		test('aligned search forms stay on the screen', async () => {
			await tab.setViewportSize({ width: 320, height: 800 });
			const forms = ['left', 'right', 'center'].flatMap((align) => [
				{ align },
				{ align, width: 500, widthUnit: 'px', buttonPosition: 'button-inside' },
			]);
			const { render } = await styledEngine({}, { theme }, { hasSearch: true });
			const { css, classes, html } = await render(
				forms.map((it) => block('search', { ...it, buttonText: 'Search' }, '')).join(''),
			);
			await tab.setContent(`<!doctype html><style>${css}</style><div class="${classes}">${html}</div>`);
			const boxes = await boxesOf('.wp-block-search :is(input,button)');
			expect(boxes).toHaveLength(12);
			expect(boxes.filter(({ left, right }) => left < 30 || right > 290)).toEqual([]);
		});
	});
});
