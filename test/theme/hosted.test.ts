import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { withLayerDeclared } from '../../integration/astro/style-layers.ts';
import { parseOptions } from '../../integration/options/schema.ts';
import { holderTags } from '../../src/engine/holder.ts';
import { keyedTag, tagsToHtml } from '../../src/html/head.ts';
import { hostingOf } from '../../src/theme/hosted/sheet.ts';
import { tagInLayer } from '../../src/theme/hosted/tags.ts';
import { withoutLook } from '../../src/theme/hosted/without-look.ts';
import { folderWith, styledEngine } from '../support/styles.ts';
import { EVERYTHING, guestTheme, HEADING } from './guest.ts';

const layered = hostingOf({ scope: 'page', layer: 'wp', theme: true })!.sheet;
const confined = (css: string) =>
	hostingOf({ scope: 'content', theme: true })!
		.sheet(css)
		.replaceAll(':where([data-gb],[data-gb-all] *)', '§')
		.replaceAll(':where([data-gb-scope])', 'HOLDER');
const parse = (options: object) => () => parseOptions({ source: 'export.xml', ...options });

describe('the option', () => {
	test.each(['wordpress', 'vendor.blog', '-a_1', 'thème'])('takes the layer %s', (layer) => {
		expect(parse({ styles: { layer } })().styles).toEqual({ scope: 'page', layer, theme: true });
	});

	test.each(['', 'a b', 'a,b', '1a', 'a.', '.a', 'a..b', 'a{}', 'a</style>', 'revert', 'a.INHERIT', 'a\n'])(
		'refuses the layer %j',
		(layer) => {
			expect(parse({ styles: { layer } })).toThrow(/`styles\.layer` is .* Expected the name of a cascade layer/);
		},
	);

	test.each([
		[{ styles: { scope: 'post' } }, '`styles.scope` is "post". Expected "page" or "content"'],
		[
			{ styles: { scope: 'content' }, layout: 'theme' },
			"`styles.scope: 'content'` cannot be used with `layout: 'theme'`",
		],
		[{ styles: { theme: false }, layout: 'theme' }, "`styles.theme: false` cannot be used with `layout: 'theme'`"],
		[{ styles: { scope: 'content' }, theme: false }, 'nothing would style it'],
	])('refuses %j', (options, message) => {
		expect(parse(options)).toThrow(message);
	});

	test('leaves no trace when it is not set, and bare content has no element', async () => {
		const content = await (await styledEngine({}, { theme: guestTheme() })).render(EVERYTHING);
		expect(content.css + content.html).not.toMatch(/data-gb|--gb-rem|revert-layer|@layer gutenberg/);
		expect(holderTags({ ...content, head: [], foot: [] }, true)).toEqual(['', '']);
	});

	test("copies no font without the theme's look", async () => {
		const fonts = async (theme: boolean) => {
			const { css, assets } = await (await styledEngine({}, { theme: guestTheme(), styles: { theme } })).render(
				HEADING,
			);
			return [css.includes('@font-face'), assets.some((name) => name.endsWith('.woff2'))];
		};
		expect([await fonts(true), await fonts(false)]).toEqual([
			[true, true],
			[false, false],
		]);
	});
});

describe('a sheet in a layer', () => {
	test.each([
		['a{color:red}}b{color:blue}i{top:0}', '@layer wp{a{color:red;}i{top:0;}}'],
		['@media print{a{color:red', '@layer wp{@media print{a{color:red;}}}'],
		['\ufeff@charset "utf-8";\r\na{content:"}"}/* open', '@layer wp{a{content:"}";}}'],
		['@font-face{font-family:A}a{top:0!important}', '@layer wp{@font-face{font-family:A;}a{top:0!important;}}'],
	])('stays inside it: %j', (css, expected) => {
		expect(layered(css)).toBe(expected);
	});

	test('imports into it, where a browser would import', () => {
		expect(layered('@import "/a.css" print;@import url(/b.css) layer(x);a{top:0}@import "/late.css";')).toBe(
			"@import url('/a.css') layer(wp) print;@import url('/b.css') layer(wp.x);@layer wp{a{top:0;}}",
		);
	});

	test("is what a borrowed page's link becomes", () => {
		const link = keyedTag('link', { rel: 'stylesheet', id: 'a-css', href: "/a.css?v='1", media: 'print' });
		const icon = keyedTag('link', { rel: 'icon', href: '/a.png' });
		expect(tagsToHtml([link, icon].map((it) => tagInLayer(it, 'wp')))).toBe(
			`<style id="a-css" media="print">@import url('/a.css?v=%271') layer(wp);</style><link rel="icon" href="/a.png">`,
		);
	});

	test.each([
		['@layer theme, base, components, utilities;', '@layer theme,base,wp;@layer theme, base, components, utilities;'],
		['@layer base{a{top:0}}@layer utilities{}', '@layer base{a{top:0}}@layer wp;@layer utilities{}'],
		['@layer wp, base, utilities;', '@layer wp, base, utilities;'],
		['@layer components{}', '@layer components{}'],
	])("is declared below the site's utilities, unless the site has placed it: %s", (css, expected) => {
		expect(withLayerDeclared(css, 'wp')).toBe(expected);
	});
});

