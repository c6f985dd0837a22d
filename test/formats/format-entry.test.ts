import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import { parse as parseYaml } from 'yaml';
import { defineFormat } from '../../src/block-api/index.ts';
import { formatEntry, formatEntryAll } from '../../src/engine/format-entry.ts';
import { engineOptions } from '../../src/engine/options.ts';
import { temporaryFolder, testEngine } from '../support/engine.ts';

const ORIGIN = 'https://new.example';
const paragraph = (html: string, json = '') =>
	`<!-- wp:paragraph ${json && `${json} `}--><p>${html}</p><!-- /wp:paragraph -->`;
const image = (url: string) =>
	`<!-- wp:image --><figure class="wp-block-image"><img src="${url}" alt="Moon"/></figure><!-- /wp:image -->`;

async function setUp(content: string, options = {}, title = 'Hello') {
	const entries = [
		{
			id: 1,
			slug: 'hello',
			title,
			content,
			date: '2024-05-01T20:00:00',
			author: 1,
			terms: [5],
			meta: { mood: 'Calm' },
		},
		{ id: 2, type: 'wp_block', content: paragraph('From a pattern') },
		{ id: 3, type: 'wp_block', status: 'draft', content: paragraph('SECRET draft') },
	];
	const authors = [{ id: 1, slug: 'desk', name: 'Night Desk' }];
	const terms = [{ id: 5, taxonomy: 'category', slug: 'sky', name: 'Sky' }];
	const { engine, site } = await testEngine({ entries, authors, terms }, options);
	const post = site.post(1)!;
	return { engine, post, body: async (format: any) => (await formatEntry(engine, post, format, ORIGIN)).body };
}

