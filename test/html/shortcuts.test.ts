import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { elementsOf, findElements } from '../../src/html/nodes.ts';
import { parseHtml } from '../../src/html/parse.ts';
import { editTags, type Tag } from '../../src/html/tag.ts';
import { editText } from '../../src/html/tokenize.ts';
import { findEmbeds, mayBeEmbed } from '../../src/optimize/embeds/find.ts';
import { contains } from '../../src/values/contains.ts';
import { oneOf, tagSoup } from './markup.ts';

const RUNS = { numRuns: 3000, seed: 1 };
const awkward = oneOf(
	'\n\n|<IMG src="a">|<img/>|<img src="a" />|<imgs>|<a title="<img>">|<a title="|">|<xmp>|</xmp>|<pre-a>',
);
const markup = fc.array(fc.oneof(tagSoup, awkward)).map((pieces) => pieces.join(''));

describe('a shortcut through HTML', () => {
	it('edits the text that a walk over every tag does', () => {
		const skipped = new Set(['pre', 'b']);
		const edit = (text: string) => (/[^\n]/.test(text) ? `(${text})` : text);
		const agrees = fc.property(markup, (html) => editText(html, skipped, edit) === editText(html, skipped, edit, true));
		fc.assert(agrees, RUNS);
	});

	it('edits the tags of some names as a walk over every tag does', () => {
		const names = ['img', 'p'];
		const edit = (tag: Tag) => void tag.set('title', tag.name);
		const agrees = fc.property(
			markup,
			(html) => editTags(html, edit, names) === editTags(html, (tag) => names.includes(tag.name) && edit(tag)),
		);
		fc.assert(agrees, RUNS);
	});

	it('lists the elements that a walk finds', () => {
		const agrees = fc.property(tagSoup, (html) => {
			const tree = parseHtml(html);
			expect(elementsOf(tree)).toEqual(findElements(tree, () => true));
		});
		fc.assert(agrees, RUNS);
	});

	it.each([
		'<a href="https://a.example/" data-gutenberg-embed="text">A</a>',
		'<div class="wp-block-embed__wrapper">https://a.example/</div>',
		'<blockquote class="wp-embedded-content"><a href="https://a.example/">A</a></blockquote>',
		'<iframe src="https://a.example/"></iframe>',
		'<object><param value="https://www.youtube.com/v/abcdefghijk"></object>',
		'<embed src="https://www.youtube.com/v/abcdefghijk">',
	])('does not pass over the embed in %s', (html) => {
		const tree = parseHtml(html);
		expect(elementsOf(tree).some(mayBeEmbed)).toBe(true);
		expect(findEmbeds(tree)).toHaveLength(1);
	});

	it('finds a text wherever `includes` does', () => {
		const text = (maxLength: number) => fc.string({ unit: oneOf('e|e|e|-|_|é|“'), maxLength, size: 'max' });
		const agrees = fc.property(text(12), text(9), text(12), fc.boolean(), (before, wanted, after, isThere) => {
			const whole = before + (isThere ? wanted : wanted.slice(1)) + after;
			return contains(whole, wanted) === whole.includes(wanted);
		});
		fc.assert(agrees, RUNS);
	});
});
