/** Asks WordPress what a visitor gets for entries whose saved content was read with the login. */

import { GutenbergError } from '../../../src/errors/error.ts';
import type { SourceEntry } from '../../../src/site/source.ts';
import { asObject } from '../../../src/values/json.ts';
import type { Progress } from '../../../src/values/progress.ts';
import { ignoreClosed } from '../connection/answer.ts';
import { mayBeTemporary } from '../connection/public-file.ts';
import { flat, text } from '../connection/values.ts';
import type { Connection } from '../rest-api/discover.ts';
import type { ListedEntry } from '../rest-api/entry-fields.ts';
import { readByIds } from '../rest-api/lists.ts';
import type { RestType } from '../rest-api/types.ts';

import { type ContentPages, ENTRY_PAGES, fetchPublic, readContentPages } from './fetch.ts';

/** If the home page and so many others are closed, all are. */
const TRIES = 3;
const NOTHING = { html: '', content: '' };

/** What a visitor gets for an entry. */
export interface VisitorView {
	/** All the HTML that the entry's content could be in. */
	html: string;
	/** The part of it that stands for the content, if that can be told. */
	content?: string;
	/** WordPress shows the content to no one, and nor does the build. */
	isUnused?: boolean;
}

export type SavedEntry = ListedEntry & SourceEntry;

export const UNKNOWN_HINT =
	"Let the build through without its login too, or send the firewall's bypass header with the option `headers`. If all that is saved is public, pass `visitorCheck: false` to rest() or graphql().";

type View = [id: number, view: VisitorView];

/** Undefined where it is not known. A site that is closed as a whole does not make any one entry private. */
function viewOf(read: ContentPages, isHomeOpen: boolean, showsOthers: boolean): VisitorView | undefined {
	const { pages, content, failure, isPostsPage } = read;
	if (isPostsPage) return { isUnused: true, html: '' };
	if (!failure) return { html: pages.map((page) => page.text).join(''), content };
	// A headless site has a home page at most.
	return isHomeOpen && (failure === 'denied' || (failure === 'absent' && showsOthers)) ? NOTHING : undefined;
}

async function fromPages(connection: Connection, entries: readonly SavedEntry[]): Promise<View[]> {
	if (entries.length === 0) return [];
	const { access } = connection.api.session;
	const read = (some: readonly SavedEntry[]): Promise<[SavedEntry, ContentPages][]> =>
		Promise.all(some.map(async (entry) => [entry, await readContentPages(connection, entry)]));
	const isHomeOpen = typeof (await fetchPublic(connection, `${text(connection.index.home)}/`, 'html')) !== 'string';
	const first = await read(entries.slice(0, TRIES));
	const isClosed = !isHomeOpen && !access.has(ENTRY_PAGES) && first.every(([, { failure }]) => failure);
	const all = isClosed ? first : [...first, ...(await read(entries.slice(TRIES)))];

	const showsOthers = access.has(ENTRY_PAGES);
	return all.flatMap(([{ id, link }, pages]): View[] => {
		const view = viewOf(pages, isHomeOpen, showsOthers);
		if (view) return [[id, view]];
		// If the server has never shown any entry's page, the site is closed to visitors.
		if (!showsOthers && (pages.failure === 'refused' || !mayBeTemporary(pages.failure))) return [];
		throw new GutenbergError(
			pages.failure === 'firewall' ? 'request-blocked' : 'request-failed',
			`${link} did not answer${pages.failure === 'firewall' ? ' but with a firewall page' : ''}, so it is not known whether a visitor may read that entry.`,
			`${UNKNOWN_HINT} ${showsOthers ? access.reset : ''}`.trim(),
		);
	});
}

/** From the API, or from the entries' pages where it is closed to visitors. */
export async function readViews(
	connection: Connection,
	types: readonly RestType[],
	entries: readonly SavedEntry[],
	progress: Progress,
): Promise<View[]> {
	const read = types.map(async ({ name, route }) => {
		const ids = entries.filter(({ type }) => type === name).map(({ id }) => id);
		const request = { route, query: { _fields: 'id,content.rendered' }, asVisitor: true, progress };
		const rows = await readByIds(connection.api, request, ids).catch(ignoreClosed);
		return (rows ?? []).flatMap(({ id, content }): View[] => {
			const html = asObject(content).rendered;
			return typeof html === 'string' ? [[id, { html, content: html }]] : [];
		});
	});
	const views = new Map(await flat(read));
	const others = entries.filter(({ id }) => !views.has(id));
	return [...views, ...(await fromPages(connection, others))];
}
