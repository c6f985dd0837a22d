import { expect, it } from 'vitest';
import { labelHtml, pluralLabel } from '../../src/render/labels.ts';
import { labelsOption } from '../../src/render/options.ts';

it("chooses a plural form by the language's rules", () => {
	const labels = { '%s words': { one: '%s słowo', few: '%s słowa', other: '%s słów' } };
	const page = { options: { labels }, site: { settings: { language: 'pl' } } };
	const texts = [1, 3, 5].map((count) => pluralLabel(page, '%s words', count));
	expect(texts).toEqual(['1 słowo', '3 słowa', '5 słów']);
});

it('lets a translation reorder its values, and keeps it text', () => {
	const labels = { '%1$s on %2$s': '%2$s <- %1$s 100%%' };
	expect(labelHtml({ labels }, '%1$s on %2$s', '<b>A</b>', 'B')).toBe('B &lt;- <b>A</b> 100%');
});

it.each([
	[{ 'Read More': 'Mehr' }, 'Did you mean "Read more"?'],
	[{ 'Read more': 'Mehr %s' }, 'more placeholders'],
	[{ 'Read more': { other: 'Mehr' } }, 'has no plural forms'],
])('refuses the labels %j', (labels, message) => {
	expect(labelsOption.safeParse(labels).error?.issues[0]?.message).toContain(message);
});
