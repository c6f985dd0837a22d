import type { SourceEntry, SourceSite } from '../../src/site/source.ts';
import { faultOfStatus } from '../live/answer.ts';
import { digest, type Snapshot } from '../live/cache.ts';
import { isExpired } from '../live/changes.ts';
import { type PublicPage, readPublicPage, unlessOffSite } from '../live/public-page.ts';
import { fields, text } from '../live/values.ts';
import { readThemeCss } from '../visitor/theme-css.ts';
import type { Connection } from './discover.ts';
import { readBlockNames, readBlockTypes, readPatterns, readTemplateParts } from './registered.ts';
import { onApiOrigin } from './settings.ts';
import { readActiveTheme, readTheme, readUserStyles } from './theme.ts';

/** When the theme and the block types were read, and a digest of the cheap answers that change with them. */
export interface DesignState {
	signature: string;
	fetchedAt: number;
	language?: string;
}

export interface Design extends Pick<SourceSite, 'theme' | 'blockTypes' | 'patterns'> {
	state: DesignState;
}

async function readHomePage({ api, index }: Connection): Promise<PublicPage | 'failing' | undefined> {
	const home = text(index.home);
	const url = onApiOrigin(api, home, home && `${home}/`);
	const response = url && (await unlessOffSite(api.session.request(url)));
	// The theme of a headless site may be broken while its API works.
	if (response && faultOfStatus(response.status)) return 'failing';
	return response?.status === 200 ? readPublicPage(response) : undefined;
}

/** These answers are large and seldom change, so they are kept until the theme or the plugins do, or for a day. */
export async function readDesign(
	connection: Connection,
	types: unknown,
	last: Snapshot<{ design?: DesignState }> | undefined,
): Promise<Design> {
	const { api, index, now } = connection;
	const [active, blockNames] = await Promise.all([readActiveTheme(api), readBlockNames(api)]);
	const userStyles = await readUserStyles(api, active);
	const signature = digest([index.home, index.namespaces, types, active, blockNames]);
	if (last?.state.design?.signature === signature && !isExpired(last.state.design.fetchedAt, now)) {
		const { theme, blockTypes, patterns } = last.site;
		return { theme: theme && { ...theme, userStyles }, blockTypes, patterns, state: last.state.design };
	}
	const home = connection.page ?? (await readHomePage(connection));
	const page = home === 'failing' ? undefined : home;
	const [theme, blockTypes] = await Promise.all([readTheme(api, active, page, index), readBlockTypes(api)]);
	const isClassic = active.is_block_theme === false || undefined;
	// Otherwise all of the theme's CSS is read from its pages.
	const isRead = api.isSignedIn && theme?.json && !isClassic && page;
	const own = isRead ? await readThemeCss(connection, page, { ...theme, userStyles }) : undefined;
	const hasCoreLook = fields(active.theme_supports)['wp-block-styles'] === true || undefined;
	// A page that failed is tried again by the next sync.
	const state =
		home === 'failing' || own?.isWhole === false
			? { signature: '', fetchedAt: now, language: page?.language ?? last?.state.design?.language }
			: { signature, fetchedAt: now, language: page?.language };
	return { theme: theme && { ...theme, userStyles, isClassic, hasCoreLook, ...own?.css }, blockTypes, state };
}

/** Registered patterns and template parts, if any content refers to one. */
export async function readReferenced(
	{ api }: Connection,
	entries: readonly SourceEntry[],
	design: Design,
): Promise<{ patterns: SourceSite['patterns']; parts: SourceEntry[] }> {
	const uses = (...names: string[]): boolean =>
		api.isSignedIn && entries.some(({ content }) => names.some((name) => content.includes(`<!-- wp:${name} `)));
	if (!uses('pattern', 'template-part')) return { patterns: undefined, parts: [] };
	// Either may refer to the other.
	return { patterns: design.patterns ?? (await readPatterns(api)), parts: await readTemplateParts(api) };
}
