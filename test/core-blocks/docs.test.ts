import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { LABELS, PLURAL_LABELS } from '../../src/render/label-texts.ts';
import { testEngine } from '../support/engine.ts';

const docs = readFileSync(new URL('../../docs/core-blocks.md', import.meta.url), 'utf8');

/** The block library has these, but only the Gutenberg plugin registers them. */
const PLUGIN_ONLY = /^core\/(?:comment-author-avatar|form(?:-.*)?|post-comment|table-of-contents)$/;

it('has one row for every core block of WordPress 7.1', async () => {
	const { registry } = (await testEngine()).engine;
	const registered = registry
		.all()
		.filter(({ title }) => title)
		.map(({ name }) => name)
		.filter((name) => !PLUGIN_ONLY.test(name));
	// WordPress registers the widget blocks from another package.
	const names = new Set([...registered, 'core/legacy-widget', 'core/widget-group']);
	const rows = [...docs.matchAll(/^\| (`core\/[^|]*)\| \S/gm)].flatMap(([, cell]) => cell!.match(/core\/[\w-]+/g)!);
	expect(rows.sort()).toEqual([...names].sort());
});

it('lists every label', () => {
	const listed = docs.slice(docs.indexOf('These labels take a string')).match(/(?<=^`|, `)[^`]+/gm);
	expect([...LABELS, ...Object.keys(PLURAL_LABELS)].filter((label) => !listed?.includes(label))).toEqual([]);
});
