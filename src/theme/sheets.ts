import { crc32 } from 'node:zlib';
import { ASSET_FOLDER, type Assets } from '../cache/assets.ts';
import { withoutScript, withoutTags } from '../css/sanitize.ts';
import { kebabCase, textOf } from '../css/write.ts';
import { type KeyedTag, keyedTag } from '../html/head.ts';
import { lazy, remembered } from '../values/collections.ts';
import { hashOf } from '../values/hash.ts';
import { at, isFilled } from '../values/json-path.ts';
import { coreCss } from './core-css.ts';
import { SELF } from './generated-class.ts';
import { withoutLook, withPageGreys } from './hosted/without-look.ts';
import { blockCss, type StyleSource, variationCss } from './theme-json/block-css.ts';
import { globalCss } from './theme-json/global-css.ts';
import { blockEntries } from './theme-json/presets.ts';

/** CSS that is the same on every page that has it. */
export interface Sheet {
	/** Its place among the sheets of its kind, where that does not depend on the page. */
	readonly order?: number;
	readonly name: string;
	readonly css: string;
	/** It links to images that each page must have copied. */
	readonly hasImages?: boolean;
	/** The tag that loads it, and its file if it has one, once a page has needed them. */
	written?: { tag?: KeyedTag; asset?: string };
	/** Gives what is written, where that is not the same as for any other sheet. */
	readonly rewrite?: (css: string) => string;
	/** The last text that was rewritten, and the result. One with images is written for each page, most often alike. */
	rewritten?: { from: string; to: string };
	/** Its rules for the elements of components, once a page with confined CSS has needed them. */
	forComponents?: Sheet;
}

/** The CSS that a theme has beside its theme.json. */
export interface ThemeCss {
	/** Takes the place of all that theme.json would give. */
	global?: string;
	/** The theme's style.css, and the other stylesheets that it has for every page. */
	own?: string;
	/** Those that it loads before the global styles. */
	early?: string;
	/** The `inline_style` of its `register_block_style()` calls, by block type. */
	blockStyles?: ReadonlyMap<string, string>;
	/** What it loads with `wp_enqueue_block_style()`, by block type. */
	blockSheets?: ReadonlyMap<string, string>;
	/** Finished rules of block style variations, by block type and name. `SELF` stands for their class. */
	variations?: ReadonlyMap<string, string>;
	/** It supports `wp-block-styles`, which loads core's `theme.css` of each block. */
	hasCoreLook?: boolean;
}

/** A URL that is not embedded, not a filter of the page, and not among the assets already. */
const IMAGE_URL = new RegExp(`url\\((?![\\s"']*(?:data:|#)|[^()]{0,200}/${ASSET_FOLDER}/)`, 'i');

/** A sheet under this many characters costs less in the page than as a request. */
const INLINE_LIMIT = 1024;

export function sheet(name: string, css: string): Sheet {
	return { name, css, hasImages: IMAGE_URL.test(css) };
}

export const isInline = ({ name, css }: Pick<Sheet, 'name' | 'css'>): boolean => !name || css.length < INLINE_LIMIT;

/** The tag that loads CSS, and its file if it gets one. */
export function sheetTag(name: string, css: string, assets: Assets): { tag: KeyedTag; asset?: string } {
	if (isInline({ name, css }))
		return { tag: { key: `style ${css.length} ${crc32(css)}`, tag: 'style', html: withoutTags(css) } };
	const asset = assets.add(`${name}.css`, css);
	return { tag: keyedTag('link', { rel: 'stylesheet', href: assets.url(asset) }), asset };
}

export type Sheets = ReturnType<typeof createSheets>;

