import fc from 'fast-check';
import { expect, test } from 'vitest';
import { inLanguage } from '../../src/site/languages.ts';
import type { Post, Site, Term } from '../../src/site/model.ts';
import type { FurtherFilter, PostQuery, TermQuery } from '../../src/site/query-model.ts';
import type { SourceEntry, SourceTerm } from '../../src/site/source.ts';
import { indexWords } from '../../src/site/word-index.ts';
import { siteOf } from '../support/export.ts';
import { trilingualSite } from './trilingual.ts';

const some = <Item>(item: fc.Arbitrary<Item>, maxLength = 3) => fc.array(item, { maxLength });
const rarely = <Item>(item: fc.Arbitrary<Item>, one = 4) =>
	fc.oneof({ arbitrary: fc.constant(undefined), weight: one - 1 }, item);
const between = (min: number, max: number) => fc.noBias(fc.integer({ min, max }));
const WORDS = [
	'tide',
	'Tides',
	'ebb',
	'riptide',
	'écluse',
	'2024',
	'x24',
	'low water',
	'sea-wall',
	'港口',
	'口',
	'<b>',
];
const word = fc.constantFrom(...WORDS);
const language = fc.constantFrom('en', 'fr');
const languages = ['en', 'fr'].map((tag) => ({ slug: tag, tag, name: tag, home: `https://blog.example/${tag}/` }));

/** Categories 1 to 6 in a tree, tags 7 to 40, and two formats. */
const TERMS: SourceTerm[] = Array.from({ length: 42 }, (_, index) => {
	const id = index + 1;
	const slug = id > 40 ? `post-format-${id === 41 ? 'aside' : 'link'}` : `t${id}`;
	const taxonomy = id > 40 ? 'post_format' : id > 6 ? 'post_tag' : 'category';
	return { id, taxonomy, slug, name: slug, parent: id <= 6 ? id >> 1 : 0 };
});
const termId = fc.oneof(between(1, 9), between(1, 42));
const day = between(0, 500).map((days) => new Date(Date.UTC(2023, 0, 1 + days)).toISOString().slice(0, 19));

const entry = fc.record({
	type: fc.constantFrom('post', 'post', 'post', 'page', 'product'),
	title: word,
	content: some(word, 6).map((words) => words.join(' ')),
	date: day,
	modified: day,
	author: between(0, 3),
	parent: rarely(between(1, 3)),
	menuOrder: between(0, 2),
	sticky: rarely(fc.constant(true)),
	language: rarely(language, 2),
	terms: some(termId, 5),
	meta: rarely(fc.constant({ _visibility: 'hidden' }), 2),
});

function siteWith(given: SourceEntry[], terms = TERMS) {
	const site = siteOf({
		entries: given.map((it, index) => ({ id: index + 1, slug: `s${index % 90}`, link: `/e${index + 1}/`, ...it })),
		terms,
		languages,
		postTypes: ['post', 'page', 'product'].map((name) => ({ name, isPublic: true })),
		authors: [1, 2, 3].map((id) => ({ id, slug: `a${id}`, name: `A${id}` })),
		comments: given.map((_, id) => ({ id, entry: (id * id) % given.length, authorName: 'A', content: '' })),
	});
	// Only a live site under its theme has such entries.
	for (const id of [7, 21, 33]) site.post(id)!.isRedirected = true;
	return site;
}
const sites = fc.noBias(fc.array(entry, { minLength: 40, maxLength: 700, size: 'max' }));
const postsOf = (site: Site, { length }: unknown[]) => Array.from({ length }, (_, index) => site.post(index + 1)!);

