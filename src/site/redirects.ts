import type { Archives } from './archives.ts';
import { pathUnderQuery, wordpressPath } from './entry-paths.ts';
import type { Post } from './model.ts';
import type { PathClaims } from './path-claims.ts';
import { pathKey, toSegment } from './paths.ts';
import { entryPath } from './permalinks.ts';
import { outOfFolder } from './read-languages.ts';
import type { Records } from './records.ts';

export interface Redirect {
	from: string;
	to: string;
}

/** The paths that WordPress has or had for these entries and archives, where no page is now. */
export function findRedirects(
	posts: readonly Post[],
	archives: Archives,
	records: Records,
	claims: PathClaims,
): Map<string, Redirect> {
	const redirects = new Map<string, Redirect>();
	const add = (from: string, to: string): void => {
		if (from !== to && !claims.hasFile(from) && !redirects.has(pathKey(from)))
			redirects.set(pathKey(from), { from, to });
	};
	for (const post of posts)
		if (post.path !== pathUnderQuery(post, records)) add(wordpressPath(post, records), post.path);
	for (const post of posts) {
		const former = records.home.permalink(records.entries.get(post.id)?.formerLink, post.slug);
		if (former) add(former, post.path);
	}
	for (const [from, to] of archives.moved) add(from, to);
	for (const [index, { path, homePath }] of (records.settings.languages ?? []).entries()) {
		for (const from of index === 0 ? ['/', path] : [path]) add(from, homePath);
	}
	// WordPress redirects an archive's path that lacks its language.
	for (const { kind, path, language } of archives.list) {
		if (language && kind !== 'home') add(outOfFolder(path, language, records.settings), path);
	}
	for (const post of posts) {
		const oldSlugs = records.entries.get(post.id)?.oldSlugs;
		if (!oldSlugs?.length) continue;
		const path = wordpressPath(post, records);
		const at = path.replace(/\.html?$/i, '').lastIndexOf(post.slug);
		if (at < 0) continue;
		for (const slug of oldSlugs.map(toSegment)) {
			if (slug) add(path.slice(0, at) + slug + path.slice(at + post.slug.length), post.path);
		}
	}
	const { earlierLinks = {}, oldStructures = [] } = records.source;
	for (const post of posts) {
		for (const link of earlierLinks[post.id] ?? [])
			add(records.home.permalink(link, post.slug) ?? post.path, post.path);
		for (const structure of post.type === 'post' ? oldStructures : [])
			add(entryPath(structure, post, records), post.path);
	}
	return redirects;
}
