import { GutenbergError } from '../../src/errors/error.ts';
import type { Settings, SourceEntry } from '../../src/site/source.ts';
import type { SyncContext } from '../live/adapter.ts';
import { isOutage } from '../live/answer.ts';
import { fields, flat, text } from '../live/values.ts';
import { type Design, type DesignState, readDesign } from '../rest/design.ts';
import { type Connection, connect } from '../rest/discover.ts';
import { listEntries } from '../rest/entries.ts';
import type { Listed } from '../rest/entry-fields.ts';
import { type Rendering, readEpoch } from '../rest/epoch.ts';
import { readByIds } from '../rest/lists.ts';
import { readOptions, toSettings } from '../rest/settings.ts';
import { isPart, type RestType, readTypes } from '../rest/types.ts';

export interface SupplementState {
	root?: string;
	design?: DesignState;
	rendering?: Rendering;
}

/** What WPGraphQL has no field for: the theme, block types, synced patterns, navigation menus and footnotes. */
export interface Supplement {
	connection: Connection;
	types: RestType[];
	settings: Partial<Settings>;
	design: Design;
	parts: Listed[];
	state: Required<SupplementState>;
}

/** From the REST API, unless the site has closed it. */
export async function readSupplement(
	home: string | undefined,
	context: SyncContext<SupplementState>,
): Promise<Supplement | undefined> {
	const { session, last } = context;
	const folder = home && URL.canParse(home) ? new URL(home).pathname.replace(/\/?$/, '/') : '/';
	const url = new URL(`${session.settings.url.origin}${folder}?rest_route=/`);
	let connection: Connection;
	let types: RestType[];
	try {
		connection = await connect({ ...session, settings: { ...session.settings, url } });
		({ types } = await readTypes(connection.api));
	} catch (error) {
		if (!(error instanceof GutenbergError) || isOutage(error)) throw error;
		if (last?.state.root !== undefined) {
			throw session.access.lost(`The REST API, which gave the last sync its theme, cannot be read. ${error.message}`);
		}
		context.info(
			`The REST API of ${url.origin} cannot be read, so the theme is missing, and entries with synced patterns or footnotes are read as finished HTML.`,
		);
		return undefined;
	}
	const { api, index, now } = connection;
	const [options, design, rendering, parts] = await Promise.all([
		readOptions(api, index),
		readDesign(connection, types, context),
		readEpoch(api, now, last?.state.rendering),
		flat(types.filter(isPart).map((type) => listEntries(api, type, context))),
	]);
	const settings = toSettings({ language: design.state.language, ...options });
	return {
		connection,
		types,
		settings,
		design,
		parts,
		state: { root: api.root.href, design: design.state, rendering },
	};
}

/** Gives each entry with a footnotes block its footnotes, which WordPress keeps in meta. */
export async function addFootnotes({ connection, types }: Supplement, entries: readonly SourceEntry[]): Promise<void> {
	for (const { name, route } of types) {
		const own = entries.filter((it) => it.type === name && !it.isRendered && it.content.includes('<!-- wp:footnotes'));
		const byId = new Map(own.map((entry) => [entry.id ?? 0, entry]));
		for (const row of await readByIds(connection.api, { route, query: { _fields: 'id,meta' } }, [...byId.keys()])) {
			Object.assign(byId.get(row.id) ?? {}, { meta: { footnotes: text(fields(row.meta).footnotes) } });
		}
	}
}
