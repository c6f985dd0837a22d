import { expect, it } from 'vitest';
import { block, renderPost } from '../../support/content.ts';

/** JSON that `String()` throws on. */
const odd = { toString: 1 };

it.each([
	["a gallery's order", block('gallery', { dynamicContent: { source: 'core/attached-media', args: { order: odd } } })],
	["a search form's query", block('search', { query: { type: odd } })],
])('renders the rest of an entry where %s is an object', async (_, markup) => {
	expect((await renderPost(`${markup}<p>Text</p>`, {}, {}, { hasSearch: true })).html).toContain('Text');
});
