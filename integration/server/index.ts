import { existsSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { explain, GutenbergError } from '../../src/errors/error.ts';
import { loadOptions } from '../options/load.ts';
import { withPreviews } from '../preview/answerer.ts';
import { Previews } from '../preview/previews.ts';
import { projectOf } from '../project/astro-project.ts';
import { type Answerer, answer } from '../publish/host.ts';
import type { Project } from '../publish/project.ts';
import { Session } from '../publish/session.ts';
import { type BuildInfo, refuseUnreachable } from './build-info.ts';
import { clientAssets } from './client-assets.ts';

/** A live source is asked for changes at most this often, and only while there are requests. */
const FRESH_MS = 60_000;
/** While there is no site to show, a failing source is tried again sooner. */
const RETRY_MS = 5000;

/** Answers the pages of a built server. `moduleUrl` is that of a file in its bundle. */
export async function serveBuild(info: BuildInfo, moduleUrl: string): Promise<Answerer> {
	refuseUnreachable(info.unreachable);
	const server = folderNamed(info.folder, dirname(fileURLToPath(moduleUrl)));
	const session = new Session(await openProject(info, server));
	const current = keptFresh(session);
	const placeAssets = clientAssets(resolve(server, info.paths.client));
	const previews = new Previews({ project: session.project, source: () => current().then(session.source) });
	return withPreviews(previews, async (call) => {
		const publication = await current();
		const result = await answer(publication, call);
		await placeAssets(publication);
		return result;
	});
}

function folderNamed(name: string, inner: string): string {
	if (basename(inner) === name) return inner;
	if (dirname(inner) !== inner) return folderNamed(name, dirname(inner));
	throw new GutenbergError(
		`The server's code is no longer in a folder named "${name}", so its project cannot be found.`,
		'Run it with @astrojs/node, and keep the folders of the build as they are.',
	);
}

async function openProject({ paths, config, routes, configFile, inline }: BuildInfo, server: string): Promise<Project> {
	const root = resolve(server, paths.root);
	if (configFile && !existsSync(join(root, configFile))) {
		throw new GutenbergError(
			`The server needs ${join(root, configFile)}, which is missing.`,
			'Deploy it with the build, and with the files that it imports or names.',
		);
	}
	const { options } = await loadOptions(root, inline);
	const folder = (path: string): URL => pathToFileURL(`${resolve(server, path)}/`);
	const own = routes.map(({ regex, ...route }) => ({ ...route, patternRegex: new RegExp(regex) }));
	return projectOf({
		config: { ...config, root: folder(root), cacheDir: folder(paths.cacheDir), publicDir: folder(paths.publicDir) },
		options,
		routes: () => own,
		isDev: false,
		info: (message) => console.info(`[astro-gutenberg] ${message}`),
		watch() {},
	});
}

/** No request waits for a sync while there is a site to show. */
function keptFresh(session: Session): Session['current'] {
	const { adapter, info } = session.project;
	let triedAt = Date.now();
	const isDue = (after: number): boolean => {
		if (Date.now() - triedAt < after) return false;
		triedAt = Date.now();
		return true;
	};
	return async () => {
		const publication = await session.current().catch(async (error: unknown) => {
			if (!isDue(RETRY_MS)) throw error;
			session.forget();
			return session.current();
		});
		if (adapter().isLive && isDue(FRESH_MS)) {
			session.sync().catch((error: unknown) => info(`The content stays as it was. ${explain(error)}`));
		}
		return publication;
	};
}