describe('an entry in a format', () => {
	it('has its patterns, bindings, shortcodes and links as its page has', async () => {
		const bound = '{"metadata":{"bindings":{"content":{"source":"core/post-meta","args":{"key":"mood"}}}}}';
		const content = `<!-- wp:block {"ref":2} /-->${paragraph('Old', bound)}${paragraph('[year] <a href="https://blog.example/?p=1">self</a>')}`;
		const { body } = await setUp(content, { shortcodes: { year: () => '2024' } });
		expect((await body('markdown')).split('---\n')[2]).toBe(
			`\nFrom a pattern\n\nCalm\n\n2024 [self](${ORIGIN}/hello/)\n`,
		);
	});

	it('holds nothing that its page leaves out, even in attributes', async () => {
		const content = [
			paragraph('SECRET hidden', '{"metadata":{"blockVisibility":false}}'),
			paragraph('Open [members]SECRET one') + paragraph('SECRET two') + paragraph('SECRET three[/members]'),
			paragraph('[mine]SECRET four[/mine]'),
			'<!-- wp:verse --><pre class="wp-block-verse">SECRET excluded</pre><!-- /wp:verse -->',
			'<!-- wp:block {"ref":3} /-->',
			'<!-- wp:html --><script>SECRET()</script><!-- /wp:html -->',
		].join('');
		const dump = defineFormat({ name: 'dump', blocks: { '*': (block) => JSON.stringify(block) }, root: String });
		const { engine, post } = await setUp(content, { exclude: ['core/verse'], shortcodes: { mine: () => '' } });
		for (const { body } of await formatEntryAll(engine, post, ['json', 'markdown', 'text', 'jsonld', dump])) {
			expect(body).toContain('Open');
			expect(body).not.toContain('SECRET');
		}
	});

	it('has optimised images with their sizes, and names their assets', async () => {
		const uploads = temporaryFolder();
		mkdirSync(join(uploads, '2024'));
		await sharp({ create: { width: 900, height: 600, channels: 3, background: '#123' } }).toFile(
			join(uploads, '2024/a.jpg'),
		);
		const { engine, post } = await setUp(image('https://blog.example/wp-content/uploads/2024/a.jpg'), {
			images: { uploads },
		});
		const { body, assets } = await formatEntry(engine, post, 'json', ORIGIN);
		const [node] = JSON.parse(body).content;
		expect(node).toMatchObject({ type: 'image', alt: 'Moon', width: 900, height: 600 });
		expect(node.sizes.length).toBeGreaterThan(1);
		expect(node.sizes.map(({ url }: any) => url).sort()).toEqual(
			assets.map((name) => `${ORIGIN}/_gutenberg/${name}`).sort(),
		);
	});

	it('has a whole URL for each size of an image that is left as it is', async () => {
		const { body } = await setUp('<img src="/a.jpg" srcset="https://cdn.example/s.jpg 4w,/a.jpg 8w">', {
			images: false,
		});
		expect(JSON.parse(await body('json')).content[0].sizes).toEqual([
			{ url: 'https://cdn.example/s.jpg', width: 4 },
			{ url: `${ORIGIN}/a.jpg`, width: 8 },
		]);
	});

	it("gives the saved HTML of a block that has a component, or else its definition's format", async () => {
		const blocks = [
			{ name: 'acme/a', component: './A.astro' },
			{ name: 'acme/b', component: './B.astro', formats: { text: ({ attributes }: any) => attributes.note } },
		];
		const content =
			'<!-- wp:acme/a --><p>Saved</p><!-- /wp:acme/a --><!-- wp:acme/b {"note":"a \\u002d\\u002d\\u003e b"} /-->';
		expect(await (await setUp(content, { blocks })).body('text')).toBe('Hello\n\nSaved\n\na --> b');
	});

	it('converts classic content, with its embeds', async () => {
		const { body } = await setUp('"One"\n\nhttps://vimeo.com/1\n\n<!--nextpage-->Two');
		expect(JSON.parse(await body('json')).content).toMatchObject([
			{ spans: [{ text: '“One”' }] },
			{ type: 'embed', provider: 'vimeo', url: 'https://vimeo.com/1' },
			{ spans: [{ text: 'Two' }] },
		]);
	});

	it('keeps its title as text in JSON-LD and in front matter', async () => {
		const { body, post } = await setUp(paragraph('Text'), {}, '&lt;/script&gt; &lt;!-- a: "b"');
		expect(post.title).toContain('</script>');
		expect(await body('jsonld')).not.toContain('<');
		expect(JSON.parse(await body('jsonld'))).toMatchObject({
			headline: post.title,
			description: 'Text',
			url: `${ORIGIN}/hello/`,
			datePublished: '2024-05-01T20:00:00+00:00',
			author: { '@type': 'Person', name: 'Night Desk' },
			articleSection: ['Sky'],
		});
		expect(parseYaml((await body('markdown')).split('---\n')[1]!).title).toBe(post.title);
	});

	it('is email with the example in the manual', async () => {
		const manual = readFileSync(new URL('../../docs/reference/blocks-api.md', import.meta.url), 'utf8');
		const code = /\/\/ email\.mjs\n.*\n([\s\S]*?)\n```/.exec(manual)![1]!;
		const file = join(temporaryFolder(), 'email.mjs');
		writeFileSync(file, `const defineFormat = (format) => format;\n${code}`);
		const { email } = await import(file);
		const { engine, post } = await setUp(paragraph('<a href="/?p=1" onclick="run()">a</a>'), { formats: [email] });
		expect(await formatEntry(engine, post, 'email', ORIGIN)).toMatchObject({
			extension: 'email.html',
			mediaType: 'text/html',
			body: `<table><tr><td><a href="${ORIGIN}/hello/">a</a></td></tr></table>`,
		});
	});

	it("gives a user's format classic content as a block, and the title and an image's attributes as text", async () => {
		const outline = defineFormat({
			name: 'outline',
			blocks: {
				'core/freeform': ({ attributes }) => String(attributes.content).trim(),
				'core/image': ({ attributes }) => `${attributes.alt} at ${attributes.url}`,
			},
			root: (lines, { entry }) => [entry?.title, ...lines].join('\n'),
		});
		const content = `Classic${image('https://other.example/a.png')}`;
		const { engine, post } = await setUp(content, { formats: [outline], images: false }, 'A &amp; B');
		const [title, classic, picture] = (await formatEntry(engine, post, 'outline', ORIGIN)).body.split('\n');
		expect(title).toBe('A & B');
		expect(classic).toContain('Classic');
		expect(picture).toBe('Moon at https://other.example/a.png');
	});
});

describe('the option formats', () => {
	it.each([
		[['md'], 'Expected json, markdown, text, jsonld'],
		[['text', 'text'], 'Two formats have the same extension'],
		[[{ name: 'html', root: String }], 'which the page itself has'],
		[[{ name: 'a', extension: '../a', root: String }], 'Expected an extension'],
	])('refuses %j', (formats, message) => expect(() => engineOptions.parse({ formats })).toThrow(message));
});

it('an entry with no date has none in a format', async () => {
	const { engine, site } = await testEngine({ entries: [{ id: 1, slug: 'a', content: paragraph('a') }] });
	for (const { body } of await formatEntryAll(engine, site.post(1)!, ['json', 'markdown', 'jsonld'])) {
		expect(body).not.toContain('1970');
	}
});

it("an ACF block's function gets the fields as its component does", async () => {
	const data = { rows_0_body: '<b onclick="x()">a</b>', _rows_0_body: 'field_b', rows: 1, _rows: 'field_a' };
	const blocks = [{ name: 'acf/rows', component: './Rows.astro', formats: { json: (it: any) => it.attributes.data } }];
	const { body } = await setUp(`<!-- wp:acf/rows ${JSON.stringify({ name: 'acf/rows', data })} /-->`, { blocks });
	expect(JSON.parse(await body('json')).content).toEqual([{ rows: [{ body: '<b>a</b>' }] }]);
});
