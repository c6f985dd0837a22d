import type { SourceEntry, SourceSite, SourceTheme } from '../../../src/site/source.ts';
import { asList, asObject, type JsonObject } from '../../../src/values/json.ts';
import { digest } from '../connection/cache.ts';
import { isExpired } from '../connection/changes.ts';
import { type FetchFailure, mayBeTemporary, requestPage } from '../connection/public-file.ts';
import { type PublicPage, readPublicPage } from '../connection/public-page.ts';
import type { SyncContext } from '../connection/sync-context.ts';
import { text } from '../connection/values.ts';
import { readThemeCss } from '../public-pages/theme-css.ts';
import type { Connection } from '../rest-api/discover.ts';
import { readBlockNames, readBlockTypes, readPatterns } from '../rest-api/registered.ts';
import { homePageUrl } from '../rest-api/settings.ts';
import { readTemplates } from '../rest-api/templates.ts';
import { readActiveTheme, readTheme, readThemeStyles, readUserStyles } from '../rest-api/theme.ts';

/** When the theme and the block types were read, and a digest of the cheap answers that change with them. */
export interface DesignState {
	signature: string;
	fetchedAt: number;
	language?: string;
	/** The extension whose language plugin has left its sign on the home page. */
	languagePlugin?: string;
	/** A page or a file did not come, so the next sync reads it all again. */
	isPartial?: boolean;
	/** The API refused the theme's theme.json, which the next sync asks for again. */
	lacksStyles?: boolean;
}

export interface Design extends Pick<SourceSite, 'theme' | 'blockTypes' | 'patterns'> {
	state: DesignState;
}

type DesignContext = Pick<SyncContext<{ design?: DesignState }>, 'last' | 'warn'> &
	Partial<Pick<SyncContext, 'extensions' | 'info'>>;

/** The home page's key in `Access`. */
const HOME = 'home page';

async function readHomePage({ api, index }: Connection): Promise<PublicPage | FetchFailure> {
	const url = homePageUrl(api, index);
	const response = url ? await requestPage(api.session, url) : 'absent';
	return typeof response === 'string' ? response : readPublicPage(response);
}

/** The theme, where the last sync's stands in for each part that did not come. */
async function readWholeTheme(
	connection: Connection,
	active: JsonObject,
	userStyles: JsonObject | undefined,
	{ last, warn, extensions = [] }: DesignContext,
): Promise<{ theme?: SourceTheme; state: Omit<DesignState, 'signature' | 'fetchedAt'> }> {
	const { api, index } = connection;
	const { access } = api.session;
	const home = connection.page ?? (await readHomePage(connection));
	const page = typeof home === 'string' ? undefined : home;
	const isHomeLost = !page && (mayBeTemporary(home) || access.has(HOME));
	if (page) access.add(HOME);

	const read = await readTheme(api, active, page, index);
	const before = read.theme && read.theme.slug !== last?.site.theme?.slug ? undefined : last?.site.theme;
	// A visitor learns the theme's name from the page.
	const named = read.theme ?? (isHomeLost ? before : undefined);
	const json = read.unanswered ? before?.json : named?.json;
	const isClassic = active.is_block_theme === false || undefined;
	const hasCoreLook = asObject(active.theme_supports)['wp-block-styles'] === true || undefined;
	const listed = asList(active.default_template_part_areas).map(asObject);
	const areas = listed.length > 0 ? listed.map(({ area, area_tag }) => ({ area, area_tag })) : undefined;
	const theme = named && { ...named, json, userStyles, isClassic, hasCoreLook, areas };

	// Otherwise all of the theme's CSS is read from its pages.
	const own =
		api.isSignedIn && theme?.json && !isClassic && page ? await readThemeCss(connection, page, theme) : undefined;
	const lostCss = isHomeLost ? `${text(index.home)}/` : own?.unanswered;
	const css = lostCss && before ? { ownCss: before.ownCss, customizerCss: before.customizerCss } : own?.css;
	// Many servers hand out no JSON file, and the pages' CSS then takes its place.
	const lost = lostCss ?? (before?.json && read.unanswered);
	if (lost) {
		warn(
			`${lost} did not answer, so ${before ? "the theme's styles are those of the last sync" : "pages may lack some of the theme's styles"}.`,
			`Build again when it does. ${before ? access.reset : ''}`.trim(),
		);
	}
	const signed = extensions.find(({ source }) => page && source?.languages?.pageSign?.test(page.text));
	const state = {
		languagePlugin: isHomeLost ? last?.state.design?.languagePlugin : signed?.name,
		language: isHomeLost ? last?.state.design?.language : page?.language,
		isPartial: Boolean(lostCss ?? read.unanswered) || undefined,
		lacksStyles: !read.isFromApi || undefined,
	};
	return { theme: theme && { ...theme, ...css }, state };
}

