import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { GutenbergError, messageOf } from '../src/report/error.ts';
import { type GutenbergOptions, type Options, parseOptions } from './options.ts';

const CONFIG_FILES = ['ts', 'mts', 'js', 'mjs'].map((extension) => `gutenberg.config.${extension}`);

export interface LoadedOptions {
	options: Options;
	configFile?: string;
}

/** The inline options, with those of a `gutenberg.config.ts` in the project's folder. */
export async function loadOptions(root: string, inline: GutenbergOptions): Promise<LoadedOptions> {
	if (typeof inline !== 'object' || inline === null) {
		throw new GutenbergError('astro-gutenberg takes an object of options.', "Write gutenberg({ source: '...' }).");
	}
	const configFile = CONFIG_FILES.map((name) => join(root, name)).find((file) => existsSync(file));
	if (!configFile) return { options: parseOptions(inline) };

	const saved = await importDefault(configFile);
	const given = Object.entries(inline).filter(([, value]) => value !== undefined);
	const twice = given.find(([key]) => saved[key] !== undefined);
	if (twice) {
		throw new GutenbergError(
			`The option \`${twice[0]}\` is set both in astro.config and in ${basename(configFile)}.`,
			'Keep one of the two.',
		);
	}
	return { options: parseOptions({ ...saved, ...Object.fromEntries(given) }), configFile };
}

/** The default export of a configuration file, which may be TypeScript on any Node. It is read anew each time. */
export async function importDefault(file: string): Promise<Record<string, unknown>> {
	const { createJiti } = await import('jiti');
	const jiti = createJiti(file, { moduleCache: false, interopDefault: false });
	const module = await jiti.import<{ default?: unknown }>(file).catch((cause: unknown) => {
		throw new GutenbergError(`${basename(file)} could not be loaded: ${messageOf(cause)}`, 'Correct that file.', {
			cause,
		});
	});
	if (typeof module.default === 'object' && module.default !== null) return module.default as Record<string, unknown>;
	throw new GutenbergError(
		`${basename(file)} exports no options.`,
		'End it with `export default defineConfig({ ... })`.',
	);
}