const termLists = fc.record({ category: some(termId), post_tag: some(termId) }, { requiredKeys: [] });
const filters = {
	terms: rarely(termLists, 2),
	includeChildren: rarely(fc.boolean(), 2),
	authors: rarely(some(between(0, 4))),
	parents: rarely(some(between(0, 3)), 6),
};
const bound = fc.oneof(day, fc.constant(''), fc.constant('2023-06'));
const dates = rarely(fc.record({ after: bound, before: bound, isInclusive: fc.boolean() }), 2);
const searched = fc.oneof(
	word,
	word.map((it) => `"${it}"`),
	word.map((it) => `-${it}`),
	fc.constantFrom('id', 'e', '02', '-', '"e t"', 'a-w', 'zz'),
);
const ORDERS = ['date', 'modified', 'title', 'slug', 'id', 'author', 'menu_order', 'comment_count', 'include'] as const;
const queries: fc.Arbitrary<PostQuery> = fc.record({
	...filters,
	type: rarely(fc.constantFrom<PostQuery['type']>('any', 'any', 'page', ['post', 'product'], []), 2),
	slug: rarely(fc.constant('s3'), 20),
	include: rarely(fc.array(between(1, 200), { maxLength: 150, size: 'max' }), 8),
	exclude: rarely(fc.array(between(1, 200), { maxLength: 30, size: 'max' }), 2),
	excludeTerms: rarely(termLists),
	formats: rarely(fc.subarray(['standard', 'aside', 'link']), 6),
	search: rarely(some(searched, 2).map((words) => words.join(' '))),
	language: rarely(language),
	includeHidden: rarely(fc.boolean()),
	withoutRedirected: rarely(fc.boolean()),
	period: rarely(fc.constantFrom('2023', '2024-02', '2023-01-05'), 6),
	sticky: rarely(fc.constantFrom('first', 'first', 'only', 'exclude'), 3),
	further: rarely(some(fc.record({ ...filters, dates, isExcluded: fc.boolean() }), 2)),
	orderBy: rarely(fc.constantFrom(...ORDERS), 2),
	order: rarely(fc.constantFrom('asc', 'desc'), 2),
	offset: rarely(fc.oneof(between(0, 9), between(0, 300)), 2),
	limit: rarely(between(0, 40), 2),
});

const compare = (a: string | number, b: string | number) => (a < b ? -1 : a > b ? 1 : 0);
const lineOf = (site: Site, id?: number): number[] => (id ? [id, ...lineOf(site, site.term(id)?.parent)] : []);

function hasTerm(site: Site, post: Post, ids: number[], includeChildren = true) {
	const own = Object.values(post.terms).flat();
	return own.flatMap((id) => (includeChildren ? lineOf(site, id) : id)).some((id) => ids.includes(id));
}

/** Whether the entry passes each filter that is given. */
function verdicts(site: Site, post: Post, { authors, parents, terms = {}, includeChildren, dates }: FurtherFilter) {
	const time = post.date.slice(0, 19);
	const isInOrder = (a: string, b: string) => !a || !b || a < b || (dates!.isInclusive && a === b);
	const ofTaxonomy = (name: string, ids: number[]) => ids.filter((id) => site.term(id)?.taxonomy === name);
	return [
		...(authors?.length ? [authors.includes(post.author ?? 0)] : []),
		...(parents?.length ? [parents.includes(post.parent ?? 0)] : []),
		...(dates ? [isInOrder(dates.after, time) && isInOrder(time, dates.before)] : []),
		...Object.entries(terms).flatMap(([name, ids]) =>
			ids.length > 0 ? hasTerm(site, post, ofTaxonomy(name, ids), includeChildren) : [],
		),
	];
}

function passes(site: Site, post: Post, query: PostQuery, content: string) {
	const { type = 'post', include, formats, sticky } = query;
	const text = `${post.titleHtml}\n\n${content}`.toLowerCase();
	const format = site.term(post.terms.post_format?.[0] ?? 0)?.slug.slice('post-format-'.length) ?? 'standard';
	return [
		type === 'any' || [type].flat().includes(post.type),
		!query.slug || post.slug === query.slug,
		!include?.length || include.includes(post.id),
		!query.exclude?.includes(post.id),
		!formats?.length || formats.includes(format),
		!query.language || (post.language ?? query.language) === query.language,
		query.includeHidden || !post.hiddenFrom,
		!(query.withoutRedirected && post.isRedirected),
		post.date.startsWith(query.period ?? ''),
		sticky !== (post.sticky ? 'exclude' : 'only'),
		...verdicts(site, post, query),
		...(query.further ?? []).flatMap((it) => verdicts(site, post, it).map((verdict) => verdict !== it.isExcluded)),
		...Object.values(query.excludeTerms ?? {}).map((ids) => !hasTerm(site, post, ids, query.includeChildren)),
		...(query.search?.toLowerCase().match(/"[^"]+"|\S+/g) ?? []).map((it) =>
			/^-./.test(it) ? !text.includes(it.slice(1)) : text.includes(it.replaceAll('"', '')),
		),
	].every(Boolean);
}

