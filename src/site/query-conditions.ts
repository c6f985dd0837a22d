import { bisect } from '../values/bisect.ts';
import { rememberedUpTo } from '../values/collections.ts';
import { among, type Condition } from '../values/ordering.ts';
import type { Post } from './model.ts';
import { toSegment } from './paths.ts';
import type { PostIndex } from './post-index.ts';
import type { DateRange, FurtherFilter, PostQuery } from './query-model.ts';
import type { Records } from './records.ts';
import { createSearch } from './search-words.ts';

const REMEMBERED_RANGES = 20;

/** Gives the conditions that an entry must meet for a query's filters. */
export function createConditions(records: Records, index: PostIndex): (query: PostQuery) => Condition<Post>[] {
	const searchFor = createSearch(records);
	const ranges = new Map<string, readonly Post[]>();

	function inRange(range: DateRange): Condition<Post> {
		const isInOrder = (earlier: string, later: string): boolean =>
			!earlier || !later || earlier < later || (range.isInclusive && earlier === later);
		const isLateEnough = ({ date }: Post): boolean => isInOrder(range.after, date.slice(0, 19));
		const isEarlyEnough = ({ date }: Post): boolean => isInOrder(date.slice(0, 19), range.before);
		const slice = (): Post[] => {
			const all = index.newestFirst();
			const start = bisect(all.length, (at) => !isEarlyEnough(all[at] as Post));
			const end = bisect(all.length, (at) => isLateEnough(all[at] as Post));
			return all.slice(start, end);
		};
		return {
			has: (post) => isLateEnough(post) && isEarlyEnough(post),
			groups: () => [rememberedUpTo(REMEMBERED_RANGES, ranges, JSON.stringify(range), slice)],
		};
	}

	function* filtersOf({ authors, parents, terms, includeChildren, dates }: FurtherFilter): Generator<Condition<Post>> {
		if (authors?.length) yield index.byAuthor.oneOf(authors);
		if (parents?.length) yield index.byParent.oneOf(parents);
		if (dates) yield inRange(dates);
		for (const [taxonomy, given] of Object.entries(terms ?? {})) {
			const ids = given.filter((id) => records.terms.get(id)?.taxonomy === taxonomy);
			if (given.length > 0) yield (includeChildren === false ? index.byOwnTerm : index.byTerm).oneOf(ids);
		}
	}

	function* conditionsOf(query: PostQuery): Generator<Condition<Post>> {
		const { type = 'post', slug, include, period, formats, sticky, language, search } = query;
		const types = type === 'any' ? [...records.types.values()].flatMap((it) => (it.hasPages ? it.name : [])) : type;
		yield index.byType.oneOf(typeof types === 'string' ? [types] : types);
		if (slug !== undefined) yield index.bySlug.oneOf([toSegment(slug)]);
		if (include?.length) yield among(include.flatMap((id) => records.posts.get(id) ?? []));
		if (period) yield index.byPeriod.oneOf([period]);
		yield* filtersOf(query);
		for (const filter of query.further ?? [])
			for (const condition of filtersOf(filter)) yield { ...condition, isExcluded: filter.isExcluded };
		for (const ids of Object.values(query.excludeTerms ?? {}))
			yield (query.includeChildren === false ? index.byOwnTerm : index.byTerm).oneOf(ids, true);
		if (formats?.length) yield index.byFormat.oneOf(formats);
		if (sticky === 'only' || sticky === 'exclude') yield index.byFlag.oneOf(['sticky'], sticky === 'exclude');
		if (language) yield index.byLanguage.oneOf([language, '']);
		if (!query.includeHidden) yield index.byFlag.oneOf(['hidden'], true);
		if (query.withoutRedirected) yield index.byFlag.oneOf(['redirected'], true);
		if (search) yield* searchFor(search);
	}

	return (query) => [...conditionsOf(query)];
}
