import { describe, expect, test } from 'vitest';
import { wxr } from '../../content-adapters/index.ts';
import { Entries } from '../../integration/publish/entries.ts';
import { openSite } from '../../integration/publish/project.ts';
import type { PluginApi } from '../../src/site/public-site.ts';
import type { SourceEntry, SourceSite } from '../../src/site/source.ts';
import { block, paragraph } from '../support/content.ts';
import { segmentsToHtml } from '../support/engine.ts';
import { folderWith, loadIn, xmlExport, xmlItem, xmlMeta } from '../support/export.ts';
import { testProject } from '../support/project.ts';

const HOME = 'https://blog.example';

interface Node {
	key: string;
	name: string;
	type: string;
	sub_fields?: Node[];
	[setting: string]: unknown;
}
const field = (name: string, type: string, more = {}): Node => ({ key: `field_${name}`, name, type, ...more });
const rule = (param: string, value: string, operator = '==') => ({ param, operator, value });
const group = (key: string, fields: Node[], more = {}) => ({
	...{ key, title: key, show_in_rest: 1, location: [[rule('post_type', 'post')]], fields },
	...more,
});

function serialize(value: unknown): string {
	if (typeof value !== 'object' || value === null) return `s:${Buffer.byteLength(String(value))}:"${value}";`;
	const keyOf = (key: string) => (Array.isArray(value) ? `i:${key};` : serialize(key));
	const pairs = Object.entries(value).map(([key, item]) => keyOf(key) + serialize(item));
	return `a:${pairs.length}:{${pairs.join('')}}`;
}

/** The groups as the records that ACF keeps of them. */
function records(groups: ReturnType<typeof group>[]): SourceEntry[] {
	let last = 100;
	const ofFields = (fields: Node[], parent: number): SourceEntry[] =>
		fields.flatMap(({ key, name, sub_fields = [], ...settings }, menuOrder) => {
			const id = ++last;
			const record = { id, parent, menuOrder, type: 'acf-field', slug: key, excerpt: name };
			return [{ ...record, content: serialize(settings) }, ...ofFields(sub_fields, id)];
		});
	return groups.flatMap(({ key, title, fields, ...settings }) => {
		const id = ++last;
		return [{ id, type: 'acf-field-group', slug: key, title, content: serialize(settings) }, ...ofFields(fields, id)];
	});
}

const around = {
	settings: { home: HOME },
	terms: [{ id: 2, taxonomy: 'category', slug: 'sea', name: 'Sea' }],
	authors: [{ id: 2, slug: 'ann', name: 'Ann' }],
};
const others = [
	{ id: 2, type: 'page', slug: 'hire', title: 'Hire', content: '', author: 2, date: '2024-01-01T00:00:00' },
	{ id: 3, status: 'draft', title: 'SECRET', content: '', meta: { name: 'SECRET', _name: 'field_name' } },
];

async function open(source: SourceSite, options = {}, files: Record<string, string> = {}) {
	const project = testProject(folderWith(files), { entries: [] }, { network: 'none', images: false, ...options });
	const opened = await openSite({ ...project, adapter: () => ({ name: 'test', load: () => source }) });
	const entries = new Entries(opened);
	const post = (id: number) => opened.engine.site.post(id)!;
	const segments = async () => entries.readContent(await entries.pages(post(1)), 0).segments;
	return {
		outcome: opened.source.plugins?.find(({ title }) => title === 'Advanced Custom Fields')?.outcome,
		warnings: () => opened.report.warnings().map(({ code }) => code),
		summary: async (id = 1) => entries.readSummary(await entries.summary(post(id))),
		segments,
		html: async () => segmentsToHtml(await segments()),
	};
}
const saved = (
	groups: ReturnType<typeof group>[],
	post: Partial<SourceEntry>,
	...rest: [object?, Record<string, string>?]
) =>
	open({ ...around, entries: [{ id: 1, content: '', terms: [2], ...post }, ...others, ...records(groups)] }, ...rest);

