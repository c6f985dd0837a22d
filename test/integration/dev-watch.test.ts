import { EventEmitter, once } from 'node:events';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { watchFiles } from '../../integration/astro/dev-watch.ts';
import { Session } from '../../integration/publish/session.ts';
import { writeFiles } from '../support/astro.ts';
import { temporaryFolder } from '../support/engine.ts';
import { testProject } from '../support/project.ts';

const blockJson = (name: string) => ({ [`blocks/${name}/block.json`]: JSON.stringify({ name: `acme/${name}` }) });

function projectWithBlock(options = {}) {
	const root = temporaryFolder();
	writeFiles(root, blockJson('first'));
	return testProject(root, { entries: [] }, { blocks: ['./blocks'], network: 'none', ...options });
}

test('a block in a new folder is found and watched, though the watcher reports only the folder', async () => {
	const project = projectWithBlock();
	const watcher = Object.assign(new EventEmitter(), { add: (files: string[]) => watcher.emit('added', files) });
	let watched: string[] = [];
	let changes = 0;
	watcher.on('added', (files) => (watched = files));
	watchFiles(watcher as any, project, new Set(), () => changes++);
	await once(watcher, 'added');

	watcher.emit('all', 'addDir', join(project.root, 'blocks/second'));
	writeFiles(project.root, blockJson('second'));
	await expect.poll(() => changes).toBe(1);
	expect(watched).toContain(join(project.root, 'blocks/second/block.json'));
});

test('a block that comes while a sync opens the site is in the site afterwards', async () => {
	const blockTypes = vi.fn(() => ({}));
	const project = projectWithBlock({ extensions: [{ name: 'after-the-files', blockTypes }] });
	const session = new Session(project);
	blockTypes.mockImplementationOnce(() => {
		writeFiles(project.root, blockJson('second'));
		session.reopen();
		return {};
	});
	await session.sync();
	expect((await session.current()).open.engine.registry.get('acme/second')?.name).toBe('acme/second');
});