/** These answers are large and seldom change, so they are kept until the theme or the plugins do, or for a day. */
export async function readDesign(
	connection: Connection,
	types: unknown,
	context: DesignContext = { last: undefined, warn() {} },
): Promise<Design> {
	const { api, index, now } = connection;
	const { last } = context;
	const [active, blockNames] = await Promise.all([readActiveTheme(api), readBlockNames(api)]);
	const { userStyles, mayRead } = await readUserStyles(api, active);
	// Nothing tells whether any were saved, so this is no warning.
	if (active.is_block_theme === true && !mayRead) {
		context.info?.(
			"This user may not read the styles that were saved in the Site Editor, so content has the theme's own. If you changed them there, use an administrator's credentials.",
		);
	}
	const signature = digest([index.home, index.namespaces, types, active, blockNames]);
	const known = last?.isOutdated ? undefined : last?.state.design;
	const recent = known?.signature === signature && !isExpired(known.fetchedAt, now) ? known : undefined;
	if (last && recent && !recent.isPartial && !(recent.lacksStyles && (await readThemeStyles(api, active)))) {
		const { theme, blockTypes, patterns } = last.site;
		return { theme: theme && { ...theme, userStyles }, blockTypes, patterns, state: recent };
	}
	const [{ theme, state }, blockTypes] = await Promise.all([
		readWholeTheme(connection, active, userStyles, context),
		readBlockTypes(api),
	]);
	// A new time has all finished HTML fetched again, which a page that stays closed must not cause in every sync.
	return { theme, blockTypes, state: { ...state, signature, fetchedAt: recent?.fetchedAt ?? now } };
}

export interface Referenced {
	patterns: SourceSite['patterns'];
	/** Templates and template parts. */
	parts: SourceEntry[];
	/** All pages can be rendered from them. */
	hasTemplates: boolean;
}

/** A block theme's templates, and the template parts and registered patterns if they or any content refer to one. */
export async function readReferenced(
	{ api }: Connection,
	entries: readonly SourceEntry[],
	design: Design,
): Promise<Referenced> {
	if (!api.isSignedIn) return { patterns: undefined, parts: [], hasTemplates: false };
	const uses = (all: readonly SourceEntry[], name: string): boolean =>
		all.some(({ content }) => content.includes(`<!-- wp:${name} `));
	const templates = design.theme && !design.theme.isClassic ? await readTemplates(api, 'wp_template') : [];
	const hasTemplates = templates.some(({ slug }) => slug === 'index');
	// A pattern may refer to a part.
	const needsParts = hasTemplates || uses(entries, 'pattern') || uses(entries, 'template-part');
	const parts = [
		...(hasTemplates ? templates : []),
		...(needsParts ? await readTemplates(api, 'wp_template_part') : []),
	];
	const needsPatterns = uses(entries, 'pattern') || uses(parts, 'pattern');
	return { patterns: needsPatterns ? (design.patterns ?? (await readPatterns(api))) : undefined, parts, hasTemplates };
}
