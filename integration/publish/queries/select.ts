import { remembered, rememberedUpTo } from '../../../src/values/collections.ts';
import { compareNames, compareValues } from '../../../src/values/compare.ts';
import { isIn, type Row } from './catalogue.ts';
import type { OrderName } from './filter.ts';
import type { Lookup } from './lookup.ts';
import type { Query, Selection } from './read-filter.ts';

type Compare = (a: Row, b: Row) => number;

/** One condition, and the index's lists of just the entries that meet it. */
interface Condition {
	test(row: Row): boolean;
	lists: (readonly Row[])[];
}

const ORDERS: Readonly<Record<Exclude<OrderName, 'include'>, Compare>> = {
	date: (a, b) => compareValues(a.date, b.date),
	modified: (a, b) => compareValues(a.modified, b.modified),
	title: (a, b) => compareNames(a.title, b.title),
	slug: (a, b) => compareValues(a.slug, b.slug),
	id: (a, b) => a.id - b.id,
	author: (a, b) => (a.author ?? 0) - (b.author ?? 0),
	menuOrder: (a, b) => a.menuOrder - b.menuOrder,
	commentCount: (a, b) => a.commentCount - b.commentCount,
};

const REMEMBERED_SELECTIONS = 2000;

function conditionsOf({ types, terms, authors, parents, include }: Selection, lookup: Lookup): Condition[] {
	const oneOf = <Key>(keys: Key[], listOf: (key: Key) => readonly Row[] | undefined, keysOf: (row: Row) => Key[]) => {
		const wanted = new Set(keys);
		const test = (row: Row): boolean => keysOf(row).some((key) => wanted.has(key));
		return { test, lists: [...wanted].map((key) => listOf(key) ?? []) };
	};
	return [
		oneOf(
			types,
			(type) => lookup.byType().get(type),
			(row) => [row.type],
		),
		...terms.map((ids) => oneOf(ids, (id) => lookup.byTerm().get(id), lookup.termsOf)),
		authors &&
			oneOf(
				authors,
				(id) => lookup.byAuthor().get(id),
				(row) => [row.author ?? 0],
			),
		parents &&
			oneOf(
				parents,
				(id) => lookup.byParent().get(id),
				(row) => [row.parent ?? 0],
			),
		include &&
			oneOf(
				include,
				(id) => [lookup.row(id) ?? []].flat(),
				(row) => [row.id],
			),
	].filter((condition) => condition !== undefined);
}

function compareBy({ orderBy, isAscending, include }: Selection): Compare {
	if (orderBy === 'include' && include) {
		const places = new Map([...new Set(include)].map((id, place) => [id, place]));
		return (a, b) => (places.get(a.id) ?? 0) - (places.get(b.id) ?? 0);
	}
	const compare = ORDERS[orderBy === 'include' ? 'date' : orderBy];
	// As WordPress's `get_pages`, for the many pages that all have the order 0.
	const next: Compare = orderBy === 'menuOrder' ? ORDERS.title : () => 0;
	return (a, b) => (isAscending ? 1 : -1) * (compare(a, b) || next(a, b) || a.id - b.id);
}

/** Finds entries as WP_Query does. It reads only as far into the shortest lists as the result reaches, since every page may ask. */
export function createSelect(lookup: Lookup): (query: Query) => Row[] {
	const sorted = new WeakMap<readonly Row[], Map<string, readonly Row[]>>();
	const starts = new Map<string, { rows: Row[]; asked: number }>();

	const firstOf = (selection: Selection, count: number): Row[] => {
		const { orderBy, isAscending, language, include } = selection;
		const conditions = conditionsOf(selection, lookup);
		const sizeOf = ({ lists }: Condition): number => lists.reduce((sum, { length }) => sum + length, 0);
		const narrowest = conditions.reduce((best, next) => (sizeOf(next) < sizeOf(best) ? next : best));
		const others = conditions.filter((condition) => condition !== narrowest);
		const isListed = (row: Row): boolean =>
			!row.isHidden || Boolean(include) || lookup.catalogue.ownTypes.includes(row.type);
		const compare = compareBy(selection);
		const inOrder = (list: readonly Row[]): readonly Row[] => {
			if (orderBy === 'include') return list.toSorted(compare);
			const orders = remembered(sorted, list, () => new Map<string, readonly Row[]>());
			return remembered(orders, `${orderBy} ${isAscending}`, () => list.toSorted(compare));
		};
		const found = narrowest.lists.flatMap((list) => {
			const rows: Row[] = [];
			for (const row of inOrder(list)) {
				if (rows.length >= count) break;
				if (isListed(row) && isIn(language, row) && others.every(({ test }) => test(row))) rows.push(row);
			}
			return rows;
		});
		return [...new Set(found)].sort(compare).slice(0, count);
	};

	return ({ exclude, offset, limit, ...selection }) => {
		const needed = offset + limit + exclude.length;
		const start = rememberedUpTo(REMEMBERED_SELECTIONS, starts, JSON.stringify(selection), () => ({
			rows: [],
			asked: 0,
		}));
		if (needed > start.asked && start.rows.length === start.asked) {
			// The pages of a long list ask for ever more of it.
			start.asked = Math.max(needed, 2 * start.asked);
			start.rows = firstOf(selection, start.asked);
		}
		const excluded = new Set(exclude);
		const rows = excluded.size > 0 ? start.rows.slice(0, needed).filter(({ id }) => !excluded.has(id)) : start.rows;
		return rows.slice(offset, offset + limit);
	};
}
