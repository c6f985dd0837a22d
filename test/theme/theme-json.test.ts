import { expect, test } from 'vitest';
import { kebabCase } from '../../src/css/write.ts';
import { fluidFontSize } from '../../src/theme/fluid-type.ts';
import { block, group, styledEngine, themed } from '../support/styles.ts';

const cssOf = async (json: object, markup = '') => (await (await themed(json)).render(markup)).css;

test.each([
	[{ size: '2rem' }, 'clamp(1.25rem, 1.25rem + ((1vw - 0.2rem) * 0.938), 2rem)'],
	[{ size: '40px' }, 'clamp(24.034px, 1.502rem + ((1vw - 3.2px) * 1.247), 40px)'],
	[{ size: 28 }, 'clamp(17.905px, 1.119rem + ((1vw - 3.2px) * 0.789), 28px)'],
	[{ size: '3rem', fluid: { min: '20px', max: '4rem' } }, 'clamp(20px, 1.25rem + ((1vw - 3.2px) * 3.438), 4rem)'],
	[{ size: '14px' }, '14px'],
	[{ size: '3rem', fluid: false }, '3rem'],
])('with fluid type, %j is %s', (preset, value) => {
	expect(fluidFontSize(preset, { typography: { fluid: true } })).toBe(value);
});

test('slugs are written as WordPress writes them', () => {
	const slugs = ['2XLarge', 'base2', 'HTMLBig', '1st-Colour_b', "l'été", '色a', '11th'];
	expect(slugs.map(kebabCase)).toEqual(['2-x-large', 'base-2', 'html-big', '1st-colour-b', 'lété', '色a', '11-th']);
});

test("with no theme, empty markup gets WordPress's defaults", async () => {
	const { render, engine } = await styledEngine();
	const { css } = await render('');
	expect(engine.theme.isCustom).toBe(false);
	expect(css).toContain('--wp--preset--color--vivid-red:#cf2e2e;');
	expect(css).toContain('--wp--preset--spacing--20:0.44rem;');
	expect(css).toContain(':where(.is-layout-flex){gap:0.5em;}');
});

test('presets become variables and classes, and custom settings variables', async () => {
	const color = { palette: [{ slug: 'brand2', color: '#123' }] };
	const css = await cssOf({ settings: { color, custom: { lineHeight: { body: 1.7 } } } });
	expect(css).toContain('--wp--preset--color--brand-2:#123;');
	expect(css).toContain('.has-brand-2-border-color{border-color:var(--wp--preset--color--brand-2) !important;}');
	expect(css).toContain('--wp--custom--line-height--body:1.7;');
});

test.each([
	[1, '11px'],
	[2, '11px'],
	[3, '13px'],
])("in version %i, a theme's font size with a default's slug comes out as %s", async (version, size) => {
	const css = await cssOf({ version, settings: { typography: { fontSizes: [{ slug: 'small', size: '11px' }] } } });
	expect(css).toContain(`--wp--preset--font-size--small:${size};`);
});

test('the steps of a spacing scale that would reach zero move to its top', async () => {
	const spacing = { defaultSpacingSizes: false, spacingScale: { operator: '+', increment: 1 } };
	const css = await cssOf({ settings: { spacing } });
	expect(css).toContain('--wp--preset--spacing--40:0.5rem;');
	expect(css).toContain('--wp--preset--spacing--100:6.5rem;');
});

test('root padding becomes variables when alignments are aware of it', async () => {
	const styles = { spacing: { padding: { left: 'var:preset|spacing|50' } } };
	const css = await cssOf({ settings: { useRootPaddingAwareAlignments: true }, styles });
	expect(css).toContain('--wp--style--root--padding-left:var(--wp--preset--spacing--50);');
	expect(css).not.toMatch(/body\{[^}]*[{;]padding-left/);
});

test('elements get their states and references', async () => {
	const link = { color: { text: 'blue' }, ':hover': { color: { text: { ref: 'styles.color.text' } } } };
	expect(await cssOf({ styles: { color: { text: '#222' }, elements: { link } } })).toContain(
		'a:where(:not(.wp-element-button)){color:blue;}:root :where(a:where(:not(.wp-element-button)):hover){color:#222;}',
	);
});

test("a block's styles go to the selectors of its features, viewports and elements", async () => {
	const table = {
		color: { text: 'red' },
		spacing: { padding: '1px' },
		'@tablet': { color: { text: 'blue' } },
		elements: { cite: { color: { text: 'gray' } } },
	};
	const css = await cssOf({ styles: { blocks: { 'core/table': table } } }, block('table', {}, '<figure></figure>'));
	expect(css).toContain(
		':root :where(.wp-block-table > table){color:red;}:root :where(.wp-block-table){padding:1px;}' +
			'@media (480px < width <= 782px){:root :where(.wp-block-table > table){color:blue;}}' +
			':root :where(.wp-block-table > table cite){color:gray;}',
	);
});

test("a selector list in a theme's CSS for a block may reach outside it", async () => {
	const css = await cssOf({ styles: { blocks: { 'core/group': { css: '&.a,body .b{top:0}' } } } }, group());
	expect(css).toContain(':root :where(.wp-block-group.a,body .b){top:0}');
});

test("saved global styles lie over the theme's, and restyle its variations", async () => {
	const variations = { dark: { color: { text: 'white', background: 'black' } } };
	const json = {
		version: 3,
		styles: { color: { text: 'red', background: 'tan' }, blocks: { 'core/group': { variations } } },
	};
	const userStyles = {
		version: 3,
		settings: { color: { palette: { custom: [{ slug: 'mine', color: 'pink' }] } } },
		styles: { color: { text: 'green' }, spacing: [], variations: { dark: { color: { text: 'gold' } } } },
	};
	const { css } = await (await styledEngine({ theme: { json, userStyles } })).render(
		group({ className: 'is-style-dark' }),
	);
	expect(css).toContain('body{background-color:tan;color:green;padding-top:0px;');
	expect(css).toContain('--wp--preset--color--mine:pink;');
	expect(css).toContain('{background-color:black;color:gold;}');
});

test("the Customizer's CSS for the active theme comes before that of the global styles", async () => {
	const entries = ['old', 'active'].map((slug, id) => ({
		id: id + 1,
		type: 'custom_css',
		slug,
		content: `.${slug} > a{top:0}`,
	}));
	const theme = { slug: 'active', userStyles: { styles: { css: '.saved{top:0}' } } };
	const { css } = await (await styledEngine({ entries, theme })).render('');
	expect(css).toContain('.active > a{top:0}.saved{top:0}');
	expect(css).not.toContain('.old');
});

test('finished CSS from a source replaces the generated CSS, and tells which layout the theme has', async () => {
	const css = ':root { --wp--style--block-gap: 2rem; }.has-global-padding { padding-left: 1px; }';
	const page = await (await styledEngine({ theme: { css } })).render(
		group({ style: { spacing: { blockGap: '9px' } } }),
	);
	expect(page.css).toContain(css);
	expect(page.css).not.toContain('--wp--preset--color--vivid-red:');
	expect(page.css).toContain('margin-block-start:9px');
	expect(page.classes).toContain('has-global-padding');
});

test('a value that ends in a semicolon applies, as in WordPress', async () => {
	const css = await cssOf({
		settings: { layout: { contentSize: '600px;' }, color: { palette: [{ slug: 'ink', color: '#123; ' }] } },
		styles: { typography: { lineHeight: '1.75;' } },
	});
	for (const it of ['content-size:600px;', '--color--ink:#123;', 'line-height:1.75;']) expect(css).toContain(it);
});
