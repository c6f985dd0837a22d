import { join } from 'node:path';
import { expect, test } from 'vitest';
import { adapterFor } from '../../content-adapters/from-source.ts';
import { paragraph } from '../support/content.ts';
import { exampleIn } from '../support/docs.ts';
import { testEngine } from '../support/engine.ts';
import { folderWith, loadIn } from '../support/export.ts';

test('the adapter in "Add a source" publishes the notes that are live, and watches their file', async () => {
	const root = folderWith({
		'notes.ts': exampleIn('contributing/add-a-source.md', 'ts'),
		'notes.json': JSON.stringify([
			{ heading: 'Low tide', body: paragraph('The causeway is open.'), isLive: true },
			{ heading: 'Unfinished', body: paragraph('Not yet.'), isLive: false },
		]),
	});
	const { notes } = await import(join(root, 'notes.ts'));
	const { watched, warnings, ...source } = await loadIn(root, adapterFor(notes, root));
	const { site, renderEntry } = await testEngine(source);
	const { posts } = site.query({ type: 'any' });

	expect(site.settings.title).toBe('Notes');
	expect(posts).toMatchObject([{ title: 'Low tide', path: '/low-tide/' }]);
	expect((await renderEntry(posts[0]!.id)).html).toContain('The causeway is open.</p>');
	expect(watched).toEqual([join(root, 'notes.json')]);
});

test('the file in "Sources" is a post with its front matter, and the date in its name', async () => {
	const root = folderWith({ 'content/posts/2024-03-01-low-tide.html': exampleIn('reference/sources.md', 'html') });
	const { site, renderEntry } = await testEngine(await loadIn(root, adapterFor('./content', root)));
	const { posts } = site.query({ type: 'post' });

	expect(posts).toMatchObject([{ title: 'Low tide', path: '/low-tide/', date: '2024-03-01T00:00:00+00:00' }]);
	expect(site.terms('category')).toMatchObject([{ name: 'Walks', count: 1 }]);
	expect((await renderEntry(posts[0]!.id)).html).toContain('The causeway is open until noon.</p>');
});
