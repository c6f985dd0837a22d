/** WordPress renders links to the previous and next post only on an entry's own page, and leaves no trace of them in the API. */
import type { SourceEntry } from '../../../src/site/source.ts';
import { ignoreClosed } from '../connection/answer.ts';
import { mayBeTemporary } from '../connection/public-file.ts';
import type { SyncContext } from '../connection/sync-context.ts';
import { createStabilizer } from '../content/stable-html.ts';
import type { Connection } from '../rest-api/discover.ts';
import type { ListedEntry } from '../rest-api/entry-fields.ts';
import { readList } from '../rest-api/lists.ts';
import { isReusable, type RestType } from '../rest-api/types.ts';
import { readContentPages, splitAtPageBreaks } from './fetch.ts';

export const ADJACENT_LINK = 'wp-block-post-navigation-link';

type Body = [id: number, body: SourceEntry];

export class AdjacentLinks {
	/** The entries that may lack their links, or have old ones, since the site did not answer. The next sync asks again. */
	readonly unanswered = new Set<number>();
	readonly #connection: Connection;
	readonly #context: Pick<SyncContext, 'last' | 'warn'>;

	constructor(connection: Connection, context: Pick<SyncContext, 'last' | 'warn'>) {
		this.#connection = connection;
		this.#context = context;
	}

	async #fromPage(body: SourceEntry, { id, link, modifiedGmt }: ListedEntry): Promise<SourceEntry> {
		const { content, failure } = await readContentPages(this.#connection, { ...body, link });
		if (content?.includes(ADJACENT_LINK)) return { ...body, content: createStabilizer(id)(content) };
		if (!mayBeTemporary(failure)) return body;
		this.unanswered.add(id);
		this.#context.warn(
			`${link} did not answer, so its links to the previous and next post may be old or missing.`,
			'Build again when it does.',
		);
		const before = this.#context.last?.site.entries.find((it) => it.id === id && it.modifiedGmt === modifiedGmt);
		return before?.isRendered && before.content.includes(ADJACENT_LINK) ? { ...body, content: before.content } : body;
	}

	/** The bodies of one type, where finished HTML that should have such a link is taken from the entry's page. */
	async addTo(type: RestType, listed: readonly ListedEntry[], bodies: Body[]): Promise<Body[]> {
		if (isReusable(type) || !bodies.some(([, body]) => body.isRendered)) return bodies;
		// WordPress searches the saved markup.
		const query = { search: 'wp:post-navigation-link', _fields: 'id' };
		const rows = await readList(this.#connection.api, { route: type.route, query, asVisitor: true }).catch(
			ignoreClosed,
		);
		const found = new Set(rows?.map(({ id }) => id));
		const items = new Map(listed.filter(({ id }) => found.has(id)).map((item) => [item.id, item]));
		return Promise.all(
			bodies.map(async ([id, body]): Promise<Body> => {
				const item = items.get(id);
				// The pages of an entry with page breaks add links to each other.
				if (!item || !body.isRendered || splitAtPageBreaks(body.content).length > 1) return [id, body];
				return [id, await this.#fromPage(body, item)];
			}),
		);
	}
}