const FIELDS = [
	field('name', 'text'),
	field('note', 'textarea'),
	field('length', 'number'),
	field('afloat', 'true_false'),
	field('built', 'date_picker'),
	field('rig', 'select', { choices: { gaff: 'Gaff', lug: 'Lug' } }),
	field('story', 'wysiwyg'),
	field('wifi_password', 'password'),
	field('more', 'link'),
	field('seen', 'relationship'),
	field('waters', 'taxonomy', { field_type: 'checkbox' }),
	field('skipper', 'user'),
	field('rates', 'repeater', { sub_fields: [field('price', 'number')] }),
	field('engine', 'group', { sub_fields: [field('power', 'number')] }),
];
const STORY = `One <a href="${HOME}/hire/" onclick="x()">day</a>\r\n\r\nTwo`;
const LINK = { title: 'Hire', url: `${HOME}/hire/`, target: '' };
const META = {
	...{ name: '007', note: 'a\nb', length: '7.5', afloat: '1', built: '19310501', rig: 'lug', story: STORY },
	...{ wifi_password: 'SECRET', more: LINK, seen: ['3', '2'], waters: ['2'], skipper: '2' },
	...{ rates: '1', rates_0_price: '120', engine: '', engine_power: '9' },
};
const EXPECTED = {
	...{ name: '007', note: 'a\nb', length: 7.5, afloat: true, built: '1931-05-01', rig: 'lug' },
	story: '<p>One <a href="/hire/">day</a></p>\n<p>Two</p>\n',
	more: { url: '/hire/', title: 'Hire', target: '' },
	seen: [{ id: 2, type: 'page', slug: 'hire', title: 'Hire', date: '2024-01-01T00:00:00+00:00', url: '/hire/' }],
	waters: [{ id: 2, taxonomy: 'category', slug: 'sea', name: 'Sea', url: '/category/sea/' }],
	skipper: { id: 2, slug: 'ann', name: 'Ann', url: '/author/ann/' },
	...{ rates: [{ price: 120 }], engine: { power: 9 } },
};

