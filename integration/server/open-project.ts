import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { GutenbergError } from '../../src/errors/error.ts';
import { loadOptions } from '../options/load.ts';
import { type AstroContext, projectOf } from '../project/astro-project.ts';
import type { OwnRoute } from '../project/own-paths.ts';
import type { Project } from '../publish/project.ts';
import type { BuildInfo } from './build-info.ts';

export function routesOf({ routes }: BuildInfo): OwnRoute[] {
	return routes.map(({ regex, ...route }) => ({ ...route, patternRegex: new RegExp(regex) }));
}

/** `server` is the folder that the build's paths start from. */
export async function openProject(
	info: BuildInfo,
	server: string,
	imported: Pick<AstroContext, 'isRemoteAllowed'> = {},
): Promise<Project> {
	const { paths, config, configFile, inline, integrations } = info;
	const root = resolve(server, paths.root);
	if (configFile && !existsSync(join(root, configFile))) {
		throw new GutenbergError(
			'incomplete-deployment',
			`The server needs ${join(root, configFile)}, which is missing.`,
			'Deploy it with the build, and with the files that it imports or names.',
		);
	}
	const { options } = await loadOptions(root, inline);
	const folder = (path: string): URL => pathToFileURL(`${resolve(server, path)}/`);
	const own = routesOf(info);
	return projectOf({
		...imported,
		config: { ...config, root: folder(root), cacheDir: folder(paths.cacheDir), publicDir: folder(paths.publicDir) },
		options,
		integrations,
		routes: () => own,
		isDev: false,
		info: (message) => console.info(`[astro-gutenberg] ${message}`),
		watch() {},
	});
}
