import { describe, expect, test } from 'vitest';
import { generateBlockTypes } from '../../src/block-api/generate-types.ts';
import { parseHtml } from '../../src/html/parse.ts';
import { testEngine } from '../support/engine.ts';
import { folderWith } from '../support/export.ts';

/** As ACF saves a block: each value is followed by its field's key. */
function hero(values: Record<string, unknown>, inner = '') {
	const data = Object.fromEntries(
		Object.entries(values).flatMap(([name, value]) => [
			[name, value],
			[`_${name}`, `field_${name}`],
		]),
	);
	return `<!-- wp:acf/hero ${JSON.stringify({ name: 'acf/hero', data, mode: 'preview' })} -->${inner}<!-- /wp:acf/hero -->`;
}
const blocks = [
	{ name: 'acf/hero', component: './Hero.astro' },
	{ name: 'acme/child', component: './Child.astro', usesContext: ['acf/fields'] },
];
const callsIn = async (engine: Awaited<ReturnType<typeof testEngine>>, markup: string): Promise<any[]> =>
	(await engine.render(markup)).segments.filter((it) => typeof it !== 'string');

describe('without field groups', async () => {
	const engine = await testEngine({}, { blocks });

	test.each<[Record<string, unknown>, object]>([
		[
			{ cta_label: 'Go', cta: '', cta_note: 'n' },
			{ cta: { label: 'Go' }, cta_note: 'n' },
		],
		[{ cta: '', cta_label: 'Go', cta_size: 'big' }, { cta: { label: 'Go', size: 'big' } }],
		[
			{ title: '', title_color: 'red' },
			{ title: '', title_color: 'red' },
		],
		[
			{ image: 12, image_side: 'left' },
			{ image: 12, image_side: 'left' },
		],
		[
			{ rows_0_a: 'x', rows_0_in_0_b: 'y', rows_0_in: 1, rows_1_a: 'z', rows: 2, rows_title: 't' },
			{ rows: [{ a: 'x', in: [{ b: 'y' }] }, { a: 'z' }], rows_title: 't' },
		],
		[
			{ parts_1_text: 'b', parts: ['rule', 'quote'] },
			{ parts: [{ acf_fc_layout: 'rule' }, { acf_fc_layout: 'quote', text: 'b' }] },
		],
		[{ rows: '999999999', rows_0_a: 'x' }, { rows: [{ a: 'x' }] }],
		[
			{ body: '<b onclick="x()">a</b>', note: 'a < b' },
			{ body: '<b>a</b>', note: 'a < b' },
		],
		[
			{ a: '<img/src="/a@2x.png"/onerror=x()>', b: '<b@c onclick=x()>b</b@c>', from: 'Ann <ann@example.com>' },
			{ a: '<img src="/a@2x.png">', b: 'b', from: 'Ann <ann@example.com>' },
		],
	])('the flat %j is nested as %j', async (flat, nested) => {
		expect((await callsIn(engine, hero(flat)))[0].props.attributes.data).toEqual(nested);
	});

	const textOf = async (text: string, on = engine) => (await callsIn(on, hero({ text })))[0].props.attributes.data.text;

	test.each([
		'if a<b then stop',
		'a<b and c>d',
		'Press <Enter> for a List<String>',
		'See <https://a.example/>',
		'a <!-- b <?php c </ d',
		'x<script',
		'<img src=x onerror=x() ',
		'<script src=//a.example/a.js>',
		'<b@c onclick=x()>b',
	])('the prose %j reads the same as text and as HTML', async (prose) => {
		const value = await textOf(prose);
		expect(value.replaceAll('\u2060', '')).toBe(prose);
		expect(parseHtml(`${value} >`).children).toEqual([{ type: 'text', value: `${value} >` }]);
	});

	test.each([
		['<em>If</em> a<b then stop', '<em>If</em> a&lt;b then stop'],
		['a<br>b <img src=x onerror=x() ', 'a<br>b &lt;img src=x onerror=x() '],
		['<a title="a<b" onclick="x()">c</a><!-- d -->', '<a title="a&lt;b">c</a><!-- d -->'],
		['<video controls></video><script>a<b</script>', '<video controls></video>'],
		['a</div>b', 'ab'],
	])('the HTML %j is sanitised and keeps its text', async (html, expected) => {
		expect(await textOf(html)).toBe(expected);
	});

	test.each([false, { trustedBlocks: ['acf/hero'] }])('text is as saved with sanitize: %j', async (sanitize) => {
		const trusting = await testEngine({}, { blocks, sanitize });
		for (const text of ['a<b then', '<script>a<b</script>']) expect(await textOf(text, trusting)).toBe(text);
	});

	test('a frame in a field is noted with its host', async () => {
		const { diagnostics } = await engine.render(hero({ map: '<iframe src="https://maps.example/1"></iframe>' }));
		expect(diagnostics).toMatchObject([{ code: 'third-party-frame', subject: 'maps.example' }]);
	});

	test('each block has its own id, which other blocks do not change', async () => {
		const ids = async (markup: string) => (await callsIn(engine, markup)).map(({ props }) => props.attributes.id);
		const twins = await ids(hero({ a: 1 }).repeat(2));
		expect(new Set(twins).size).toBe(2);
		expect((await ids(hero({ a: 2 }) + hero({ a: 1 }).repeat(2))).slice(1)).toEqual(twins);
	});

	test('the fields are context for inner blocks', async () => {
		const [{ children }] = await callsIn(engine, hero({ rows_0_a: 'x', rows: 1 }, '<!-- wp:acme/child /-->'));
		expect(children[0].props.context).toEqual({ 'acf/fields': { rows: [{ a: 'x' }] } });
	});
});

