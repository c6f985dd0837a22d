import { expect, test } from 'vitest';
import { formatEntry } from '../../src/engine/format-entry.ts';
import { testEngine } from '../support/engine.ts';

const bind = (attribute: string, source: string, args = {}) =>
	JSON.stringify({ metadata: { bindings: { [attribute]: { source, args } } } });
const bound = (source: string, args = {}) =>
	`<!-- wp:paragraph ${bind('content', source, args)} --><p>saved</p><!-- /wp:paragraph -->`;
const inner = (html: string) => [...html.matchAll(/<p\b[^>]*>(.*?)<\/p>/g)].map(([, text]) => text);

const source = {
	entries: [
		{
			id: 1,
			slug: 'one',
			content: '',
			date: '2024-03-01T09:30:00',
			terms: [5],
			meta: {
				port: '<em>Brest</em>',
				_code: 'secret',
				depth: 12,
				list: ['a'],
				bad: 'a<script>x()</script></p>',
				photo: '9',
				next: '2',
				count: '3',
			},
		},
		{ id: 2, slug: 'two', content: '', date: '2024-01-01T00:00:00', meta: { port: 'Cork' } },
	],
	terms: [{ id: 5, taxonomy: 'category', slug: 'tags', name: '&lt;b&gt; tags' }],
	media: [{ id: 9, url: 'https://blog.example/a.jpg' }],
};
const { render } = await testEngine(source, { sanitize: false });

test.each([
	['core/post-meta', { key: 'port' }, '<em>Brest</em>'],
	['core/post-meta', { key: 'depth' }, '12'],
	['core/post-meta', { key: 'bad' }, 'a'],
	['core/post-meta', { key: '_code' }, 'saved'],
	['core/post-meta', { key: 'list' }, 'saved'],
	['core/post-meta', { key: 'constructor' }, 'saved'],
	['core/post-data', { field: 'date' }, '2024-03-01T09:30:00+00:00'],
	['core/post-data', { key: 'modified' }, ''],
	['core/post-data', { field: 'password' }, 'saved'],
	['core/term-data', { field: 'name' }, 'saved'],
	['acf/field', { key: 'depth' }, '12'],
])('a paragraph bound to %s %j shows %j', async (name, args, text) => {
	expect(inner((await render(bound(name, args), 1)).html)[0]).toBe(text);
});

test("in a query loop, meta is each listed entry's", async () => {
	const loop = `<!-- wp:query {"query":{"perPage":5}} --><div><!-- wp:post-template -->${bound('core/post-meta', { key: 'port' })}<!-- /wp:post-template --></div><!-- /wp:query -->`;
	expect(inner((await render(loop, 2)).html)).toEqual(['<em>Brest</em>', 'Cork']);
});

