import { GutenbergError } from '../../../src/errors/error.ts';
import type { Settings, SourceEntry } from '../../../src/site/source.ts';
import { keysNamedBy, type SourceExtension } from '../../../src/site/source-rules.ts';
import { valueAt } from '../../../src/values/json.ts';
import { isOutage } from '../connection/answer.ts';
import type { SyncContext } from '../connection/sync-context.ts';
import { flat, texts } from '../connection/values.ts';
import { type Connection, connect } from '../rest-api/discover.ts';
import { listEntries } from '../rest-api/entries.ts';
import { type ListedEntry, metaOf, namedBy, TEMPLATE_KEY } from '../rest-api/entry-fields.ts';
import { type RenderEpoch, readEpoch } from '../rest-api/epoch.ts';
import { readByIds } from '../rest-api/lists.ts';
import { readOptions, toSettings } from '../rest-api/settings.ts';
import { isReusable, type RestType, readTypes } from '../rest-api/types.ts';
import { type Design, type DesignState, readDesign } from '../sync/design.ts';

export interface SupplementState {
	root?: string;
	namespaces?: string[];
	design?: DesignState;
	rendering?: RenderEpoch;
}

/** What WPGraphQL has no field for: the theme, block types, synced patterns, navigation menus and footnotes. */
export interface Supplement {
	connection: Connection;
	types: RestType[];
	settings: Partial<Settings>;
	design: Design;
	parts: ListedEntry[];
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
		flat(types.filter(isReusable).map((type) => listEntries(api, type, context))),
	]);
	const settings = toSettings({ language: design.state.language, ...options });
	return {
		connection,
		types,
		settings,
		design,
		parts,
		state: { root: api.root.href, namespaces: texts(index.namespaces), design: design.state, rendering },
	};
}

/** A built-in extension is there for every site, so one entry tells whether its plugin is, before all are read for its fields. */
async function extensionsInUse(
	{ connection, types }: Supplement,
	entries: readonly SourceEntry[],
	extensions: readonly SourceExtension[],
): Promise<SourceExtension[]> {
	const builtIn = extensions.filter(({ source }) => source?.amend && source.restFields);
	const type = types.find((it) => !isReusable(it) && entries.some((entry) => entry.type === it.name));
	const id = entries.find((entry) => entry.type === type?.name)?.id;
	const query = { _fields: ['id', ...namedBy(builtIn, 'restFields')] };
	const [row] =
		type && id && builtIn.length > 0 ? await readByIds(connection.api, { route: type.route, query }, [id]) : [];
	const isShown = (field: string): boolean => valueAt(row, ...field.split('.')) !== undefined;
	return extensions.filter((it) => !builtIn.includes(it) || it.source?.restFields?.some(isShown));
}

/** WPGraphQL has no meta. This adds what is needed of it: an entry's footnotes, its template if the site's were read, and what extensions name. */
export async function addMeta(
	supplement: Supplement,
	entries: readonly SourceEntry[],
	all: readonly SourceExtension[],
	hasTemplates: boolean,
): Promise<void> {
	const { connection, types } = supplement;
	const extensions = await extensionsInUse(supplement, entries, all);
	const restFields = namedBy(extensions, 'restFields');
	const keys = [...extensions.flatMap(keysNamedBy), ...(hasTemplates ? [TEMPLATE_KEY] : [])];
	const hasNotes = (entry: SourceEntry): boolean => !entry.isRendered && entry.content.includes('<!-- wp:footnotes');
	for (const type of types) {
		const own = entries.filter(
			(it) => it.type === type.name && (hasNotes(it) || (keys.length > 0 && !isReusable(type))),
		);
		const byId = new Map(own.map((entry) => [entry.id ?? 0, entry]));
		const query = { _fields: ['id', 'template', 'meta', ...restFields] };
		for (const row of await readByIds(connection.api, { route: type.route, query }, [...byId.keys()])) {
			const entry = byId.get(row.id);
			const isWanted = ([key]: [string, unknown]): boolean => keys.includes(key) || key === 'footnotes';
			if (entry) entry.meta = Object.fromEntries(Object.entries(metaOf(row, extensions)).filter(isWanted));
		}
	}
}
