import fc from 'fast-check';
import type { Nodes } from 'hast';
import { describe, expect, it } from 'vitest';
import { type HtmlElement, parseMarkupElement } from '../../src/html/html-element.ts';
import { parseHtml } from '../../src/html/parse.ts';
import { html, tagSoup } from './markup.ts';

function offsetsOf({ start, contentStart, children, contentEnd, end }: HtmlElement): number[] {
	return [start, contentStart, ...children.flatMap(offsetsOf), contentEnd, end];
}

function textIn(node: Nodes): string {
	if (node.type === 'element' && node.content) return textIn(node.content);
	return node.type === 'text' ? node.value : 'children' in node ? node.children.map(textIn).join('') : '';
}

describe('an element of saved markup', () => {
	it.each([false, true])('lies within its parent and after its sibling (in a whole page: %s)', (isDocument) => {
		const isInOrder = fc.property(fc.oneof(html, tagSoup), (markup) => {
			const offsets = offsetsOf(parseMarkupElement(markup, isDocument));
			expect(offsets).toEqual(offsets.toSorted((a, b) => a - b));
		});
		fc.assert(isInOrder, { numRuns: 3000, seed: 1 });
	});

	it('has all the text that a browser has', () => {
		const letters = (text: string): string => [...text.replace(/\s/g, '')].sort().join('');
		const losesNone = fc.property(tagSoup, (markup) => {
			const whole = `<div>${markup}`;
			expect(letters(parseMarkupElement(whole).text)).toBe(letters(textIn(parseHtml(whole))));
		});
		fc.assert(losesNone, { numRuns: 3000, seed: 1 });
	});

	it.each([
		'<P CLASS=a>It&#8217;s<BR/><!-- b --></P >',
		'<table>\n<tr><td>a</td></tr>\n</table>',
		'<tr><td>a</td><td>b</td></tr>',
		'<td>a</td>',
		'<li>a</li>',
		'<script>write("<b>")</script><iframe src="a"></iframe>',
		'<template><p>a</p></template><svg><linearGradient/></svg>',
	])('gives well-formed HTML as it was saved: %s', (markup) => {
		expect(parseMarkupElement(markup).html).toBe(markup);
	});

	// Each is the `innerHTML` of a browser's `div`.
	it.each([
		['<ul><li>a<li>b</ul>', '<ul><li>a</li><li>b</li></ul>'],
		['<p>a</span>b', '<p>ab</p>'],
		['<b>1<p>2</b>3</p>', '<b>1</b><p><b>2</b>3</p>'],
		['<p><i class="a">1</p><p>2</i></p>', '<p><i class="a">1</i></p><p><i class="a">2</i></p>'],
	])('repairs %s as a browser does', (markup, repaired) => {
		expect(parseMarkupElement(markup).html).toBe(repaired);
	});

	it('ends a paragraph at a block in it, as the editor does', () => {
		expect(parseMarkupElement('<p>a<div>b</div></p>').children.map(({ text }) => text)).toEqual(['a', 'b']);
	});

	it("keeps the white space in an attribute's value", () => {
		expect(parseMarkupElement('<a rel=" noopener">a</a>').select('a')?.attribute('REL')).toBe(' noopener');
	});

	it('bounds the copies of formatting that is left open, and keeps the text', () => {
		const root = parseMarkupElement(Array.from({ length: 2000 }, (_, id) => `<p><b id="${id}">a`).join(''));
		expect(root.text).toBe('a'.repeat(2000));
		expect(root.descendants.length).toBeLessThan(20_000);
	});

	it('bounds the depth, and keeps the text', () => {
		const root = parseMarkupElement(`${'<div>'.repeat(20_000)}a`);
		expect([root.text, root.selectAll('div').length]).toEqual(['a', 20_000]);
	});
});
