import { expect, it } from 'vitest';
import { block, site } from './site.ts';

it('ships no script for plain lists and dates', async () => {
	const { head } = await site.render(block('archives') + block('categories') + block('post-date'), 101);
	expect(head).not.toContain('<script');
});
