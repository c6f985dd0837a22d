import { expect, test } from 'vitest';
import { block, paragraph } from '../support/content.ts';
import { temporaryFolder } from '../support/engine.ts';
import { publish, siteWith } from './support.ts';

const CONTENT =
	paragraph('[level]') +
	block('paragraph', { metadata: { bindings: { content: { source: 'acme/level' } } } }, '<p></p>');

/** An extension with one function of each kind that a rendering calls. `word` is what its code would say. */
const acme = (cacheKey: string | undefined, word = 'old') => ({
	extensions: [
		{
			name: 'acme',
			cacheKey,
			source: { meta: ['_level'] },
			entry: (_: any, { meta }: any) => `${word} ${meta._level}`,
			shortcodes: { level: ({ post, site }: any) => `${word} ${site.protectedMeta(post.id, '_level')}` },
			bindings: { 'acme/level': async ({ entry, site }: any) => `bound ${site.protectedMeta(entry.id, '_level')}` },
			rehypePlugins: [() => (tree: any) => void tree.children.push({ type: 'text', value: word })],
		},
	],
});

test('with a cacheKey pages stay cached, and a changed key renders them again', async () => {
	const [root, site] = [temporaryFolder(), siteWith(CONTENT)];
	const cold = await publish(acme('1'), site, root);
	const warm = await publish(acme('1'), site, root);
	expect([cold.rendered, warm.rendered]).toEqual([4, 0]);
	expect(warm.pages).toEqual(cold.pages);
	const changed = await publish(acme('2', 'new'), site, root);
	expect(changed.rendered).toBe(4);
	expect(changed.pages).toEqual((await publish(acme('2', 'new'), site)).pages);
	expect(changed.pages.one.html).toContain('new easy');
});

test('a change of protected meta renders its entry again, and no other', async () => {
	const root = temporaryFolder();
	await publish(acme('1'), siteWith(CONTENT), root);
	const { rendered, pages } = await publish(acme('1'), siteWith(CONTENT, 'hard'), root);
	expect(rendered).toBe(2);
	expect(pages.one.entry).toMatchObject({ extensions: { acme: 'old hard' }, excerpt: 'bound hard' });
	expect(pages.one.html).toMatch(/old hard[\s\S]*bound hard/);
});

test('without a cacheKey, what the extension touches is rendered in every build', async () => {
	const [root, site] = [temporaryFolder(), siteWith(CONTENT)];
	await publish(acme(undefined), site, root);
	const { rendered, pages } = await publish(acme(undefined, 'new'), site, root);
	expect(rendered).toBe(4);
	expect(pages.two.html).toMatch(/new$/);
});

test('without a cacheKey, what it does not touch stays cached', async () => {
	const [root, site] = [temporaryFolder(), siteWith(paragraph('[a]'))];
	const options = { extensions: [{ name: 'acme', shortcodes: { a: () => 'A' }, head: () => [] }] };
	await publish(options, site, root);
	expect((await publish(options, site, root)).rendered).toBe(1);
});