describe('from an export', () => {
	const office = group('Office', [field('debt', 'text')], { show_in_rest: 0 });

	test('fields are nested and typed, and meta stays flat', async () => {
		const { extensions, meta } = await (await saved([group('Boat', FIELDS)], { meta: META })).summary();
		expect(extensions.acf).toEqual(EXPECTED);
		expect(meta).toEqual(META);
	});

	test("the groups are read from the file's own records", async () => {
		const items = records([group('Bateau à voile', [field('length', 'number')])]).map(({ excerpt = '', ...it }) =>
			xmlItem(
				{ post_id: it.id, post_type: it.type, post_name: it.slug, post_parent: it.parent, content: it.content },
				`<excerpt:encoded>${excerpt}</excerpt:encoded>`,
			),
		);
		const root = folderWith({ 'a.xml': xmlExport(xmlItem({ post_id: 1 }, xmlMeta('length', '9')), ...items) });
		expect((await (await open(await loadIn(root, wxr('a.xml')))).summary()).extensions.acf).toEqual({ length: 9 });
	});

	test('a group that the REST API hides is left out, and the report names it', async () => {
		const site = await saved([office], { meta: { debt: 'SECRET', old: 'x', _old: 'field_gone' } });
		expect((await site.summary()).extensions).toEqual({});
		expect(site.outcome).toMatch(/"Show in REST API" is off: "Office"\..*lacks their groups: the fields old\./);
	});

	test("the group's file opts it in only if that says show_in_rest", async () => {
		const fieldsWith = async (show_in_rest: number) => {
			const files = { 'acf/office.json': JSON.stringify({ ...office, show_in_rest }) };
			return (await (await saved([office], { meta: { debt: '4' } }, { acf: 'acf' }, files)).summary()).extensions.acf;
		};
		expect([await fieldsWith(0), await fieldsWith(1)]).toEqual([undefined, { debt: '4' }]);
	});

	test.each([
		[[rule('post_type', 'page')], false],
		[[rule('post_type', 'page', '!=')], true],
		[[rule('post', '1')], true],
		[[rule('post_category', 'category:sea')], true],
		[[rule('post_type', 'post'), rule('post_taxonomy', 'category:land')], false],
		[[rule('post_template', 'wide.php')], true],
		[[rule('page_template', 'default', '!=')], false],
		[[rule('page_type', 'front_page')], false],
		[[rule('post_type', 'post'), rule('current_user_role', 'editor')], false],
		[[rule('post_type', 'post'), rule('current_user', 'logged_in')], false],
		[[rule('taxonomy', 'category', '!=')], false],
		[[rule('acme_rule', 'x')], true],
	])('the location %j applies: %s', async (rules, applies) => {
		const meta = { name: 'Petrel', _name: 'field_name', _wp_page_template: 'wide.php' };
		const site = await saved([group('Boat', [field('name', 'text')], { location: [rules] })], { meta });
		expect((await site.summary()).extensions.acf).toEqual(applies ? { name: 'Petrel' } : undefined);
	});

	test('a row of flexible content has the fields of its layout, unless it is switched off', async () => {
		const parts = field('parts', 'flexible_content', {
			layouts: { a: { key: 'layout_a', name: 'quote' }, b: { key: 'layout_b', name: 'count' } },
			sub_fields: [
				field('n', 'number', { parent_layout: 'layout_b' }),
				field('text', 'text', { parent_layout: 'layout_a' }),
			],
		});
		const rows = { parts: ['count', 'quote', 'quote'], parts_0_n: '2', parts_1_text: 'SECRET', parts_2_text: 'Hi' };
		const site = await saved([group('Page', [parts])], { meta: { ...rows, _parts_layout_meta: { disabled: [1] } } });
		expect((await site.summary()).extensions.acf).toEqual({
			parts: [
				{ acf_fc_layout: 'count', n: 2 },
				{ acf_fc_layout: 'quote', text: 'Hi' },
			],
		});
	});

	test('a record that cannot be read is reported', async () => {
		const broken = { id: 9, type: 'acf-field-group', slug: 'group_a', content: 'a:8:{s:8:"loc' };
		expect((await open({ entries: [broken] })).warnings()).toEqual(['unreadable-fields']);
	});

	test("a block's component gets its fields by the export's groups", async () => {
		const card = group('Card', [field('length', 'number')], {
			show_in_rest: 0,
			location: [[rule('block', 'acf/card')]],
		});
		const content = block('acf/card', { data: { length: '7' } });
		const site = await saved([card], { content }, { blocks: [{ name: 'acf/card', component: './Card.astro' }] });
		expect(await site.segments()).toMatchObject([{ props: { attributes: { data: { length: 7 } } } }]);
	});

	test.each([
		['field="name"', '007'],
		['field="field_length"', '7.5'],
		['field="built"', '01/05/1931'],
		['field="rates_0_price"', '120'],
		['field="debt"', 'None'],
		['field="rates"', ''],
		['field="wifi_password"', ''],
		['field="closed"', ''],
		['field="plain"', ''],
		['field="_name"', ''],
		['field="name" post_id="3"', ''],
	])('[acf %s] shows %j', async (attributes, text) => {
		const values = { ...META, debt: 'None', closed: 'SECRET' };
		const keys = Object.keys(values).map((name) => [`_${name}`, `field_${name.replace('rates_0_', '')}`]);
		const groups = [group('Boat', [...FIELDS, field('closed', 'text', { allow_in_bindings: 0 })]), office];
		const meta = { ...values, ...Object.fromEntries(keys), plain: 'SECRET' };
		const site = await saved(groups, { meta, content: paragraph(`([acf ${attributes}])`) });
		expect(await site.html()).toContain(`>(${text})<`);
	});

	test('a site without the plugin gets no key, and keeps the shortcode as text', async () => {
		const site = await saved([], { meta: { name: 'x' }, content: paragraph('<code>[acf field=name]</code>') });
		expect([(await site.summary()).extensions, site.outcome]).toEqual([{}, undefined]);
		expect(await site.html()).toContain('[acf field=name]');
	});
});

