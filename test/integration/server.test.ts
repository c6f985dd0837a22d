import { expect, test } from 'vitest';
import { unreachableOptions } from '../../integration/server/build-info.ts';

test('inline options with functions, at any depth, cannot go to a server', () => {
	const blocks = [{ name: 'acme/a', resolve: () => 1 }];
	const source = { name: 'own', load: () => ({ entries: [] }) };
	expect(unreachableOptions({ source, blocks, strict: true })).toEqual(['source', 'blocks']);
	expect(unreachableOptions({ source: new URL('https://cms.example'), blocks: [{ name: 'acme/a' }] })).toEqual([]);
});
