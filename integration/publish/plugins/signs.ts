/** Gathers what a site shows of its plugins. */
import { isInternalType, PART_TYPES } from '../../../src/site/known-types.ts';
import { isProtectedKey } from '../../../src/site/privacy.ts';
import type { SourceSite } from '../../../src/site/source.ts';
import type { OpenSite } from '../project.ts';

export interface Sign {
	kind: 'folder' | 'route' | 'block' | 'type' | 'meta';
	/** A folder, the namespace of routes, a block type, a post type or a key. */
	name: string;
}

const CORE_ROUTES = /^(?:wp|oembed|batch|wp-(?:site-health|block-editor|abilities|sync))$/;
const CORE_BLOCKS = /^core(?:-embed)?$/;
/** WordPress's own keys, its importers', and those under which a sync keeps fields of the REST API. */
const CORE_META = /^_(?:wp_|edit_|menu_item_|oembed_|thumbnail_id$|pingme$|encloseme$|trackbackme$|format_|wxr_|rest:)/;
const FOLDER = /\\?\/(?:mu-)?plugins\\?\/([\w.-]+)\\?\//g;

export const namespaceOf = (name: string): string => name.split('/', 1)[0] ?? name;

/** A site may rename wp-content, but other hosts' paths have "plugins" too. */
async function foldersOf({ publicSite, settings, theme }: SourceSite): Promise<string[]> {
	const home = settings?.home;
	const page = home && (await publicSite?.page(`${home}/`));
	const sheets = Object.values(theme?.stylesheets ?? {}).flatMap(({ url }) => url ?? []);
	const text = [typeof page === 'object' ? page.body().toString() : '', ...sheets].join(' ');
	const isOwn = (index: number): boolean => /(?:wp-content|\/app)$/.test(text.slice(Math.max(0, index - 10), index));
	return [...text.matchAll(FOLDER)].flatMap(({ 1: folder = '', index }) => (isOwn(index) ? folder : []));
}

/** Only the keys are read, since an export keeps long values on disk. */
function metaKeysOf({ entries }: SourceSite): string[] {
	const keys = new Set<string>();
	for (const { meta = {} } of entries) for (const key of Object.keys(meta)) keys.add(key);
	// Plugins for custom fields keep a protected twin of each, whose name is the user's.
	return [...keys].filter((key) => !CORE_META.test(key) && !(isProtectedKey(key) && keys.has(key.slice(1))));
}

export async function signsOf({ source }: OpenSite, blockNames: readonly string[]): Promise<Sign[]> {
	const blocks = [...blockNames, ...(source.blockTypes ?? []).map(({ name }) => String(name))];
	const types = [...new Set(source.entries.map(({ type = 'post' }) => type))];
	const all: Record<Sign['kind'], string[]> = {
		folder: await foldersOf(source),
		route: (source.pluginApi?.namespaces ?? []).map(namespaceOf).filter((it) => !CORE_ROUTES.test(it)),
		block: blocks.filter((it) => !CORE_BLOCKS.test(namespaceOf(it))),
		type: types.filter((it) => it !== 'post' && it !== 'page' && !PART_TYPES.has(it) && !isInternalType(it, [])),
		meta: metaKeysOf(source),
	};
	return Object.entries(all).flatMap(([kind, names]) =>
		[...new Set(names)].sort().map((name) => ({ kind: kind as Sign['kind'], name })),
	);
}
