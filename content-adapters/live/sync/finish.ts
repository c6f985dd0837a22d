import type { SourceSite } from '../../../src/site/source.ts';
import type { SourceExtension } from '../../../src/site/source-rules.ts';
import type { Snapshot } from '../connection/cache.ts';
import type { Session } from '../connection/session.ts';
import { createApi } from '../rest-api/api.ts';
import { readDraftSite } from './draft-site.ts';
import { withNavigationBlocks } from './navigation.ts';
import { withoutMarkedBlocks } from './unchecked.ts';
import type { CheckState } from './visitor-check.ts';

/** The site to build from a stored one. `root` is the REST API's. */
export function finish(
	{ site, state }: Snapshot<{ root?: string; check?: CheckState }>,
	session: Session | undefined,
	extensions: readonly SourceExtension[],
): SourceSite {
	// WordPress's oEmbed proxy is open only to a role that can edit.
	const api = session?.login && state.root !== undefined ? createApi(session, new URL(state.root)) : undefined;
	return {
		...site,
		entries: withNavigationBlocks(
			{ ...site, entries: withoutMarkedBlocks(site, extensions, state.check?.unchecked) },
			extensions,
		),
		oembed: api && ((url) => api.optional('oembed/1.0/proxy', { url }, { retries: 0 })),
		readDraft: api && ((id) => readDraftSite(api, id, site, extensions)),
	};
}
