import { z } from 'zod';
import { hashOf } from '../../src/values/hash.ts';

export interface Shard {
	/** From 1. */
	number: number;
	total: number;
}

export const shardOption = z
	.string()
	.regex(/^[1-9]\d*\/[1-9]\d*$/, 'Expected a part and the number of parts, such as "2/8"')
	.transform((text): Shard => {
		const [number = 1, total = 1] = text.split('/').map(Number);
		return { number, total };
	})
	.refine(({ number, total }) => number <= total, 'Expected a part from 1 to the number of parts');

/** A path decides its own part, so that a new post moves no other page to another machine and its cache. */
export function isInShard(path: string, shard: Shard | undefined): boolean {
	return !shard || (Number.parseInt(hashOf(path, 8), 16) % shard.total) + 1 === shard.number;
}
