import type { Site } from '../../../../src/site/model.ts';
import { archiveRequest, entryRequest, type PageRequest, plainRequest } from '../../../../src/site/request.ts';
import { routeOf } from '../../urls.ts';

/** The request for the page at a path, whoever's route writes it. */
export function requestAt(path: string, site: Site): PageRequest {
	const [, first = path, number = 1] = /^(.*\/)page\/(\d+)\/$/.exec(path) ?? [];
	const location = site.locate(site.url(first));
	if (location?.kind !== 'page') return plainRequest(site, 'own-page', path);
	const archive = site.archives().find((it) => it.path === location.path);
	if (archive) return archiveRequest(site, archive, Number(number));
	const post = location.post === undefined ? undefined : site.post(location.post);
	return post && routeOf(path).startsWith(routeOf(post.path))
		? entryRequest(site, post)
		: plainRequest(site, 'own-page', path);
}
