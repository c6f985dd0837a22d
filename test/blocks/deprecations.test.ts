import { expect, it } from 'vitest';
import { defineBlock } from '../../src/block-api/index.ts';
import { testEngine } from '../support/engine.ts';
import { block, group, parseOne } from './markup.ts';

it('runs deprecations oldest first, each on the result of the one before', () => {
	const counter = defineBlock({
		name: 'acme/counter',
		attributes: { start: { type: 'number', default: 0 }, color: { type: 'string', default: 'black' } },
		deprecated: [
			{ isEligible: (old) => 'from' in old, migrate: ({ from, ...rest }) => ({ ...rest, start: from }) },
			{ isEligible: (old) => 'tint' in old, migrate: ({ tint, ...rest }) => ({ ...rest, color: tint }) },
			{ isEligible: (old) => 'first' in old, migrate: ({ first, ...rest }) => ({ ...rest, from: first }) },
		],
	});
	const parsed = parseOne(block('acme/counter', { first: 3, tint: 'red' }), { blocks: [counter] });
	expect([parsed.status, parsed.attributes]).toEqual(['migrated', { start: 3, color: 'red' }]);
});

it('recognises old markup by a selector, and reads it by the old attributes', () => {
	const note = defineBlock({
		name: 'acme/note',
		attributes: { text: { type: 'string', source: 'text', selector: 'p' } },
		deprecated: [{ selector: 'span', attributes: { text: { type: 'string', source: 'text', selector: 'span' } } }],
	});
	const read = (html: string) => parseOne(block('acme/note', {}, html), { blocks: [note] });
	expect(read('<span>Old</span>')).toMatchObject({ status: 'migrated', attributes: { text: 'Old' } });
	expect(read('<p>New</p>')).toMatchObject({ status: 'current', attributes: { text: 'New' } });
});

it('renames a block from an old name, and to another type', () => {
	const blocks = [
		defineBlock({ name: 'acme/note', deprecated: [{ name: 'acme/alert' }] }),
		defineBlock({ name: 'acme/title', deprecated: [{ selector: 'h2', to: 'core/heading' }] }),
	];
	expect(parseOne(block('acme/alert', { a: 1 }), { blocks })).toMatchObject({
		name: 'acme/note',
		attributes: { a: 1 },
	});
	expect(parseOne(block('acme/title', {}, '<h2>Hi</h2>'), { blocks })).toMatchObject({
		name: 'core/heading',
		attributes: { content: 'Hi', level: 2 },
	});
});

it('places an inner block from a migration that was written for the editor where its text was saved', () => {
	const card = defineBlock({
		name: 'acme/card',
		deprecated: [
			{
				attributes: { text: { type: 'string', source: 'html', selector: 'p' } },
				selector: 'p',
				migrate: ({ text, ...rest }) => [rest, [{ name: 'core/paragraph', attributes: { content: text } }]],
			},
		],
	});
	const parsed = parseOne(block('acme/card', {}, '<div><p>Hi</p><hr></div>'), { blocks: [card] });
	expect(parsed.innerContent).toEqual(['<div>', null, '<hr></div>']);
	expect(parsed.innerBlocks).toMatchObject([{ attributes: { content: 'Hi' }, innerContent: ['<p>Hi</p>'] }]);
});

it("runs a user's deprecation of a core block after core's own", () => {
	const heading = defineBlock({
		name: 'core/heading',
		deprecated: [
			{ isEligible: (old) => Boolean(old.acmeId), migrate: ({ acmeId, ...rest }) => ({ ...rest, anchor: acmeId }) },
		],
	});
	const { attributes } = parseOne(block('heading', { acmeId: 'top', textAlign: 'right' }, '<h2>a</h2>'), {
		blocks: [heading],
	});
	expect(attributes).toMatchObject({ anchor: 'top', style: { typography: { textAlign: 'right' } } });
});

it('keeps the saved HTML of a block whose migration throws, with a warning that has its path', async () => {
	const migrate = () => {
		throw new Error('no price');
	};
	const blocks = [defineBlock({ name: 'acme/x', component: './X.astro', deprecated: [{ selector: 'b', migrate }] })];
	const { render } = await testEngine({}, { blocks });
	const { html, diagnostics } = await render(group(block('acme/x', {}, '<b>Saved</b>')));
	expect(html).toContain('<b>Saved</b>');
	expect(diagnostics).toMatchObject([
		{ code: 'invalid-block', message: expect.stringContaining('no price'), blockPath: [0, 0] },
	]);
});

it('gives the items of an old list to a component, inside the saved markup', async () => {
	const { render } = await testEngine(
		{},
		{ blocks: [defineBlock({ name: 'core/list-item', component: './Item.astro' })] },
	);
	const { html } = await render(block('list', {}, '<ul><li>a</li><li>b</li></ul>'));
	expect(html).toMatch(/^<ul[^>]*>(<x-component name="core\/list-item"><\/x-component>){2}<\/ul>$/);
});
