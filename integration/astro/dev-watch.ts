import { resolve, sep } from 'node:path';
import type { HookParameters } from 'astro';
import { glob } from 'tinyglobby';
import { blockJsonFiles } from '../../src/engine/load-registry.ts';
import type { Project } from '../publish/project.ts';

type Watcher = HookParameters<'astro:server:setup'>['server']['watcher'];

/** An editor saves a file in several steps. */
const DEBOUNCE_MS = 100;

function debounced(run: () => void): () => void {
	let timer: NodeJS.Timeout | undefined;
	return () => {
		clearTimeout(timer);
		timer = setTimeout(run, DEBOUNCE_MS);
	};
}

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
	const report = debounced(onChange);
	let definitions = findDefinitions();
	/** Reports a definition that has come since the last look. Returns those of both looks. */
	const lookAgain = async (): Promise<string[]> => {
		const before = definitions;
		definitions = findDefinitions();
		const [known, found] = await Promise.all([before, definitions]);
		if (found.some((file) => !known.includes(file))) report();
		return [...known, ...found];
	};
	const isDefinition = async (file: string, event: string): Promise<boolean> => {
		if (!file.endsWith('.json') && !project.options.extensions.some(({ watch }) => watch?.length)) return false;
		return (await (event === 'change' ? definitions : lookAgain())).includes(file);
	};

	// Vite's watcher lists a new folder before it watches it, and never reports a file that is written in between.
	const lookAfterNewFolder = debounced(lookAgain);

	watcher.on('all', async (event, changed) => {
		if (event === 'addDir') lookAfterNewFolder();
		const file = resolve(changed);
		const isWatched = [...watched].some((path) => file === path || file.startsWith(path + sep));
		if (isWatched || (await isDefinition(file, event))) report();
	});
}
