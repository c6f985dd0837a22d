/** WordPress renders links to the previous and next post only on an entry's own page, and leaves no trace of them in the API. */
import type { SourceEntry } from '../../src/site/source.ts';
import { ignoreRefusal } from '../live/answer.ts';
import type { Connection } from '../rest/discover.ts';
import type { Listed } from '../rest/entry-fields.ts';
import { readList } from '../rest/lists.ts';
import { isPart, type RestType } from '../rest/types.ts';
import { partsOf, readContentPages } from './public-pages.ts';
import { createSettler } from './settle.ts';

export const ADJACENT_LINK = 'wp-block-post-navigation-link';

/** The bodies of one type, where finished HTML that should have such a link is taken from the entry's page. */
export async function withAdjacentLinks(
	connection: Connection,
	type: RestType,
	listed: readonly Listed[],
	bodies: [number, SourceEntry][],
): Promise<[number, SourceEntry][]> {
	if (isPart(type) || !bodies.some(([, body]) => body.isRendered)) return bodies;
	// WordPress searches the saved markup.
	const query = { search: 'wp:post-navigation-link', _fields: 'id' };
	const rows = await readList(connection.api, { route: type.route, query, asVisitor: true }).catch(ignoreRefusal);
	const found = new Set(rows?.map(({ id }) => id));
	const links = new Map(listed.map(({ id, link }) => [id, link]));
	return Promise.all(
		bodies.map(async ([id, body]): Promise<[number, SourceEntry]> => {
			// The pages of an entry with page breaks add links to each other.
			if (!found.has(id) || !body.isRendered || partsOf(body.content).length > 1) return [id, body];
			const { content } = await readContentPages(connection, { ...body, link: links.get(id) });
			return [id, content?.includes(ADJACENT_LINK) ? { ...body, content: createSettler(id)(content) } : body];
		}),
	);
}
