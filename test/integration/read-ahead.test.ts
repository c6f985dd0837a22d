import { setImmediate as turn } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { ReadAhead } from '../../integration/astro/read-ahead.ts';

function setUp() {
	const read: string[] = [];
	const page = async (route: string) => {
		read.push(route);
		if (route === 'broken') throw new Error('No page.');
		return `Page ${route}`;
	};
	const ahead = new ReadAhead({ page } as any, ['a', 'b', 'broken', 'c']);
	return { read, ask: (route: string) => ahead.answer({ method: 'page', input: [route] }) };
}

test('the next page is read before it is asked for, and only once', async () => {
	const { read, ask } = setUp();
	await ask('a');
	await turn();
	expect(read).toEqual(['a', 'b']);
	expect([await ask('b'), read]).toEqual(['Page b', ['a', 'b']]);
	await turn();
	await expect(ask('broken')).rejects.toThrow('No page.');
});

test('pages that are asked for at once or in another order get their own answers', async () => {
	const { ask } = setUp();
	expect(await Promise.all(['c', 'a', 'b', 'a'].map(ask))).toEqual(['Page c', 'Page a', 'Page b', 'Page a']);
	await turn();
	expect(await ask('c')).toBe('Page c');
});