describe('from a live site', () => {
	// As Secure Custom Fields 6.4 answers for the fields above. The id 2 is a page's, a term's and a user's.
	const orNull = (type: string, more = {}) => ({ type: [type, 'null'], ...more });
	const ids = (more = {}) => ({ type: ['integer', 'array', 'null'], items: { type: 'integer' }, ...more });
	const SCHEMA = {
		...{ name: orNull('string'), note: orNull('string'), length: orNull('number'), afloat: orNull('boolean') },
		built: orNull('string', { description: 'A `Ymd` formatted date string.' }),
		rig: {
			type: ['string', 'array', 'int', 'null'],
			items: { type: ['string', 'int'], enum: ['gaff', 'lug'] },
			maxItems: 1,
		},
		...{ story: orNull('string'), wifi_password: orNull('string') },
		more: orNull('object', {
			properties: { title: { type: 'string' }, url: { type: 'string' }, target: { type: 'string' } },
		}),
		...{ seen: ids(), waters: ids(), skipper: ids({ maxItems: 1 }) },
		rates: orNull('array', { items: { type: 'object', properties: { price: orNull('number') } } }),
		engine: orNull('object', { properties: { power: orNull('number') } }),
	};
	const VALUES = {
		...{ name: '007', note: 'a\r\nb', length: 7.5, afloat: true, built: '19310501', rig: 'lug', story: STORY },
		...{ wifi_password: 'SECRET', more: LINK, seen: [3, 2], waters: [4], skipper: 5 },
		...{ rates: [{ price: 120 }], engine: { power: 9 }, for_editors: 'SECRET' },
	};
	const link = (route: string, id: number) => ({ href: `${HOME}/wp-json/wp/v2/${route}/${id}` });
	const LINKS = {
		'acf:post': [link('posts', 3), link('pages', 2)],
		'acf:term': [link('categories', 4)],
		'acf:user': [link('users', 5)],
	};
	const expected = {
		...EXPECTED,
		waters: [{ ...EXPECTED.waters[0], id: 4 }],
		skipper: { ...EXPECTED.skipper, id: 5 },
	};

	async function live(acf: unknown, schema: unknown, ...rest: [object?, Record<string, string>?]) {
		const asked: string[] = [];
		const answers: Record<string, unknown> = {
			'wp/v2/types': { post: { rest_base: 'posts', rest_namespace: 'wp/v2' } },
			'wp/v2/posts/1': schema && { schema: { properties: { acf: { properties: schema } } } },
			'wp/v2/posts': [{ id: 1, _links: LINKS }],
		};
		const pluginApi: PluginApi = {
			namespaces: [],
			isSignedIn: true,
			async get(route, query, { keep = (it: unknown) => it } = {}) {
				asked.push(route + JSON.stringify(query));
				return answers[route] ? { data: keep(answers[route]), pages: 1 } : 'failed';
			},
		};
		const entries = [
			{ id: 1, content: '', terms: [4], meta: acf ? { '_rest:acf': acf } : {} },
			{ ...others[0]!, author: 5 },
			// These have the ids of the term and the user.
			...[4, 5].map((id) => ({ id, content: '' })),
		];
		const [terms, authors] = [[{ ...around.terms[0]!, id: 4 }], [{ ...around.authors[0]!, id: 5 }]];
		return { ...(await open({ ...around, terms, authors, entries, pluginApi }, ...rest)), asked };
	}

	test("the schema and the links give the export's values, without what a visitor's schema lacks", async () => {
		const site = await live(VALUES, SCHEMA);
		expect((await site.summary()).extensions.acf).toEqual(expected);
		expect(site.asked).toHaveLength(3);
		expect(site.asked.join()).not.toContain('acf_format');
	});

	test("the groups' files settle what the schema does not tell", async () => {
		const fields = [...FIELDS, field('door', 'password'), field('plain', 'wysiwyg')];
		const text = { door: orNull('string'), plain: orNull('string') };
		const files = { 'a.json': JSON.stringify(group('Boat', fields)) };
		const site = await live(
			{ ...VALUES, door: 'SECRET', plain: 'A' },
			{ ...SCHEMA, ...text },
			{ acf: 'a.json' },
			files,
		);
		expect((await site.summary()).extensions.acf).toEqual({ ...expected, plain: '<p>A</p>\n' });
	});

	test('a clone that the API gives as an object has the shape that it has in an export', async () => {
		const clone = (name: string) => orNull('object', { items: { properties: { [name]: { type: ['number'] } } } });
		const site = await live({ a: { a_size: 1 }, b: { size: 2 } }, { a: clone('a_size'), b: clone('size') });
		expect((await site.summary()).extensions.acf).toEqual({ a: { size: 1 }, size: 2 });
	});

	test('without a schema the values are kept and sanitised, with a warning', async () => {
		const formatted = { type: 'relationship', formatted_value: [{ post_content: 'SECRET' }] };
		const site = await live(
			{ n: 2, t: '<b onclick="x()">a</b>', my_password: 'SECRET', n_source: formatted },
			undefined,
		);
		expect((await site.summary()).extensions.acf).toEqual({ n: 2, t: '<b>a</b>' });
		expect(site.warnings()).toContain('untyped-fields');
	});

	test.each([undefined, []])('with the field acf as %j, nothing is asked and no key is added', async (acf) => {
		const site = await live(acf, SCHEMA);
		expect([(await site.summary()).extensions, site.asked]).toEqual([{}, []]);
	});
});
