import { describe, expect, test } from 'vitest';
import { defineBlock } from '../../src/blocks/define-block.ts';
import { testEngine } from '../support/engine.ts';

const entries = [
	{ id: 1, title: 'Host', content: '' },
	{ id: 2, title: 'Other', content: '' },
];

test('context flows from current attributes to the blocks that ask for it, at any depth', async () => {
	const deprecated = [
		{
			attributes: { old: { type: 'string' } },
			isEligible: (it: any) => 'old' in it,
			migrate: ({ old }: any) => ({ unit: old }),
		},
	];
	const blocks = [
		{
			name: 'acme/chart',
			attributes: { unit: { type: 'string' }, scale: { type: 'number', default: 2 } },
			providesContext: { 'acme/unit': 'unit', 'acme/scale': 'scale' },
			deprecated,
		},
		{ name: 'acme/bar', usesContext: ['acme/unit', 'postId'], component: './Bar.astro' },
	];
	const markup =
		'<!-- wp:acme/chart {"old":"m"} --><!-- wp:group --><div><!-- wp:acme/bar /--></div><!-- /wp:group --><!-- /wp:acme/chart -->';
	const { segments } = await (await testEngine({ entries }, { blocks })).render(markup, 1);
	expect((segments.find((it) => typeof it !== 'string') as any).props.context).toEqual({ 'acme/unit': 'm', postId: 1 });
});

describe('resolve', () => {
	const run = async (resolve: (input: any) => unknown) => {
		const card = defineBlock({
			name: 'acme/card',
			attributes: { id: { type: 'number' } },
			component: './Card.astro',
			resolve,
		});
		return (await (await testEngine({ entries }, { blocks: [card] })).render('<!-- wp:acme/card {"id":2} /-->', 1))
			.segments;
	};

	test('gives data from the block, its entry and the site', async () => {
		const segments = await run(async ({ attributes, entry, site }) => [entry.title, site.post(attributes.id).title]);
		expect(segments).toMatchObject([{ props: { data: ['Host', 'Other'] } }]);
	});

	test('can list other entries, with links to the new site', async () => {
		const segments = await run(({ entry, site }) =>
			site.query({ exclude: [entry.id] }).posts.map((post: any) => ({ url: site.url(post.path) })),
		);
		expect(segments).toMatchObject([{ props: { data: [{ url: '/other/' }] } }]);
	});

	test('fails by name when it throws, or gives what JSON would change', async () => {
		await expect(run(() => Promise.reject(new Error('no tide')))).rejects.toThrow(
			'The `resolve` of acme/card failed: no tide.',
		);
		await expect(run(() => ({ at: [new Date(0)] }))).rejects.toThrow('returned an instance of Date as data.at.0');
	});
});

describe('include and exclude', () => {
	const list = '<!-- wp:list --><ul><!-- wp:list-item --><li>item</li><!-- /wp:list-item --></ul><!-- /wp:list -->';
	const markup = `<!-- wp:paragraph --><p>text</p><!-- /wp:paragraph --><!-- wp:acme/ad --><p>ad</p>${list}<!-- /wp:acme/ad --><!-- wp:block {"ref":3} /-->`;

	test.each<[object, string]>([
		[{ exclude: ['acme/*'] }, 'text item'],
		[{ exclude: 'core/list-item' }, 'text ad'],
		[{ exclude: (block: any, entry: any) => entry.id === 1 && block.attributes.content === 'text' }, 'ad item item'],
		[{ include: ['core/list'] }, 'item'],
		[{ include: ['core/*'], exclude: ['core/list'] }, 'text'],
		[{ include: (block: any) => block.name === 'core/paragraph' }, 'text'],
	])('leave the right blocks (%#)', async (options, words) => {
		const { render } = await testEngine({ entries: [...entries, { id: 3, type: 'wp_block', content: list }] }, options);
		expect(
			(await render(markup, 1)).html
				.replace(/<[^>]*>/g, ' ')
				.trim()
				.split(/\s+/)
				.join(' '),
		).toBe(words);
	});
});