test("term data comes from the context, and a term's name stays text", async () => {
	const blocks = [{ name: 'acme/term', providesContext: { termId: 'id' } }];
	const { html } = await (await testEngine(source, { blocks })).render(
		`<!-- wp:acme/term {"id":5} -->${bound('core/term-data', { field: 'name' })}${bound('core/term-data', { field: 'count' })}<!-- /wp:acme/term -->`,
	);
	expect(inner(html)).toEqual([expect.stringMatching(/^(?:&lt;|&#x3C;)b(?:&gt;|>) tags$/), '1']);
});

test("a button takes the entry's link, and an image an ACF field's file", async () => {
	const button = `<!-- wp:button ${bind('url', 'core/post-data', { field: 'link' })} --><div class="wp-block-button"><a>Go</a></div><!-- /wp:button -->`;
	const image = `<!-- wp:image ${bind('url', 'acf/field', { key: 'photo' })} --><figure class="wp-block-image"><img alt=""/></figure><!-- /wp:image -->`;
	expect((await render(button + image, 1)).html).toMatch(/href="[^"]*\/one\/".*src="[^"]*\/a\.jpg"/s);
});

test.each([
	['next', /href="[^"]*\/two\/"/],
	['depth', /href="#saved"/],
])("the id in the ACF field %s gives a page's URL, or leaves the saved one", async (key, expected) => {
	const button = `<!-- wp:button ${bind('url', 'acf/field', { key })} --><div class="wp-block-button"><a href="#saved">Go</a></div><!-- /wp:button -->`;
	expect((await render(button, 1)).html).toMatch(expected);
});

test('an attribute that WordPress does not bind stays as saved', async () => {
	const code = `<!-- wp:code ${bind('content', 'core/post-meta', { key: 'port' })} --><pre class="wp-block-code"><code>saved</code></pre><!-- /wp:code -->`;
	expect((await render(code, 1)).html).toContain('saved');
});

test("a component gets the bound value in its attribute's type", async () => {
	const blocks = [{ name: 'acme/stock', attributes: { count: { type: 'number' } }, component: './Stock.astro' }];
	const { segments } = await (await testEngine(source, { blocks })).render(
		`<!-- wp:acme/stock ${bind('count', 'core/post-meta', { key: 'count' })} /-->`,
		1,
	);
	expect(segments).toMatchObject([{ props: { attributes: { count: 3 } } }]);
});

test('an unknown source leaves what was saved, with a warning', async () => {
	const { html, diagnostics } = await render(bound('acme/tide'), 1);
	expect(inner(html)).toEqual(['saved']);
	expect(diagnostics).toMatchObject([{ code: 'unknown-binding-source', subject: 'acme/tide' }]);
});

test("a user's source gets the arguments and the entry, and its faults are named", async () => {
	const engine = await testEngine(source, {
		bindings: {
			'acme/tide': ({ args, entry, attribute }) => `${args.port} ${entry?.slug} ${attribute}`,
			'acme/late': async () => JSON.parse('{'),
			'acme/broken': () => JSON.parse('{'),
		},
	});
	expect(inner((await engine.render(bound('acme/tide', { port: 'Cork' }), 1)).html)).toEqual(['Cork one content']);
	await expect(engine.render(bound('acme/late'))).rejects.toThrow('The binding source acme/late failed: ');
	await expect(engine.render(bound('acme/broken'))).rejects.toThrow('The binding source acme/broken failed: ');
});

test('async sources are asked together and once, for the page, the excerpt and the formats', async () => {
	const content = bound('acme/tide', { port: 'Cork' }) + bound('acme/tide', { port: 'Brest' });
	const asked: unknown[] = [];
	const { promise: bothAsked, resolve } = Promise.withResolvers<void>();
	const tide = async ({ args }) => {
		if (asked.push(args.port) === 2) resolve();
		await bothAsked;
		return `High at ${args.port}`;
	};
	const { engine, site, renderEntry } = await testEngine(
		{ entries: [{ id: 1, content }] },
		{ bindings: { 'acme/tide': tide } },
	);
	const page = await renderEntry(1);
	expect(inner(page.html)).toEqual(['High at Cork', 'High at Brest']);
	expect(page.blocks).toMatchObject([{ count: 2 }]);
	const { body } = await formatEntry(engine, site.post(1)!, 'json');
	expect(JSON.parse(body).entry.excerpt).toBe('High at Cork High at Brest');
	expect(asked).toEqual(['Cork', 'Brest']);
});

test('an async value reaches `resolve`, and the context of an inner async binding', async () => {
	const seen: unknown[] = [];
	const resolve = ({ attributes }) => seen.push(attributes.port);
	const port = { name: 'acme/port', attributes: { port: { type: 'string' } }, providesContext: { port: 'port' } };
	const { render } = await testEngine(source, {
		blocks: [{ ...port, component: './Port.astro', resolve }],
		bindings: { 'acme/home': async () => 'Cork', 'acme/tide': async ({ context }) => `High at ${context.port}` },
	});
	const { html } = await render(
		`<!-- wp:acme/port ${bind('port', 'acme/home')} -->${bound('acme/tide')}<!-- /wp:acme/port -->`,
	);
	expect([inner(html), seen]).toEqual([['High at Cork'], ['Cork']]);
});
