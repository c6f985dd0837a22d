/** Finds the plugin that gives a live site its languages, and asks it which they are. */

import { GutenbergError } from '../../../src/errors/error.ts';
import type { LanguageRules, LiveSite } from '../../../src/site/multilingual/live-rules.ts';
import { type PageLanguages, readPageLanguages } from '../../../src/site/multilingual/page-languages.ts';
import { homeOf } from '../../../src/site/multilingual/roots.ts';
import type { SourceExtension } from '../../../src/site/source-rules.ts';
import { remembered } from '../../../src/values/collections.ts';
import { mayBeTemporary } from '../connection/public-file.ts';
import type { SyncContext } from '../connection/sync-context.ts';
import { text, texts } from '../connection/values.ts';
import { fetchPublic } from '../public-pages/fetch.ts';
import type { Connection } from '../rest-api/discover.ts';
import { ApiLanguages } from '../rest-api/languages.ts';

async function readPage(
	connection: Connection,
	url: string,
	{ last }: SyncContext,
): Promise<PageLanguages | undefined> {
	connection.api.session.languageHosts.add([{ home: url }]);
	const page = await fetchPublic(connection, url, 'html');
	if (typeof page !== 'string') return readPageLanguages(page.text, page.url);
	if (!mayBeTemporary(page) || !last?.site.languages) return undefined;
	// A guess could move a language's pages.
	throw new GutenbergError(
		'request-failed',
		`${url} did not answer, and only that page tells of the site's languages.`,
		'Build again when it does.',
	);
}

function liveSite(connection: Connection, context: SyncContext): LiveSite {
	const { api, index } = connection;
	const pages = new Map<string, Promise<PageLanguages | undefined>>();
	return {
		home: homeOf({ settings: { home: text(index.home) } }),
		// Someone who is signed in is shown the languages that are still hidden.
		get: async (route) =>
			(await api.optional(route, {}, { asVisitor: true })) ?? (api.isSignedIn ? api.optional(route) : undefined),
		page: (url) => remembered(pages, url, () => readPage(connection, url, context)),
	};
}

async function connectWith(
	connection: Connection,
	context: SyncContext,
	test: (rules: LanguageRules, extension: SourceExtension) => unknown,
): Promise<Connection> {
	const plugin = context.extensions.find((it) => it.source?.languages && test(it.source.languages, it));
	const rules = plugin?.source?.languages;
	if (!rules || connection.api.languages) return connection;
	const all = await rules.read(liveSite(connection, context));
	if (all.length === 0) return connection;
	connection.api.session.languageHosts.add(all);
	return { ...connection, api: { ...connection.api, languages: new ApiLanguages(plugin.name, rules, all) } };
}

/** A connection whose API gives every language. A site with no such namespace costs no request. */
export function withApiLanguages(connection: Connection, context: SyncContext): Promise<Connection> {
	const namespaces = texts(connection.index.namespaces);
	return connectWith(connection, context, ({ namespace }) => namespaces.some((it) => namespace?.test(it)));
}

/** The same for a plugin with no namespace, once the home page has shown the extension's sign. */
export function withShownLanguages(connection: Connection, context: SyncContext, shown?: string): Promise<Connection> {
	return connectWith(connection, context, (_, { name }) => name === shown);
}
