import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { adapterFor } from '../../content-adapters/from-source.ts';
import { wxr } from '../../content-adapters/index.ts';
import { loadSource } from '../../integration/publish/loaded-source.ts';
import type { ContentAdapter } from '../../src/site/adapter.ts';
import type { SourceSite } from '../../src/site/source.ts';
import { publish, publishProject, siteWith } from '../extensions/support.ts';
import { block, paragraph } from '../support/content.ts';
import { temporaryFolder } from '../support/engine.ts';
import { folderWith, xmlExport, xmlItem, xmlMeta, xmlRecord } from '../support/export.ts';
import { testProject } from '../support/project.ts';

async function keyIn(root: string, adapter: ContentAdapter, options: object = {}) {
	const project = { ...testProject(root, { entries: [] }, options), adapter: () => adapterFor(adapter, root) };
	return (await loadSource(project)).key;
}

afterEach(() => void vi.useRealTimers());

describe("an export's key", () => {
	const dateTime = { schedules: [{ enable: true, start: '2030-01-01T00:00:00' }] };
	const blockVisibility = { controlSets: [{ enable: true, controls: { dateTime } }] };
	const SITE = xmlExport(
		'<pubDate>Mon, 01 Jan 2024 10:00:00 +0000</pubDate>',
		xmlItem({ post_id: 1, content: 'One', pubDate: 'Tue, 02 Jan 2024 10:00:00 +0000' }),
		xmlItem({ post_id: 2, content: block('paragraph', { blockVisibility }) }),
		xmlItem({ post_id: 3, content: 'Paid' }, xmlMeta('_members_access_role', 'editor')),
		xmlItem({ post_id: 4, post_type: 'book', content: 'Book' }, xmlMeta('_yoast_wpseo_title', 'Title')),
		xmlItem({ post_id: 5 }, xmlRecord('wp:comment', { comment_approved: 1, comment_content: 'Nice' })),
	);
	const types = (isPublic: boolean) => JSON.stringify({ book: { name: 'book', public: isPublic } });

	test('is the same from the snapshot, and for a new export of the same site', async () => {
		const root = folderWith({ 'a.xml': SITE, 'b.xml': SITE.replace('Mon, 01 Jan', 'Wed, 3 Jan') });
		const key = await keyIn(root, wxr('a.xml'));
		expect(key).toMatch(/^\w{32}$/);
		expect([await keyIn(root, wxr('a.xml')), await keyIn(root, wxr('b.xml'))]).toEqual([key, key]);
	});

	test('differs after any change of what is loaded or amended', async () => {
		vi.useFakeTimers({ now: new Date('2029-01-01'), toFake: ['Date'] });
		const root = temporaryFolder();
		const keys: unknown[] = [];
		const add = async (files: Record<string, string>, adapter = wxr('site.xml'), options?: object) => {
			for (const [name, text] of Object.entries({ 'site.xml': SITE, ...files })) writeFileSync(join(root, name), text);
			keys.push(await keyIn(root, adapter, options));
		};
		await add({});
		for (const text of ['One', 'Nice', 'Salt', 'Title', '02 Jan']) await add({ 'site.xml': SITE.replace(text, '9') });
		await add({}, wxr('site.xml', { restricted: 'publish' }));
		for (const it of [true, false]) await add({ 'types.json': types(it) }, wxr(['site.xml', 'types.json']));
		for (const to of ['/b/', '/c/'])
			await add({ 'rules.csv': `/a/,${to}` }, undefined, { redirects: { rules: 'rules.csv' } });
		for (const title of ['A', 'B']) {
			const load: ContentAdapter['load'] = async (context) => {
				const site = await wxr('site.xml').load(context);
				site.entries[0]!.title = title;
				return site;
			};
			await add({}, { ...wxr('site.xml'), load });
		}
		vi.setSystemTime('2031-01-01');
		await add({});
		expect(new Set(keys).size).toBe(keys.length);
		expect(keys).not.toContain(undefined);
	});
});

