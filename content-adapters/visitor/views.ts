/** Asks WordPress what a visitor gets for entries whose saved content was read with the login. */
import { GutenbergError } from '../../src/report/error.ts';
import type { Progress } from '../../src/report/progress.ts';
import { lazy } from '../../src/site/collections.ts';
import { ignoreRefusal } from '../live/answer.ts';
import { fields, flat, text } from '../live/values.ts';
import type { Connection } from '../rest/discover.ts';
import { readByIds } from '../rest/lists.ts';
import type { RestType } from '../rest/types.ts';
import type { SavedEntry, VisitorView } from './check.ts';
import { fetchPublic, type PublicFile, readContentPages } from './public-pages.ts';

const isLogin = ({ url }: PublicFile): boolean => url.pathname.endsWith('/wp-login.php');

/** A site that is behind its login as a whole is a back end, and says nothing by that of any one entry. */
async function isHomeOpen(connection: Connection): Promise<boolean> {
	const home = await fetchPublic(connection, `${text(connection.index.home)}/`, 'html');
	return typeof home !== 'string' && !isLogin(home);
}

async function fromPages(
	connection: Connection,
	entry: SavedEntry,
	isOpen: () => Promise<boolean>,
): Promise<[number, VisitorView][]> {
	const { pages, content, hasFailed } = await readContentPages(connection, entry);
	if (hasFailed) {
		throw new GutenbergError(
			`${entry.link} did not answer, so it is not known whether a visitor may read that entry.`,
			'Build again, or open the REST API to visitors. If all that is saved is public, pass `visitorCheck: false` to rest() or graphql().',
		);
	}
	if (content !== undefined) return [[entry.id, { html: pages.map((page) => page.text).join(''), content }]];
	return pages.some(isLogin) && (await isOpen()) ? [[entry.id, { html: '', content: '' }]] : [];
}

/** From the API, or from the entries' pages where it is closed to visitors. */
export async function readViews(
	connection: Connection,
	types: readonly RestType[],
	entries: readonly SavedEntry[],
	progress: Progress,
): Promise<[number, VisitorView][]> {
	const isOpen = lazy(() => isHomeOpen(connection));
	const read = types.map(async ({ name, route }) => {
		const own = entries.filter(({ type }) => type === name);
		const request = { route, query: { _fields: 'id,content.rendered' }, asVisitor: true, progress };
		const rows = await readByIds(
			connection.api,
			request,
			own.map(({ id }) => id),
		).catch(ignoreRefusal);
		const shown = new Map(rows?.map(({ id, content }) => [id, fields(content).rendered]));
		return flat(
			own.map(async (entry): Promise<[number, VisitorView][]> => {
				const html = shown.get(entry.id);
				if (typeof html !== 'string') return fromPages(connection, entry, isOpen);
				return [[entry.id, { html, content: html }]];
			}),
		);
	});
	return flat(read);
}
