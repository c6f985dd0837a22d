import { describe, expect, test } from 'vitest';
import { folderWith, paragraph, styledEngine } from '../support/styles.ts';
import { fontFile } from './font-files.ts';

const family = (name: string, stack: string, ...fontFace: object[]) => ({ slug: name, fontFamily: stack, fontFace });

async function load(fontFamilies: object[], files: Record<string, Buffer>, styles = {}) {
	const json = { version: 3, settings: { typography: { fontFamilies } }, styles };
	const { render, engine } = await styledEngine({}, { theme: folderWith({ 'theme.json': json, ...files }) });
	const faces = (await render(paragraph())).css.match(/@font-face\{.*?\}/g) ?? [];
	return { faces, preloads: engine.theme.fontPreloads.map(({ attributes }) => attributes) };
}

const facesOf = async (face: object, file = fontFile('woff2'), stack = 'Tide, sans-serif') =>
	(await load([family('tide', stack, { src: 'file:./a.woff2', ...face })], { 'a.woff2': file })).faces;

describe("a font's fallback", () => {
	test.each(['ttf', 'woff', 'woff2'] as const)('is scaled to the measures in a %s file', async (format) => {
		// Courier's glyphs are 0.6 em wide, and these 0.75.
		const [fallback, capitals, font, ...others] = await facesOf({}, fontFile(format, 750), 'Tide, monospace');
		expect(fallback).toContain('font-family:"Tide";font-style:normal;font-weight:400;src:local("Courier New"),');
		expect(fallback).toContain('ascent-override:72%;descent-override:24%;line-gap-override:0%;size-adjust:125%;');
		expect(font).toMatch(
			/^@font-face\{font-family:"Tide";font-style:normal;font-weight:400;font-display:fallback;src:url/,
		);
		expect(capitals).toMatch(/unicode-range:U\+41-5a;.*size-adjust:125%/);
		expect(others).toEqual([]);
	});

	test('has only the characters that the font shows, but for the zero that defines `ch`', async () => {
		expect((await facesOf({}))[0]).toContain('unicode-range:U+20-2f,U+31-7e;');
		expect((await facesOf({ unicodeRange: 'U+2?, U+40-7A' }))[0]).toContain('unicode-range:U+20-2f,U+40-7a;');
	});

	test('is bold and italic where the font is', async () => {
		const faces = await facesOf({ fontWeight: '300 900', fontStyle: 'italic' }, undefined, 'Tide');
		expect(faces.map((it) => /font-weight:([^;]*);.*?src:(url|local\(".*?"\))/.exec(it)?.slice(1))).toEqual([
			['300 599', 'local("Times New Roman Italic")'],
			['300 599', 'local("Times New Roman Italic")'],
			['300 599', 'url'],
			['600 900', 'local("Times New Roman Bold Italic")'],
			['600 900', 'local("Times New Roman Bold Italic")'],
			['600 900', 'url'],
		]);
	});

	test("parts the weights of the font's other subsets as it parts its own, and of no other font", async () => {
		const subset = (unicodeRange: string) => ({ src: 'file:./a.woff2', fontWeight: '300 900', unicodeRange });
		const families = [
			family('tide', 'Tide', subset('U+400-4FF'), subset('U+0-FF')),
			family('shoal', 'Shoal', subset('U+400-4FF')),
		];
		const { faces } = await load(families, { 'a.woff2': fontFile('woff2') });
		const weights = faces.filter((it) => it.includes('src:url(')).map((it) => /font-weight:([^;]*)/.exec(it)?.[1]);
		expect(weights).toEqual(['300 599', '600 900', '300 599', '600 900', '300 900']);
	});

	test.each([
		['has no Latin letters', {}, fontFile('woff2', 500, [0x400, 0x4ff])],
		['is a subset without them', { unicodeRange: 'U+400-4FF' }, fontFile('woff2')],
		['is made of icons', {}, fontFile('woff2', 1000)],
		['the theme scales', { sizeAdjust: '90%' }, fontFile('woff2')],
		['has a weight that is no number', { fontWeight: 'heavy' }, fontFile('woff2')],
		['is cut short', {}, fontFile('woff2').subarray(0, 70)],
		['is no font', {}, Buffer.from('Not found')],
	])('is left out for a font that %s', async (_, face, file) => {
		expect(await facesOf(face, file)).toEqual([expect.stringContaining('src:url(')]);
	});
});

describe('the preloaded fonts', () => {
	const face = (name: string, more = {}) => ({ src: `file:./${name}.woff2`, ...more });
	const families = [
		family(
			'text',
			'Tide, serif',
			face('text'),
			face('italic', { fontStyle: 'italic' }),
			face('bold', { fontWeight: 700 }),
		),
		family('title', '"High Water"', face('title', { fontWeight: '300 900' })),
		family('subset', 'Shoal', face('text', { unicodeRange: 'U+0-FF' })),
	];
	const files = Object.fromEntries(['text', 'italic', 'bold', 'title'].map((it) => [`${it}.woff2`, fontFile('woff2')]));
	const font = (fontFamily: string, more = {}) => ({ typography: { fontFamily, ...more } });

	test.each([
		[font('var:preset|font-family|text'), ['text', 'bold']],
		[
			{ ...font('var(--wp--preset--font-family--text)'), elements: { h1: font('"High Water", serif') } },
			['text', 'title'],
		],
		[{ ...font('Tide'), elements: { heading: { typography: { fontWeight: '400' } } } }, ['text']],
		[font('var:preset|font-family|subset'), []],
		[font('Georgia, serif'), []],
	])("are those of the theme's text and its main heading: %j", async (styles, names) => {
		const link = (name: string) => ({
			rel: 'preload',
			href: expect.stringContaining(`/_gutenberg/fonts/${name}.`),
			as: 'font',
			crossorigin: '',
		});
		expect((await load(families, files, styles)).preloads).toEqual(names.map(link));
	});
});
