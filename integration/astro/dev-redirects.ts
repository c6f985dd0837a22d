import type { IncomingMessage } from 'node:http';
import { folderRules } from '../../src/site/redirects/former-folders.ts';
import { rulePath } from '../../src/site/redirects/site-rules.ts';
import { siteFiles } from '../publish/files.ts';
import type { Publication } from '../publish/publication.ts';
import { hostRules } from '../publish/redirects/host-rules.ts';
import { attachedFiles, oldUploads } from '../publish/redirects/uploads.ts';
import { createRedirector, type RedirectAnswer } from '../runtime/redirects.ts';
import { type Middleware, memoize } from './dev-files.ts';

/** What Vite, Astro and this package serve beside the pages. */
const NO_PAGE = /^\/(?:[@_.]|node_modules\/|src\/|pagefind\/)/;

/** Redirects in `astro dev` as a host would. A file is copied only when someone asks for it. */
export function devRedirects(current: () => Promise<Publication>): Middleware {
	const redirectorOf = memoize(async (publication) =>
		createRedirector(await hostRules(publication.open, (await siteFiles(publication)).redirects, String)),
	);

	async function answerTo(request: IncomingMessage & { originalUrl?: string }): Promise<RedirectAnswer | undefined> {
		const url = URL.parse(`http://localhost${request.originalUrl ?? request.url}`);
		if (!url || NO_PAGE.test(url.pathname)) return undefined;
		const publication = await current();
		const { project, engine, environment, mount, outer } = publication.open;
		if (!`${url.pathname}/`.startsWith(project.urls.base)) return undefined;
		const place = rulePath(url.pathname.slice(project.urls.base.length - 1)) || '/';
		if (NO_PAGE.test(place)) return undefined;
		const path = mount.pathAt(place);
		if (path === undefined) {
			const isMoved = folderRules(project.options).length > 0 && !outer.ownPaths.mayHave(place);
			return isMoved ? (await redirectorOf(publication))(url, true) : undefined;
		}
		const { redirects, isServed } = await siteFiles(publication);
		const isUpload = path.includes('.') && engine.site.locate(engine.site.url(path))?.kind === 'file';
		const upload = isUpload
			? oldUploads(publication, attachedFiles(redirects)).find((it) => it.path === path)
			: undefined;
		const name = await upload?.copy();
		if (name) return { status: 302, location: environment.assets.url(name) };
		const answer = (await redirectorOf(publication))(url, !isServed(path) && !project.ownPaths.mayHave(path));
		const leadsToFile =
			answer?.location && !answer.location.startsWith('/') && engine.site.locate(answer.location)?.kind === 'file';
		return leadsToFile ? { ...answer, location: await publication.upload(answer.location ?? '') } : answer;
	}

	return async (request, response, next) => {
		// The page that is asked for shows why the source could not be read.
		const answer = await answerTo(request).catch(() => undefined);
		if (!answer) return next();
		// A browser would remember a permanent redirect after its rule has changed.
		response.writeHead(answer.status, {
			'cache-control': 'no-store',
			...(answer.location && { location: answer.location }),
		});
		response.end(answer.location ? undefined : `A redirect rule answers this address with ${answer.status}.`);
	};
}
