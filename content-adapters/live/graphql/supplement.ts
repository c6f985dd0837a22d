import { GutenbergError } from '../../../src/errors/error.ts';
import type { Settings } from '../../../src/site/settings-model.ts';
import { isOutage } from '../connection/answer.ts';
import type { SyncContext } from '../connection/sync-context.ts';
import { flat, folderOn, texts } from '../connection/values.ts';
import { restSurvey } from '../pulse/questions.ts';
import { type Connection, connect } from '../rest-api/discover.ts';
import { listEntries } from '../rest-api/entries.ts';
import type { ListedEntry } from '../rest-api/entry-fields.ts';
import { type RenderEpoch, readEpoch } from '../rest-api/epoch.ts';
import { readOptions, toSettings } from '../rest-api/settings.ts';
import { isReusable, type RestTaxonomy, type RestType, readTypes } from '../rest-api/types.ts';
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
	taxonomies: RestTaxonomy[];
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
	const url = new URL('?rest_route=/', folderOn(session.settings.url, home));
	let connection: Connection;
	let types: RestType[];
	let taxonomies: RestTaxonomy[];
	try {
		connection = await connect({ ...session, settings: { ...session.settings, url } });
		({ types, taxonomies } = await readTypes(connection.api));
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
	await context.takePulse?.(await restSurvey(connection, types, taxonomies));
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
		taxonomies,
		settings,
		design,
		parts,
		state: { root: api.root.href, namespaces: texts(index.namespaces), design: design.state, rendering },
	};
}