describe('a confined sheet', () => {
	test.each([
		['a:hover,p::first-line,q:before,::selection', 'a:hover§,p§::first-line,q§:before,§::selection'],
		['[title="a, b::c"] > :not(a,b)', '[title="a, b::c"] > :not(a,b)§'],
		['.md\\:before.a\\ b', '.md\\:before.a\\ b§'],
		['html[dir=rtl] body p', 'html[dir=rtl] body p§'],
	])('asks of the element that %s styles that it be content', (selector, expected) => {
		expect(confined(`${selector}{top:0}`)).toBe(`@layer gutenberg{${expected}{top:0;}}`);
	});

	test('gives the holder what the page hands down, and nothing that would place it', () => {
		expect(confined('body.dark{color:red;display:flex;min-height:100vh;font:inherit}body::before{content:""}')).toBe(
			'@layer components.gutenberg.body{body.dark HOLDER{color:red;}}',
		);
	});

	test("leaves out what is the page's, and imports only fonts", () => {
		const css =
			'@import "https://fonts.googleapis.com/css";@import "https://cdn.example/all.css";@page{margin:0}@view-transition{navigation:auto}';
		expect(confined(css)).toBe("@import url('https://fonts.googleapis.com/css') layer(gutenberg);");
	});

	test("measures a container query as a browser's usual root would", () => {
		expect(confined('@container (max-width: 24.5rem){a{top:0}}')).toContain(
			'@container (max-width: calc(24.5*max(1rem,16px))){',
		);
	});

	test('changes `rem` only where it is a length of a declaration', () => {
		expect(
			confined('@media (width>40rem){a{margin:-.5rem 1REM;content:"1rem";top:var(--a-1rem);mask:url(1rem.png)}}'),
		).toBe(
			'@layer gutenberg{@media (width>40rem){a§{margin:calc(-.5*var(--gb-rem,1rem)) calc(1*var(--gb-rem,1rem));content:"1rem";top:var(--a-1rem);mask:url(1rem.png);}}}',
		);
	});
});

test("a theme's CSS without its look keeps layout, variables and what an author picks", () => {
	const css = `@import url(https://fonts.googleapis.com/css);@font-face{src:url(a.woff)}:root{--text-color:red}
		a,.has-red-color{color:red;margin:0}p:not(.has-background){background:red;font-size:2em}.is-style-card{border-color:red}`;
	expect(withoutLook(css)).toBe(
		':root{--text-color:red;}a{margin:0;}.has-red-color{color:red;margin:0;}.is-style-card{border-color:red;}',
	);
});

test.each([
	['', 'width="150" height="75"'],
	['size="medium"', 'width="300" height="150"'],
	['size="full"', 'width="600" height="300"'],
])('[gallery %s] fits a file into its size where the export has no metadata', async (size, dimensions) => {
	const file = await sharp({ create: { width: 600, height: 300, channels: 3, background: 'red' } })
		.jpeg()
		.toBuffer();
	const media = [{ id: 5, url: 'https://blog.example/wp-content/uploads/wide.jpg', mimeType: 'image/jpeg' }];
	const { render } = await styledEngine(
		{ media },
		{ theme: guestTheme(), images: { uploads: folderWith({ 'wide.jpg': file }) } },
	);
	expect((await render(`[gallery ids="5" ${size}]`)).html).toContain(dimensions);
});

test.each(["font-family:'Open Sans;\n", 'content:"\r}p{top:0}"', 'background:url(a"b);\n'])(
	'a string that a browser would leave open, as in %j, takes no later rule with it',
	(fault) => {
		expect(layered(`a{top:0;${fault}}b{top:1px}`)).toMatch(
			/^@layer wp\{a\{top:0;(?:background:url\(a"b\);)?\}b\{top:1px;\}\}$/,
		);
	},
);
