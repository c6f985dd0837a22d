import { lineage } from '../values/collections.ts';
import { own } from '../values/json.ts';
import type { Author, Post, Term } from './model.ts';
import { DATE_TAGS } from './options.ts';
import { toPath } from './paths.ts';
import { outOfFolder } from './read-languages.ts';
import type { Records } from './records.ts';
import type { SourceRules } from './source-rules.ts';

type Rewrites = NonNullable<SourceRules['rewrites']>;

const CORE_REWRITES: Rewrites = {
	category: { hierarchical: true },
	post_tag: { slug: 'tag' },
	post_format: { slug: 'type' },
};

function rewriteOf(taxonomy: string, { source, extensions }: Records): Rewrites[string] {
	const defined = source.taxonomies?.find(({ name }) => name === taxonomy)?.rewrite;
	const tables = [CORE_REWRITES, ...extensions.map(({ source }) => source?.rewrites ?? {})];
	const isPrefix = (name: string): boolean => name.endsWith('*') && taxonomy.startsWith(name.slice(0, -1));
	const nameIn = (table: Rewrites): string =>
		own(table, taxonomy) ? taxonomy : (Object.keys(table).find(isPrefix) ?? '');
	return tables.map((table) => own(table, nameIn(table))).findLast(Boolean) ?? defined ?? {};
}

const slugsOf = (line: readonly { slug: string }[]): string => line.map(({ slug }) => slug).join('/');

function fill(structure: string, tags: Record<string, string | number>): string {
	return toPath(structure.replace(/%([a-z_]{3,})%/g, (tag, name: string) => String(own(tags, name) ?? tag)));
}

/** An entry's path under a permalink structure with WordPress's tags. */
export function entryPath(structure: string, post: Post, { posts, entries, terms, types, authors }: Records): string {
	const line = types.get(post.type)?.isHierarchical
		? lineage(post, posts).filter(({ type }) => type === post.type)
		: [post];
	const date = post.date.split(/\D/);
	// Of several categories, WordPress takes the oldest, unless an SEO plugin names another.
	const category = terms.get(entries.get(post.id)?.primaryCategory ?? Math.min(...(post.terms.category ?? [])));
	return fill(structure, {
		...Object.fromEntries(DATE_TAGS.map((tag, index) => [tag, date[index] ?? ''])),
		post_id: post.id,
		postname: slugsOf(line),
		pagename: slugsOf(line),
		category: category ? slugsOf(lineage(category, terms)) : 'uncategorized',
		author: authors.get(post.author ?? 0)?.slug ?? '',
	});
}

/** For an entry whose link is plain or missing. */
export function defaultStructure(type: string): string {
	return type === 'post' || type === 'page' ? '/%postname%/' : `/${type}/%postname%/`;
}

export function termPath(structure: string, term: Term, records: Records): string {
	// Unless a taxonomy asks for it, WordPress leaves a term's ancestors out of its link.
	const line = rewriteOf(term.taxonomy, records).hierarchical ? lineage(term, records.terms) : [term];
	const slugs = slugsOf(line);
	return fill(structure, {
		term: term.taxonomy === 'post_format' ? slugs.replace(/^post-format-/, '') : slugs,
		term_id: term.id,
	});
}

export function defaultTermStructure(taxonomy: string, front: string, records: Records): string {
	const { slug = taxonomy, withFront = true } = rewriteOf(taxonomy, records);
	return `${withFront ? front : '/'}${slug}/%term%/`;
}

export function authorPath(structure: string, { id, slug }: Author): string {
	return fill(structure, { author: slug, author_id: id });
}

/** The fixed start that the permalinks of a type's entries share, such as `/blog/`, else `/`. */
export function frontOf(type: string, { posts, entries, terms, authors, home, settings }: Records): string {
	let front: string[] | undefined;
	for (const post of posts.values()) {
		const path = post.type === type ? home.permalink(entries.get(post.id)?.link, post.slug) : undefined;
		if (!path) continue;
		const segments = outOfFolder(path, post.language, settings).split('/').filter(Boolean).slice(0, -1);
		const ownTerms = Object.values(post.terms).flatMap((ids) => ids.flatMap((id) => terms.get(id) ?? []));
		const slugs = ownTerms.flatMap((term) => lineage(term, terms).map(({ slug }) => slug));
		const varying = new Set([...slugs, 'uncategorized', post.slug, authors.get(post.author ?? 0)?.slug]);
		const end = segments.findIndex(
			(segment, index) => /^\d/.test(segment) || varying.has(segment) || (front && front[index] !== segment),
		);
		front = end < 0 ? segments : segments.slice(0, end);
		if (front.length === 0) break;
	}
	return toPath(`${front?.join('/') ?? ''}/`);
}

/** WordPress puts date archives under `date/` where a post's id could be taken for a year. */
export function dateFront(front: string, { posts, entries, home, settings }: Records): string {
	const all = [...posts.values()].filter(({ type }) => type === 'post');
	const isNumbered = ({ id, slug, language }: Post): boolean =>
		slug !== String(id) &&
		outOfFolder(home.permalink(entries.get(id)?.link) ?? '', language, settings).startsWith(`${front}${id}/`);
	return all.filter(isNumbered).length * 2 > all.length ? `${front}date/` : front;
}
