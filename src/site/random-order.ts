/**
 * A static page cannot be random, so a seed fixes one order. A hash of its id puts each entry on one of a few rings,
 * the seed picks a start on each ring, and the entries come by their distance from the start. So one sort serves all
 * seeds, and entries keep their order among themselves when others come or go.
 */
import { bisect } from '../values/bisect.ts';
import { lazy } from '../values/collections.ts';
import { hashOf } from '../values/hash.ts';
import type { Listing } from '../values/listing.ts';
import type { Matches } from '../values/ordering.ts';
import type { Post } from './model.ts';

/** With one ring, the same entries would always be shown together. */
const RINGS = 16;
const RING_SIZE = 2 ** 32 / RINGS;

/** Spreads 32-bit numbers evenly, and gives no two the same result. */
function scramble(number: number): number {
	const once = Math.imul(number ^ (number >>> 16), 0x7feb352d);
	const twice = Math.imul(once ^ (once >>> 15), 0x846ca68b);
	return (twice ^ (twice >>> 16)) >>> 0;
}

const spotOf = ({ id }: Post): number => scramble(id);
const ringOf = (post: Post): number => Math.floor(spotOf(post) / RING_SIZE);

/** The order that `inRandomOrder` needs its entries in. */
export const compareSpots = (a: Post, b: Post): number => spotOf(a) - spotOf(b) || a.id - b.id;

/** The entries on one ring, from its start on. An entry's lot is its distance, and then the number of its ring. */
interface Ring {
	at(index: number): Post | undefined;
	/** The index on this ring of an entry that has this one among all the matches. */
	indexAt(overall: number): number;
	lotOf(post: Post): number;
	countBelow(lot: number): number;
}

function ringsOf(matches: Matches<Post>, seed: string): Ring[] {
	const salt = Number.parseInt(hashOf(seed, 8), 16);
	let end = 0;
	return Array.from({ length: RINGS }, (_, number): Ring => {
		const [first, origin] = [end, number * RING_SIZE];
		const countBefore = (spot: number, among: number): number =>
			bisect(among, (index) => spotOf(matches.at(first + index) as Post) < origin + spot);
		const size = countBefore(RING_SIZE, matches.length - first);
		const start = scramble(salt + Math.imul(number, 0x9e3779b9)) % RING_SIZE;
		const passed = countBefore(start, size);
		end += size;
		return {
			at: (index) => (index < size ? matches.at(first + ((passed + index) % size)) : undefined),
			indexAt: (overall) => (overall - first - passed + size) % size,
			lotOf: (post) => ((spotOf(post) - start + RING_SIZE) % RING_SIZE) * RINGS + number,
			countBelow(lot) {
				const reach = start + Math.ceil((lot - number) / RINGS);
				return (reach > RING_SIZE ? size + countBefore(reach - RING_SIZE, size) : countBefore(reach, size)) - passed;
			},
		};
	});
}

/** A ring's next entry, while the rings are merged. */
function headOf(ring: Ring, index: number): { ring: Ring; index: number; post?: Post; lot: number } {
	const post = ring.at(index);
	return { ring, index, post, lot: post ? ring.lotOf(post) : Number.POSITIVE_INFINITY };
}

export function inRandomOrder(matches: Matches<Post>, seed: string): Listing<Post> {
	const rings = lazy(() => ringsOf(matches, seed));
	const countBelow = (lot: number, some = rings()): number => some.reduce((sum, ring) => sum + ring.countBelow(lot), 0);
	return {
		length: matches.length,
		slice(start, end) {
			// Of as many even steps as there are entries, the last with at most `start` below it leaves few to pass over.
			const step = Math.floor(2 ** 32 / (matches.length + 1));
			const steps = start > 0 ? bisect(matches.length, (it) => countBelow((it + 1) * step) <= start) : 0;
			const heads = rings().map((ring) => headOf(ring, steps > 0 ? ring.countBelow(steps * step) : 0));
			const posts: Post[] = [];
			for (let count = heads.reduce((sum, { index }) => sum + index, 0); count < end; count++) {
				const head = heads.reduce((least, next) => (next.lot < least.lot ? next : least));
				if (count >= start) posts.push(head.post as Post);
				Object.assign(head, headOf(head.ring, head.index + 1));
			}
			return posts;
		},
		indexOf(post) {
			const overall = matches.indexOf(post);
			if (overall < 0) return overall;
			const own = rings()[ringOf(post)] as Ring;
			const others = rings().filter((ring) => ring !== own);
			return own.indexAt(overall) + countBelow(own.lotOf(post), others);
		},
	};
}
