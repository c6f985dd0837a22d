import type { Attributes } from '../../blocks/block.ts';
import { addTo, groupBy } from '../../values/collections.ts';
import { LAYOUT_KEY } from './field.ts';

type Pair = readonly [name: string, value: unknown];
type Container = 'rows' | 'group';

/** WordPress's limit for a meta key, which ACF's names are. */
const MAX_NAME = 255;
const MAX_DEPTH = 12;

/** What a field could hold, going by the value that ACF saves for it. */
function containerFor(value: unknown): Container | undefined {
	if (value === '' || value === null) return 'group';
	if (Array.isArray(value))
		return value.length === 0 ? 'group' : value.every((it) => typeof it === 'string') ? 'rows' : undefined;
	return (typeof value === 'number' || typeof value === 'string') && /^[1-9]\d*$/.test(String(value))
		? 'rows'
		: undefined;
}

/** For each field that seems to hold others, the places of those in the list. */
function findChildren(pairs: readonly Pair[]): Map<number, number[]> {
	const places = new Map(pairs.map(([name], place) => [name, place]));
	const containers = pairs.map(([, value]) => containerFor(value));
	const parentsOf = (name: string): number[] =>
		[...name.slice(0, MAX_NAME).matchAll(/_(?=(\d+_)?.)/g)].flatMap(({ index, 1: row }) => {
			const place = places.get(name.slice(0, index)) ?? -1;
			return containers[place] === 'group' || (containers[place] && row) ? [place] : [];
		});
	const parents = pairs.map(([name]) => parentsOf(name));
	const candidates = groupBy(pairs.keys(), (place) => parents[place] ?? []);

	// An empty `title` beside `title_color` looks like a group too. But ACF saves a group after its fields.
	const comesLast = (place: number): boolean => (candidates.get(place)?.[0] ?? place) < place;
	const isAcfOrder = [...candidates.keys()].some(comesLast);
	const isParent = (place: number): boolean =>
		containers[place] === 'rows' || comesLast(place) || (!isAcfOrder && (candidates.get(place)?.length ?? 0) > 1);
	const isChild = (place: number, parent: number): boolean =>
		isParent(parent) && (containers[parent] === 'rows' || !comesLast(parent) || place < parent);
	return groupBy(pairs.keys(), (place) => parents[place]?.filter((parent) => isChild(place, parent)).slice(0, 1) ?? []);
}

function nestRows(saved: unknown, pairs: readonly Pair[], depth: number): Attributes[] {
	const rows = new Map<number, Pair[]>();
	for (const [name, value] of pairs) addTo(rows, Number.parseInt(name, 10), [name.slice(name.indexOf('_') + 1), value]);
	if (Array.isArray(saved))
		return saved.map((layout, index) => ({ [LAYOUT_KEY]: layout, ...nest(rows.get(index) ?? [], depth) }));
	return [...rows]
		.filter(([index]) => index < Number(saved))
		.sort(([a], [b]) => a - b)
		.map(([, row]) => nest(row, depth));
}

function nest(pairs: readonly Pair[], depth: number): Attributes {
	const children = depth < MAX_DEPTH ? findChildren(pairs) : new Map<number, number[]>();
	const nested = new Set([...children.values()].flat());
	return Object.fromEntries(
		pairs.flatMap(([name, value], place): Pair[] => {
			if (nested.has(place)) return [];
			const inner = children
				.get(place)
				?.map((child) => pairs[child] as Pair)
				.map(([long, it]): Pair => [long.slice(name.length + 1), it]);
			if (!inner) return [[name, value]];
			return [[name, containerFor(value) === 'rows' ? nestRows(value, inner, depth + 1) : nest(inner, depth + 1)]];
		}),
	);
}

/** Nests a block's flat values by their names alone, for a block whose field groups are not known. */
export function nestFields(data: Attributes): Attributes {
	const isReference = ([name, value]: Pair): boolean =>
		name.startsWith('_') &&
		(String(value).startsWith('field_') || name.endsWith('_layout_meta') || Object.hasOwn(data, name.slice(1)));
	return nest(
		Object.entries(data).filter((pair) => !isReference(pair)),
		0,
	);
}