function comparison({ orderBy = 'date', order, include = [] }: PostQuery): (a: Post, b: Post) => number {
	const keyOf = (post: Post) =>
		({
			...post,
			author: post.author ?? 0,
			menu_order: post.menuOrder,
			comment_count: post.commentCount,
			include: post.date,
		})[orderBy];
	if (orderBy === 'include' && include.length > 0)
		return (a, b) => include.lastIndexOf(a.id) - include.lastIndexOf(b.id);
	const sign = order === 'asc' && orderBy !== 'include' ? 1 : -1;
	const byKey = (a: Post, b: Post) =>
		orderBy === 'title' ? a.titleHtml.localeCompare(b.titleHtml, 'en') : compare(keyOf(a), keyOf(b));
	return (a, b) => sign * (byKey(a, b) || a.id - b.id);
}

const ids = (items: readonly { id: number }[]) => items.map(({ id }) => id);
const many = <Item>(item: fc.Arbitrary<Item>, length: number) =>
	fc.noBias(fc.array(item, { minLength: length, maxLength: length }));
const RUNS = { numRuns: 6, endOnFailure: true };

test('a query gives what filtering and sorting all entries gives, whatever was asked before', () => {
	const check = fc.property(sites, many(queries, 120), fc.string(), (entries, asked, seed) => {
		const site = siteWith(entries);
		const all = postsOf(site, entries);
		const shuffled = ids(site.query({ type: 'any', includeHidden: true, seed }).posts);
		expect(shuffled.toSorted((a, b) => a - b)).toEqual(ids(all));
		const places = new Map(shuffled.map((id, place) => [id, place]));
		for (const query of asked) {
			const found = all.filter((post) => passes(site, post, query, entries[post.id - 1]!.content));
			const { offset = 0, limit = Number.POSITIVE_INFINITY } = query;
			const expectOrder = (more: PostQuery, order: (a: Post, b: Post) => number) => {
				const stickyFirst = (a: Post, b: Post) => (query.sticky === 'first' ? Number(b.sticky) - Number(a.sticky) : 0);
				const sorted = found.toSorted((a, b) => stickyFirst(a, b) || order(a, b));
				const { posts, total } = site.query({ ...query, ...more });
				expect([ids(posts), total], JSON.stringify(query)).toEqual([
					ids(sorted.slice(offset, offset + limit)),
					found.length,
				]);
			};
			expectOrder({}, comparison(query));
			expectOrder({ seed }, (a, b) => places.get(a.id)! - places.get(b.id)!);
		}
	});
	fc.assert(check, RUNS);
});

test('the adjacent entry is the nearest that a look at all entries finds', () => {
	const check = fc.property(sites, fc.constantFrom(undefined, 'category', 'post_tag'), (entries, taxonomy) => {
		const site = siteWith(entries);
		const oldestFirst = postsOf(site, entries).sort(comparison({ order: 'asc' }));
		for (const [index, post] of oldestFirst.entries()) {
			if (index % 5 > 0) continue;
			const isPeer = (other: Post) =>
				passes(site, other, { type: post.type, language: post.language }, '') &&
				(!taxonomy || hasTerm(site, other, post.terms[taxonomy] ?? [], false));
			expect(site.adjacent(post.id, 'previous', taxonomy)).toBe(oldestFirst.slice(0, index).findLast(isPeer));
			expect(site.adjacent(post.id, 'next', taxonomy)).toBe(oldestFirst.slice(index + 1).find(isPeer));
		}
	});
	fc.assert(check, RUNS);
});

test('the latest comments are the start of the list of all', () => {
	const site = siteWith(fc.sample(entry, 50));
	const all = site.latestComments(1000);
	for (const count of [3, 1, 17, 4]) expect(site.latestComments(count)).toEqual(all.slice(0, count));
});

