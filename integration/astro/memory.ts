import { setFlagsFromString } from 'node:v8';
import type { Site } from '../../src/site/model.ts';

const MANY_ENTRIES = 10_000;

/**
 * On a machine with much memory, V8 lets the heap grow to several times what is in use before it collects. A large
 * site's build makes garbage all the way, and would pass a CI container's limit. This has it collect sooner.
 */
export function boundHeapGrowth(site: Site): void {
	if (site.query({ type: 'any', limit: 0 }).total > MANY_ENTRIES) setFlagsFromString('--heap-growing-percent=10');
}
