import type { ContentAdapter } from '../../../src/site/source.ts';
import type { LiveOptions } from '../connection/options.ts';
import { liveAdapter } from '../sync/adapter.ts';
import { finish } from '../sync/finish.ts';
import { sync } from './sync.ts';

const gains = "every block's saved attributes, synced patterns, classic menus and pingbacks";

/** A live site, through its REST API. */
export function rest(options: string | URL | LiveOptions): ContentAdapter {
	return liveAdapter({ name: 'rest', gains, sync, finish }, options);
}
