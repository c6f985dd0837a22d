import { describe, expect, it } from 'vitest';
import { autop } from '../../../src/html/autop.ts';
import { capitalP } from '../../../src/render/text/capital-p.ts';
import { convertSmilies } from '../../../src/render/text/smilies.ts';
import { texturize } from '../../../src/render/text/texturize.ts';
import { trimWords } from '../../../src/render/text/trim-words.ts';

// The expected values are WordPress 7.1's, with its numeric entities written as characters.

describe('texturize', () => {
	it.each([
		[`"Hi," she said -- it's the '90s...`, '“Hi,” she said — it’s the ’90s…'],
		['8x10 a - b --- c (tm) AT&T', '8×10 a – b — c ™ AT&amp;T'],
		[`'Tis 'twas "a 'b' c"`, '‘Tis ’twas “a ‘b’ c”'],
		[`"She said 'no'" and "he is 6'"`, '“She said ‘no’” and “he is 6′”'],
		['xn--bcher-kva 0x1F 1--2', 'xn--bcher-kva 0x1F 1–2'],
		['<code>"a" -- b</code> "c"', '<code>"a" -- b</code> “c”'],
		['<a title="a -- b">x</a><!-- "y" -->', '<a title="a -- b">x</a><!-- "y" -->'],
		['<script>if (a<b && c) x("y")</script>', '<script>if (a<b && c) x("y")</script>'],
	])('sets %s as WordPress does', (text, expected) => {
		expect(texturize(text)).toBe(expected);
	});

	it("uses the quotation marks of the site's language", () => {
		expect(texturize('"Ja"', 'de-DE')).toBe('„Ja“');
	});

	it("leaves a shortcode's tag as it is", () => {
		expect(texturize('[a b="c"] "d"', 'en', [{ start: 0, end: 9 }])).toBe('[a b="c"] “d”');
	});
});

describe('autop', () => {
	it.each([
		['a\nb\n\nc', '<p>a<br />\nb</p>\n<p>c</p>\n'],
		['a\r\nb\r\n\r\nc', '<p>a<br />\nb</p>\n<p>c</p>\n'],
		['a<br><br>b', '<p>a</p>\n<p>b</p>\n'],
		['<ul>\n<li>a</li>\n<li>b</li>\n</ul>', '<ul>\n<li>a</li>\n<li>b</li>\n</ul>\n'],
		['<blockquote>a\n\nb</blockquote>', '<blockquote><p>a</p>\n<p>b</p></blockquote>\n'],
		['<pre>a\n\nb</pre>\nc', '<pre>a\n\nb</pre>\n<p>c</p>\n'],
		[' \n ', ''],
	])('makes paragraphs of %j as WordPress does', (text, expected) => {
		expect(autop(text)).toBe(expected);
	});

	it('puts no paragraph into a script', () => {
		expect(autop('<script>a\n\nb</script>')).toContain('<script>a\n\nb</script>');
	});
});

it('turns a smiley into an emoji only between spaces and outside code', () => {
	expect(convertSmilies('<p>:) a:) <code>:)</code> ;-)</p>')).toBe('<p>🙂 a:) <code>:)</code> 😉</p>');
});

it('corrects the name of WordPress only where it starts a word', () => {
	expect(capitalP('<p>Wordpress and Wordpress /Wordpress</p>')).toBe('<p>WordPress and WordPress /Wordpress</p>');
});

it('trims by words, and by characters in Japanese', () => {
	expect(trimWords('<p>one <b>two</b>\nthree</p>', 2, '…', 'en')).toBe('one two…');
	expect(trimWords('one two', 2, '…', 'en')).toBe('one two');
	expect(trimWords('吾輩は猫である', 4, '…', 'ja')).toBe('吾輩は猫…');
});
