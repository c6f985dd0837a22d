/** Reads WordPress's finished HTML. Every request here is a visitor's: a plugin may show more to someone signed in. */

import type { SourceRendering } from '../../../src/site/rendering.ts';
import type { SourceEntry } from '../../../src/site/source.ts';
import { asObject } from '../../../src/values/json.ts';
import { ignoreClosed } from '../connection/answer.ts';
import { mayBeTemporary } from '../connection/public-file.ts';
import type { SyncContext } from '../connection/sync-context.ts';
import { createStabilizer, hasCounters, lastListPages } from '../content/stable-html.ts';
import type { Query } from '../rest-api/api.ts';
import type { Connection } from '../rest-api/discover.ts';
import { hasPassword } from '../rest-api/entry-fields.ts';
import { readByIds } from '../rest-api/lists.ts';
import { ADJACENT_LINK } from './adjacent-links.ts';
import { readBlockData } from './block-data.ts';
import { ENTRY_PAGES, readContentPages } from './fetch.ts';

/** Each later page of a query loop costs the host a request. */
const MAX_LIST_PAGES = 100;

/** The lists and switchers that only an entry's own page keeps to its language. A plugin's list has `post_class`. */
const BY_LANGUAGE =
	/class="[^"]*(?:wp-block-(?:query|latest-|page-list|archives|calendar|categories|tag-cloud|terms-query)|lang-item|\bstatus-publish\b)/;

export type EntryWithId = SourceEntry & { id: number };

/** One post type of one site. */
export interface PostTypeReader {
	connection: Connection;
	route: string;
	/** Takes from lists and menus the items that lead to an entry with a password, or in another language than this. */
	withoutLockedLinks(html: string, language?: string): Promise<string>;
	context: Pick<SyncContext, 'progress' | 'warn'>;
}

/** By id. It is empty where the API is closed to visitors, which sites do by any means. */
async function readHtml(reader: PostTypeReader, ids: readonly number[], extra?: Query): Promise<Map<number, string>> {
	const query = { _fields: 'id,content.rendered,content.protected', ...extra };
	const progress = ids.length > 1 ? reader.context.progress : undefined;
	const request = { route: reader.route, query, asVisitor: true, progress };
	const rows = await readByIds(reader.connection.api, request, ids).catch(ignoreClosed);
	const found = new Map<number, string>();
	for (const row of rows ?? []) {
		const { rendered } = asObject(row.content);
		if (typeof rendered === 'string' && !hasPassword(row)) found.set(row.id, rendered);
	}
	return found;
}

/** A loop with only a "next" link tells of one more page at a time. */
async function readLists(
	reader: PostTypeReader,
	entry: EntryWithId,
	html: string,
	stabilize: (html: string) => Promise<string>,
	isFromPage: boolean,
): Promise<SourceRendering['lists']> {
	const lists: Record<string, string[]> = {};
	for (let [key, last] of lastListPages(html)) {
		const pages: string[] = [];
		for (let number = 2; number <= Math.min(last, MAX_LIST_PAGES); number++) {
			const link = `${entry.link}${entry.link?.includes('?') ? '&' : '?'}${key}-page=${number}`;
			const later = isFromPage
				? await fromPages(reader, { ...entry, link })
				: (await readHtml(reader, [entry.id], { [`${key}-page`]: number })).get(entry.id);
			if (later === undefined) {
				reader.context.warn(
					`WordPress does not give a visitor page ${number} of a query loop in ${entry.link}, so the loop ends before it.`,
					'Open the REST API to visitors.',
				);
				break;
			}
			const stable = await stabilize(later);
			pages.push(stable);
			last = Math.max(last, lastListPages(stable).get(key) ?? 0);
		}
		lists[key] = pages;
		if (last <= MAX_LIST_PAGES) continue;
		reader.context.warn(
			`A query loop in ${entry.link} has more than ${MAX_LIST_PAGES} pages, and only those are read from WordPress.`,
			'Set credentials, so that the loop is built here.',
		);
	}
	return Object.keys(lists).length > 0 ? lists : undefined;
}

async function fromPages({ connection }: PostTypeReader, entry: EntryWithId): Promise<string | undefined> {
	const { content, failure } = await readContentPages(connection, entry);
	const { access } = connection.api.session;
	if (!mayBeTemporary(failure) || !access.has(ENTRY_PAGES)) return content;
	throw access.lost(`${entry.link} did not answer, and only that page shows its plugins' blocks and shortcodes.`);
}

async function complete(reader: PostTypeReader, entry: EntryWithId, batched: string | undefined): Promise<EntryWithId> {
	const mixesLanguages = reader.connection.api.languages?.rules.filters === 'terms' && entry.language !== undefined;
	const own = mixesLanguages && BY_LANGUAGE.test(batched ?? '') ? await fromPages(reader, entry) : undefined;
	const isCounted =
		own === undefined && batched !== undefined && hasCounters(batched) && !batched.includes(ADJACENT_LINK);
	const alone = isCounted ? await readHtml(reader, [entry.id]) : undefined;
	const found = own ?? alone?.get(entry.id) ?? batched ?? (await fromPages(reader, entry));
	if (found === undefined) return { ...entry, rendering: { html: null } };
	const stabilizer = createStabilizer(entry.id);
	const language = mixesLanguages && own === undefined ? entry.language : undefined;
	const stabilize = async (html: string): Promise<string> =>
		stabilizer(await reader.withoutLockedLinks(html, language));
	const html = await stabilize(found);
	const lists = await readLists(reader, entry, html, stabilize, own !== undefined);
	return entry.isRendered
		? { ...entry, content: html, rendering: { lists } }
		: { ...entry, rendering: { html, lists } };
}

/** Gives each entry its `rendering`, less the CSS of its pages. An entry that is finished HTML already has its content made stable. */
export async function withFinishedHtml(
	reader: PostTypeReader,
	entries: readonly EntryWithId[],
): Promise<EntryWithId[]> {
	const idsOf = (test: (entry: EntryWithId) => unknown): number[] => entries.filter(test).map(({ id }) => id);
	const saved = idsOf(({ isRendered }) => !isRendered);
	const withBlocks = idsOf(({ isRendered, content }) => isRendered && /wp-block-|class="has-/.test(content));
	const html = await readHtml(reader, saved);
	const blocks = await readBlockData(reader.connection, reader.route, withBlocks);
	return Promise.all(
		entries.map(async (entry) => {
			const done = await complete(reader, entry, entry.isRendered ? entry.content : html.get(entry.id));
			return { ...done, rendering: { ...done.rendering, blocks: blocks.get(entry.id) } };
		}),
	);
}