describe("the key of a user's source", () => {
	const keyOf = (site: object) => keyIn(temporaryFolder(), { name: 'own', load: () => site as SourceSite });
	const withMeta = (value: unknown) => keyOf({ entries: [{ content: '', meta: { value } }] });

	test('tells all values apart, also those that JSON would not', async () => {
		const long = 'x'.repeat(1000);
		const values = [
			...[undefined, null, 'null', Number.NaN, 0, -0, 0n, '0', [], [undefined], [null], [[]], {}],
			...[new Date(0), new Date(0).toJSON(), { a: 1, b: 2 }, { b: 2, a: 1 }, `${long}\ud83d`, `${long}\ud83e`, long],
		];
		const keys = await Promise.all(values.map(withMeta));
		expect(new Set(keys).size).toBe(values.length);
		expect(await Promise.all(structuredClone(values).map(withMeta))).toEqual(keys);
	});

	test('is missing where a record holds something else than data', async () => {
		for (const value of [() => 1, new Map()]) expect(await withMeta(value)).toBeUndefined();
		expect(await keyOf({ entries: [], oembed() {} })).toBeDefined();
	});
});

describe('a build of an unchanged source equals a cold one', () => {
	test('when a day has passed on which a module is hidden', async () => {
		const conditionSettings = { displayRule: 'isBefore', date: '2030-01-01' };
		const conditions = btoa(JSON.stringify([{ condition: 'dateTime', conditionSettings }]));
		const text = `[et_pb_text display_conditions="${conditions}"]Offer[/et_pb_text]`;
		const site = siteWith(`[et_pb_section][et_pb_row][et_pb_column]${text}[/et_pb_column][/et_pb_row][/et_pb_section]`);
		const root = temporaryFolder();
		vi.useFakeTimers({ now: new Date('2029-01-01'), toFake: ['Date'] });
		expect((await publish({}, site, root)).pages.one.html).toContain('Offer');
		expect((await publish({}, site, root)).rendered).toBe(0);
		vi.setSystemTime('2031-01-01');
		const { pages } = await publish({}, site, root);
		expect(JSON.stringify(pages)).not.toContain('Offer');
		expect(pages).toEqual((await publish({}, site)).pages);
	});

	test('when an extension with no cache key hides another entry from lists', async () => {
		const hiding = (hidden: number) => ({
			extensions: [{ name: 'acme', source: { hiddenFrom: ({ id }: any) => (id === hidden ? ['lists'] : undefined) } }],
		});
		const [root, site] = [temporaryFolder(), siteWith(block('latest-posts', {}))];
		expect((await publish(hiding(1), site, root)).pages.one.html).toContain('Two');
		const { pages } = await publish(hiding(2), site, root);
		expect(pages.one.html).not.toContain('Two');
		expect(pages).toEqual((await publish(hiding(2), site)).pages);
	});
});

describe('a build from the snapshot of an export equals a cold one', () => {
	const post = (id: number, fields: object = {}, more = '') =>
		xmlItem(
			{
				post_id: id,
				post_name: `post-${id}`,
				post_date: `2024-03-${id} 10:00:00`,
				content: paragraph('Text.'),
				...fields,
			},
			more,
		);
	const comment = xmlRecord('wp:comment', { comment_id: 1, comment_approved: 1, comment_content: 'Nice' });
	const SITE = xmlExport(
		post(10, { content: block('latest-posts', { displayPostContent: true }) + block('block', { ref: 13 }) }),
		post(11),
		post(12, {}, comment),
		post(13, { post_type: 'wp_block', content: paragraph('Pattern.') }),
	);

	async function build(root: string, text: string) {
		writeFileSync(join(root, 'site.xml'), text);
		return publishProject({
			...testProject(root, { entries: [] }, { network: 'none' }),
			adapter: () => wxr('site.xml'),
		});
	}

	test.each([
		['nothing', SITE],
		['content', SITE.replace(post(11), post(11, { content: paragraph('Other.') }))],
		['a synced pattern', SITE.replace('Pattern.', 'Changed.')],
		['a comment', SITE.replace('Nice', 'Fine')],
		['a status', SITE.replace(post(11), post(11, { status: 'draft' }))],
		['a password', SITE.replace(post(11), post(11, { post_password: 'x' }))],
	])('after a change of %s', async (_, text) => {
		const root = temporaryFolder();
		const first = await build(root, SITE);
		const { rendered, ...warm } = await build(root, text);
		expect(await build(temporaryFolder(), text)).toEqual({ ...warm, rendered: expect.any(Number) });
		expect(rendered).toBeLessThan(text === SITE ? 1 : first.rendered);
		expect(JSON.stringify(warm.pages) === JSON.stringify(first.pages)).toBe(text === SITE);
	});
});
