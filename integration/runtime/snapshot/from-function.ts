// In a Node function on Netlify or Vercel, whose folder the build has added to.
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { GutenbergError } from '../../../src/errors/error.ts';
import type { Answerer } from '../../publish/host.ts';
import { answerFromSnapshot } from './answerer.ts';
import { SNAPSHOT_FOLDER, Tables } from './tables.ts';

/** In a function's folder: the engine, with its packages and the project's files. */
export const ENGINE_FOLDER = '_gutenberg/engine';
export const ENGINE_ENTRY = `${ENGINE_FOLDER}/index.mjs`;

function functionFolder(inner: string): string {
	if (existsSync(join(inner, SNAPSHOT_FOLDER))) return inner;
	if (dirname(inner) !== inner) return functionFolder(dirname(inner));
	throw new GutenbergError(
		'incomplete-deployment',
		`The function lacks its folder ${SNAPSHOT_FOLDER}.`,
		'Deploy the whole function, as `astro build` left it.',
	);
}

/** `moduleUrl` is that of a file in the bundle. `imported` is what the engine would otherwise import from Astro. */
export function openFunction(moduleUrl: string, key: string, imported: object): Answerer {
	const folder = functionFolder(dirname(fileURLToPath(moduleUrl)));
	const tables = new Tables((name) => readFile(join(folder, SNAPSHOT_FOLDER, name)), key);
	const entry = join(folder, ENGINE_ENTRY);
	let engine: Promise<Answerer> | undefined;
	const askEngine: Answerer = async (call) => {
		engine ??= import(/* @vite-ignore */ pathToFileURL(entry).href).then(({ open }) => open(imported));
		return (await engine)(call);
	};
	return answerFromSnapshot(tables, existsSync(entry) ? askEngine : undefined);
}