/** A site's shared stylesheets. Each is worked out when the first page asks for it. */
export function createSheets(
	source: StyleSource,
	theme: ThemeCss & { fonts: string; customizer: string },
	{ isRtl, hasLook }: { isRtl: boolean; hasLook: boolean },
) {
	const { json, registry } = source;
	const ofTheme = hasLook ? String : withoutLook;
	// Themes and core know a right-to-left site by a class on `<body>`, which the user's layout may not set.
	const siteSheet = (name: string, css: string): Sheet =>
		sheet(name, isRtl ? css.replace(/\.rtl(?=[\s,){:>])/g, ':is(body,.rtl)') : css);
	const themeBlocks = (theme.global === undefined ? blockEntries(json.styles) : []).map(
		([name, node], order) =>
			[
				name,
				lazy(() => ({ ...siteSheet(`theme-${kebabCase(name)}`, ofTheme(blockCss(name, node, source))), order })),
			] as const,
	);
	const blocks = new Map<string, Sheet[]>();
	const variations = new Map<string, Sheet>();
	const engine = new Map<string, Sheet>();

	function ofCore(slug: string): string {
		const style = coreCss(`${slug}/style`, isRtl);
		const look = theme.hasCoreLook ? ofTheme(coreCss(`${slug}/theme`, isRtl)) : '';
		return (hasLook ? style : withPageGreys(slug, style)) + look;
	}

	/** Core's stylesheets of a block type, with the CSS of its registered block styles and the theme's stylesheet for it. */
	function ofType(name: string): Sheet {
		const type = registry.get(name);
		const slug = type && name.startsWith('core/') ? name.slice(5) : undefined;
		const core = slug ? ofCore(slug) : '';
		const registered =
			theme.blockStyles?.get(name) ?? (type?.styles ?? []).map((it) => textOf(at(it, 'inline_style'))).join('');
		const added = withoutScript(registered + (theme.blockSheets?.get(name) ?? ''));
		return siteSheet(`block-${kebabCase(slug ?? name)}`, core + added);
	}

	/** A core block also loads the sheets of the blocks that `style` in its block.json names. */
	function withHandles(name: string): Sheet[] {
		const handles = name.startsWith('core/') ? [registry.get(name)?.style ?? []].flat() : [];
		const names = new Set([name, ...handles.map((handle) => String(handle).replace(/^wp-block-/, 'core/'))]);
		return [...names].map(ofType).filter(({ css }) => css);
	}

	return {
		fonts: { name: 'fonts', css: theme.fonts, hasImages: false },
		own: siteSheet('theme', withoutScript(theme.own ?? '')),
		global: lazy(() => {
			const css = theme.global ?? globalCss(source) + theme.customizer + (textOf(json.styles.css) ?? '');
			return siteSheet('global', coreCss('common', isRtl) + withoutScript((theme.early ?? '') + ofTheme(css)));
		}),
		ofBlock: (name: string): Sheet[] => remembered(blocks, name, withHandles),
		/** Core's sheet of a block, unless the theme adds rules to it. */
		ofUnchangedBlock(slug: string): Sheet | undefined {
			const found = ofType(`core/${slug}`);
			return found.css && found.css === siteSheet('', ofCore(slug)).css ? found : undefined;
		},
		allThemeBlocks: (): Sheet[] => themeBlocks.map(([, make]) => make()),
		ofEngine: (name: string, css: string): Sheet => remembered(engine, css, () => ({ name, css })),
		/** The theme's rules for these block types, in the order of theme.json. */
		ofThemeBlocks: (names: ReadonlySet<string>): Sheet[] =>
			themeBlocks.filter(([name]) => names.has(name)).map(([, make]) => make()),
		/**
		 * The rules of a block style variation, in a sheet that is named after their class. Each depth of nesting has a
		 * class of its own, so that an inner section can follow an outer one in the cascade.
		 */
		ofVariation(name: string, variation: string, depth: number): Sheet | undefined {
			const node = at(json.styles, 'blocks', name, 'variations', variation);
			if (!isFilled(node) || !/^[\w-]+$/.test(variation)) return undefined;
			const found = remembered(variations, `${name} ${variation} ${depth}`, (key) => {
				const className = `is-style-${variation}--${hashOf(key, 6)}`;
				const finished = theme.variations?.get(`${name} ${variation}`)?.replaceAll(SELF, `.${className}`);
				const css = finished ? withoutScript(finished) : variationCss(name, node, className, source);
				return { ...siteSheet(className, css), order: depth };
			});
			return found.css ? found : undefined;
		},
	};
}
