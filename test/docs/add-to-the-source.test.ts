/** Follows the guides that add a file to `src/`, in a copy of that folder. */
import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { REPOSITORY, writeFiles } from '../support/astro.ts';
import { attributesOf, block } from '../support/content.ts';
import { examplesOf } from '../support/docs.ts';
import { temporaryFolder } from '../support/engine.ts';

const copy = temporaryFolder();

/** Writes a page's example to the path in its first line. */
function addExample(page: string) {
	const { file, code } = examplesOf(page)[0]!;
	writeFiles(copy, { [file!]: code });
}

function edit(path: string, change: (text: string) => string) {
	writeFileSync(join(copy, path), change(readFileSync(join(copy, path), 'utf8')));
}

function renderInCopy(markup: string): string {
	const script = `import { renderPost } from './test/support/content.ts';
		process.stdout.write((await renderPost(process.argv[1], {}, { embeds: true })).html);`;
	return execFileSync(process.execPath, ['--input-type=module', '-e', script, markup], { cwd: copy, encoding: 'utf8' });
}

beforeAll(() => {
	for (const name of ['package.json', 'src', 'test/support'])
		cpSync(join(REPOSITORY, name), join(copy, name), { recursive: true });
	for (const name of ['node_modules', 'vendor']) symlinkSync(join(REPOSITORY, name), join(copy, name), 'junction');
});

test('the block in "Add a core block" lists its headings as text, with its own classes', () => {
	addExample('contributing/add-a-core-block.md');
	edit('src/core-blocks/index.ts', (text) => `${text}export { tableOfContents } from './table-of-contents/index.ts';`);
	const headings = [{ content: 'Tides' }, { content: 'The <video> tag' }];
	const html = renderInCopy(block('table-of-contents', { headings, className: 'contents' }));

	expect(attributesOf(html, 'ol')).toEqual([{ class: 'contents wp-block-table-of-contents' }]);
	expect(html).toMatch(/<li>Tides<\/li><li>The &lt;video(?:>|&gt;) tag<\/li>/);
});

test('the provider in "Add an embed provider" makes its URL and its pasted frame wait for a click', () => {
	addExample('contributing/add-a-provider.md');
	edit(
		'src/optimize/embeds/providers/index.ts',
		(text) => `import { loom } from './loom.ts';\n${text.replace(/const PROVIDERS.* = \[/, '$&loom,')}`,
	);
	const [page, player] = ['https://www.loom.com/share/abc123', 'https://www.loom.com/embed/abc123'];
	const lookalike = 'https://notloom.com/share/abc123';
	const html = renderInCopy(`${page}\n\n<iframe src="${player}"></iframe>\n\n${lookalike}`);

	expect(attributesOf(html, 'iframe')).toEqual([]);
	expect(attributesOf(html, 'a').map((link) => [link.href, link['data-gutenberg-frame']])).toEqual([
		[page, player],
		[page, player],
		[lookalike, undefined],
	]);
});
