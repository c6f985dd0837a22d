import { existsSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { GutenbergError, isGutenbergError, messageOf, reworded } from '../../src/errors/error.ts';
import { decodeText } from '../../src/files/decode-text.ts';
import { type Options, parseOptions } from './schema.ts';
import type { GutenbergOptions } from './types/options.ts';

/** The names of those of these configuration files that the project has. */
export function configFilesIn(root: string, kinds = ['astro', 'gutenberg']): string[] {
	const names = (kind: string): string[] =>
		['mjs', 'js', 'ts', 'mts'].map((extension) => `${kind}.config.${extension}`);
	return kinds.flatMap((kind) => names(kind).find((name) => existsSync(join(root, name))) ?? []);
}

/** The key under which the integration keeps its inline options, for the command to find. */
export const INLINE_OPTIONS = Symbol.for('astro-gutenberg.options');

/** The options that the default export of an astro.config gives the integration, if it has that. */
export function inlineOptionsIn(config: { integrations?: readonly unknown[] }): GutenbergOptions | undefined {
	const integrations = (config.integrations ?? []).flat();
	return integrations.map((it) => Object(it)[INLINE_OPTIONS] as GutenbergOptions | undefined).find(Boolean);
}

export interface LoadedOptions {
	options: Options;
	/** As they were written. */
	given: GutenbergOptions;
	configFile?: string;
}

/** The inline options, with those of a `gutenberg.config.ts` in the project's folder. */
export async function loadOptions(root: string, inline: GutenbergOptions): Promise<LoadedOptions> {
	if (typeof inline !== 'object' || inline === null) {
		throw new GutenbergError(
			'invalid-option',
			'astro-gutenberg takes an object of options.',
			"Write gutenberg({ source: '...' }).",
		);
	}
	const [configFile] = configFilesIn(root, ['gutenberg']).map((name) => join(root, name));
	if (!configFile) return { options: parseOptions(inline), given: inline };

	const saved = await importDefault(configFile);
	const set = Object.entries(inline).filter(([, value]) => value !== undefined);
	const twice = set.find(([key]) => saved[key] !== undefined);
	if (twice) {
		throw new GutenbergError(
			'invalid-option',
			`The option \`${twice[0]}\` is set both in astro.config and in ${basename(configFile)}.`,
			'Keep one of the two.',
		);
	}
	const given = { ...saved, ...Object.fromEntries(set) };
	return { options: parseOptions(given), given, configFile };
}

/** The default export of a configuration file, which may be TypeScript on any Node. It is read anew each time. */
export async function importDefault(file: string): Promise<Record<string, unknown>> {
	const { createJiti } = await import('jiti');
	const jiti = createJiti(file, { moduleCache: false, interopDefault: false });
	// Left to itself, jiti hands JavaScript to Node, which would give the first reading again.
	const load = async (): Promise<{ default?: unknown }> =>
		Object(
			await jiti.evalModule(decodeText(readFileSync(file)), { filename: file, async: true, forceTranspile: true }),
		);
	const module = await load().catch((cause: unknown) => {
		const message = `${basename(file)} could not be loaded: ${messageOf(cause)}`;
		if (isGutenbergError(cause)) throw reworded(cause, message);
		const lacksPackage = /Cannot find (?:module|package) '[@\w][^':]*'/.test(message);
		const hint = lacksPackage ? 'Run `npm install`, or install the package that it imports.' : 'Correct that file.';
		throw new GutenbergError('config-not-loaded', message, hint, { cause });
	});
	if (typeof module.default === 'object' && module.default !== null) return module.default as Record<string, unknown>;
	throw new GutenbergError(
		'config-not-loaded',
		`${basename(file)} exports no options.`,
		'End it with `export default defineConfig({ ... })`.',
	);
}
