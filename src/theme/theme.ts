import type { Attributes } from '../blocks/block.ts';
import type { Registry } from '../blocks/block-type.ts';
import { markVolatile } from '../cache/inputs.ts';
import type { Environment } from '../site/environment.ts';
import type { Site } from '../site/model.ts';
import type { SourceTheme } from '../site/source.ts';
import { hashOf } from '../values/hash.ts';
import { at } from '../values/json-path.ts';
import { isRightToLeft } from './direction.ts';
import { loadLiveSheets } from './live/live-sheets.ts';
import { PageStyles, type StyledPage } from './page-styles.ts';
import { createSheets } from './sheets.ts';
import { fontFaces } from './theme-files/fonts.ts';
import { themeFromSource } from './theme-files/from-source.ts';
import { readTheme, type TemplatePart } from './theme-files/read-theme.ts';
import { createThemeAssets } from './theme-files/theme-assets.ts';
import { mergeThemeJson } from './theme-json/merge.ts';
import { settingAt } from './theme-json/presets.ts';
import { type Viewports, viewportsOf } from './viewports.ts';

export interface Theme {
	/** Whether the user or the source gave a theme. Without one, the built-in layout styles the content. */
	readonly isCustom: boolean;
	readonly isRtl: boolean;
	/** The folder name of the source's active theme, if it tells one. */
	readonly slug: string | undefined;
	/** Changes with anything in the theme that a page could show. */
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
	/** A template part in the theme's folder. */
	templatePart(slug: string): TemplatePart | undefined;
	/** The markup of a pattern in the theme's folder. The theme's images in it become assets of the page. */
	pattern(name: string, page: StyledPage): string | undefined;
	createPageStyles(page: StyledPage): PageStyles;
}

/** WordPress keeps one entry for each theme. Where the active one is not known, it is taken to be the last changed. */
function customizerCss(site: Site, slug: string | undefined): string {
	const [entry] = site.query({ type: 'custom_css', slug, orderBy: 'modified', order: 'desc', limit: 1 }).posts;
	return entry ? site.content(entry.id) : '';
}

export async function loadTheme(
	environment: Environment,
	options: { theme?: string | URL | false },
	registry: Registry,
	source: SourceTheme = {},
): Promise<Theme> {
	const { site, assets } = environment;
	const isOff = options.theme === false;
	const isRtl = isRightToLeft(site.settings.language);
	const theme = options.theme ? readTheme(options.theme, environment) : themeFromSource(source);
	const themeAssets = createThemeAssets(environment, theme.folders, [source.url ?? [], source.parentUrl ?? []].flat());
	const merged = mergeThemeJson(theme.jsons, source.userStyles ?? {}, registry);
	const { settings } = merged;

	const inCss = async (css: string): Promise<string> => (isOff ? '' : themeAssets.inCss(css));
	const styles = isOff ? merged.styles : await themeAssets.inStyles(merged.styles);
	const blockSheets = new Map<string, string>();
	for (const [name, sheet] of theme.css.blockSheets ?? []) blockSheets.set(name, await inCss(sheet));
	const css = {
		...theme.css,
		blockSheets,
		global: theme.css.global && (await inCss(theme.css.global)),
		own: await inCss(theme.css.own ?? ''),
		customizer: await inCss(source.customizerCss ?? customizerCss(site, source.slug)),
		fonts: isOff ? '' : await fontFaces(settings, themeAssets),
	};
	const viewports = viewportsOf(settings.viewport).narrow;
	const sheets = createSheets({ json: { settings, styles }, registry, viewports }, css, isRtl);
	const live = await loadLiveSheets(source, options.theme === undefined ? source.look : undefined, registry, inCss);
	const shared = { sheets, live, assets, themeAssets: themeAssets.finish(), isOff };
	const maps = [css.blockStyles, blockSheets, css.variations, theme.parts].map((map) => [...(map ?? [])]);
	const inputs = [source.slug, settings, styles, css, maps, shared.themeAssets, live.common];
	return {
		isCustom: !isOff && (theme.jsons[0] ?? live.common ?? at(settings, 'layout', 'contentSize')) !== undefined,
		isRtl,
		slug: source.slug,
		fingerprint: hashOf(JSON.stringify(inputs), 32),
		files: theme.files,
		settings,
		styles,
		viewports,
		setting: (path, blockName = '') => settingAt(settings, blockName, ...path.split('.')),
		style: (path, blockName) => at(blockName ? at(styles, 'blocks', blockName) : styles, ...path.split('.')),
		templatePart: (slug) => theme.parts?.get(slug),
		pattern(name, page) {
			// A pattern and its images are files that are read only now.
			markVolatile();
			const markup = theme.pattern?.(name, page.report);
			return markup && themeAssets.inMarkup(markup, page);
		},
		createPageStyles: (page) => new PageStyles(page, shared),
	};
}
