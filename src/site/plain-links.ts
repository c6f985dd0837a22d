import { lazy } from '../values/collections.ts';
import type { Archives } from './archives.ts';
import type { Site } from './model.ts';
import { toPath, toSegment } from './paths.ts';
import type { Records } from './records.ts';

/** The path is missing where nothing published has that name. `keys` are the query variables that named it. */
type Named = { path?: string; keys: string[] } | undefined;

const TAXONOMY_VARIABLES = new Map([
	['category', 'category_name'],
	['post_tag', 'tag'],
]);

/** Finds what a plain permalink such as `/?p=12` names. */
export function plainLinkFinder(
	{ posts, terms, authors, types, taxonomies }: Records,
	archives: Archives,
	query: Site['query'],
): (url: URL) => Named {
	const lastSlug = (value: string): string => toSegment(value.split('/').findLast(Boolean) ?? '');
	const byId = (records: ReadonlyMap<number, { path: string }>) => (id: string) => records.get(Number(id))?.path;
	const entryOf = (type: string) => (value: string) => {
		const found = query({ type, slug: lastSlug(value) }).posts;
		return (found.find(({ path }) => path === toPath(`${value}/`)) ?? found[0])?.path;
	};
	const termPaths = lazy(
		() => new Map([...terms.values()].map(({ taxonomy, slug, path }) => [`${taxonomy}/${slug}`, path])),
	);
	const termOf = (taxonomy: string) => (value: string) => termPaths().get(`${taxonomy}/${lastSlug(value)}`);
	const periodOf = (digits: string): string =>
		/^(\d{4})(\d\d)?(\d\d)?/.exec(digits)?.slice(1).filter(Boolean).join('-') ?? digits;
	// For each of WordPress's query variables, the path that a value of it names.
	const variables = new Map<string, (value: string) => string | undefined>([
		['p', byId(posts)],
		['page_id', byId(posts)],
		['attachment_id', () => undefined],
		['name', entryOf('post')],
		['pagename', entryOf('page')],
		['cat', byId(terms)],
		['author', byId(authors)],
		['author_name', (slug) => [...authors.values()].find((author) => author.slug === slug)?.path],
		['m', (digits) => archives.datePath(periodOf(digits))],
		...[...taxonomies.keys()]
			.filter((name) => name !== 'author')
			.map((name) => [TAXONOMY_VARIABLES.get(name) ?? name, termOf(name)] as const),
		...[...types.keys()]
			.filter((name) => name !== 'post' && name !== 'page')
			.map((name) => [name, entryOf(name)] as const),
		['s', () => '/search/'],
		['post_type', (name) => types.get(name)?.archivePath],
	]);
	return ({ searchParams }) => {
		for (const [key, find] of searchParams.size > 0 ? variables : []) {
			const value = searchParams.get(key);
			if (value !== null) return { path: find(value) || undefined, keys: key === 's' ? [] : [key, 'post_type'] };
		}
		return undefined;
	};
}
