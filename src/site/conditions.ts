import type { Post, Site, SiteArchive } from './model.ts';
import type { PageRequest } from './request.ts';

/** What may be true of a request, as WordPress's conditional tags have it. The last four name the queried object. */
export type Condition =
	| 'front-page'
	/** The front page, and none of its later pages. */
	| 'home-url'
	| 'home'
	| 'paged'
	| 'singular'
	| 'search'
	/** A page of the user's own, which WordPress does not have. */
	| 'own-page'
	| `post:${number}`
	| `term:${number}`
	| `type:${string}`
	| `date:${string}`;

/** What a rendering can learn of its request: a condition, the whole request, the entry at hand, or a loop's page. */
export type Question = Condition | 'request' | 'post' | 'list';

function objectCondition(archive: SiteArchive): Condition[] {
	if (archive.kind === 'home') return archive.post ? ['home', `post:${archive.post}`] : ['home'];
	if (archive.kind === 'term') return [`term:${archive.term}`];
	if (archive.kind === 'type') return [`type:${archive.type}`];
	return archive.kind === 'date' ? [`date:${archive.period}`] : [];
}

/** The few conditions that are true of a request. */
export function conditionsOf(request: PageRequest): Condition[] {
	if (request.kind === 'search' || request.kind === 'own-page') return [request.kind];
	if (request.kind !== 'entry' && request.kind !== 'archive') return [];
	const conditions: Condition[] =
		request.kind === 'entry' ? ['singular', `post:${request.object.id}`] : objectCondition(request.object);
	const isPaged = request.kind === 'archive' && request.page > 1;
	if (isPaged) conditions.push('paged');
	if (request.isFront) conditions.push('front-page', ...(isPaged ? [] : ['home-url' as const]));
	return conditions;
}

/** As WordPress's global `$post`: the entry that a request shows, else the first that it lists. */
export function postAtHand(request: PageRequest, site: Site): Post | undefined {
	if (request.kind === 'entry') return site.post(request.object.id);
	return request.kind === 'archive' ? site.query({ ...request.query, limit: 1 }).posts[0] : undefined;
}
