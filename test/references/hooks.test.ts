import { expect, test } from 'vitest';
import { testEngine } from '../support/engine.ts';

const paragraph = (text: string, attributes = {}) =>
	`<!-- wp:paragraph ${JSON.stringify(attributes)} --><p>${text}</p><!-- /wp:paragraph -->`;
const group = (inner: string) => `<!-- wp:group --><div class="wp-block-group">[ ${inner} ]</div><!-- /wp:group -->`;
const LIKE = '<!-- wp:acme/like /-->';

/** The words of an entry, with `like` for each hooked block. */
async function outline(content: string, definition: object, entry = {}, options = {}) {
	const entries = [
		{ id: 1, content, ...entry },
		{ id: 2, type: 'wp_block', content: paragraph('p') },
	];
	const engine = await testEngine(
		{ entries },
		{ blocks: [{ name: 'acme/like', component: './Like.astro', ...definition }], ...options },
	);
	const { html } = await engine.renderEntry(1);
	return html
		.replaceAll('<x-component', 'like<x')
		.replace(/<[^>]*>/g, ' ')
		.trim()
		.split(/\s+/)
		.join(' ');
}

test.each([
	['core/group', 'before', 'like [ a b ] p'],
	['core/group', 'after', '[ a b ] like p'],
	['core/group', 'firstChild', '[ like a b ] p'],
	['core/group', 'last_child', '[ a b like ] p'],
	['core/paragraph', 'after', '[ a like b like ] p like'],
	['core/post-content', 'firstChild', 'like [ a b ] p'],
	['core/post-content', 'after', '[ a b ] p like'],
	['core/block', 'firstChild', '[ a b ] like p'],
])('a block hooked to %s as %s gives %s', async (anchor, position, expected) => {
	expect(
		await outline(`${group(paragraph('a') + paragraph('b'))}<!-- wp:block {"ref":2} /-->`, {
			blockHooks: { [anchor]: position },
		}),
	).toBe(expected);
});

const AFTER = { blockHooks: { 'core/paragraph': 'after' } };

test('an anchor or an entry that lists the block as ignored gets none', async () => {
	expect(
		await outline(paragraph('a', { metadata: { ignoredHookedBlocks: ['acme/like'] } }) + paragraph('b'), AFTER),
	).toBe('a b like');
	const meta = { _wp_ignored_hooked_blocks: '["acme/like"]' };
	expect(await outline(paragraph('a'), { blockHooks: { 'core/post-content': 'lastChild' } }, { meta })).toBe('a');
});

test('a block with multiple: false comes once, and not at all if it is there already', async () => {
	const single = { ...AFTER, supports: { multiple: false } };
	expect(await outline(`${paragraph('a') + paragraph('b')}<!-- wp:block {"ref":2} /-->`, single)).toBe('a like b p');
	expect(await outline(paragraph('a') + group(LIKE), single)).toBe('a [ like ]');
});

test('what a live site has inserted is not inserted again', async () => {
	expect(await outline(paragraph('a') + LIKE + paragraph('b'), AFTER)).toBe('a like b like');
	const last = { blockHooks: { 'core/post-content': 'lastChild' } };
	expect(await outline(paragraph('a') + LIKE, last)).toBe('a like');
	expect(await outline('<p>a</p>', last, { isRendered: true })).toBe('a');
});

test('a block that is hooked to its own type does not go on for ever', async () => {
	expect(await outline(LIKE, { blockHooks: { 'acme/like': 'after' } })).toBe('like like');
});

test('the hooks option inserts a block with its HTML, where its condition holds', async () => {
	const when = (anchor: any, entry: any) => anchor.attributes.content === 'b' && entry.id === 1;
	const hooks = [
		{
			block: 'core/heading',
			anchor: 'core/paragraph',
			position: 'before',
			attributes: { x: '} /-->' },
			html: '<h2>head</h2>',
			when,
		},
	];
	expect(await outline(paragraph('a') + paragraph('b'), {}, {}, { hooks })).toBe('a head b');
});
