import { expect, test } from 'vitest';
import { rulesOfStyle, withMovedStyleSelectors } from '../../src/css/style-attribute.ts';

const blockOf = (style: string) => rulesOfStyle(style).replace(/^\[.*?"\]:not\(.*?\)/, '');

test.each([
	['color:red; margin:0;', '{color:red;margin:0}'],
	['color:red}body{display:none};top:0', '{top:0}'],
	['a{color:red};top:0', '{top:0}'],
	["font-family:'Old Sans", "{font-family:'Old Sans'}"],
	['background:url(/a.png', '{background:url(/a.png)}'],
	['color:rgb(0,0,0', '{color:rgb(0,0,0)}'],
	['top:0;/* note', '{top:0}'],
	['background:url(data:image/png;base64,AA==);top:0', '{background:url(data:image/png;base64,AA==);top:0}'],
	['@import "x.css";top:0', '{top:0}'],
	['nothing', ''],
	['top:0;content:"\f}body{display:none}"', '{top:0}'],
	['top:0;background:\\75rl(a")}body{display:none}")', '{top:0}'],
])('the rule for style="%s" has what a browser reads of it, and is closed', (style, block) => {
	expect(blockOf(style)).toBe(block);
});

test('quotes, backslashes and line breaks stay inside the selector', () => {
	expect(rulesOfStyle('content:"\\a";\ntop:0')).toContain(
		String.raw`[data-gutenberg-style="content:\22 \5c a\22 ;\a top:0"]`,
	);
});

test('important declarations go into a layer, where they outrank those of all other rules', () => {
	expect(rulesOfStyle('top:0;color:red ! important', ['wp'])).toMatch(
		/\{top:0\}@layer wp\{.*\{color:red ! important\}\}$/,
	);
});

test('a selector on the attribute matches the moved one too, and nothing else changes', () => {
	expect(withMovedStyleSelectors('p[style*="a]b"]:not([style]){top:0}')).toBe(
		'p:is([style*="a]b"],[data-gutenberg-style*="a]b"]):not(:is([style],[data-gutenberg-style])){top:0}',
	);
	expect(withMovedStyleSelectors('a>:not(style,script){top:0}')).toBe(
		'a>:not(:is(style,link:where([href*="/inline."])),script){top:0}',
	);
	const others =
		'@supports (contain: style){.style,#style,.is-style{contain: style}}a{content:"[style]{";grid-template-columns:[style] 1fr}[style-x],[data-style]{top:0}/*[style]{*/';
	expect(withMovedStyleSelectors(others)).toBe(others);
});