test('a query of terms gives what filtering and sorting all terms gives', () => {
	const term = fc.record({ name: word, parent: rarely(between(1, 12), 2), language: rarely(language, 2) });
	const termQueries: fc.Arbitrary<TermQuery> = fc.record({
		taxonomy: fc.constantFrom('category', 'category', 'post_tag'),
		language: rarely(language),
		hasEntries: rarely(fc.constantFrom('itself', 'or-below'), 2),
		include: rarely(fc.uniqueArray(between(1, 320))),
		parent: rarely(between(0, 3)),
		ancestor: rarely(between(1, 3)),
		orderBy: rarely(fc.constantFrom('name', 'count', 'id', 'slug'), 2),
		order: rarely(fc.constantFrom('asc', 'desc'), 2),
		thenBy: rarely(fc.constantFrom('id', 'name'), 2),
		limit: rarely(between(1, 90), 2),
	});
	const used = many(some(between(1, 300)), 150);
	const check = fc.property(many(term, 300), used, many(termQueries, 60), (given, termsOfPosts, asked) => {
		const site = siteWith(
			termsOfPosts.map((terms) => ({ content: '', terms })),
			given.map((it, at) => ({ ...it, id: at + 1, slug: `t${at}`, taxonomy: at < 280 ? 'category' : 'post_tag' })),
		);
		for (const query of asked) {
			const { language, hasEntries, include, parent, ancestor, orderBy = 'name', thenBy = 'id' } = query;
			const all = site.terms(query.taxonomy).filter((it) => !language || (it.language ?? language) === language);
			const isUsed = (it: Term): boolean =>
				it.count > 0 || (hasEntries === 'or-below' && all.some((child) => child.parent === it.id && isUsed(child)));
			const by = (key: typeof orderBy, a: Term, b: Term) =>
				key === 'name' ? all.indexOf(a) - all.indexOf(b) : compare(a[key], b[key]);
			const found = all
				.filter((it) => (!hasEntries || isUsed(it)) && (parent === undefined || (it.parent ?? 0) === parent))
				.filter((it) => (!ancestor || lineOf(site, it.parent).includes(ancestor)) && (include?.includes(it.id) ?? true))
				.sort((a, b) =>
					include
						? include.indexOf(a.id) - include.indexOf(b.id)
						: (query.order === 'desc' ? -1 : 1) * by(orderBy, a, b) || by(thenBy, a, b),
				);
			expect(ids(site.termQuery(query)), JSON.stringify(query)).toEqual(ids(found.slice(0, query.limit)));
		}
	});
	fc.assert(check, RUNS);
});

test('the index of words finds the texts that hold a string, also when it is full', () => {
	const text = (maxLength: number) =>
		fc.string({ unit: fc.constantFrom(...'aabé12 -港😀\n'), minLength: 1, maxLength, size: 'max' });
	const texts = many(fc.oneof({ arbitrary: fc.constant(''), weight: 3 }, text(30)), 600);
	const check = fc.property(texts, many(text(4), 80), fc.constantFrom(20, 10_000), (all, wanted, mostWords) => {
		const find = indexWords(all.length, (number) => all[number]!, mostWords);
		for (const it of wanted) expect([...find(it)], it).toEqual([...all.keys()].filter((at) => all[at]!.includes(it)));
	});
	fc.assert(check, RUNS);
});

const plainSite = (length: number) =>
	siteOf({ entries: Array.from({ length }, (_, at) => ({ id: at + 1, content: '' })) });
const picksOf = (site: Site, pages: number) =>
	Array.from({ length: pages }, (_, page) => ids(site.query({ seed: `/page-${page}/`, limit: 5 }).posts));

test('a new entry changes only the random lists that now show it', () => {
	const [before, after] = [picksOf(plainSite(500), 500), picksOf(plainSite(501), 500)];
	const changed = after.filter((picks, page) => picks.join() !== before[page]!.join());
	expect(changed).toEqual(after.filter((picks) => picks.includes(501)));
	expect(changed.length).toBeLessThan(15);
});

test('random lists show all entries about as often, and in varied company', () => {
	const lists = picksOf(plainSite(200), 4000);
	const counts = Array.from({ length: 200 }, (_, at) => lists.filter((picks) => picks.includes(at + 1)).length);
	// Each is due 100 times, with a standard deviation of 10.
	expect(counts.filter((count) => count < 50 || count > 150)).toEqual([]);
	expect(new Set(lists.filter((picks) => picks.includes(1)).flat()).size).toBeGreaterThan(120);
});

test("a further filter takes a term for its translation into the page's language", () => {
	const { query } = inLanguage(siteOf(trilingualSite()), 'fr-FR');
	const found = (isExcluded: boolean) => ids(query({ further: [{ terms: { category: [1] }, isExcluded }] }).posts);
	expect([found(false), found(true)]).toEqual([[5, 2], []]);
});
