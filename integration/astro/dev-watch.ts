import { resolve, sep } from 'node:path';
import type { HookParameters } from 'astro';
import { glob } from 'tinyglobby';
import { blockJsonFiles } from '../../src/engine/load-registry.ts';
import type { Project } from '../publish/project.ts';

type Watcher = HookParameters<'astro:server:setup'>['server']['watcher'];

/** An editor saves a file in several steps. */
const DEBOUNCE_MS = 100;

/** The block.json files that the options name now, and those that extensions watch. Opening the site reports a glob that matches nothing. */
async function definitionFiles({ options, root }: Project): Promise<string[]> {
	const watched = options.extensions.flatMap(({ watch = [] }) => watch);
	const lists = [blockJsonFiles(options.blocks, root), glob(watched, { cwd: root, absolute: true })];
	return (await Promise.all(lists.map((list) => list.catch(() => [])))).flat().map((file) => resolve(file));
}

/** Calls `onChange` when one of the `watched` paths changes, or a block's definition changes, comes or goes. */
export function watchFiles(watcher: Watcher, project: Project, watched: Set<string>, onChange: () => void): void {
	const findDefinitions = async (): Promise<string[]> => {
		const files = await definitionFiles(project);
		watcher.add(files);
		return files;
	};
	let definitions = findDefinitions();
	const isDefinition = async (file: string, event: string): Promise<boolean> => {
		if (!file.endsWith('.json') && !project.options.extensions.some(({ watch }) => watch?.length)) return false;
		const before = definitions;
		if (event !== 'change') definitions = findDefinitions();
		return (await Promise.all([before, definitions])).flat().includes(file);
	};

	let timer: NodeJS.Timeout | undefined;
	watcher.on('all', async (event, changed) => {
		const file = resolve(changed);
		const isWatched = [...watched].some((path) => file === path || file.startsWith(path + sep));
		if (!isWatched && !(await isDefinition(file, event))) return;
		clearTimeout(timer);
		timer = setTimeout(onChange, DEBOUNCE_MS);
	});
}
