export function addTo<Key, Item>(groups: Map<Key, Item[]>, key: Key, item: Item): void {
	const group = groups.get(key);
	if (group) group.push(item);
	else groups.set(key, [item]);
}

/** An item is in the group of each of its keys. Groups keep the items' order. */
export function groupBy<Key, Item>(items: Iterable<Item>, keysOf: (item: Item) => Iterable<Key>): Map<Key, Item[]> {
	const groups = new Map<Key, Item[]>();
	for (const item of items) for (const key of keysOf(item)) addTo(groups, key, item);
	return groups;
}

export function lazy<Value>(make: () => Value): () => Value {
	let made: { value: Value } | undefined;
	return () => {
		made ??= { value: make() };
		return made.value;
	};
}

/** The map's value for a key, made and kept if it has none. */
export function remembered<Key, Value>(
	values: Pick<Map<Key, Value>, 'get' | 'has'> & { set(key: Key, value: Value): unknown },
	key: Key,
	make: (key: Key) => Value,
): Value {
	let value = values.get(key);
	if (value === undefined && !values.has(key)) {
		value = make(key);
		values.set(key, value);
	}
	return value as Value;
}

/** A function of an object that does not change, which works its result out once for each. */
export function oncePer<Key extends object, Value>(make: (key: Key) => Value): (key: Key) => Value {
	const values = new WeakMap<Key, Value>();
	return (key) => remembered(values, key, make);
}

/** A list that was made with `push` has room for sixteen more, which is most of a large tree's memory. This copy has none. */
export function compact<Item>(items: Item[]): Item[] {
	return items.length === 1 ? [items[0] as Item] : items.slice();
}

/** As `remembered`, in a map that is emptied when it has `most` values and needs one more, so that memory stays flat. */
export function rememberedUpTo<Key, Value>(
	most: number,
	values: Map<Key, Value>,
	key: Key,
	make: (key: Key) => Value,
): Value {
	if (values.size >= most && !values.has(key)) values.clear();
	return remembered(values, key, make);
}

/** Far more than any real hierarchy of pages or terms has. */
const MAX_DEPTH = 50;

/** An item and its ancestors, the topmost first. A damaged database can hold a loop of parents. */
export function lineage<Item extends { parent?: number }>(
	item: Item,
	byId: { get(id: number): Item | undefined },
): Item[] {
	const line: Item[] = [];
	let next: Item | undefined = item;
	while (next && line.length < MAX_DEPTH && !line.includes(next)) {
		line.unshift(next);
		next = next.parent ? byId.get(next.parent) : undefined;
	}
	return line;
}

/** Takes the parent from one item of each loop, and from items past the deepest level, so that walking up or down ends. */
export function breakLoops<Item extends { parent?: number }>(byId: ReadonlyMap<number, Item>): void {
	for (const item of byId.values()) {
		const top = item.parent ? lineage(item, byId)[0] : undefined;
		if (top?.parent && byId.has(top.parent)) top.parent = undefined;
	}
}

/** The first items, for a message. `end` follows them if they are all there are. */
export function firstFew(items: readonly unknown[], most: number, end = ''): string {
	return items.slice(0, most).join(', ') + (items.length > most ? ', …' : end);
}

/** A set that is written as names between white space. */
export function wordSet(text: string): ReadonlySet<string> {
	return new Set(text.match(/\S+/g));
}

/** A function that says how often it has been given a key, from 1. */
export function counter(): (key: string) => number {
	const counts = new Map<string, number>();
	return (key) => counts.set(key, (counts.get(key) ?? 0) + 1).get(key) as number;
}
