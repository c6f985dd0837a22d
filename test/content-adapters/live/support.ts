import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { graphql, type LiveOptions, rest } from '../../../content-adapters/index.ts';
import { parseLiveOptions } from '../../../content-adapters/live/connection/options.ts';
import { createSession } from '../../../content-adapters/live/connection/session.ts';
import type { Network } from '../../../src/http/network.ts';
import type { AdapterContext } from '../../../src/site/adapter.ts';
import type { SourceSite } from '../../../src/site/source.ts';
import { temporaryFolder } from '../../support/engine.ts';

export interface Trial extends Partial<LiveOptions> {
	account?: { user: string; password: string };
	cacheDir?: string;
	network?: Network;
	avatars?: 'gravatar';
	isGraphql?: boolean;
	extensions?: AdapterContext['extensions'];
}

/** WordPress answers one request at a time, in this process, so on a busy machine the default timeout can pass. */
const TIMES = { retryDelay: 1, timeout: 600_000 };

export function adapterContext({
	account,
	cacheDir = temporaryFolder(),
	network = 'source',
	avatars,
	extensions,
}: Trial = {}) {
	const infos: string[] = [];
	const warnings: string[] = [];
	const env = { WORDPRESS_USER: account?.user, WORDPRESS_APP_PASSWORD: account?.password };
	const info = (message: string) => void infos.push(message);
	const warn = (message: string) => void warnings.push(message);
	return { root: cacheDir, cacheDir, network, avatars, extensions, env, info, warn, watch() {}, infos, warnings };
}

/** Syncs a live site. `site` is plain JSON, as a cache gives it. */
export async function load(url: string, trial: Trial = {}) {
	const { account, cacheDir, network, avatars, extensions, isGraphql, ...options } = trial;
	const context = adapterContext(trial);
	const source = await (isGraphql ? graphql : rest)({ url, ...TIMES, ...options }).load(context);
	const site: Required<SourceSite> = JSON.parse(JSON.stringify({ ...source, pluginApi: undefined }));
	return { ...context, source, site, entry: (slug: string) => site.entries.find((it) => it.slug === slug) };
}

/** The message and hint of a sync that has to fail. */
export async function failure(url: string, trial?: Trial): Promise<string> {
	const error = await load(url, trial).then(
		() => new Error('The sync did not fail.'),
		(thrown) => thrown,
	);
	if (error.name !== 'GutenbergError') throw error;
	return `${error.message} ${error.hint}`;
}

export function sessionFor(url: string, account?: Trial['account']) {
	return createSession(parseLiveOptions('rest', { url, ...TIMES }), adapterContext({ account }));
}

export function cachedText(cacheDir: string) {
	return readdirSync(cacheDir)
		.map((name) => readFileSync(join(cacheDir, name), 'utf8'))
		.join('');
}

/** Numbers from 0 to below `limit`, the same for the same seed. */
export function seeded(seed: number) {
	let state = seed;
	return (limit: number) => {
		state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
		return Math.floor((state / 2 ** 32) * limit);
	};
}
