import { hashOf } from '../values/hash.ts';

/** A static page cannot be random, so `seed` fixes one shuffle. Items keep their order among themselves when others come or go. */
export function shuffled<Item>(items: readonly Item[], seed: string, keyOf: (item: Item) => string | number): Item[] {
	const lots = items.map((item) => ({ item, lot: Number.parseInt(hashOf(`${seed} ${keyOf(item)}`), 16) }));
	return lots.sort((a, b) => a.lot - b.lot).map(({ item }) => item);
}
