/** The engine in a function, whose own folder is read-only and which may be one of many instances. */
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { globSync } from 'tinyglobby';
import { withPreviews } from '../../preview/answerer.ts';
import { Previews } from '../../preview/previews.ts';
import { fileResponse } from '../../preview/response.ts';
import type { AstroContext } from '../../project/astro-project.ts';
import { atExit } from '../../publish/at-exit.ts';
import { offline } from '../../publish/cached-start.ts';
import { type Answerer, answer } from '../../publish/host.ts';
import { loadSource } from '../../publish/loaded-source.ts';
import { Session } from '../../publish/session.ts';
import { CACHE_FOR_GOOD } from '../../runtime/hashed-files.ts';
import { madeFileUrl, offerFiles } from '../../runtime/made-files.ts';
import type { BuildInfo } from '../build-info.ts';
import { keptFresh } from '../kept-fresh.ts';
import { createListed } from '../listed.ts';
import { openProject, routesOf } from '../open-project.ts';
import { relinked } from '../relink.ts';

/** A cache folder that starts as the build's. Its files are written anew, since a copy would be read-only too. */
function temporaryCache(packed: string): string {
	const folder = mkdtempSync(join(tmpdir(), 'gutenberg-'));
	atExit(() => rmSync(folder, { recursive: true, force: true }));
	for (const name of globSync('**', { cwd: packed })) {
		const file = join(folder, 'astro-gutenberg', name);
		mkdirSync(dirname(file), { recursive: true });
		writeFileSync(file, readFileSync(join(packed, name)));
	}
	return folder;
}

/** `moduleUrl` is that of the engine's entry, and `published` names the assets among the static files. */
export async function serveFunction(
	info: BuildInfo,
	published: readonly string[],
	moduleUrl: string,
	imported: Pick<AstroContext, 'isRemoteAllowed'>,
): Promise<Answerer> {
	const folder = dirname(fileURLToPath(moduleUrl));
	// Jiti, which reads gutenberg.config, would keep its cache beside that file.
	process.env.JITI_FS_CACHE ??= 'false';
	const paths = { ...info.paths, cacheDir: temporaryCache(join(folder, 'cache')) };
	const project = await openProject({ ...info, paths }, folder, imported);

	// Markup is rendered with the site of the build, as the rest of its page is. Only a preview waits for WordPress.
	const built = new Session(project, (it) => loadSource(it.adapter().isLive ? offline(it) : it));
	const live = new Session(project);
	const current = keptFresh(live);
	const listed = createListed(project, info.built, routesOf(info));
	const isPublished = new Set(published);

	const made = new Map<string, () => Promise<string | undefined>>();
	offerFiles(async (name, range) => {
		const file = await made.get(name)?.();
		const response = file ? await fileResponse(file, range) : undefined;
		// The page, and so its file, may be for some visitors only.
		response?.headers.set('cache-control', CACHE_FOR_GOOD.replace('public', 'private'));
		return response;
	});

	const previews = new Previews({ project, source: () => current().then(live.source) });
	return withPreviews(previews, async (call) => {
		const publication = await listed(await built.current(), call);
		const { assets } = publication.open.environment;
		return relinked(await answer(publication, call), assets, isPublished, (name) => {
			made.set(name, () => assets.ensure(name));
			return madeFileUrl(call.pathname ?? '/', call.search ?? '', name);
		});
	});
}
