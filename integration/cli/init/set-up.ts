import { existsSync, readdirSync, rmdirSync, rmSync, statSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import { httpUrl } from '../../../content-adapters/live/connection/values.ts';
import { GutenbergError } from '../../../src/errors/error.ts';
import { firstFew } from '../../../src/values/collections.ts';
import { printable } from '../../../src/values/printable.ts';
import { loadEnv } from '../../options/env.ts';
import type { CommandLine } from '../command.ts';
import { networkOf } from '../project.ts';
import { adviceOn, adviceOnKept, credentialGains, wantsSearch } from './advice.ts';
import { propertyOf } from './code.ts';
import { planChanges, writeChanges } from './files.ts';
import { astroConfigIn, type Folder, isTaken, readFolder } from './folder.ts';
import { installCommands } from './packages.ts';
import { shellWord } from './paths.ts';
import { type Outcome, outcomeJson, outcomeText, SHOWN_FILES } from './print.ts';
import { chooseSettings, type Wishes } from './settings.ts';
import { readLiveSite, typedSource } from './source.ts';
import { type Found, sourceOption, survey } from './survey.ts';

const LAST_COMMANDS = ['npx astro build', 'npx astro preview', 'npx astro-gutenberg report --html report.html'];

function wishesOf({ values }: CommandLine): Wishes {
	const [[network], [typed]] = [values('network'), values('site')];
	const site = typed === undefined ? undefined : httpUrl(typed.includes('://') ? typed : `https://${typed}`);
	if (typed !== undefined && !site)
		throw new GutenbergError(
			'invalid-command',
			'--site is no http:// or https:// address.',
			'Write --site https://www.example.com.',
		);
	return { network: networkOf(network), site };
}

function themeFolderOf({ values, cwd }: CommandLine): string | undefined {
	const [folder] = values('theme').map((it) => resolve(cwd, it));
	if (folder === undefined || statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return folder;
	throw new GutenbergError(
		'invalid-command',
		`--theme names ${folder}, which is no folder.`,
		"Give the theme's folder from wp-content/themes. Unpack a zip file first.",
	);
}

/** A path and the folders above it, as far as they do not exist. */
function missingFolders(path: string): string[] {
	return isTaken(path) ? [] : [path, ...missingFolders(dirname(path))];
}

/** The folders above the cache go only if they are empty, since a long sync leaves others time to write there. */
function removeCache([cache, ...above]: readonly string[]): void {
	if (cache) rmSync(cache, { recursive: true, force: true });
	for (const folder of above) if (existsSync(folder) && readdirSync(folder).length === 0) rmdirSync(folder);
}

/** A source that cannot be read leaves nothing behind, not even a cache. */
async function look(line: CommandLine, { root, astroConfig }: Folder, { network }: Wishes): Promise<Found> {
	const source = typedSource(line.sources, line.cwd, root);
	const cacheDir = astroConfig?.stringOf('cacheDir') ?? 'node_modules/.astro';
	const plan = { root, cacheDir, network, theme: themeFolderOf(line), progress: line.err };
	const made = missingFolders(resolve(root, cacheDir, 'astro-gutenberg'));
	line.err(
		printable(
			`Reading ${firstFew([sourceOption(source)].flat(), SHOWN_FILES)}. The first build will reuse what is read.`,
		),
	);
	try {
		if (source.kind === 'files') return await survey(source, plan);
		return await readLiveSite(source, { network, env: loadEnv(root, 'production') }, (it) => survey(it, plan));
	} catch (error) {
		removeCache(made);
		throw error;
	}
}

function apply(found: Found, folder: Folder, wishes: Wishes): Omit<Outcome, 'next'> {
	const { root, astroConfig, optionsFile } = folder;
	const settings = chooseSettings(found, folder, wishes);
	const gains = credentialGains(found);
	if (astroConfig?.hasIntegration)
		return { found, gains, settings: [], changes: [], advice: adviceOnKept({ found, folder, settings, wishes }) };

	const changes = planChanges(folder, settings, wantsSearch(found, settings));
	writeChanges(root, changes);
	const isByHand = astroConfig && !changes.some(({ path }) => path === astroConfig.name);
	const lines = [
		"import gutenberg from 'astro-gutenberg';",
		...settings.astro.map(
			(it) => `${propertyOf(it)},${astroConfig?.maySet(it.name) ? ' // unless it is set already' : ''}`,
		),
		'integrations: [gutenberg()], // or add gutenberg() to the list that is there',
	];
	const written = astroConfigIn(root);
	const astro = settings.astro.filter(({ name }) => written?.sets(name));
	return {
		found,
		gains,
		settings: [...astro, ...(optionsFile ? [] : settings.options)],
		changes,
		byHand: isByHand ? { file: astroConfig.name, lines } : undefined,
		advice: adviceOn({ found, folder, settings: isByHand ? settings : { ...settings, astro }, wishes }),
	};
}

export async function setUp(line: CommandLine): Promise<0> {
	const { cwd, values, isJson, out } = line;
	const root = resolve(cwd, values('root')[0] ?? '.');
	if (statSync(root, { throwIfNoEntry: false })?.isFile())
		throw new GutenbergError('invalid-command', `--root names ${root}, which is a file.`, "Give the project's folder.");
	const wishes = wishesOf(line);
	const folder = readFolder(root);
	const applied = apply(await look(line, folder, wishes), folder, wishes);
	const enter = root === cwd ? [] : [`cd ${shellWord(relative(cwd, root))}`];
	const outcome = { ...applied, next: [...enter, ...installCommands(root), ...LAST_COMMANDS] };
	out(isJson ? outcomeJson(root, outcome) : outcomeText(outcome));
	return 0;
}
