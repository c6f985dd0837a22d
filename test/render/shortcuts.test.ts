import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { Registry } from '../../src/blocks/block-type.ts';
import { parseMarkup } from '../../src/blocks/parse.ts';
import { createRegistry } from '../../src/blocks/registry.ts';
import { coreDefinitions } from '../../src/core-blocks/definitions.ts';
import { createPage } from '../../src/engine/page-state.ts';
import { excerptHtml } from '../../src/render/text/excerpt.ts';
import { instantOf } from '../../src/values/time-zone.ts';
import { block, group, paragraph } from '../blocks/markup.ts';
import { OLD_MARKUP } from '../core-blocks/old-markup.ts';
import { testEngine } from '../support/engine.ts';

describe('a block with no attributes in its comment', () => {
	it('is read as when every deprecation is asked', () => {
		const registry = createRegistry(coreDefinitions());
		const asksAll: Registry = {
			...registry,
			get(name) {
				const type = registry.get(name);
				return type && { ...type, sparesBare: undefined };
			},
		};
		const bare = OLD_MARKUP.map(([, markup]) => markup.replace(/(<!-- wp:\S+ )\{.*?\} (\/?-->)/g, '$1$2'));
		for (const markup of [...bare, ...registry.all().map(({ name }) => block(name, {}, '<div>Text</div>'))]) {
			expect(JSON.stringify(parseMarkup(markup, registry))).toBe(JSON.stringify(parseMarkup(markup, asksAll)));
		}
	});

	it("is shown to each of the user's deprecations", () => {
		let calls = 0;
		const deprecated = [{ isEligible: (_: object) => ++calls < 0 }];
		const registry = createRegistry(coreDefinitions(), { definitions: [{ name: 'core/paragraph', deprecated }] });
		parseMarkup(paragraph('One') + paragraph('Two'), registry);
		expect(calls).toBe(2);
	});
});

it('gives an excerpt from the first blocks that it gives from all of them', async () => {
	const text = paragraph(`It's "one" of <b>seven</b> words here, Wordpress :)`);
	const piece = fc.constantFrom(
		...[text, text.repeat(12), group(text.repeat(12)), paragraph('long'.repeat(200)), '\n\n', 'Loose text '],
		...[block('code', {}, '<pre>Code</pre>'), block('more', {}, '<!--more-->'), block('spacer')],
		...[
			paragraph('[members]'),
			paragraph('[/members]'),
			'<!-- wp:group -->',
			'<!-- /wp:group -->',
			'<!--  wp:quote -->',
		],
	);
	const contents = fc.sample(fc.array(piece, { maxLength: 8 }), { numRuns: 300, seed: 1 });
	const entries = contents.map((pieces, index) => ({ id: index + 1, content: pieces.join('') + text.repeat(60) }));
	// A hook may change any block, so with one the whole entry is read.
	const hooks = [{ block: 'core/spacer', anchor: 'acme/none', position: 'after' as const }];
	const excerptsOf = ({ site, engine }: Awaited<ReturnType<typeof testEngine>>) =>
		entries.map(({ id }) => excerptHtml(site.post(id)!, createPage(engine)));
	expect(excerptsOf(await testEngine({ entries }))).toEqual(excerptsOf(await testEngine({ entries }, { hooks })));
});

it('gives the first words of a long table as its excerpt', async () => {
	const cells = Array.from({ length: 3000 }, (_, index) => `${index}`);
	const rows = cells.map((cell) => `<tr><td>${cell}</td></tr>`).join('');
	const content = block('table', {}, `<figure class="wp-block-table"><table><tbody>${rows}</tbody></table></figure>`);
	const { site, engine } = await testEngine({ entries: [{ id: 1, content }] });
	expect(excerptHtml(site.post(1)!, createPage(engine))).toBe(`${cells.slice(0, 55).join(' ')} [&hellip;]`);
});

describe('styles that are worked out once', () => {
	const entries = [1, 2, 3].map((id) => ({ id, title: 'Title', content: paragraph('Text') }));

	it('are on each item of a loop', async () => {
		const title = block('post-title', { textColor: 'red', style: { spacing: { margin: { top: '1px' } } } });
		const loop = block('query', { query: { postType: 'post' } }, block('post-template', {}, title));
		const { html } = await (await testEngine({ entries })).render(loop);
		const tags = html.match(/<h2[^>]*>/g) ?? [];
		expect(tags).toHaveLength(3);
		for (const tag of tags) expect(tag).toMatch(/ has-red-color" style="margin-top:1px"/);
	});

	it('are on each page that has them, and differ by their colours', async () => {
		const { render } = await testEngine({ entries });
		const styled = (text: string) =>
			block('paragraph', { style: { elements: { link: { color: { text } } } } }, '<p>Text</p>') +
			block('image', { style: { color: { duotone: [text, '#fff'] } } }, '<figure><img src="/a.png"></figure>');
		const [first, other, again] = [
			await render(styled('#f00')),
			await render(styled('#00f')),
			await render(styled('#f00')),
		];
		expect(again).toEqual(first);
		expect([first, other].map(({ head }) => /wp-elements-[^{]*\{color:(#\w+)/.exec(head)?.[1])).toEqual([
			'#f00',
			'#00f',
		]);
		expect([first, other].map(({ foot }) => /feFuncR[^>]*tableValues="([^"]*)/.exec(foot)?.[1])).toEqual([
			'1 1',
			'0 1',
		]);
	});
});

it("reads a date in UTC as `Date.parse` does, in any site's zone", () => {
	for (const date of ['2024-03-31T01:30:00Z', '1999-12-31T23:59:59.000Z', '2024-03-31T01:30:00.500Z']) {
		expect(instantOf(date, { timeZone: 'Europe/Berlin' })).toBe(Date.parse(date));
	}
});
