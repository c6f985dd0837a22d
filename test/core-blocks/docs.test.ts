import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { LABELS, PLURAL_LABELS } from '../../src/render/label-texts.ts';
import { openEditor } from '../support/editor.ts';
import { testEngine } from '../support/engine.ts';

const docs = readFileSync(new URL('../../docs/reference/core-blocks.md', import.meta.url), 'utf8');

/** The block library has these, but only the Gutenberg plugin registers them. */
const PLUGIN_ONLY = /^core\/(?:comment-author-avatar|form(?:-.*)?|post-comment|table-of-contents)$/;

it('names every core block of WordPress 7.1 once in its tables', async () => {
	const { registry } = (await testEngine()).engine;
	const registered = registry
		.all()
		.filter(({ title }) => title)
		.map(({ name }) => name)
		.filter((name) => !PLUGIN_ONLY.test(name));
	// WordPress registers the widget blocks from another package.
	const names = new Set([...registered, 'core/legacy-widget', 'core/widget-group']);
	const rows = docs.match(/^\|.*/gm)!.flatMap((row) => row.match(/core\/[\w-]+/g) ?? []);
	expect(rows.sort()).toEqual([...names].sort());
});

it('has an editor list every label inside `labels`', () => {
	const editor = openEditor();
	const start = "import gutenberg from 'astro-gutenberg';\ngutenberg({ source: 'export.xml', labels: { ";
	const file = editor.open('mjs', `${start} } });`);
	const listed = editor.completionsAt(file, start.length).map(({ name }) => name.replace(/^"|"$/g, ''));
	expect([...LABELS, ...Object.keys(PLURAL_LABELS)].filter((label) => !listed.includes(label))).toEqual([]);
});
