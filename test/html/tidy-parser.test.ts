import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseHtml, parseWithOffsets } from '../../src/html/parse.ts';
import { parseTidyHtml } from '../../src/html/tidy-parser.ts';
import { html } from './markup.ts';

/** Asking for positions always uses parse5. */
const standard = (html: string) => parseHtml(html, () => {}).children;

describe('the parser of tidy HTML', () => {
	it("gives the standard's tree and offsets, or none", () => {
		let parsed = 0;
		const agrees = fc.property(html, (markup) => {
			const tree = parseTidyHtml(markup);
			if (tree && markup.includes('</')) parsed++;
			if (tree) expect(tree).toEqual(standard(markup));
			if (tree) expect(parseTidyHtml(markup, true)).toEqual(parseWithOffsets(markup));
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
