import { setImmediate as turn } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { ReadAhead } from '../../integration/astro/read-ahead.ts';

/** Those of Astro while it writes a page. */
async function pauses() {
	for (let count = 0; count < 4; count++) await turn();
}

function setUp() {
	const read: string[] = [];
	const page = async (route: string) => {
		read.push(route);
		if (route === 'broken') throw new Error('No page.');
		return `Page ${route}`;
	};
	const reached: number[] = [];
	const plan = {
		order: ['a', 'b', 'broken', 'c', 'd'],
		handed() {},
		reach: (place: number) => void reached.push(place),
	};
	const ahead = new ReadAhead({ read: page, finish: async (_: string, it: unknown) => it } as any, plan as any);
	return { read, reached, ask: (route: string) => ahead.page(route) };
}

test('the next page is read before it is asked for, and only once', async () => {
	const { read, ask } = setUp();
	await ask('a');
	await pauses();
	expect(read).toEqual(['a', 'b']);
	expect([await ask('b'), read]).toEqual(['Page b', ['a', 'b']]);
	await turn();
	await expect(ask('broken')).rejects.toThrow('No page.');
});

test('it goes on after a route that Astro leaves out', async () => {
	const { read, reached, ask } = setUp();
	await ask('a');
	await pauses();
	await ask('c');
	await pauses();
	expect([read, reached]).toEqual([
		['a', 'b', 'c', 'd'],
		[0, 1, 3, 4],
	]);
});

test('pages that are asked for at once or in another order get their own answers', async () => {
	const { ask } = setUp();
	expect(await Promise.all(['c', 'a', 'b', 'a'].map(ask))).toEqual(['Page c', 'Page a', 'Page b', 'Page a']);
	await turn();
	expect(await ask('c')).toBe('Page c');
});
