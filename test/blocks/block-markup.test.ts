import fc from 'fast-check';
import { expect, it } from 'vitest';
import { BlockMarkup } from '../../src/blocks/markup/block-markup.ts';
import { parseTidyHtml } from '../../src/html/tidy-parser.ts';
import { html, oneOf } from '../html/markup.ts';

it('tells one element by its tags as the parser does, in HTML that needs no repair', () => {
	let single = 0;
	const tag = oneOf('p|div|h2|ul|pre|figure|a|b');
	const agrees = fc.property(tag, html, oneOf('|||a|<b>a</b>|<div></div>|<p>a</p>|<!--a-->'), (name, inner, after) => {
		const markup = new BlockMarkup('test/block', `<${name} class="a">${inner}</${name}>${after}`);
		if (!parseTidyHtml(markup.html)) return;
		// Only a bare tag name takes the fast path.
		const byParser = markup.isOnly(`:is(${name})`);
		if (byParser) single++;
		expect(markup.isOnly(name)).toBe(byParser);
	});
	fc.assert(agrees, { numRuns: 3000, seed: 1 });
	expect(single).toBeGreaterThan(300);
});
