import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { files } from '../../../content-adapters/index.ts';
import { folderWith, loadIn } from '../../support/export.ts';

const SITE = {
	'content/one.html': '---\ntitle: Café\ntags: [a, b]\ndate: 2024/3/1\nmood: { calm: 1 }\n---\n<p>One 😀</p>',
	'content/two.html': '---\ntitle: Unseen\npassword: Unseen\n---\n<p>Unseen</p>',
	'content/three.html': '<p>Three</p>',
};

const load = async (root: string) => ({ ...(await loadIn(root, files('content'))), watched: [] });

async function warmed() {
	const root = folderWith(SITE);
	const first = await load(root);
	const folder = join(root, 'cache/snapshots');
	return { root, first, file: join(folder, readdirSync(folder)[0]!) };
}

test('unchanged files are read from a snapshot that shows nothing of them, and is not written again', async () => {
	const { root, first, file } = await warmed();
	const { ino } = statSync(file);
	expect(await load(root)).toStrictEqual(first);
	expect(statSync(file).ino).toBe(ino);
	expect(readFileSync(file, 'latin1')).not.toMatch(/Unseen|calm/);
});

test.each([
	['front matter', SITE['content/one.html'].replace('title: Café', 'draft: true')],
	['content', SITE['content/one.html'].replace('One', 'Eins')],
])('a change of %s gives what a cold load does', async (_, text) => {
	const { root, first } = await warmed();
	writeFileSync(join(root, 'content/one.html'), text);
	const source = await load(root);
	expect(source).toStrictEqual(await load(folderWith({ ...SITE, 'content/one.html': text })));
	expect(source).not.toEqual(first);
});
