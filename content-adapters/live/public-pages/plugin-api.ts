/** The routes that plugins add to a site's REST API. Each answer is kept, for a build with no network or a failing host. */
import { gunzipSync } from 'node:zlib';
import { GutenbergError } from '../../../src/errors/error.ts';
import type { PluginAnswer, PluginApi } from '../../../src/site/public-site.ts';
import type { Snapshot } from '../connection/cache.ts';
import type { Session } from '../connection/session.ts';
import { createApi, isClosed, routeUrl } from '../rest-api/api.ts';
import { type Copy, openCopies, pack } from './copies.ts';

function answerOf({ found }: Copy): PluginAnswer {
	return found ? JSON.parse(gunzipSync(Buffer.from(found.packed, 'base64')).toString()) : 'refused';
}

/** `folder` is the adapter's. There is no session when the network is off. */
export function createPluginApi(
	{ state, isSignedIn }: Snapshot<{ root?: string; namespaces?: string[] }>,
	folder: string,
	session: Session | undefined,
): PluginApi | undefined {
	if (state.root === undefined) return undefined;
	const root = new URL(state.root);
	const api = session && createApi(session, root);
	const copies = openCopies(folder);
	return {
		namespaces: state.namespaces ?? [],
		root: root.href,
		isSignedIn,
		async get(route, query, { asVisitor = !isSignedIn, keep = (data: unknown) => data } = {}) {
			const url = routeUrl(root, route, query).href;
			const key = `api ${asVisitor ? 'visitor' : 'user'} ${url}`;
			const last = copies.get(key);
			if (!api) return last ? answerOf(last) : 'offline';
			const store = (found?: Copy['found']): Copy => copies.set(key, { stamp: '', checkedAt: Date.now(), found });
			try {
				const { data, headers } = await api.request(route, query, { asVisitor });
				const answer = { data: keep(data), pages: Number(headers['x-wp-totalpages']) || 1 };
				return answerOf(store(pack(url, 'application/json', Buffer.from(JSON.stringify(answer)))));
			} catch (error) {
				if (!(error instanceof GutenbergError)) throw error;
				// Only WordPress's own refusal is final. Any other may be a firewall's, and pass.
				const isFinal = isClosed(error, !asVisitor) && (error.apiCode !== undefined || !last?.found);
				if (isFinal) return answerOf(store());
				const earlier = last && answerOf(last);
				return typeof earlier === 'object' ? { ...earlier, isStale: true } : 'failed';
			}
		},
	};
}
