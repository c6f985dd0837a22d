import { readJson } from '../../../src/http/json.ts';
import type { SourceTheme } from '../../../src/site/source.ts';
import { asList, asObject, isObject, type JsonObject } from '../../../src/values/json.ts';
import { mergeDeep } from '../../../src/values/json-path.ts';
import { mayBeTemporary, requestFile } from '../connection/public-file.ts';
import type { PublicPage } from '../connection/public-page.ts';
import { text } from '../connection/values.ts';
import type { Api } from './api.ts';
import { onApiOrigin } from './settings.ts';

const MAX_DEPTH = 12;

/** The active theme's record, which any role that can edit may read. */
export async function readActiveTheme(api: Api): Promise<JsonObject> {
	const _fields =
		'stylesheet,template,version,stylesheet_uri,screenshot,is_block_theme,theme_supports.wp-block-styles,default_template_part_areas,_links';
	if (!api.isSignedIn) return {};
	return asObject(
		asList(await api.optional('wp/v2/themes', { status: 'active', _fields }, { expects: 'something' }))[0],
	);
}

export function userStylesRoute(active: JsonObject): string | undefined {
	const link = asObject(asList(asObject(active._links)['wp:user-global-styles'])[0]);
	const id = /\d+$/.exec(text(link.href)?.slice(-20) ?? '')?.[0];
	return id && `wp/v2/global-styles/${id}`;
}

/** What the site editor saved, and whether the role may read that. On WordPress 6.5, only an administrator may. */
export async function readUserStyles(
	api: Api,
	active: JsonObject,
): Promise<{ userStyles?: JsonObject; mayRead: boolean }> {
	const route = userStylesRoute(active);
	const answer = route && (await api.optional(route, { _fields: 'settings,styles' }, { expects: 'something' }));
	const { settings, styles } = asObject(answer);
	const saved = { settings: asObject(settings), styles: asObject(styles) };
	const hasAny = Object.keys({ ...saved.settings, ...saved.styles }).length > 0;
	return { userStyles: hasAny ? { version: 3, ...saved } : undefined, mayRead: Boolean(answer) };
}

/** The API keys each list of presets by origin, where a theme.json holds the theme's own. */
function withOwnPresets(settings: JsonObject, depth = 0): JsonObject {
	const entries = Object.entries(settings).flatMap(([key, value]): [string, unknown][] => {
		if (!isObject(value) || key === 'custom' || depth > MAX_DEPTH) return [[key, value]];
		if (key === 'spacingScale') return [[key, value.theme ?? value.default ?? value]];
		if (!Array.isArray(value.theme ?? value.default)) return [[key, withOwnPresets(value, depth + 1)]];
		return value.theme ? [[key, value.theme]] : [];
	});
	return Object.fromEntries(entries);
}

/** Most web servers hand out a theme's files to anyone. Undefined after a failure that may be temporary. */
async function readThemeFile(api: Api, home: string | undefined, folder: string): Promise<JsonObject | undefined> {
	const url = onApiOrigin(api, home, `${folder}/theme.json`);
	const file = url ? await requestFile(api.session, url) : 'absent';
	if (mayBeTemporary(file)) return undefined;
	const json = typeof file === 'string' ? {} : asObject(readJson(file.body));
	return 'version' in json ? json : {};
}

/** The active theme's theme.json with its parent's, if the role may read that. */
export async function readThemeStyles(api: Api, { stylesheet }: JsonObject): Promise<JsonObject | undefined> {
	if (!text(stylesheet)) return undefined;
	const merged = asObject(await api.optional(`wp/v2/global-styles/themes/${stylesheet}`, {}, { expects: 'something' }));
	if (!isObject(merged.settings)) return undefined;
	const version = 'defaultFontSizes' in asObject(merged.settings.typography) ? 3 : 2;
	return { version, settings: withOwnPresets(merged.settings), styles: asObject(merged.styles) };
}

export interface ThemeReading {
	theme?: SourceTheme;
	/** Its theme.json is from the API. */
	isFromApi?: boolean;
	/** The theme.json that the server did not give. */
	unanswered?: string;
}

/** The theme's theme.json: from the API where the role may read it, else from the theme's public folder. */
export async function readTheme(
	api: Api,
	active: JsonObject,
	page: PublicPage | undefined,
	index: JsonObject,
): Promise<ThemeReading> {
	const named = (prefix: string): string | undefined =>
		page?.bodyClasses.find((name) => name.startsWith(prefix))?.slice(prefix.length);
	const parent = text(active.template) ?? named('wp-theme-');
	const slug = text(active.stylesheet) ?? named('wp-child-theme-') ?? parent ?? [...(page?.themes.keys() ?? [])].at(-1);
	if (slug === undefined) return {};
	const folderOf = (name: string): string =>
		page?.themes.get(name) ?? `${text(index.url) ?? api.root.origin}/wp-content/themes/${name}`;
	const url = text(active.stylesheet_uri) ?? folderOf(slug);
	const parentUrl = parent && parent !== slug ? folderOf(parent) : undefined;

	const fromApi = api.isSignedIn ? await readThemeStyles(api, { stylesheet: slug }) : undefined;
	if (fromApi) return { theme: { slug, url, parentUrl, json: fromApi }, isFromApi: true };
	let json: JsonObject = {};
	for (const folder of parentUrl ? [parentUrl, url] : [url]) {
		const file = await readThemeFile(api, text(index.home), folder);
		if (!file) return { theme: { slug, url, parentUrl }, unanswered: `${folder}/theme.json` };
		json = mergeDeep(json, file);
	}
	return { theme: { slug, url, parentUrl, json: 'version' in json ? json : undefined } };
}
