import { expect, test } from 'vitest';
import { isRightToLeft } from '../../src/site/direction.ts';
import { block, group, paragraph, styledEngine, themed } from '../support/styles.ts';

const quote = block('quote', {}, '<blockquote class="wp-block-quote"></blockquote>');
const table = block('table', {}, '<figure class="wp-block-table"></figure>');
const json = { styles: { color: { text: 'teal' }, blocks: { 'core/table': { color: { text: 'plum' } } } } };
const { render } = await themed(json);

test("a page loads core's and the theme's CSS only for its own blocks", async () => {
	expect((await render(table)).css).toMatch(/\.wp-block-table thead.*color:plum/s);
	expect((await render(quote)).css).not.toMatch(/\.wp-block-table|color:plum/);
});

test("the theme's rules for a query block come only with a loop that pages in place", async () => {
	const engine = await themed({
		styles: { blocks: { 'core/query': { elements: { h2: { color: { text: 'plum' } } } } } },
	});
	const cssOf = async (attributes: object) =>
		(await engine.render(block('query', attributes, '<div class="wp-block-query"></div>'))).css;
	expect(await cssOf({ queryId: 1 })).not.toContain('color:plum');
	expect(await cssOf({ queryId: 1, enhancedPagination: true })).toContain('(.wp-block-query h2){color:plum');
});

test("an excerpt that is made from paragraph blocks brings the theme's rules for paragraphs", async () => {
	const engine = await styledEngine({
		entries: [
			{ id: 1, content: paragraph() },
			{ id: 2, content: 'Classic text' },
		],
		theme: { json: { version: 3, styles: { blocks: { 'core/paragraph': { color: { text: 'plum' } } } } } },
	});
	expect((await engine.render('<!-- wp:post-excerpt /-->', 1)).css).toContain(':where(p){color:plum');
	expect((await engine.render('<!-- wp:post-excerpt /-->', 2)).css).not.toContain('color:plum');
});

test('pages share hashed files, whose names change with the theme', async () => {
	const globalOf = ({ assets }: { assets: string[] }) => assets.find((name) => /^global\.\w+\.css$/.test(name));
	const name = globalOf(await render(''));
	expect((await render(table)).head).toContain(`<link rel="stylesheet" href="/_gutenberg/${name}">`);
	expect(globalOf(await (await themed(json)).render(quote))).toBe(name);
	expect(globalOf(await (await themed()).render(''))).not.toBe(name);
});

test("the cascade is WordPress's: blocks, common, global, the theme's blocks, custom CSS, then supports", async () => {
	const { css } = await render(
		group({ layout: { type: 'flex', flexWrap: 'nowrap' }, style: { css: 'top:1px' } }, table),
	);
	const marks = [
		'.wp-block-table thead',
		'.screen-reader-text',
		'color:teal',
		'color:plum',
		'{top:1px}',
		'.wp-container-',
	];
	const places = marks.map((mark) => css.indexOf(mark));
	expect(places).not.toContain(-1);
	expect(places).toEqual(places.toSorted((a, b) => a - b));
});

test("a right-to-left site gets mirrored sheets, and rules for `.rtl` hold without WordPress's body class", async () => {
	const theme = { json: { version: 3, styles: { css: '.rtl .a{top:0}' } } };
	const { css } = await (await styledEngine({ settings: { language: 'he-IL' }, theme })).render(paragraph());
	expect(css).toMatch(/:first-letter\{float:right/);
	expect(css).toContain(':is(body,.rtl) .a{top:0}');
	expect((await render(paragraph())).css).toMatch(/:first-letter\{float:left/);
});

test('the direction follows the script, else the language', () => {
	expect(['ar', 'fa_IR', 'ku-Arab', 'en-US', 'sd-Deva'].map(isRightToLeft)).toEqual([true, true, true, false, false]);
});

test("theme: false writes no CSS, and keeps the markup of the source's theme", async () => {
	const theme = { json: { version: 3, settings: { useRootPaddingAwareAlignments: true } } };
	const markup = group({ layout: { type: 'constrained', contentSize: '9px' } });
	const off = await (await styledEngine({ theme }, { theme: false })).render(markup);
	expect(off).toMatchObject({ head: '', assets: [] });
	expect(off.html).toBe((await (await styledEngine({ theme })).render(markup)).html);
});

test('HTML that WordPress rendered gets the CSS of the blocks that its classes name', async () => {
	const content =
		'<div class="wp-block-group is-vertical is-layout-flex"><figure class="wp-block-table"></figure></div>';
	const { css } = await (await styledEngine({ entries: [{ id: 1, content, isRendered: true }] })).render(content, 1);
	expect(css).toContain('.wp-block-table thead');
	expect(css).toContain('.is-layout-flex:where(.is-vertical){flex-direction:column;');
});

test('a sheet has the same tag on every page, so that a second piece of content need not repeat it', async () => {
	const tagsOf = async (markup: string) => (await render(markup)).head.match(/<style>.*?<\/style>|<link[^>]*>/gs)!;
	expect(await tagsOf(table + quote)).toEqual(expect.arrayContaining(await tagsOf(quote)));
});
