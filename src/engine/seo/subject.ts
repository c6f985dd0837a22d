import type { Author, Post, Site, Term } from '../../site/model.ts';
import type { PageRequest } from '../../site/request.ts';

/** The records that a page is about. The list of posts has the page that it stands on, and an entry its author. */
export interface Subject {
	post?: Post;
	term?: Term;
	author?: Author;
}

export function subjectOf(request: Pick<PageRequest, 'object'>, site: Site): Subject {
	const { object } = request;
	if (!object) return {};
	if (!('kind' in object)) return { post: object, author: site.author(object.author ?? 0) };
	if (object.kind === 'term') return { term: site.term(object.term) };
	if (object.kind === 'author') return { author: site.author(object.author) };
	return object.kind === 'home' && object.post ? { post: site.post(object.post) } : {};
}

export function termsOf(post: Post | undefined, site: Site, taxonomy?: string): Term[] {
	const lists = Object.entries(post?.terms ?? {}).filter(([name]) => name === (taxonomy ?? name));
	return lists.flatMap(([, ids]) => ids.flatMap((id) => site.term(id) ?? []));
}
