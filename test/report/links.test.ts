import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { main } from '../../integration/cli/main.ts';
import { WARNING_CODES } from '../../src/errors/codes.ts';
import { readManual } from '../../src/report/manual.ts';
import { REPOSITORY } from '../support/astro.ts';
import { attributesOf } from '../support/content.ts';
import { folderWith } from '../support/export.ts';
import { EXPORT } from '../surface/site.ts';

const OPTIONS = "export default { source: '../export.xml', network: 'none' };";
const cwd = folderWith({
	'export.xml': EXPORT,
	'files/hello.html': '<!-- wp:acme/missing /-->',
	'local/gutenberg.config.mjs': OPTIONS,
	'hosted/gutenberg.config.mjs': OPTIONS.replace('network', "pages: { base: '/blog/' }, network"),
	'hosted/astro.config.mjs': "export default { site: 'https://new.example', base: '/docs', server: { port: 5000 } };",
});
const file = join(cwd, 'out/report.html');
const WORDPRESS = ['https://blog.example/hello/', 'https://blog.example/wp-admin/post.php?post=1&action=edit'];

/** The task about missing blocks, which has one page. */
async function taskOf(...args: string[]) {
	await main(['report', ...args, '--network', 'none', '--html', file], { cwd, out() {}, err() {} });
	const task = readFileSync(file, 'utf8')
		.split('</article>')
		.find((it) => it.includes('<code>missing-block'));
	return task?.split('<article')[1] ?? '';
}

test.each([
	[['export.xml'], WORDPRESS],
	[
		['--root', 'local'],
		['http://localhost:4321/hello/', ...WORDPRESS],
	],
	[
		['--root', 'hosted'],
		['http://localhost:5000/docs/blog/hello/', 'https://new.example/docs/blog/hello/', ...WORDPRESS],
	],
	[['files'], []],
])('report %j links a page to %j', async (args, expected) => {
	expect([...new Set(attributesOf(await taskOf(...args), 'a').map(({ href }) => href))]).toEqual(expected);
});

test('a task holds its entry of the manual, so the report can be read anywhere', async () => {
	const task = await taskOf('export.xml');
	expect(task).toContain('<p>A plugin draws this block on the server, so the saved content lacks its HTML. Build');
	expect(task).toContain('give it a component (<code>docs/guides/block-component.md</code>)');
	expect(task).toContain('messages.md#missing-block');
});

test('each warning has an entry with no Markdown left in it, and with what its section says of all', () => {
	const manual = readManual(readFileSync(join(REPOSITORY, 'docs/reference/messages.md'), 'utf8'));
	for (const code of WARNING_CODES) expect(manual.get(code), code).toMatch(/^<p>(?!.*(?:`|\]\(|##)).+<\/p>$/);
	expect(manual.get('media-corrupt')).toContain('keeps its old URL');
});

test('--html replaces an earlier report, and no export', async () => {
	const before = readFileSync(join(cwd, 'export.xml'));
	const run = (name: string) => main(['report', '--root', 'local', '--html', name], { cwd, out() {}, err() {} });
	expect([await run('report'), await run('report'), await run('export.xml')]).toEqual([0, 0, 2]);
	expect(readFileSync(join(cwd, 'export.xml'))).toEqual(before);
});
