import { breakLoops } from '../values/collections.ts';
import { own, setOwn } from '../values/json.ts';
import { type DateReader, NO_DATE } from './dates.ts';
import type { Translations } from './language-model.ts';
import type { Author, Post, PostType, Taxonomy, Term } from './model.ts';
import type { PagesOptions } from './options.ts';
import { type Home, toSegment } from './paths.ts';
import { publicMeta } from './privacy.ts';
import { languageReader } from './read-languages.ts';
import { reading } from './reading.ts';
import type { Settings } from './settings-model.ts';
import type { SourceEntry, SourceSite, SourceTerm } from './source.ts';
import type { SourceExtension } from './source-rules.ts';
import { compareNames, nameToText, slugify, titleToText } from './text.ts';

/** What is published, by id. Paths are empty until the permalinks are worked out. */
export interface Records {
	/** Pages are the theme's own. */
	readonly isThemed: boolean;
	readonly source: SourceSite;
	readonly settings: Settings;
	readonly home: Home;
	readonly readDate: DateReader;
	readonly routes: PagesOptions;
	readonly extensions: readonly SourceExtension[];
	readonly types: ReadonlyMap<string, PostType>;
	readonly taxonomies: ReadonlyMap<string, Taxonomy>;
	readonly posts: ReadonlyMap<number, Post>;
	/** Content is read from these only when it is wanted, since an adapter may keep it on disk. */
	readonly entries: ReadonlyMap<number, SourceEntry>;
	readonly terms: ReadonlyMap<number, Term>;
	readonly authors: ReadonlyMap<number, Author>;
	readonly translations: Readonly<Record<'post' | 'term', ReadonlyMap<number, Translations>>>;
}

/** Whether an entry has a page that the user has not left to their own routes. */
export function isRouted({ path, type }: Post, routes: PagesOptions): boolean {
	return path !== '' && own(routes.types, type) !== false;
}

/** Terms or authors by id, in the order of their names. */
export function sortedByName<Item extends { id: number; name: string }>(items: Item[]): Map<number, Item> {
	return new Map(items.sort((a, b) => compareNames(a.name, b.name) || a.id - b.id).map((item) => [item.id, item]));
}

/** An entry with no id, or with one that is taken, gets an id that no record has, published or not. */
export function numberEntries(source: SourceSite, kept: readonly SourceEntry[]): Map<number, SourceEntry> {
	let last = [...source.entries, ...(source.media ?? [])].reduce((most, { id = 0 }) => Math.max(most, id), 0);
	const entries = new Map<number, SourceEntry>();
	for (const entry of kept) entries.set(entry.id && !entries.has(entry.id) ? entry.id : ++last, entry);
	return new Map([...entries].sort(([a], [b]) => a - b));
}

export function readTerms(sourceTerms: readonly SourceTerm[], settings: Settings): Map<number, Term> {
	const languageOf = languageReader(settings);
	const terms = sourceTerms.map((term): Term => {
		const { id, taxonomy, slug, name, description = '', parent } = term;
		const text = nameToText(name);
		// WordPress stores a format's slug as its name.
		const format = taxonomy === 'post_format' ? /^post-format-(.)(.*)/.exec(text) : null;
		return {
			id,
			taxonomy,
			slug: toSegment(slug) || slugify(text) || String(id),
			path: '',
			name: format ? `${format[1]?.toUpperCase()}${format[2]}` : text || toSegment(slug),
			descriptionHtml: description,
			parent: parent || undefined,
			count: 0,
			...languageOf(term),
		};
	});
	const byId = sortedByName(terms);
	for (const term of terms) if (byId.get(term.parent ?? 0)?.taxonomy !== term.taxonomy) term.parent = undefined;
	breakLoops(byId);
	return byId;
}

export function readPosts({
	entries,
	terms,
	authors,
	extensions,
	readDate,
	settings,
}: Omit<Records, 'posts' | 'translations'>): Map<number, Post> {
	const languageOf = languageReader(settings);
	const posts = new Map<number, Post>();
	const ranks = new Map([...terms.keys()].map((id, rank) => [id, rank]));
	const hiding = extensions.flatMap(({ source }) => source?.hiddenFrom ?? []);
	const byRank = (a: number, b: number): number => (ranks.get(a) ?? 0) - (ranks.get(b) ?? 0);
	for (const [id, entry] of entries) {
		const title = titleToText(entry.title);
		const modified = readDate(entry.modified, entry.modifiedGmt);
		const isUnedited = entry.date === entry.modified && entry.dateGmt === entry.modifiedGmt;
		const date = (isUnedited ? undefined : readDate(entry.date, entry.dateGmt)) ?? modified ?? NO_DATE;
		const ids = [...new Set(entry.terms)].filter((it) => ranks.has(it)).sort(byRank);
		const ownTerms = ids.map((it) => terms.get(it) as Term);
		const hidden = reading(entry, () => hiding.flatMap((hiddenFrom) => hiddenFrom(entry, ownTerms) ?? []));
		const termIds: Post['terms'] = {};
		for (const term of ownTerms) {
			if (!hidden.includes('lists')) term.count++;
			// `push` would leave room for sixteen more.
			setOwn(termIds, term.taxonomy, own(termIds, term.taxonomy)?.concat(term.id) ?? [term.id]);
		}
		const post: Post = {
			id,
			type: entry.type ?? 'post',
			slug: toSegment(entry.slug ?? '') || toSegment(slugify(title)) || String(id),
			path: '',
			title,
			titleHtml: entry.title ?? '',
			excerptHtml: entry.excerpt ?? '',
			isRendered: entry.isRendered ?? false,
			date,
			modified: modified ?? date,
			author: authors.get(entry.author ?? 0)?.id,
			parent: entry.parent || undefined,
			menuOrder: entry.menuOrder ?? 0,
			sticky: entry.sticky ?? false,
			commentsOpen: entry.commentsOpen ?? false,
			commentCount: 0,
			terms: termIds,
			featuredMedia: entry.featuredMedia || undefined,
			meta: publicMeta(entry.meta),
		};
		posts.set(id, Object.assign(post, hidden.length > 0 && { hiddenFrom: hidden }, languageOf(entry)));
	}
	breakLoops(posts);
	return posts;
}
