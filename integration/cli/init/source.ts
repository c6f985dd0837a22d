/** Turns what was typed after `init` into the option `source`. */
import { existsSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { looksLikeHost } from '../../../content-adapters/from-source.ts';
import { isOutage } from '../../../content-adapters/live/connection/answer.ts';
import { parseLiveOptions } from '../../../content-adapters/live/connection/options.ts';
import { createSession, type Session } from '../../../content-adapters/live/connection/session.ts';
import { httpUrl } from '../../../content-adapters/live/connection/values.ts';
import { connectGraph } from '../../../content-adapters/live/graphql/client.ts';
import { type Connection, connect } from '../../../content-adapters/live/rest-api/discover.ts';
import { toFilePath } from '../../../content-adapters/shared/file-path.ts';
import { exportsIn } from '../../../content-adapters/wxr/find-exports.ts';
import { GutenbergError } from '../../../src/errors/error.ts';
import type { AdapterContext } from '../../../src/site/adapter.ts';
import { optionPath } from './paths.ts';

export type Source = { kind: 'rest' | 'graphql'; url: string } | { kind: 'files'; paths: string[] };
type Reach = Pick<AdapterContext, 'network' | 'env'>;

const LOCAL_HOST = /^(?:(?:[\w-]+\.)*localhost|127(?:\.\d+){3}|\[::1\])(?::\d+)?(?:\/|$)/i;
const ADMIN_PAGE = /\/(?:wp-admin(?:\/.*)?|wp-login\.php)$/;
/** Another API would only hide these. */
const LOGIN_FAULTS = ['login-failed', 'role-too-low'];

/** The site's URL, if that is what was typed. A bare host gets HTTPS, since credentials may be sent to it. */
function typedUrl(text: string, cwd: string, root: string): URL | undefined {
	const isUrl = /^(?!file:)[a-z][a-z\d+.-]+:\/\//i.test(text);
	const isLocal = LOCAL_HOST.test(text);
	// A project's folder is often named after its site.
	const isPath = existsSync(resolve(cwd, text)) && resolve(cwd, text) !== root;
	const isHost = !isPath && (isLocal || looksLikeHost(text.replace(/^[^/]*@|[?#].*/g, '')));
	if (!isUrl && !isHost) return undefined;
	const url = httpUrl(isUrl ? text : `${isLocal ? 'http' : 'https'}://${text}`);
	if (!url || url.username || url.password) {
		// The URL is not quoted, since it may hold a password.
		throw new GutenbergError(
			'invalid-command',
			url ? "The site's URL has a user name or a password in it." : "The site's URL is no http:// or https:// address.",
			'Give an address such as https://example.com, and put credentials in WORDPRESS_USER and WORDPRESS_APP_PASSWORD.',
		);
	}
	return ADMIN_PAGE.test(url.pathname) ? new URL(url.origin + url.pathname.replace(ADMIN_PAGE, '/')) : url;
}

/** Less a query that does not name the API, since it may hold a nonce. */
function plain(url: URL): string {
	const query = ['graphql', 'rest_route'].some((it) => url.searchParams.has(it)) ? url.search : '';
	return url.pathname === '/' && !query ? url.origin : url.origin + url.pathname + query;
}

/** A folder's exports are named one by one, since a theme or a report beside them would make the folder ambiguous. */
function filesAt(path: string): string[] {
	const exports = statSync(path, { throwIfNoEntry: false })?.isDirectory() ? exportsIn(path) : [];
	return exports.length > 0 ? exports : [path];
}

const isEndpoint = (url: URL): boolean => /\/graphql\/?$/.test(url.pathname) || url.searchParams.has('graphql');

export function typedSource(typed: readonly string[], cwd: string, root: string): Source {
	const texts = typed.map((it) => it.trim()).filter(Boolean);
	const [url] = texts.flatMap((it) => typedUrl(it, cwd, root) ?? []);
	if (texts.length === 0 || (url && texts.length > 1)) {
		throw new GutenbergError(
			'invalid-command',
			url ? '`init` takes one site, or the parts of one export.' : "`init` needs a site's URL or an export.",
			'Run `astro-gutenberg init https://example.com` or `astro-gutenberg init export.xml`.',
		);
	}
	if (url) return { kind: isEndpoint(url) ? 'graphql' : 'rest', url: plain(url) };
	const files = texts.flatMap((it) => filesAt(resolve(cwd, toFilePath(it))));
	return { kind: 'files', paths: files.map((it) => optionPath(root, it)) };
}

/** The site's own address, from where its API answered. WordPress.com's API, and one with a prefix of its own, do not tell it. */
function siteUrl({ api: { root }, index, page }: Connection, given: URL): string {
	if (root.searchParams.has('rest_route') || root.pathname.endsWith('/wp-json/'))
		return plain(new URL(root.origin + root.pathname.replace(/(?:\/index\.php)?(?:\/wp-json)?\/?$/, '/')));
	const home = httpUrl(String(index.home));
	return plain(home && home.origin === page?.url.origin ? home : given);
}

const sessionFor = (url: string, reach: Reach): Session => createSession(parseLiveOptions('rest', url), reach);

/** Reads a live site at the address where its redirects end: through its REST API, or WPGraphQL where only that is open. */
export async function readLiveSite<Result>(
	{ kind, url }: Extract<Source, { url: string }>,
	reach: Reach,
	read: (source: Source) => Promise<Result>,
): Promise<Result> {
	if (reach.network === 'none') return read({ kind, url });
	const endpoint = async (): Promise<Source> => {
		const { graph } = await connectGraph(sessionFor(url, reach), () => {});
		return { kind: 'graphql', url: plain(graph.endpoint) };
	};
	if (kind === 'graphql') return read(await endpoint());
	try {
		return await read({ kind, url: siteUrl(await connect(sessionFor(url, reach)), new URL(url)) });
	} catch (error) {
		const isClosed = error instanceof GutenbergError && !isOutage(error) && !LOGIN_FAULTS.includes(error.code);
		const other = isClosed && (await endpoint().catch(() => undefined));
		if (!other) throw error;
		return read(other);
	}
}
