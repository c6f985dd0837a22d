import { expect, it } from 'vitest';
import { serializeBlocks } from '../../src/block-api/index.ts';
import { block, parseOne } from '../blocks/markup.ts';
import { OLD_MARKUP } from './old-markup.ts';

it.each(OLD_MARKUP)('migrates %s, and keeps its markup', (_, markup, attributes, rest) => {
	const parsed = parseOne(markup);
	expect(parsed).toMatchObject({ status: 'migrated', attributes, ...rest });
	expect(serializeBlocks([parsed])).toBe(markup);
});

it('keeps both the alignment and the custom colour of a paragraph, where the editor drops the first', () => {
	const markup = block('paragraph', { align: 'center', customTextColor: '#111111' }, '<p>a</p>');
	expect(parseOne(markup).attributes).toEqual({
		content: 'a',
		dropCap: false,
		style: { color: { text: '#111111' }, typography: { textAlign: 'center' } },
	});
});

it.each([
	block('separator', {}, '<hr class="wp-block-separator has-alpha-channel-opacity"/>'),
	block('table', {}, '<figure class="wp-block-table"><table class="has-fixed-layout"></table></figure>'),
	block('list', {}, `<ul class="wp-block-list">${block('list-item', {}, '<li>a</li>')}</ul>`),
	block('paragraph', { align: 'wide' }, '<p class="alignwide">a</p>'),
	block(
		'cover',
		{},
		'<div class="wp-block-cover"><span class="wp-block-cover__background has-background-dim-100 has-background-dim"></span><div class="wp-block-cover__inner-container"></div></div>',
	),
])('leaves the current shape alone: %s', (markup) => {
	expect(parseOne(markup).status).toBe('current');
});
