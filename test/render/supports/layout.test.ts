import { expect, test } from 'vitest';
import { block, group, paragraph, styledEngine, themed, unhashed } from '../../support/styles.ts';

const { render } = await themed({ settings: { appearanceTools: true, useRootPaddingAwareAlignments: true } });
const UNALIGNED = ':where(:not(.alignleft):not(.alignright):not(.alignfull))';

/** The generated rules, with `&` for their class. */
async function rulesOf(markup: string) {
	const css = unhashed((await render(markup)).css).replace(/\.wp-container-[\w-]*H/g, '&');
	return css.includes('&') ? css.slice(css.indexOf('&')) : '';
}

test('content sits in a constrained post-content block', async () => {
	expect((await render('')).classes).toBe(
		'entry-content wp-block-post-content has-global-padding is-layout-constrained wp-block-post-content-is-layout-constrained',
	);
});

test.each([
	[{}, 'is-layout-flow wp-block-group-is-layout-flow'],
	[{ layout: { inherit: true } }, 'has-global-padding is-layout-constrained wp-block-group-is-layout-constrained'],
	[
		{ layout: { type: 'flex', orientation: 'vertical', justifyContent: 'center', flexWrap: 'nowrap' } },
		'is-vertical is-content-justification-center is-nowrap is-layout-flex wp-container-core-group-is-layout-H wp-block-group-is-layout-flex',
	],
])('a group with %j gets its layout classes', async (attributes, classes) => {
	expect(unhashed((await render(group(attributes))).html)).toContain(`<div class="wp-block-group ${classes}">`);
});

test('layout classes go on the element that holds the inner blocks', async () => {
	const html = `<div class="wp-block-cover"><span class="dim"></span><div class="wp-block-cover__inner-container">${paragraph()}</div></div>`;
	expect((await render(block('cover', {}, html))).html).toContain(
		'<div class="wp-block-cover"><span class="dim"></span><div class="wp-block-cover__inner-container is-layout-flow wp-block-cover-is-layout-flow">',
	);
});

test.each([
	[
		{ style: { spacing: { blockGap: 'var:preset|spacing|40' } } },
		'& > *{margin-block-start:0;margin-block-end:0;}& > * + *{margin-block-start:var(--wp--preset--spacing--40);margin-block-end:0;}',
	],
	[
		{ layout: { type: 'constrained', contentSize: '30rem', justifyContent: 'left' } },
		`& > ${UNALIGNED}{max-width:30rem;margin-left:0 !important;margin-right:auto !important;}& > .alignwide{max-width:30rem;}& .alignfull{max-width:none;}`,
	],
	[
		{ layout: { type: 'constrained' }, style: { spacing: { padding: { left: '0', right: '2em' } } } },
		'& > .alignfull{margin-right:calc(2em * -1);margin-left:calc(0px * -1);}',
	],
	[
		{ layout: { type: 'flex', verticalAlignment: 'bottom' }, style: { spacing: { blockGap: { top: '1px' } } } },
		'&{gap:1px 24px;align-items:flex-end;}',
	],
	[{ layout: { type: 'grid', columnCount: 3 } }, '&{grid-template-columns:repeat(3, minmax(0, 1fr));}'],
	[
		{ layout: { type: 'grid', columnCount: 3, minimumColumnWidth: '9rem' } },
		'&{grid-template-columns:repeat(auto-fill, minmax(max(min(9rem, 100%), (100% - (24px * (3 - 1))) /3), 1fr));container-type:inline-size;}',
	],
	[
		{ layout: { type: 'flex', flexWrap: 'nowrap' }, style: { '@mobile': { layout: { orientation: 'vertical' } } } },
		'&{flex-wrap:nowrap;}@media (width <= 480px){&{flex-direction:column;align-items:flex-start;}}',
	],
])('a group with %j gets rules of its own', async (attributes, rules) => {
	expect(await rulesOf(group(attributes))).toBe(rules);
});

test.each([
	[{ selfStretch: 'fill' }, '&{flex-grow:1;}'],
	[{ selfStretch: 'fixedNoShrink', flexSize: '9px' }, '&{flex-basis:9px;flex-shrink:0;}'],
	[{ columnSpan: 2 }, '&{grid-column:span 2;}@container (max-width: 25.5rem){&{grid-column:1/-1;grid-row:auto;}}'],
])('a child with %j is sized in its parent', async (layout, rules) => {
	expect(await rulesOf(paragraph({ style: { layout } }))).toBe(rules);
});

test("a block's gap has no effect unless the theme has block spacing", async () => {
	const plain = await themed();
	expect((await plain.render(group({ style: { spacing: { blockGap: '9px' } } }))).html).not.toContain('wp-container');
});

test('equal layouts share one rule', async () => {
	expect(await rulesOf(group({ layout: { type: 'flex', flexWrap: 'nowrap' } }).repeat(3))).toBe('&{flex-wrap:nowrap;}');
});

test("a post template's place in its parent is on the first element of each item too", async () => {
	const template = block('post-template', { style: { layout: { columnSpan: 2 } } }, '<!-- wp:post-title /-->');
	const { render } = await styledEngine({ entries: [{ id: 1, title: 'One', content: '' }] });
	expect((await render(block('query', { query: { postType: 'post' } }, template))).html).toMatch(
		/<h2 class="[^"]*wp-container-content-/,
	);
});
