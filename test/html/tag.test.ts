import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseMarkupElement } from '../../src/html/html-element.ts';
import { plainText, stripTags } from '../../src/html/strip-tags.ts';
import { findTag, tagsIn } from '../../src/html/tag.ts';
import { oneOf } from './markup.ts';

const attribute = oneOf(` a| A="1"| a = '>'| b=c='d| b="<i>"| c='"'| c=&amp;| c="&copy=1"|/| b=""|\n`);
/** Of tags that the standard's parser never ignores. The capital letter keeps the parser of tidy HTML out. */
const markup = fc
	.array(
		fc.oneof(
			oneOf('a|<|< |>|"|<!-- <q> -->|<!-->|<!a <q>|</q>|</script>|</TEXTAREA>'),
			fc
				.tuple(oneOf('q|SPAN|img|x-y|o:p|script|textarea'), fc.array(attribute, { maxLength: 3 }))
				.map(([name, attributes]) => `<${name}${attributes.join('')}>`),
		),
	)
	.map((pieces) => `<BR>${pieces.join(' ')}`);

describe('the scanner of tags', () => {
	it('finds the tags and attributes that parse5 does', () => {
		const agrees = fc.property(markup, (html) => {
			const ours = [...tagsIn(html)].map((tag) => [
				tag.name,
				tag.start,
				tag.end,
				...['a', 'b', 'c'].map((it) => tag.get(it)),
			]);
			const theirs = parseMarkupElement(html).descendants.map(
				({ tag, start, contentStart, attributes: { a, b, c } }) => [tag, start, contentStart, a, b, c],
			);
			expect(ours).toEqual(theirs);
		});
		fc.assert(agrees, { numRuns: 3000, seed: 1 });
	});

	it('strips tags, comments and code, as wp_strip_all_tags does', () => {
		expect(stripTags('<p title="a>b">1 < 2<!-- c --></p><style>p{}</style><p>&amp;')).toBe('1 &lt; 2&amp;');
	});

	it('parts the words of plain text where a browser breaks the line', () => {
		expect(plainText('<p>a<br>b</p><p><b>c</b>d &amp;</p>')).toBe('a b cd &');
	});
});

it('ends the name of a tag where the standard does, and gives it in lower case', () => {
	const names = ['<p>', '<h2 a>', '<DIV>', '<dIv a>', '<my-tag>', '<br/>', '<a\nb>', '<o:p>'].map(
		(it) => findTag(it)?.name,
	);
	expect(names).toEqual(['p', 'h2', 'div', 'div', 'my-tag', 'br', 'a', 'o:p']);
});