describe('with field groups', async () => {
	const field = (name: string, type: string, more = {}) => ({ key: `field_${name}`, name, type, ...more });
	const groups = [
		{ key: 'group_shared', fields: [field('size', 'number', { default_value: 3 })] },
		{
			key: 'group_hero',
			location: [[{ param: 'block', operator: '==', value: 'acf/hero' }]],
			fields: [
				field('', 'tab'),
				field('wide', 'true_false'),
				field('tone', 'select', { choices: { dark: 'Dark', light: 'Light' } }),
				field('photo', 'image'),
				field('related', 'relationship'),
				field('topic', 'taxonomy', { field_type: 'select' }),
				field('day', 'date_picker'),
				field('body', 'wysiwyg'),
				field('box', 'clone', { clone: ['group_shared'], prefix_name: 1, display: 'seamless' }),
				field('rows', 'repeater', { sub_fields: [field('cta', 'group', { sub_fields: [field('count', 'number')] })] }),
				field('parts', 'flexible_content', {
					layouts: { layout_1: { name: 'quote', sub_fields: [field('text', 'text')] } },
				}),
			],
		},
	];
	const source = {
		entries: [
			{ id: 1, title: 'Open', content: '' },
			{ id: 2, title: 'Secret', status: 'draft', content: '' },
		],
		terms: [{ id: 5, taxonomy: 'category', slug: 'sea', name: 'Sea' }],
		media: [{ id: 9, url: 'https://cdn.example/a.jpg', alt: 'A quay', width: 40, height: 30 }],
	};
	const root = folderWith({ 'acf-json/groups.json': JSON.stringify(groups), 'other/a.json': '{}' });
	const engine = await testEngine(source, { blocks, acf: './acf-json' }, { root });
	const dataOf = async (markup: string) => (await callsIn(engine, markup))[0].props.attributes.data;

	test('rich text keeps what follows a "<" that opens no tag', async () => {
		expect((await dataOf(hero({ body: 'if a<b then stop' }))).body.trim()).toBe('<p>if a&lt;b then stop</p>');
	});

	test('values have their types, and ids lead to what is published', async () => {
		const flat = {
			wide: '1',
			tone: 'dark',
			photo: 9,
			related: ['2', '1'],
			topic: '5',
			day: '20240301',
			body: 'a\n\nb',
			box_size: '7',
			rows_0_cta_count: '2',
			rows_0_cta: '',
			rows: 1,
			parts_0_text: 12,
			parts: ['quote'],
		};
		expect(await dataOf(hero(flat))).toMatchObject({
			wide: true,
			tone: 'dark',
			photo: { id: 9, alt: 'A quay', width: 40 },
			related: [{ id: 1, title: 'Open', url: expect.stringMatching(/\/open\/$/) }],
			topic: { id: 5, name: 'Sea' },
			day: '2024-03-01',
			body: '<p>a</p>\n<p>b</p>\n',
			box_size: 7,
			rows: [{ cta: { count: 2 } }],
			parts: [{ acf_fc_layout: 'quote', text: '12' }],
		});
	});

	test('a value that is missing or does not fit is empty, or has its default', async () => {
		expect(await dataOf(hero({ tone: 'gone', photo: 99, rows: 1e9 }))).toEqual({
			wide: false,
			tone: null,
			photo: null,
			related: [],
			topic: null,
			day: null,
			body: '',
			box_size: 3,
			rows: [],
			parts: [],
		});
	});

	test('values that were saved by key are read too', async () => {
		const data = { field_wide: '1', field_rows: { 'row-0': { field_cta: { field_count: '4' } } } };
		expect(await dataOf(`<!-- wp:acf/hero ${JSON.stringify({ data })} /-->`)).toMatchObject({
			wide: true,
			rows: [{ cta: { count: 4 } }],
		});
	});

	test("a block that keeps its fields in the entry's meta reads them there", async () => {
		const stored = { blocks: [{ ...blocks[0]!, acf: { usePostMeta: true } }], acf: './acf-json' };
		const { render } = await testEngine({ entries: [{ id: 1, content: '', meta: { tone: 'light' } }] }, stored, {
			root,
		});
		expect((await render('<!-- wp:acf/hero /-->', 1)).segments).toMatchObject([
			{ props: { attributes: { data: { tone: 'light' } } } },
		]);
	});

	test('the generated types describe the fields', () => {
		const types = generateBlockTypes(engine.engine.registry);
		expect(types).toContain('"wide": boolean; "tone": "dark" | "light" | null;');
		expect(types).toContain('"parts": Array<{ "acf_fc_layout": "quote"; "text": string; }>');
	});

	test.each([
		['./nowhere', 'No JSON file matches "./nowhere" in the option "acf".'],
		['./other', 'a.json is not an ACF field group.'],
	])('the option %s fails with the cause', async (acf, message) => {
		await expect(testEngine({}, { acf }, { root })).rejects.toThrow(message);
	});
});
