import fc from 'fast-check';
import { expect, test } from 'vitest';
import { declarationsIn, styleValue } from '../../src/css/declarations.ts';
import { parseCss, type Statement, withoutComments } from '../../src/css/read.ts';
import { editRules } from '../../src/css/rules.ts';
import { filterImports } from '../../src/css/sanitize.ts';
import { importsIn, replaceIn, urlsIn } from '../../src/css/urls.ts';

const rulesOf = (css: string): string[][] =>
	parseCss(css).flatMap(({ head, body }) => (body === undefined ? [] : [[head, body]]));

// The expected rules are those of "Parse errors" and "Consume a qualified rule" in CSS Syntax Level 3.
test.each([
	['an unclosed block ends with the sheet', 'a{top:0}b{left:0', ['a', 'top:0', 'b', 'left:0']],
	['an unclosed string ends with its line', 'a{content:"x\n}b{content:"y"}', ['a', 'content:"x\n', 'b', 'content:"y"']],
	['an unclosed comment ends with the sheet', 'a{top:0}/* b{left:0}', ['a', 'top:0']],
	['a stray brace is part of the next selector', 'a{top:0}}b{left:0}', ['a', 'top:0', '}b', 'left:0']],
	['braces in strings, URLs and escapes are text', 'a\\{{b:"}" url(})}', ['a\\{', 'b:"}" url(})']],
	[
		'hacks for old browsers stay',
		'a{*zoom:1;_top:0\\9;filter:progid:A(b=1)}',
		['a', '*zoom:1;_top:0\\9;filter:progid:A(b=1)'],
	],
	['a BOM shifts nothing', '\uFEFFa{top:0}', ['\uFEFFa', 'top:0']],
	['a source map is not read', 'a{top:0}/*# sourceMappingURL=data:application/json;x,{ */', ['a', 'top:0']],
])('%s', (_, css, expected) => expect(rulesOf(css).flat()).toEqual(expected));

const PIECES = [...'{}();:[]"\'\\\n @,a', '/*', '*/', 'url(', '@media', '@import', '--b', '!important', 'image-set('];

test('any text is read, and nothing of it is lost but space, comments and the braces of blocks', () => {
	const join = (statements: readonly Statement[]): string =>
		statements.map(({ head, children }) => head + join(children)).join('');
	const bare = (css: string): string => css.replace(/[\s{}]/g, '');
	const pieces = fc.array(fc.constantFrom(...PIECES), { maxLength: 30, size: 'max' });
	const property = fc.property(pieces, (list) => {
		const css = list.join('');
		if (!css.includes('/*')) expect(bare(join(parseCss(css)))).toBe(bare(css));
		expect(replaceIn(css, urlsIn(css), () => undefined)).toBe(css);
		expect(replaceIn(css, importsIn(css), () => undefined)).toBe(css);
	});
	fc.assert(property, { numRuns: 3000 });
});

test.each(['a{', '@media a{', 'a:b ', 'a:b(', 'image-set('])('%s may repeat deeper than calls can nest', (piece) => {
	expect(urlsIn(`${piece.repeat(30_000)}a:url(b)`).map(({ url }) => url)).toEqual(['b']);
});

test('a semicolon in a string, a URL or a comment ends no declaration', () => {
	const style = 'Color: red ;content:"a;b";/* c;d: */background:url(e;f) !important;;oops';
	expect(declarationsIn(style).map(({ property, value }) => [property, value])).toEqual([
		['color', 'red'],
		['content', '"a;b"'],
		['background', 'url(e;f) !important'],
		['', ''],
	]);
	expect(styleValue('width:1px;max-width:2px;WIDTH:3px', 'width')).toBe('3px');
});

test('a URL counts only where a browser would load it', () => {
	const css = `/* url(a) */b{content:"url(c)";d:URL( e/f ),url('g h'),url(i j),image-set("k" type("l"),url(m))}`;
	expect(replaceIn(css, urlsIn(css), ({ url }) => `<${url}>`)).toBe(
		'/* url(a) */b{content:"url(c)";d:<e/f>,<g h>,url(i j),image-set(<k> type("l"),<m>)}',
	);
});

test('an import has a URL and conditions', () => {
	const imports = importsIn('@import/**/"a;b" print;@IMPORT url(c?d=1;2);e{f:"@import g"}');
	expect(imports.map(({ url, conditions }) => [url, conditions.trim()])).toEqual([
		['a;b', 'print'],
		['c?d=1;2', ''],
	]);
});

test('what looks like a comment in a string or a URL stays', () => {
	expect(withoutComments('a{/* b */c:"/* d */" url(/*/e)}/* f')).toBe('a{c:"/* d */" url(/*/e)}');
});

test('removing an import makes no new one of the text around it', () => {
	const filtered = filterImports('@im@import "//far.test";port "//far.test";a{top:0}', () => false);
	expect([importsIn(filtered), filtered.endsWith('a{top:0}')]).toEqual([[], true]);
});

test('each style rule is edited, also in a group and in a block that is never closed', () => {
	const sheet = parseCss('@layer a;@font-face{b:c} d{e:f} @media print{g{h:i} j{k:l');
	const edit = (selectors: string, body: string): string => (selectors === 'g' ? '' : `.x ${selectors}{${body}}`);
	expect(editRules(sheet, edit, true)).toBe('@layer a;@font-face{b:c}.x d{e:f}@media print{.x j{k:l}}');
	expect(editRules(sheet, edit, false)).toBe('.x d{e:f}@media print{.x j{k:l}}');
});
