import { expect, test } from 'vitest';
import { testEngine } from '../support/engine.ts';

const paragraph = (text: string, attributes = {}) =>
	`<!-- wp:paragraph ${JSON.stringify(attributes)} --><p>${text}</p><!-- /wp:paragraph -->`;
const use = (ref: number, more = {}) => `<!-- wp:block ${JSON.stringify({ ref, ...more })} /-->`;
const pattern = (id: number, content: string, more = {}) => ({
	id,
	type: 'wp_block',
	title: `P${id}`,
	content,
	...more,
});
const words = (html: string) =>
	html
		.replace(/<[^>]*>/g, ' ')
		.trim()
		.split(/\s+/)
		.join(' ');
const overridable = (name: string) => ({
	metadata: { name, bindings: { __default: { source: 'core/pattern-overrides' } } },
});

test('synced patterns resolve within each other, as often as they are used', async () => {
	const { render } = await testEngine({
		entries: [pattern(1, paragraph('a') + use(2) + use(2)), pattern(2, paragraph('b'))],
	});
	const { html, diagnostics } = await render(use(1) + paragraph('c') + use(2));
	expect([words(html), diagnostics]).toEqual(['a b b c b', []]);
});

test.each([
	{ content: { Text: { content: 'own' } } },
	{ content: { Text: { values: { content: 'own' } } } },
	{ overrides: { Text: { content: 'own' } } },
])('the overrides %j reach their block, and not a nested pattern', async (overrides) => {
	const entries = [
		pattern(1, paragraph('a', overridable('Text')) + paragraph('b', overridable('Other')) + use(2)),
		pattern(2, paragraph('c', overridable('Text'))),
	];
	const { render } = await testEngine({ entries });
	expect(words((await render(use(1, overrides) + use(1))).html)).toBe('own b c a b c');
});

test("an override sets a button's link and an image's file", async () => {
	const button = `<!-- wp:button ${JSON.stringify(overridable('Go'))} --><div class="wp-block-button"><a class="wp-block-button__link">Go</a></div><!-- /wp:button -->`;
	const image = `<!-- wp:image ${JSON.stringify({ id: 3, ...overridable('Photo') })} --><figure class="wp-block-image"><img src="https://x.example/a.jpg" alt="" class="wp-image-3"/></figure><!-- /wp:image -->`;
	const { render } = await testEngine({ entries: [pattern(1, button + image)] }, { images: false });
	const { html } = await render(
		use(1, {
			content: { Go: { url: 'https://x.example/go' }, Photo: { id: 4, url: 'https://x.example/b.jpg', alt: 'A "B"' } },
		}),
	);
	expect(html).toContain('href="https://x.example/go"');
	expect(html).toMatch(
		/src="https:\/\/x\.example\/b\.jpg" alt="A (?:&quot;|&#x22;)B(?:&quot;|&#x22;)" class="wp-image-4"/,
	);
});

test.each([
	['missing', []],
	['a draft', [pattern(1, paragraph('secret'), { status: 'draft' })]],
	['protected', [pattern(1, paragraph('secret'), { hasPassword: true })]],
	['a post', [pattern(1, paragraph('other'), { type: 'post' })]],
])('a pattern that is %s gives nothing, with a warning', async (_, entries) => {
	const { html, diagnostics } = await (await testEngine({ entries })).render(paragraph('a') + use(1));
	expect(words(html)).toBe('a');
	expect(diagnostics).toMatchObject([{ code: 'missing-pattern', subject: '1', blockPath: [1] }]);
});

test('a circle of patterns ends where it would repeat, with a warning', async () => {
	const { render } = await testEngine({
		entries: [pattern(1, paragraph('a') + use(2)), pattern(2, paragraph('b') + use(1))],
	});
	const { html, diagnostics } = await render(use(1));
	expect(words(html)).toBe('a b');
	expect(diagnostics).toMatchObject([{ code: 'circular-pattern', subject: '1' }]);
});

test.each([
	['blocks', 30, 10, '', 'more than 100,000 blocks'],
	['characters', 4, 10, paragraph('a'.repeat(100_000)), 'more than 16,000,000 characters'],
	['depth', 300, 1, '', 'more than 200 blocks deep'],
])('patterns past the limit on %s are refused', async (_, levels, uses, last, message) => {
	const entries = Array.from({ length: levels }, (_, index) =>
		pattern(index + 1, index + 1 < levels ? use(index + 2).repeat(uses) : last),
	);
	await expect((await testEngine({ entries })).render(use(1))).rejects.toThrow(message);
});
