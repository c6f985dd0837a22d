import { remembered, rememberedUpTo } from '../../../src/values/collections.ts';
import { compareNames, compareValues } from '../../../src/values/compare.ts';
import { type Listing, rangeOf, reversed } from '../../../src/values/listing.ts';
import { among, type Condition, indexBy, inGivenOrder, Ordering } from '../../../src/values/ordering.ts';
import { NO_LANGUAGE, type Row } from './catalogue.ts';
import type { OrderName } from './filter.ts';
import type { Lookup } from './lookup.ts';
import type { Query, Selection } from './read-filter.ts';

type Compare = (a: Row, b: Row) => number;

const ORDERS: Readonly<Record<Exclude<OrderName, 'include'>, Compare>> = {
	date: (a, b) => compareValues(a.date, b.date),
	modified: (a, b) => compareValues(a.modified, b.modified),
	title: (a, b) => compareNames(a.title, b.title),
	slug: (a, b) => compareValues(a.slug, b.slug),
	id: (a, b) => a.id - b.id,
	author: (a, b) => (a.author ?? 0) - (b.author ?? 0),
	// As WordPress's `get_pages`, for the many pages that all have the order 0.
	menuOrder: (a, b) => a.menuOrder - b.menuOrder || compareNames(a.title, b.title),
	commentCount: (a, b) => a.commentCount - b.commentCount,
};

/** Each takes at most two bits for each entry of the site. */
const REMEMBERED_SELECTIONS = 500;

/** Finds entries as WP_Query does. */
export function createSelect(lookup: Lookup): (query: Query) => Row[] {
	const { entries, ownTypes } = lookup.catalogue;
	const all = (): Row[] => entries;
	const byLanguage = indexBy(all, ({ language }) => [language || '']);
	const unlisted = indexBy(all, ({ isHidden, type }) => (isHidden && !ownTypes.includes(type) ? [true] : []));
	const orderings = new Map<Compare, Ordering<Row>>();
	const selections = new Map<string, Listing<Row>>();
	const rowsOf = (ids: number[]): Row[] => [...new Set(ids)].flatMap((id) => lookup.row(id) ?? []);

	function* conditionsOf({ types, terms, authors, parents, include, language }: Selection): Generator<Condition<Row>> {
		yield lookup.byType.oneOf(types);
		for (const ids of terms) yield lookup.byTerm.oneOf(ids);
		if (authors) yield lookup.byAuthor.oneOf(authors);
		if (parents) yield lookup.byParent.oneOf(parents);
		if (language) yield byLanguage.oneOf(language === NO_LANGUAGE ? [] : [language, '']);
		yield include ? among(rowsOf(include)) : unlisted.oneOf([true], true);
	}

	function select(selection: Selection): Listing<Row> {
		const { orderBy, isAscending, include } = selection;
		const conditions = [...conditionsOf(selection)];
		if (orderBy === 'include' && include) return inGivenOrder(rowsOf(include), conditions);
		const compare = ORDERS[orderBy === 'include' ? 'date' : orderBy];
		const ordering = remembered(orderings, compare, () => new Ordering(all, (a, b) => compare(b, a) || b.id - a.id));
		const found = ordering.select(conditions);
		return isAscending ? reversed(found) : found;
	}

	return ({ exclude, offset, limit, ...selection }) => {
		const found = rememberedUpTo(REMEMBERED_SELECTIONS, selections, JSON.stringify(selection), () => select(selection));
		return rangeOf(found, rowsOf(exclude), offset, limit).items;
	};
}
