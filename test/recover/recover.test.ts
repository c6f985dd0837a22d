import { expect, test } from 'vitest';
import { createRegistry } from '../../src/blocks/registry.ts';
import { coreDefinitions } from '../../src/core-blocks/definitions.ts';
import { formatEntry } from '../../src/engine/format-entry.ts';
import { createPage } from '../../src/engine/page-state.ts';
import { recoverBlocks } from '../../src/recover/recover.ts';
import { excerptHtml } from '../../src/render/text/excerpt.ts';
import { callsIn, countsOf, show } from './support.ts';

const registry = createRegistry(coreDefinitions());
const outline = (blocks: readonly any[]): unknown[] =>
	blocks.map(({ name, innerBlocks }) => (innerBlocks.length > 0 ? [name, outline(innerBlocks)] : name));
const finished = (content: string, options?: Parameters<typeof show>[1], rendering?: object) =>
	show({ content, isRendered: true, rendering }, options);

const GROUP = `<div class="wp-block-group alignwide note is-layout-constrained wp-container-core-group-is-layout-00100001 wp-block-group-is-layout-constrained"><h3>It's "high"</h3><ol><li>One<ul><li>Deep</li></ul></li></ol><p>[tide] -- out</p></div>`;
const COUNTER = {
	name: 'acme/counter',
	attributes: { start: { type: 'number', default: 0 }, label: { type: 'string', source: 'text', selector: 'p.label' } },
	component: './Counter.tsx',
} as const;

test('a marked block ends at its closing comment, in a table too and whatever it left open', () => {
	const open = '<!-- wp:acme/note --><p>One<!-- /wp:acme/note --><h2>Two</h2>';
	expect(outline(recoverBlocks(open, registry))).toEqual([['acme/note', ['core/paragraph']], 'core/heading']);
	const row = '<tr><td>One</td></tr>';
	const [table] = recoverBlocks(`<table><!-- wp:acme/row -->${row}<!-- /wp:acme/row --></table>`, registry);
	expect(table?.innerBlocks[0]?.innerContent).toEqual([row]);
});

test('blocks are found at any depth, also those that have no class', () => {
	const html = `${GROUP}<div class="wrap"><hr class="wp-block-separator"><p>Loose</p></div><figure class="wp-block-pullquote"><blockquote><p>Own</p></blockquote></figure><div class="wp-block-shop-price-list"><b class="wp-block-shop-price-list-title">x</b></div>`;
	expect(outline(recoverBlocks(html, registry))).toEqual([
		[
			'core/group',
			['core/heading', ['core/list', [['core/list-item', [['core/list', ['core/list-item']]]]]], 'core/paragraph'],
		],
		['core/freeform', ['core/separator']],
		'core/pullquote',
		'shop/price-list',
	]);
});

test.each([
	[GROUP, { align: 'wide', className: 'note', layout: { type: 'constrained' } }],
	[
		'<h4 id="a" class="wp-block-heading has-accent-2-color has-text-color">A <b>b</b></h4>',
		{ level: 4, anchor: 'a', content: 'A <b>b</b>', textColor: 'accent-2' },
	],
	[
		'<p class="has-text-align-center has-base-background-color" style="line-height:2">x</p>',
		{ backgroundColor: 'base', style: { typography: { textAlign: 'center', lineHeight: '2' } } },
	],
	['<ol start="3" reversed><li>x</li></ol>', { ordered: true, start: 3, reversed: true }],
	[
		'<figure class="wp-block-image size-large"><img src="/a.png" alt="A" class="wp-image-7"><figcaption>C</figcaption></figure>',
		{ id: 7, sizeSlug: 'large', url: '/a.png', alt: 'A', caption: 'C' },
	],
])('attributes are read from %s', (html, attributes) => {
	expect(recoverBlocks(html, registry)[0]!.attributes).toMatchObject(attributes);
});

test.each([GROUP, '<div class="wp-block-group"><p>Open<li></div></div>tail<!-- c --><ul><li>a<li>b'])(
	'no character of %s is lost or added',
	(html) => {
		const whole = ({ innerContent, innerBlocks }: any, index = 0): string =>
			innerContent.map((piece: string | null) => piece ?? whole(innerBlocks[index++])).join('');
		expect(
			recoverBlocks(html, registry)
				.map((block) => whole(block))
				.join(''),
		).toBe(html);
	},
);

test('nothing is rendered twice, and the blocks count as rendered by WordPress', async () => {
	const loop = `<div class="wp-block-query"><ul class="wp-block-post-template"><li class="wp-block-post"><h2 class="wp-block-post-title">Gone</h2></li></ul></div>`;
	const page = await finished(GROUP + loop);
	expect(page.html).toBe(`${GROUP}\n\n${loop}`);
	expect(countsOf(page, 'wordpress')).toMatchObject({ 'core/list-item': 2, 'core/paragraph': 1, 'core/post-title': 1 });
	expect(page.diagnostics).toEqual([]);
});

