import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isSafeValue } from '../../src/css/write.ts';
import { everywhere, render } from './everywhere.ts';

test.each(['calc(1px + (2px * 3))', '"A;B", serif', 'url(data:image/png;base64,AA==)', '[a] 1fr', '1px /* why */'])(
	'%s is a safe value',
	(value) => expect(isSafeValue(value)).toBe(true),
);

test.each(['red;top:0', 'url(javascript:a)', 'expression(a)', 'a)', '(]'])('%s is not a safe value', (value) =>
	expect(isSafeValue(value)).toBe(false),
);

test('an attribute of any shape renders', { timeout: 60_000 }, async () => {
	const odd = fc.constantFrom<unknown>({ toString: 1 }, JSON.parse('{"__proto__":{"top":"1px"}}'), 'constructor', []);
	await fc.assert(
		fc.asyncProperty(fc.oneof(odd, fc.jsonValue()), async (value) =>
			(await render(everywhere(value))).html.includes('Text'),
		),
		{ numRuns: 60, seed: 1 },
	);
});

test.each([
	'<!-- wp:block {"ref":ODD} /-->',
	'<!-- wp:social-links {"iconColor":ODD,"iconBackgroundColor":ODD} --><ul><!-- wp:social-link {"url":"a.example"} /--></ul><!-- /wp:social-links -->',
	'<!-- wp:heading {"style":{"typography":{"textAlign":ODD}}} --><h2 class="own">Title</h2><!-- /wp:heading -->',
])('an object that cannot be made text renders in %s', async (markup) => {
	expect((await render(`${markup.replaceAll('ODD', '{"toString":1}')}<p>Text</p>`)).html).toContain('Text');
});
