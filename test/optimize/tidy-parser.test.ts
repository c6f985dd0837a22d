import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseHtml } from '../../src/html/parse.ts';
import { parseTidyHtml } from '../../src/html/tidy-parser.ts';

/** Asking for positions always uses parse5. */
const standard = (html: string) => parseHtml(html, () => {}).children;
const oneOf = (list: string) => fc.constantFrom(...list.split('|'));

const text = oneOf(
	'a| |\n|\nb|&amp;|&notit|&#10;|&#0;|&#128;|&|>|<|\r|é|<!--a-->|<!---->|<!-->|<!--->|<!--a--->|<!--<!-->|<br>|<hr/>|</p>',
);
const attributes = oneOf(
	`||||| class=" a  b"| id='a' id="b"| hidden| href="?a&copy=1&amp;b"| viewBox="0 1"| viewbox="0"| data-a="<>"| a=b| a ="b"| width="08"| type="hidden"|/| d="a"/| hidden/| constructor="a"`,
);
const tag = oneOf(
	'p|div|a|b|b|span|h1|h2|ul|li|dl|dd|pre|button|form|object|figure|svg|g|path|table|td|video|summary|img|input',
);
const { html } = fc.letrec<{ html: string; node: string }>((tie) => ({
	html: fc.array(tie('node'), { maxLength: 2 }).map((nodes) => nodes.join('')),
	node: fc.oneof(
		{ maxDepth: 5, depthSize: 'large' },
		text,
		fc.tuple(tag, attributes, tie('html')).map(([name, rest, inner]) => `<${name}${rest}>${inner}</${name}>`),
		fc.tuple(tag, tie('html')).map(([name, inner]) => `<${name}>${inner}</${name}>`),
		fc
			.tuple(oneOf('table tbody tr td|table caption|ul li|dl dt|svg g|b b b b'), tie('html'))
			.map(([names, inner]) => names.split(' ').reduceRight((all, name) => `<${name}>${all}</${name}>`, inner)),
	),
}));

describe('the parser of tidy HTML', () => {
	it("gives the standard's tree, or none", () => {
		let parsed = 0;
		const agrees = fc.property(html, (markup) => {
			const tree = parseTidyHtml(markup);
			if (tree && markup.includes('</')) parsed++;
			if (tree) expect(tree).toEqual(standard(markup));
		});
		fc.assert(agrees, { numRuns: 10_000, seed: 1 });
		expect(parsed).toBeGreaterThan(500);
	}, 60_000);

	it('takes what the editor saves', () => {
		const markup = `<figure class="wp-block-table"><table><tbody><tr><td><a href="/a?b&amp;c">A</a></td></tr></tbody></table></figure>
			<ul><li><svg viewBox="0 0 2 2"><path d="M0 0"/></svg><img src="a.png" alt=""/></li></ul>`;
		expect(parseTidyHtml(markup)).toEqual(standard(markup));
	});
});
