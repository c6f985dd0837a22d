import { expect, test } from 'vitest';
import { wxr } from '../../content-adapters/index.ts';
import { engineOptions } from '../../src/engine/options.ts';
import { createSite } from '../../src/site/create-site.ts';
import { block, paragraph } from '../support/content.ts';
import { folderWith, loadIn, xmlExport, xmlItem, xmlMeta } from '../support/export.ts';

/** The site of an export, as a build with this one extension reads it. */
async function read(source: object, ...items: string[]) {
	const options = engineOptions.parse({ extensions: [{ name: 'acme', title: 'Acme Club', source }] });
	const adapter = wxr('export.xml');
	const root = folderWith({ 'export.xml': xmlExport(...items) });
	const loaded = await loadIn(root, {
		...adapter,
		load: (it) => adapter.load({ ...it, extensions: options.extensions }),
	});
	return { site: createSite(loaded, options, () => {}), warnings: loaded.warnings };
}
const item = (id: number, fields: object = {}, ...more: string[]) =>
	xmlItem(
		{ post_id: id, post_name: `p${id}`, link: `https://blog.example/blog/p${id}/`, content: '', ...fields },
		...more,
	);

test('holds back the entries that a plugin marks, by meta or by markup', async () => {
	const { site, warnings } = await read(
		{ restricts: { meta: { _club: (value: unknown) => value === 'yes' }, markup: ['[réservé]'] } },
		item(1, {}, xmlMeta('_club', 'yes')),
		item(2, {}, xmlMeta('_club', 'no')),
		item(3, { content: 'A [réservé]' }),
	);
	expect(site.entryPages().map(({ id }) => id)).toEqual([2]);
	expect(warnings).toEqual(['Entries that the plugin Acme Club marks as for members (2) are left out: 1, 3.']);
});

test.each([
	['a core block, by its name', { blocks: { 'core/details': () => true } }, block('details', {}, 'SECRET')],
	['an attribute', { attributes: { tier: ({ tier }: any) => tier > 0 } }, block('group', { tier: 1 }, 'SECRET')],
	[
		'a barrier',
		{ barriers: { 'acme/a': { until: 'acme/z' } } },
		block('acme/a') + paragraph('SECRET') + block('acme/z'),
	],
	[
		'a built-in rule that it would relax',
		{ blocks: { 'groups/groups-member': () => false } },
		block('groups/groups-member', {}, 'SECRET'),
	],
])('takes out of an entry %s', async (_, restricts, markup) => {
	const { site } = await read({ restricts }, item(1, { content: markup + paragraph('Open.') }));
	expect(site.content(1)).toBe(paragraph('Open.'));
});

test('names the extension and the entry when a rule throws', async () => {
	const restricts = { meta: { _club: (value: any) => value.no.such } };
	await expect(read({ restricts }, item(7, {}, xmlMeta('_club', 'yes')))).rejects.toThrow(
		'The post 7 cannot be read: The extension "acme" failed in `source.restricts.meta._club`',
	);
});

test("keeps a plugin's records and the types that they define as private out", async () => {
	const source = { privateTypes: /^acme_/g, definitions: { acme_type: { kind: 'type', nameKey: 'id' } } };
	const definition = item(1, { post_type: 'acme_type', content: '{"id":"memo","public":false}' });
	const { site } = await read(
		source,
		definition,
		...['acme_note', 'memo', 'book'].map((post_type, index) => item(index + 2, { post_type })),
	);
	expect(site.entryPages().map(({ type }) => type)).toEqual(['book']);
});

test("gives a taxonomy the plugin's path, and leaves its hidden entries out of lists", async () => {
	const term = '<category domain="acme_shelf" nicename="top">Top</category>';
	const hiddenFrom = ({ meta }: any) => (meta._quiet ? ['lists'] : undefined);
	const { site } = await read(
		{ rewrites: { 'acme_sh*': { slug: 'shelf', withFront: false } }, meta: ['_quiet'], hiddenFrom },
		item(1, {}, term),
		item(2, {}, term, xmlMeta('_quiet', '1')),
	);
	expect(site.terms('acme_shelf')).toMatchObject([{ path: '/shelf/top/', count: 1 }]);
	expect(site.query({}).posts.map(({ id }) => id)).toEqual([1]);
	expect(site.entryPages()).toHaveLength(2);
});