test("a component gets the markup's attributes, and its inner blocks as children", async () => {
	const html = '<div class="wp-block-acme-counter" data-start="5"><p class="label">Boats</p><p>Inner</p></div>';
	const page = await finished(html, { blocks: [COUNTER] });
	expect(callsIn(page.segments)[0]!.props.attributes).toEqual({ start: 5, label: 'Boats' });
	expect(page.html).toBe('<x-component name="acme/counter"><p>Inner</p></x-component>');
});

test('a block with no class of the usual form is found by the selector in its definition', async () => {
	const page = await finished('<aside class="tally"></aside>', { blocks: [{ ...COUNTER, expects: 'aside.tally' }] });
	expect(countsOf(page, 'component')).toEqual({ 'acme/counter': 1 });
});

test('a block that the source has marked needs no class', async () => {
	const marked = '<!-- wp:acme/counter {"start":4} --><b>4</b><hr class="wp-block-separator"><!-- /wp:acme/counter -->';
	const html = `<div class="wp-block-group">${marked}</div>`;
	expect(callsIn((await finished(html, { blocks: [COUNTER] })).segments)[0]!.props.attributes.start).toBe(4);
	expect((await finished(html)).html).toBe(html.replace(/<!--.*?-->/g, ''));
});

test("a plugin's attributes go only to blocks that they are sure to belong to", async () => {
	const known = (start: number) => ({ name: 'acme/counter', attributes: { start }, innerBlocks: [] });
	const one = '<div class="wp-block-acme-counter"></div>';
	const starts = async (html: string) => {
		const page = await finished(html, { blocks: [COUNTER] }, { blocks: [known(1), known(2)] });
		return callsIn(page.segments).map(({ props }) => props.attributes.start);
	};
	expect(await starts(one + one)).toEqual([1, 2]);
	expect(await starts(one)).toEqual([0]);
});

test("a component in a query loop is told its item's post, and one that would need the loop's settings is not used", async () => {
	const html = `<ul class="wp-block-post-template"><li class="wp-block-post post-2 post"><div class="wp-block-acme-counter"></div></li></ul>`;
	const blocks = [
		{ ...COUNTER, usesContext: ['postId'] },
		{ name: 'core/post-template', component: './List.astro' },
	];
	const page = await finished(html, { blocks });
	expect(callsIn(page.segments).map(({ props }) => props.context)).toEqual([{ postId: 2 }]);
	expect(page.diagnostics).toMatchObject([{ code: 'component-unused', subject: 'core/post-template' }]);
});

test('exclude, sanitising, links, embeds, formats and excerpts apply', async () => {
	const embed = `<figure class="wp-block-embed is-provider-youtube"><div class="wp-block-embed__wrapper"><iframe src="https://www.youtube.com/embed/aaaaaaaaaaa?feature=oembed"></iframe></div></figure>`;
	const html = `<h2>Tides</h2><p onclick="x()"><a href="https://blog.example/tides/">Here</a></p><pre class="wp-block-code">out</pre>${embed}`;
	const page = await finished(html, { exclude: 'core/code' });
	expect(page.html).toContain('<p><a href="/tides/">Here</a></p>');
	expect(page.html).not.toMatch(/<pre|<iframe/);
	expect(page.html).toContain('aaaaaaaaaaa');
	const post = page.site.post(1)!;
	expect((await formatEntry(page.engine, post, 'markdown')).body).toContain('## Tides\n\n[Here](/tides/)');
	expect(JSON.parse((await formatEntry(page.engine, post, 'json')).body).content[0]).toMatchObject({
		type: 'heading',
	});
	expect(excerptHtml(post, createPage(page.engine))).toBe('Tides Here');
});

test("search forms and dropdowns lead to the new site's pages, and a login link is left out", async () => {
	const { html, head, diagnostics } = await finished(
		`<form class="search-form" action="https://blog.example/"><input name="s"></form>
		<div class="wp-block-categories wp-block-categories-dropdown"><select name="cat"><option value="-1">Pick</option><option value="5">Sea</option></select><script>go()</script></div>
		<div class="wp-block-loginout"><a href="https://blog.example/wp-login.php">Log in</a></div>`,
	);
	expect(html).toContain('action="/search/"');
	expect(html).toContain('<option value="">Pick</option><option value="/category/sea/">');
	expect(head).toMatch(/dropdown[^"]*\.js/);
	expect(diagnostics.map(({ code }) => code)).toContain('left-out-block');
	expect(diagnostics.map(({ code }) => code)).not.toContain('removed-script');
});

test("what only WordPress's scripts read is dropped", async () => {
	const { html } = await finished(
		`<div data-wp-interactive="core/file" data-wp-context='{"a":1}' class="wp-block-file"></div>`,
	);
	expect(html).toBe('<div class="wp-block-file"></div>');
});
