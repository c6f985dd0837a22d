import { basename, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AstroConfig } from 'astro';
import { GutenbergError } from '../../src/errors/error.ts';
import { configFilesIn } from '../options/load.ts';
import type { GutenbergOptions } from '../options/types/options.ts';
import type { OwnRoute } from '../project/own-paths.ts';
import { type PlainConfig, plainConfigOf } from '../project/plain-config.ts';
import type { BuiltPages } from './listed.ts';

/** Beside the server's code, where `build.assetsPrefix` is set: the names of the assets that the build wrote. */
export const PUBLISHED_FILE = 'gutenberg-assets.json';

/** What a build tells its server. It is plain JSON, and holds nothing from the environment or from gutenberg.config. */
export interface BuildInfo {
	/** The name of the folder that holds the server's code. */
	folder: string;
	/** From that folder, since a build may be moved. */
	paths: Record<'root' | 'cacheDir' | 'publicDir' | 'client', string>;
	config: PlainConfig;
	routes: (Omit<OwnRoute, 'patternRegex'> & { regex: string })[];
	integrations: string[];
	built: BuiltPages;
	configFile?: string;
	inline: GutenbergOptions;
	/** The inline options that JSON cannot carry. */
	unreachable: string[];
}

function isJson(value: unknown): boolean {
	if (typeof value === 'number') return Number.isFinite(value);
	if (typeof value !== 'object' || value === null) return !['function', 'symbol', 'bigint'].includes(typeof value);
	const isPlain = Array.isArray(value) || [Object.prototype, null].includes(Object.getPrototypeOf(value));
	return isPlain && Object.values(value).every(isJson);
}

export function unreachableOptions(inline: GutenbergOptions): string[] {
	const isUrl = (name: string, value: unknown): boolean => name === 'source' && value instanceof URL;
	return Object.entries(inline).flatMap(([name, value]) => (isUrl(name, value) || isJson(value) ? [] : name));
}

export function unreachableError(names: readonly string[]): GutenbergError {
	return new GutenbergError(
		'invalid-option',
		`A built server cannot reach the functions in ${names.map((name) => `\`${name}\``).join(' and ')}, which astro.config holds.`,
		"Move these options to a gutenberg.config.ts beside it: export default defineConfig({ ... }), from 'astro-gutenberg/config'.",
	);
}

export function refuseUnreachable(names: readonly string[]): void {
	if (names.length > 0) throw unreachableError(names);
}

export function buildInfoOf(
	config: AstroConfig,
	inline: GutenbergOptions,
	routes: readonly OwnRoute[],
	built: BuiltPages,
): BuildInfo {
	const { root, cacheDir, publicDir, build } = config;
	const server = fileURLToPath(build.server);
	const from = (folder: URL): string => relative(server, fileURLToPath(folder)).replaceAll('\\', '/');
	const unreachable = unreachableOptions(inline);
	return {
		folder: basename(server),
		paths: { root: from(root), cacheDir: from(cacheDir), publicDir: from(publicDir), client: from(build.client) },
		config: plainConfigOf(config),
		routes: routes.map(({ pattern, pathname, origin, type, isPrerendered, patternRegex }) => ({
			...{ pattern, pathname, origin, type, isPrerendered },
			regex: patternRegex.source,
		})),
		integrations: config.integrations.map(({ name }) => name),
		built,
		configFile: configFilesIn(fileURLToPath(root), ['gutenberg'])[0],
		inline: unreachable.length > 0 ? {} : inline,
		unreachable,
	};
}
