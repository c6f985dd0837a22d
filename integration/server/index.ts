import { readFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { GutenbergError } from '../../src/errors/error.ts';
import { withPreviews } from '../preview/answerer.ts';
import { Previews } from '../preview/previews.ts';
import { type Answerer, answer } from '../publish/host.ts';
import { Session } from '../publish/session.ts';
import { type BuildInfo, PUBLISHED_FILE, refuseUnreachable } from './build-info.ts';
import { clientAssets } from './client-assets.ts';
import { keptFresh } from './kept-fresh.ts';
import { createListed } from './listed.ts';
import { openProject, routesOf } from './open-project.ts';
import { relinked } from './relink.ts';

/** Answers the pages of a built server. `moduleUrl` is that of a file in its bundle. */
export async function serveBuild(info: BuildInfo, moduleUrl: string): Promise<Answerer> {
	refuseUnreachable(info.unreachable);
	const server = folderNamed(info.folder, dirname(fileURLToPath(moduleUrl)));
	const session = new Session(await openProject(info, server));
	const current = keptFresh(session);
	const listed = createListed(session.project, info.built, routesOf(info));
	const published =
		session.project.assetsPrefix && new Set<string>(JSON.parse(readFileSync(join(server, PUBLISHED_FILE), 'utf8')));
	const placeAssets = clientAssets(resolve(server, info.paths.client));
	const previews = new Previews({ project: session.project, source: () => current().then(session.source) });
	return withPreviews(previews, async (call) => {
		const publication = await listed(await current(), call);
		const result = await answer(publication, call);
		await placeAssets(publication);
		const { assets } = publication.open.environment;
		// A CDN may have only the files of the build.
		return published ? relinked(result, assets, published, assets.localUrl) : result;
	});
}

function folderNamed(name: string, inner: string): string {
	if (basename(inner) === name) return inner;
	if (dirname(inner) !== inner) return folderNamed(name, dirname(inner));
	throw new GutenbergError(
		'incomplete-deployment',
		`The server's code is no longer in a folder named "${name}", so its project cannot be found.`,
		'Run it with @astrojs/node, and keep the folders of the build as they are.',
	);
}
