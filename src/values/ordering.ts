import { BitSet } from './bit-set.ts';
import { lazy, remembered } from './collections.ts';
import type { Listing } from './listing.ts';

/** Items in any order. What is worked out for a group is kept as long as the group is, so it must not change. */
export type Group<Item> = Iterable<Item> & { readonly length: number };

/** An item meets it if it is in any of some groups, or with `isExcluded` in none. */
export interface Condition<Item> {
	/** Whether it is in any of them. */
	has(item: Item): boolean;
	groups(): readonly Group<Item>[];
	isExcluded?: boolean;
	/** The groups take long to find, so they are not asked for where other conditions leave few items. */
	isCostly?: boolean;
}

export type Matches<Item> = Listing<Item> & { at(index: number): Item | undefined };

/** Items by a key, of which each may have several. */
export interface Index<Item, Key> {
	/** Made when first read. Each list keeps the items' order. */
	(): ReadonlyMap<Key, readonly Item[]>;
	/** The condition that an item has one of these keys. */
	oneOf(keys: readonly Key[], isExcluded?: boolean): Condition<Item>;
}

/** So many items are tested and sorted one by one, in less time than it takes to combine sets. */
const FEW = 64;

/** `keysOf` may give a key twice. */
export function indexBy<Item, Key>(
	items: () => readonly Item[],
	keysOf: (item: Item) => readonly Key[],
): Index<Item, Key> {
	const lists = lazy(() => {
		const all = new Map<Key, Item[]>();
		for (const item of items()) {
			for (const key of keysOf(item)) {
				const list = all.get(key);
				if (!list) all.set(key, [item]);
				else if (list[list.length - 1] !== item) list.push(item);
			}
		}
		return all;
	});
	const oneOf = (keys: readonly Key[], isExcluded?: boolean): Condition<Item> => {
		const wanted = new Set(keys);
		const has = (item: Item): boolean => keysOf(item).some((key) => wanted.has(key));
		return { has, groups: lazy(() => [...wanted].map((key) => lists().get(key)).filter((it) => !!it)), isExcluded };
	};
	return Object.assign(lists, { oneOf });
}

/** The condition that an item is one of these. */
export function among<Item>(items: readonly Item[]): Condition<Item> {
	const wanted = new Set(items);
	return { has: (item) => wanted.has(item), groups: lazy(() => [[...wanted]]) };
}

/** Those of some items that meet all conditions, each tested by itself. */
export function inGivenOrder<Item>(items: readonly Item[], conditions: readonly Condition<Item>[]): Item[] {
	return items.filter((item) => conditions.every(({ has, isExcluded = false }) => has(item) !== isExcluded));
}

const sizeOf = <Item>({ groups }: Condition<Item>): number => groups().reduce((sum, { length }) => sum + length, 0);

/**
 * All items in one order, from which it selects. Where a condition leaves few, those are tested. Otherwise each
 * condition is a set of places in the order, and these are combined 32 items at a step, with no item read.
 */
export class Ordering<Item> {
	readonly #compare: (a: Item, b: Item) => number;
	readonly #sorted: () => readonly Item[];
	readonly #places: () => ReadonlyMap<Item, number>;
	/** A group's places, in whichever form is smaller. */
	readonly #marks = new WeakMap<Group<Item>, BitSet | Int32Array>();

	/** `compare` must leave no ties. */
	constructor(items: () => readonly Item[], compare: (a: Item, b: Item) => number) {
		this.#compare = compare;
		this.#sorted = lazy(() => items().toSorted(compare));
		this.#places = lazy(() => new Map(this.#sorted().map((item, place) => [item, place])));
	}

	/** The items that meet all conditions. One of these must be neither excluded nor costly. */
	select(conditions: readonly Condition<Item>[]): Matches<Item> {
		const narrowest = conditions
			.filter(({ isExcluded, isCostly }) => !isExcluded && !isCostly)
			.reduce((best, next) => (sizeOf(next) < sizeOf(best) ? next : best));
		const others = conditions.filter((condition) => condition !== narrowest);
		if (sizeOf(narrowest) <= FEW) {
			const candidates = new Set(narrowest.groups().flatMap((group) => [...group]));
			return inGivenOrder([...candidates], others).sort(this.#compare);
		}
		const found = this.#union(narrowest.groups());
		for (const { groups, isExcluded } of others)
			if (!isExcluded || groups().length > 0) found.narrow(this.#union(groups()), isExcluded);
		return this.#matches(found);
	}

	#union(groups: readonly Group<Item>[]): BitSet {
		const all = new BitSet(this.#sorted().length);
		for (const group of groups) {
			const marks = remembered(this.#marks, group, () => this.#mark(group));
			if (marks instanceof BitSet) all.addAll(marks);
			else for (const place of marks) all.add(place);
		}
		return all;
	}

	#mark(group: Group<Item>): BitSet | Int32Array {
		const places = this.#places();
		const list = Int32Array.from([...group].map((item) => places.get(item) as number));
		if (list.length * 32 < places.size) return list;
		const set = new BitSet(places.size);
		for (const place of list) set.add(place);
		return set;
	}

	#matches(found: BitSet): Matches<Item> {
		const [sorted, places] = [this.#sorted(), this.#places()];
		const at = (index: number): Item => sorted[found.at(index)] as Item;
		return {
			length: found.size,
			at,
			slice(start, end) {
				const items: Item[] = [];
				for (let index = start; index < end; index++) items.push(at(index));
				return items;
			},
			indexOf(item) {
				const place = places.get(item);
				return place !== undefined && found.has(place) ? found.countBelow(place) : -1;
			},
		};
	}
}
