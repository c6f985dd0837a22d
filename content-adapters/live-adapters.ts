/** The adapters of live sites. Each checks its options at once, and loads the code of a sync when it is first used. */
import { type ContentAdapter, SOURCE_HEADERS } from '../src/site/adapter.ts';
import { lazy } from '../src/values/collections.ts';
import { extraHeaders, type LiveOptions, parseLiveOptions, type SiteUrl } from './live/connection/options.ts';
import type { Protocol, SyncState } from './live/sync/adapter.ts';

function liveAdapter<State extends SyncState>(
	kind: Protocol<State>['name'],
	options: SiteUrl | LiveOptions,
	importProtocol: () => Promise<{ protocol: Protocol<State> }>,
): ContentAdapter {
	const settings = parseLiveOptions(kind, options);
	const name = settings.url.origin + settings.url.pathname.replace(/\/$/, '');
	const open = lazy(async () => {
		const [{ liveSync }, { protocol }] = await Promise.all([import('./live/sync/adapter.ts'), importProtocol()]);
		return liveSync(protocol, settings, name);
	});
	return {
		name,
		url: name,
		isLive: true,
		[SOURCE_HEADERS]: () => extraHeaders(settings),
		load: async (context) => (await open()).load(context),
		changesSince: async (pulse, context) => (await open()).changesSince(pulse, context),
	};
}

/**
 * A live site, through its REST API. A URL as `source` is the same, so this is needed only for its options.
 * @example
 * gutenberg({ source: rest({ url: 'https://cms.example.com', concurrency: 2 }) });
 */
export function rest(options: SiteUrl | LiveOptions): ContentAdapter {
	return liveAdapter('rest', options, () => import('./live/rest/index.ts'));
}

/**
 * A live site, through the WPGraphQL plugin. It takes the endpoint's URL or a page of the site, and the options of
 * `rest`. Leave the REST API open too, since the theme, meta, ACF's fields and further languages come only from there.
 * @example
 * gutenberg({ source: graphql('https://cms.example.com/graphql') });
 */
export function graphql(options: SiteUrl | LiveOptions): ContentAdapter {
	return liveAdapter('graphql', options, () => import('./live/graphql/index.ts'));
}
