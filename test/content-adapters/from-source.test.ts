import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { adapterFor } from '../../content-adapters/from-source.ts';
import { folderWith, loadIn, xmlExport, xmlItem } from '../support/export.ts';

const exported = xmlExport(xmlItem({ title: 'Exported' }));
const root = folderWith({
	'one [1].xml': exported,
	'parts/a.xml': exported,
	'markup/written.html': '<p>a</p>',
	'both/a.xml': exported,
	'both/a.html': '',
	'none/a.txt': '',
});
const load = async (source: any) => loadIn(root, adapterFor(source, root));

test.each([
	['one [1].xml', 'Exported'],
	[['parts/a.xml'], 'Exported'],
	['./parts', 'Exported'],
	['parts/*.xml', 'Exported'],
	[pathToFileURL(join(root, 'parts/a.xml')), 'Exported'],
	['markup', 'Written'],
	[{ name: 'mine', load: () => ({ entries: [{ title: 'Own', content: '' }] }) }, 'Own'],
])('a source finds its adapter (%#)', async (source, title) => {
	expect((await load(source)).entries).toMatchObject([{ title }]);
});

test.each([
	['missing.xml', /missing\.xml does not exist/, /Check the path/],
	['cms.example.com', /does not exist/, /write https:\/\/cms\.example\.com/],
	['parts/*.gz', /No file matches parts\/\*\.gz/, /Tools → Export/],
	['both', /has both exports and \.html files/, /wxr\('both'\) or files\('both'\)/],
	['none', /has no WordPress export and no \.html files/, /an adapter/],
	[[], /names no export/, /a list of paths/],
	[{ name: 'no load' }, /names no source/, /an adapter/],
])('the source %j fails with the cause and the fix', async (source, message, hint) => {
	await expect(load(source)).rejects.toMatchObject({
		message: expect.stringMatching(message),
		hint: expect.stringMatching(hint),
	});
});

test.each([
	[undefined, 'no site'],
	[{ posts: [] }, 'a wrong `entries`'],
	[{ entries: [{ content: '' }, { content: '', id: '7' }] }, 'a wrong `entries[1].id`'],
	[{ entries: [{ content: '', date: 'May 1' }] }, 'a wrong `entries[0].date`'],
	[
		{ entries: [{ content: '', password: 'x' }] },
		'a wrong `entries[0].password`. Expected `hasPassword` in its place.',
	],
	[{ entries: [], terms: [{ id: 1 }] }, 'a wrong `terms[0].taxonomy`'],
])('an adapter that returns %j is told where it is wrong', async (site, fault) => {
	await expect(load({ name: 'mine', load: async () => site })).rejects.toThrow(`The adapter "mine" returned ${fault}`);
});
