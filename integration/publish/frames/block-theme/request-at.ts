import type { Site, SiteArchive } from '../../../../src/site/model.ts';
import { archiveRequest, entryRequest, type PageRequest, plainRequest } from '../../../../src/site/request.ts';
import { remembered } from '../../../../src/values/collections.ts';
import { routeOf } from '../../urls.ts';

/** A layout asks for its parts on every page, and a large site has thousands of archives. */
const archivesByPath = new WeakMap<Site, Map<string, SiteArchive>>();

/** The request for the page at a path, whoever's route writes it. */
export function requestAt(path: string, site: Site): PageRequest {
	const [, first = path, number = 1] = /^(.*\/)page\/(\d+)\/$/.exec(path) ?? [];
	const location = site.locate(site.url(first));
	if (location?.kind !== 'page') return plainRequest(site, 'own-page', path);
	const archive = remembered(archivesByPath, site, () => new Map(site.archives().map((it) => [it.path, it]))).get(
		location.path,
	);
	if (archive) return archiveRequest(site, archive, Number(number));
	const post = location.post === undefined ? undefined : site.post(location.post);
	return post && routeOf(path).startsWith(routeOf(post.path))
		? entryRequest(site, post)
		: plainRequest(site, 'own-page', path);
}
