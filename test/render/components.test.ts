import { expect, test } from 'vitest';
import { testEngine } from '../support/engine.ts';

const counter = {
	name: 'acme/counter',
	attributes: { start: { type: 'number', default: 3 } },
	component: './Counter.tsx',
} as const;

test('content with no component is one string', async () => {
	const { render } = await testEngine();
	const { segments } = await render(
		'<!-- wp:acme/a --><b>a</b><!-- /wp:acme/a --><!-- wp:acme/b --><i>b</i><!-- /wp:acme/b -->',
	);
	expect(segments).toEqual(['<b>a</b>\n\n<i>b</i>']);
});

test('a component sits inside static markup, and gets defaults and its inner blocks', async () => {
	const { render } = await testEngine({}, { blocks: [counter] });
	const inner = '<!-- wp:acme/text --><b>in</b><!-- /wp:acme/text -->';
	const { segments } = await render(
		`<!-- wp:acme/box --><div><!-- wp:acme/counter --><p>saved</p>${inner}<!-- /wp:acme/counter --></div><!-- /wp:acme/box -->`,
	);
	expect(segments).toMatchObject([
		'<div>',
		{ component: 'acme/counter', props: { attributes: { start: 3 } }, children: ['<b>in</b>'] },
		'</div>',
	]);
});

test('an unknown block with nothing to show is reported', async () => {
	const { render } = await testEngine();
	const { diagnostics } = await render('<!-- wp:acme/pricing {"plan":1} /-->');
	expect(diagnostics).toMatchObject([{ code: 'missing-block', subject: 'acme/pricing' }]);
});

test('a component where only text can stand leaves no trace but its children', async () => {
	const { render } = await testEngine({}, { blocks: [counter] });
	const { html } = await render(
		'<textarea><!-- wp:acme/counter --><!-- wp:acme/a -->in<!-- /wp:acme/a --><!-- /wp:acme/counter -->',
	);
	expect(html.replace(/\s/g, '')).toBe('<textarea>in</textarea>');
});
