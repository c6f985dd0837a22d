import { getHeapSpaceStatistics, setFlagsFromString } from 'node:v8';
import type { Site } from '../../src/site/model.ts';
import { collectNow, collectSooner } from '../publish/heap.ts';

const MANY_ENTRIES = 10_000;
/** In bytes. Astro's start takes V8's young generation to this size, and a build gains little time from a larger one. */
const YOUNG_ENOUGH = 64 * 2 ** 20;

let isYoungHeld = false;

/** Is called before the source is loaded, whose records would double the young generation for good. */
export function holdYoungGeneration(): void {
	const young = getHeapSpaceStatistics().find(({ space_name }) => space_name === 'new_space');
	// Earlier versions keep it smaller by themselves, and a later one would print an error if it lacked the flag.
	isYoungHeld = process.versions.v8.startsWith('13.') && young !== undefined && young.space_size >= YOUNG_ENOUGH;
	if (isYoungHeld) setFlagsFromString('--semi-space-growth-factor=1');
}

/**
 * On a machine with much memory, V8 lets the heap grow to several times what is in use before it collects. A large
 * site's build makes garbage all the way, and would pass a CI container's limit. This has it collect sooner.
 */
export function boundHeapGrowth(site: Site): void {
	const isLarge = site.query({ type: 'any', limit: 0 }).total > MANY_ENTRIES;
	if (isLarge) {
		collectSooner();
		collectNow();
	}
	// The young generation of a worker thread cannot grow either, so it has to start at a good size.
	if (isYoungHeld) setFlagsFromString(isLarge ? '--min-semi-space-size=16' : '--semi-space-growth-factor=2');
}
