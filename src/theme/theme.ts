import type { Attributes } from '../blocks/block.ts';
import type { Registry } from '../blocks/block-type.ts';
import type { Inputs } from '../cache/inputs.ts';
import type { KeyedTag } from '../html/head.ts';
import type { Environment } from '../site/environment.ts';
import { directionOf } from '../site/languages.ts';
import type { SourceTheme } from '../site/source.ts';
import { lazy } from '../values/collections.ts';
import { hashOf } from '../values/hash.ts';
import { at } from '../values/json-path.ts';
import { layersOf } from './hosted/layers.ts';
import { resetCss } from './hosted/reset.ts';
import { hostingOf } from './hosted/sheet.ts';
import { withoutLook } from './hosted/without-look.ts';
import { type JoinedSheets, joinSheets } from './joined-sheets.ts';
import { holderClasses, loadLiveSheets } from './live/live-sheets.ts';
import type { StylesOption } from './options.ts';
import { PageStyles, type StyledPage } from './page-styles.ts';
import { createSheets } from './sheets.ts';
import { type ThemeFilters, themeFilters } from './theme-files/filters.ts';
import { findTheme } from './theme-files/find-theme.ts';
import { loadFonts } from './theme-files/fonts.ts';
import { themeFromSource } from './theme-files/from-source.ts';
import { activeTheme } from './theme-files/identity.ts';
import { type ThemeMarkup, trackMarkup } from './theme-files/markup.ts';
import { readScripts, scriptTags } from './theme-files/scripts.ts';
import { createThemeAssets } from './theme-files/theme-assets.ts';
import { mergeThemeJson } from './theme-json/merge.ts';
import { settingAt } from './theme-json/presets.ts';
import { type Viewports, viewportsOf } from './viewports.ts';

export interface Theme extends ThemeMarkup, ThemeFilters {
	/** Whether the user or the source gave a theme. Without one, the built-in layout styles the content. */
	readonly isCustom: boolean;
	readonly isRtl: boolean;
	/** The folder name that the theme has in WordPress, if its folder or the source tells it. */
	readonly slug: string | undefined;
	/** The same for its parent, if it is a child theme. */
	readonly parentSlug: string | undefined;
	/** Changes with anything in the theme that a page could show, but for its templates, parts and patterns. */
	readonly fingerprint: string;
	/** The files and folders that it was read from. */
	readonly files: readonly string[];
	/** The merged `settings` of theme.json. Presets are grouped by origin: `default`, `theme` and `custom`. */
	readonly settings: Readonly<Attributes>;
	/** The merged `styles`. */
	readonly styles: Readonly<Attributes>;
	/** The viewports that a block can have other styles in. */
	readonly viewports: Viewports;
	/** A setting by its dotted path, such as `layout.contentSize`: the block type's own, else the global one. */
	setting(path: string, blockName?: string): unknown;
	/** A style by its dotted path, such as `spacing.blockGap`: the global one, or only this block type's. */
	style(path: string, blockName?: string): unknown;
	/** The tags that load the theme's own scripts, which become assets of the page. */
	scriptTags(page: StyledPage): KeyedTag[];
	/** The links that preload the fonts which every page of the theme shows. */
	readonly fontPreloads: readonly KeyedTag[];
	/** The files that stand for the small sheets of a block theme's whole pages. */
	joinedSheets(): JoinedSheets;
	/** The font, image or video in the theme's folder that a URL in WordPress leads to. */
	fileAt(url: URL): string | undefined;
	createPageStyles(page: StyledPage): PageStyles;
}

