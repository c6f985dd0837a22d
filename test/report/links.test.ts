import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { main } from '../../integration/cli/main.ts';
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

/** The links in the task about missing blocks: to the manual, and then for their one page. */
async function linksOf(...args: string[]) {
	await main(['report', ...args, '--network', 'none', '--html', file], { cwd, out() {}, err() {} });
	const task = readFileSync(file, 'utf8')
		.split('</article>')
		.find((it) => it.includes('<code>missing-block'));
	return [...new Set(attributesOf(task?.split('<article')[1] ?? '', 'a').map(({ href }) => href ?? ''))];
}

test.each([
	[['export.xml'], WORDPRESS],
	[
		['--root', 'local'],
		['http://localhost:4321/hello/', ...WORDPRESS],
	],
	[
		['--root', 'hosted'],
		['https://new.example/docs/blog/hello/', 'http://localhost:5000/docs/blog/hello/', ...WORDPRESS],
	],
	[['files'], []],
])('report %j links a page to %j', async (args, expected) => {
	expect((await linksOf(...args)).slice(1)).toEqual(expected);
});

test('a code links to its entry in the manual, from wherever the report is written', async () => {
	const [href = ''] = await linksOf('export.xml');
	const url = new URL(href, pathToFileURL(file));
	expect([url.hash, existsSync(url)]).toEqual(['#missing-block', true]);
});
