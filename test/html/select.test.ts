import fc from 'fast-check';
import { selectAll } from 'hast-util-select';
import { describe, expect, it } from 'vitest';
import { parseMarkupElement } from '../../src/html/html-element.ts';
import { compileSelector } from '../../src/html/select.ts';
import { oneOf } from './markup.ts';

const { nodes } = fc.letrec<{ nodes: string }>((tie) => ({
	nodes: fc
		.array(
			fc
				.tuple(
					oneOf('div|span|q'),
					oneOf('| class="a"| class=" b a"| download| title=""'),
					fc.oneof({ maxDepth: 3, depthSize: 'large' }, oneOf('|x'), tie('nodes')),
				)
				.map(([tag, attributes, inner]) => `<${tag}${attributes}>${inner}</${tag}>`),
			{ minLength: 1, maxLength: 3 },
		)
		.map((all) => all.join('')),
}));
const simple = oneOf('div|span|q|*|.a|.a.b|div.b|[download]|q[title]|:first-child|span:empty');
const compound = fc.oneof(
	simple,
	fc.tuple(simple, oneOf(':not(|:is(|:has(|:has(>'), simple).map((parts) => `${parts.join('')})`),
);
const selector = fc
	.tuple(compound, fc.array(fc.tuple(oneOf(' | > | + | ~ |,'), compound), { maxLength: 2 }))
	.map((parts) => parts.flat(2).join(''));

describe('a selector', () => {
	it('matches what it does in hast-util-select', () => {
		let matched = 0;
		const agrees = fc.property(nodes, selector, (markup, text) => {
			const root = parseMarkupElement(markup);
			const theirs = selectAll(text, root.node);
			if (theirs.length > 0) matched++;
			expect(root.selectAll(text)).toEqual(root.descendants.filter(({ node }) => theirs.some((it) => it === node)));
		});
		fc.assert(agrees, { numRuns: 3000, seed: 1 });
		expect(matched).toBeGreaterThan(500);
	});

	const root = parseMarkupElement(
		'<div id="a"><h2 id="b">Sky</h2><p id="c"><a id="d" href="/">x</a></p></div><input id="e" type="CHECKBOX">',
	);

	it.each([
		[':not(div *)', 'ae'],
		[':is(div > p) a', 'd'],
		[':where(h2, a)', 'bd'],
		['h2:has(+ p a)', 'b'],
		[':has(:scope > a)', 'c'],
		['DIV > :nth-child(2)', 'c'],
		['[type=checkbox]', 'e'],
		['[ID^=d]', 'd'],
		[':link', 'd'],
		['a:hover', ''],
		// These are jQuery's.
		[':header:contains(Sky), :checkbox', 'be'],
		['div > [id!=b]', 'c'],
	])('%s finds its elements', (text, ids) => {
		expect(root.selectAll(text).map((it) => it.attribute('id'))).toEqual([...ids]);
	});

	it('looks above the element that it starts from, as querySelector does', () => {
		expect(root.select('p')?.select('div a')?.text).toBe('x');
	});

	it.each(['a[', 'a:wide', 'p::before', ':not(:wide)'])('%s is refused before it meets any markup', (text) => {
		expect(() => compileSelector(text)).toThrow();
	});
});