export async function loadTheme(
	environment: Environment,
	options: { theme?: string | URL | false; styles: StylesOption; images?: { uploads?: string } | false },
	registry: Registry,
	source: SourceTheme = {},
): Promise<Theme> {
	const { site, assets } = environment;
	const isOff = options.theme === false;
	const isRtl = directionOf(site.settings) === 'rtl';
	// Each language loads the theme, and its translations make other answers.
	const tracker: Pick<Inputs, 'track'> = {
		track: (name, read) => environment.inputs.track(`${name} ${site.settings.language}`, read),
	};
	const given = options.theme ? findTheme(options.theme, environment.root) : undefined;
	const { slug, userStyles, customizerCss } = activeTheme(
		given?.isFolder ? given.path : undefined,
		source,
		environment,
	);
	const theme = given
		? (await import('./theme-files/read-theme.ts')).readTheme(given, slug, environment, registry)
		: themeFromSource(source);
	const themeAssets = createThemeAssets(
		environment,
		theme,
		[source.url ?? [], source.parentUrl ?? []].flat(),
		options.images ? options.images.uploads : undefined,
	);
	const parentSlug = given?.isFolder ? theme.parentSlug : source.parentUrl?.split('/').findLast(Boolean);
	const merged = mergeThemeJson(theme.jsons, userStyles ?? {}, registry);
	const { settings } = merged;

	const hasLook = options.styles.theme;
	const inCss = async (css: string, keepsLook = hasLook): Promise<string> =>
		isOff ? '' : themeAssets.inCss(keepsLook ? css : withoutLook(css));
	const styles = isOff ? merged.styles : await themeAssets.inStyles(merged.styles);
	const blockSheets = new Map<string, string>();
	for (const [name, sheet] of theme.css.blockSheets ?? []) blockSheets.set(name, await inCss(sheet));
	const fonts = isOff || !hasLook ? undefined : await loadFonts({ settings, styles }, themeAssets);
	const css = {
		...theme.css,
		blockSheets,
		global: theme.css.global && (await inCss(theme.css.global)),
		early: await inCss(theme.css.early ?? ''),
		own: await inCss(theme.css.own ?? ''),
		customizer: await inCss(customizerCss ?? ''),
		fonts: fonts?.css ?? '',
	};
	const viewports = viewportsOf(settings.viewport).narrow;
	const sheets = createSheets({ json: { settings, styles }, registry, viewports }, css, { isRtl, hasLook });
	const live = await loadLiveSheets(
		source,
		options.theme === undefined ? source.look : undefined,
		registry,
		(css, isThemes) => inCss(css, hasLook || !isThemes),
	);
	const hosting = hostingOf(options.styles, live.common && holderClasses(live.common));
	const confinement =
		options.styles.scope === 'content'
			? {
					reset: { name: 'reset', css: resetCss(options.styles, settings.layout), rewrite: String },
					hintsLayer: layersOf(options.styles).below.hints,
				}
			: undefined;
	const shared = { sheets, live, assets, themeAssets: themeAssets.finish(), isOff, hasLook, hosting, confinement };
	const maps = [css.blockStyles, blockSheets, css.variations].map((map) => [...(map ?? [])]);
	const inputs = [
		slug,
		parentSlug,
		theme.code?.hooks.names,
		[...(theme.code?.registered.bindings.keys() ?? [])],
		source.areas,
		settings,
		styles,
		css,
		maps,
		shared.themeAssets,
		live.common,
	];
	return {
		isCustom: !isOff && (theme.jsons[0] ?? live.common ?? at(settings, 'layout', 'contentSize')) !== undefined,
		isRtl,
		slug,
		parentSlug,
		fingerprint: hashOf(JSON.stringify(inputs), 32),
		files: theme.files,
		settings,
		styles,
		viewports,
		setting: (path, blockName = '') => settingAt(settings, blockName, ...path.split('.')),
		style: (path, blockName) => at(blockName ? at(styles, 'blocks', blockName) : styles, ...path.split('.')),
		...trackMarkup(theme, themeAssets, tracker),
		...themeFilters(theme.code, source, tracker),
		scriptTags: (page) => scriptTags(theme.code ? readScripts(theme.code) : (source.assets?.scripts ?? []), page),
		// A live site's own CSS has its fonts and global styles, and sheets in layers are written in the body.
		fontPreloads: live.common ? [] : (fonts?.preloads ?? []),
		joinedSheets: lazy(() => joinSheets(isOff || live.common || hosting ? undefined : sheets, assets)),
		fileAt: ({ pathname }) => themeAssets.fileAt(pathname),
		createPageStyles: (page) => new PageStyles(page, shared),
	};
}
