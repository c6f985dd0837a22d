import { expect, it } from 'vitest';
import { defineBlock } from '../../../src/blocks/define-block.ts';
import { renderers } from '../../../src/core-blocks/definitions.ts';
import type { Segment } from '../../../src/render/segments.ts';
import { block, loop, site, siteWith } from './site.ts';

async function replaced(name: string, markup: string) {
	const { render } = await siteWith({}, { blocks: [defineBlock({ name, component: './Replacement.astro' })] });
	const { segments } = await render(markup, 101);
	return segments.filter((segment): segment is Exclude<Segment, string> => typeof segment !== 'string');
}

/** A block inside the one that gives it its subject. */
function inContext(name: string, attributes = {}) {
	const own = block(name.replace('core/', ''), attributes);
	if (/comment-(?!template)/.test(name)) return block('comment-template', {}, own);
	if (/term-/.test(name))
		return block('terms-query', {}, name.endsWith('template') ? own : block('term-template', {}, own));
	return /query-|post-template/.test(name) ? loop({ perPage: 2 }, '', own) : own;
}

/** The tests of content blocks have these. */
const CONTENT = /^core\/(footnotes|home-link|icon|navigation|page-list|playlist|search|shortcode|social-link)/;
const siteRenderers = renderers.filter(({ name, isStatic }) => !isStatic && !CONTENT.test(name));

/** A block saved under the old name of the comments block goes to the component for the new one. */
const names = siteRenderers.filter(({ name, data }) => data && name !== 'core/post-comments').map(({ name }) => name);

it.each(names)('gives a replacement of %s plain data with nothing private', async (name) => {
	const [call] = await replaced(name, inContext(name));
	const data = call?.props.data;
	expect(data).toBeDefined();
	expect(JSON.parse(JSON.stringify(data))).toStrictEqual(data);
	expect(JSON.stringify(call?.props)).not.toMatch(/PRIVATE|hash/);
});

it('gives a replacement the posts that the block would have listed', async () => {
	const [call] = await replaced('core/latest-posts', block('latest-posts', { postsToShow: 1, order: 'asc' }));
	expect(call?.props.data).toMatchObject({
		posts: [
			{
				title: 'Apple pie',
				titleHtml: 'Apple <em>pie</em>',
				url: expect.stringMatching(/\/apple\/$/),
				date: '2023-12-30T09:30:00+01:00',
				author: { name: 'Ann' },
				featuredImage: { alt: 'Sky', width: 1600 },
			},
		],
	});
});

it("gives a replacement of the post template the loop's items as children", async () => {
	const [call] = await replaced('core/post-template', loop({ sticky: 'only' }));
	expect(call?.children).toEqual([expect.stringMatching(/^<li .*Cherry.*<\/li>$/)]);
});

it.each(
	[null, true, -1, 1e21, '', '"><script>alert(1)</script>', '__proto__', [[]], { length: 1, toString: 1 }].map(
		(value) => [value],
	),
)('renders every block when all its attributes are %j', async (value) => {
	const { render } = await siteWith({}, { sanitize: false });
	const richText = ['byline', 'content', 'label', 'moreText', 'prefix', 'suffix'];
	for (const { name } of siteRenderers) {
		const { attributes = {}, defaults = {} } = site.engine.registry.get(name) ?? {};
		const fill = (keys: object) =>
			Object.fromEntries(
				Object.keys(keys)
					.filter((key) => !richText.includes(key))
					.map((key) => [key, value]),
			);
		const nested = {
			query: fill(defaults.query ?? {}),
			termQuery: { ...fill(defaults.termQuery ?? {}), taxonomy: 'category' },
		};
		for (const saved of [fill(attributes), nested]) {
			expect((await render(inContext(name, saved), 101)).html, name).not.toMatch(
				/<script>alert\(1\)<\/script>(?![^<]*")|NaN|undefined|\[object/,
			);
		}
	}
});
