import type { ContentAdapter, SourceSite } from '../../src/site/source.ts';
import { liveAdapter, type Protocol } from '../live/adapter.ts';
import type { LiveOptions } from '../live/options.ts';
import type { Session } from '../live/session.ts';
import { createApi } from './api.ts';
import { withNavigationBlocks } from './navigation.ts';
import { type RestState, sync } from './sync.ts';

/** WordPress's oEmbed proxy, which is open to a role that can edit. */
export function oembedOf(session: Session | undefined, root: string | undefined): SourceSite['oembed'] {
	if (!session?.login || root === undefined) return undefined;
	const api = createApi(session, new URL(root));
	return (url) => api.optional('oembed/1.0/proxy', { url }, { retries: 0 });
}

const protocol: Protocol<RestState> = {
	name: 'rest',
	gains: "every block's saved attributes, synced patterns, classic menus, pingbacks and the site editor's styles",
	sync,
	finish: ({ site, state }, session) => ({
		...site,
		entries: withNavigationBlocks(site),
		oembed: oembedOf(session, state.root),
	}),
};

/** A live site, through its REST API. */
export function rest(options: string | URL | LiveOptions): ContentAdapter {
	return liveAdapter(protocol, options);
}
