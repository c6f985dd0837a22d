import { expect, test } from 'vitest';
import { astroConfig, createProject } from '../support/astro.ts';
import { adapterSource } from './sample-site.ts';

const component = (block: string, expression: string) => `---
import type { BlockProps } from 'astro-gutenberg';
type Props = BlockProps<'${block}'>;
const { attributes, data } = Astro.props;
---
{${expression}}`;

test('astro check knows the attributes and data of each block, and the entries of a collection', async () => {
	const project = createProject({
		'astro.config.mjs': astroConfig(''),
		'gutenberg.config.ts': `import { defineBlock, defineConfig } from 'astro-gutenberg/config';
const price = defineBlock({
	name: 'acme/price',
	attributes: { cents: { type: 'number', default: 0 }, plan: { enum: ['free', 'paid'] } },
	resolve: ({ attributes }) => ({ euros: attributes.cents / 100 }),
	component: './src/Right.astro',
});
export default defineConfig({ source: ${adapterSource({ entries: [] })}, blocks: [price] });`,
		'tsconfig.json': '{ "extends": "astro/tsconfigs/strict", "include": [".astro/types.d.ts", "**/*"] }',
		'src/content.config.ts': `import { defineCollection } from 'astro:content';
import { gutenbergLoader } from 'astro-gutenberg/loader';
export const collections = { posts: defineCollection({ loader: gutenbergLoader({ type: 'post' }) }) };`,
		'src/Right.astro': component(
			'acme/price',
			"[attributes.cents.toFixed(), attributes.plan === 'paid', data.euros.toFixed()]",
		),
		'src/Core.astro': component('core/heading', 'attributes.level.toFixed()'),
		'src/Wrong.astro': component('acme/price', '[attributes.dollars, data.yen]'),
		'src/List.astro': `---
import { getCollection } from 'astro:content';
import { Content } from 'astro-gutenberg/components';
const posts = await getCollection('posts');
---
{posts.map((post) => <><h2>{post.data.title.trim()} {post.data.heading}</h2><Content entry={post} /></>)}`,
	});
	const { ok, log } = await project.astro(['check']);
	const errors = [...log.matchAll(/^(\S+):\d+:\d+ - error .*?: (.*)/gm)].map(
		([, file, message]) => `${file} ${/'(\w+)' does not exist/.exec(message!)?.[1] ?? message}`,
	);
	expect(errors.sort(), log).toEqual(['src/List.astro heading', 'src/Wrong.astro dollars', 'src/Wrong.astro yen']);
	expect(ok).toBe(false);
});
