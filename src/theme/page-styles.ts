import type { Registry } from '../blocks/block-type.ts';
import type { Assets } from '../cache/assets.ts';
import type { PageAssets } from '../cache/page-assets.ts';
import { confinedCss } from '../css/sanitize.ts';
import { type Declarations, isSafeValue, type Rule, rulesToCss, toStyle } from '../css/write.ts';
import type { KeyedTag } from '../html/head.ts';
import { HINTS } from '../html/scope.ts';
import type { SitePage } from '../site/page.ts';
import { type SourcePageCss, STABLE_CLASS } from '../site/rendering.ts';
import { hashOf } from '../values/hash.ts';
import { duotoneFilter, filtersTags, namedDuotone } from './duotone.ts';
import { type GeneratedClass, generateClass, SELF } from './generated-class.ts';
import { inLayer } from './hosted/layers.ts';
import type { Hosting } from './hosted/sheet.ts';
import { PLAIN_LOOK } from './hosted/without-look.ts';
import { holderClasses, type LiveSheets } from './live/live-sheets.ts';
import { blocksIn, LAYOUT_BY_CLASS } from './rendered-html.ts';
import { type Sheet, type Sheets, sheet, sheetTag } from './sheets.ts';

const RANKS_IN_GROUP = 10_000;

/** The groups of rules that a block inside another overrides by coming later. */
type NestedLayer = 'variations' | 'custom' | 'elements';

/** What the pages of a site share. */
export interface SharedStyles {
	readonly sheets: Sheets;
	readonly live: LiveSheets;
	readonly assets: Assets;
	/** The names of the theme's fonts and images, among the assets. */
	readonly themeAssets: readonly string[];
	/** With `theme: false`, only the engine's own sheets are written. */
	readonly isOff: boolean;
	/** With `styles.theme: false`, the theme's fonts and colours are left out. */
	readonly hasLook: boolean;
	/** Set if sheets go in a layer. */
	readonly hosting?: Hosting;
	/** Set if they are confined to content. */
	readonly confinement?: { reset: Sheet; hintsLayer: string };
}

/** What the theme reads of a page. */
export interface StyledPage extends SitePage {
	readonly registry: Registry;
	readonly assets: PageAssets;
}

/** The CSS of one page. */
export class PageStyles {
	readonly #page: StyledPage;
	readonly #shared: SharedStyles;
	readonly #blocks = new Set<string>();
	readonly #engine = new Set<Sheet>();
	readonly #nested: Record<NestedLayer, Map<string, { depth: number; sheet: Sheet }>> = {
		variations: new Map(),
		custom: new Map(),
		elements: new Map(),
	};
	readonly #rules = new Map<string, GeneratedClass>();
	readonly #filters = new Map<string, string>();
	/** The stylesheets of the live site's pages. */
	readonly #live = new Set<Sheet>();
	readonly #blockCss = new Set<string>();
	readonly #hints = new Set<string>();
	#lacksLayoutRules = false;

	constructor(page: StyledPage, shared: SharedStyles) {
		this.#page = page;
		this.#shared = shared;
	}

	/** Loads a block type's stylesheets. Rendering a block does this; call it for markup that reuses a block's classes. */
	useBlock(name: string): void {
		this.#blocks.add(name);
	}

	/** Loads what HTML needs that WordPress has rendered already. `pages` is the CSS of the public pages that show it. */
	useRenderedHtml(html: string, pages: readonly SourcePageCss[]): void {
		const { live } = this.#shared;
		const sheets = pages.flatMap((pageCss) => this.#usePageCss(pageCss, html));
		if (!live.common || pages.length === 0) for (const name of blocksIn(html, this.#page.registry)) this.useBlock(name);
		const hasLayoutRules =
			pages.length > 0 && (!html.includes('wp-container-') || sheets.some(({ css }) => STABLE_CLASS.test(css)));
		this.#lacksLayoutRules ||= !hasLayoutRules && html.includes('is-layout-');
	}

	#usePageCss(pageCss: SourcePageCss, html: string): Sheet[] {
		const sheets = this.#shared.live.of(pageCss, html);
		for (const it of sheets) this.#live.add(it);
		for (const [id, colors] of Object.entries(pageCss.duotones)) {
			if (html.includes('wp-duotone-') || this.#shared.live.common) this.#filters.set(id, duotoneFilter(id, colors));
		}
		return sheets;
	}

	/** The classes that the live site's CSS expects on the element that holds the content, if that CSS is the theme. */
	get holderClasses(): string[] | undefined {
		const { common } = this.#shared.live;
		const { post, site } = this.#page;
		return common && holderClasses((post && site.rendering(post.id)?.looks?.[0]) ?? common);
	}

	/** Adds trusted CSS of the engine's own. */
	useSheet(name: string, css: string): void {
		this.#engine.add(this.#shared.sheets.ofEngine(name, css));
	}

	/** Loads the theme's rules for a block style, and returns their class, if there are any. */
	useVariation(name: string, variation: string, depth: number): string | undefined {
		const found = this.#shared.sheets.ofVariation(name, variation, depth);
		if (found) this.#nested.variations.set(found.name, { depth, sheet: found });
		return found?.name;
	}

	/** Adds a duotone filter to the page, and returns the CSS value that applies it. */
	useDuotone(colors: readonly unknown[]): string {
		const { id, filter } = namedDuotone(colors);
		if (!this.#filters.has(id)) this.#filters.set(id, filter);
		return `url(#${id})`;
	}

	/** Adds a generated rule, once. Declarations that are not safe are dropped. */
	addRule(selector: string, declarations: Readonly<Declarations>, atRule?: string): void {
		const css = isSafeValue(selector) ? rulesToCss([{ selector, declarations, atRule }]) : '';
		this.#rules.set(css, { name: css, css, islandCss: () => css });
	}

	/** Adds the rules of a generated class, once, and returns its name. */
	useClass(generated: GeneratedClass | undefined): string | undefined {
		if (generated) this.#rules.set(generated.name, generated);
		return generated?.name;
	}

	addClass(prefix: string, rules: readonly Rule[]): string | undefined {
		return this.useClass(generateClass(prefix, rules));
	}

	/** Adds a class whose safe CSS styles a block's descendants. `depth` counts the blocks around it that have such CSS. */
	addNestedClass(layer: 'custom' | 'elements', prefix: string, css: string, depth: number): string {
		const self = prefix + hashOf(depth + css, 8);
		this.#nested[layer].set(self, { depth, sheet: { name: '', css: css.replaceAll(SELF, `.${self}`) } });
		return self;
	}

	/** Adds, once, the finished CSS that a plugin keeps for a block. Its author is no more trusted than that of any content. */
	addBlockCss(css: string): void {
		this.#blockCss.add(css);
	}

	get hosting(): Hosting | undefined {
		return this.#shared.hosting;
	}

	get isConfined(): boolean {
		return this.#shared.confinement !== undefined;
	}

	/** Restates what an element's attributes stand for, which the reset of confined content undoes. Returns the rule's name. */
	addHints(declarations: Readonly<Declarations>): string | undefined {
		const css = toStyle(declarations);
		const name = css && hashOf(css, 8);
		if (name) this.#hints.add(`[${HINTS}="${name}"]{${css}}`);
		return name || undefined;
	}

	/** The hidden SVG filters that the page's CSS refers to. They belong in the body, outside the content. */
	get filters(): KeyedTag[] {
		return this.#shared.isOff ? [] : filtersTags([...this.#filters.values()]);
	}

	/** Blocks finish from the inside out, so where depths are equal the later one may be around the earlier. */
	#outerFirst(layer: NestedLayer): Sheet[] {
		const entries = [...this.#nested[layer].values()].reverse();
		return entries.sort((one, other) => one.depth - other.depth).map((entry) => entry.sheet);
	}

	#generated(layer: NestedLayer, after = ''): Sheet {
		return sheet('', this.#outerFirst(layer).reduce((css, it) => css + it.css, '') + after);
	}

	/** In the order of WordPress's `<head>`. A sheet with no name is this page's alone. */
	#sheets(hasIslands: boolean): Iterable<Sheet>[] {
		const { sheets, live, isOff, hasLook } = this.#shared;
		if (isOff) return [this.#engine];
		let rules = '';
		for (const it of this.#rules.values()) rules += hasIslands ? it.islandCss() : it.css;
		if (live.common && this.#live.size === 0) this.#usePageCss(live.common, '');
		const ofCore = new Set<Sheet>();
		for (const name of this.#blocks) for (const it of sheets.ofBlock(name)) ofCore.add(it);
		// A live site's CSS has the fonts and the global styles, but rules only for the blocks that were on its pages.
		return [
			live.common ? [] : [sheets.fonts],
			ofCore,
			hasLook ? this.#engine : [...this.#engine, sheets.ofEngine('plain-look', PLAIN_LOOK)],
			live.common ? [] : [sheets.global()],
			sheets.ofThemeBlocks(this.#blocks),
			this.#live,
			this.#outerFirst('variations'),
			[this.#generated('custom')],
			[sheets.own, { ...sheet('', Array.from(this.#blockCss, confinedCss).join('')), order: 1 }],
			[this.#generated('elements', (this.#lacksLayoutRules ? LAYOUT_BY_CLASS : '') + rules)],
		];
	}

	/** The others were made for this content, and no page of WordPress's has their rules. */
	#isThemeCss(it: Sheet): boolean {
		if (this.#live.has(it)) return !STABLE_CLASS.test(it.css);
		return it.name !== '' && !this.#engine.has(it) && !this.#nested.variations.has(it.name);
	}

	/** Confined sheets follow the reset, and each has a second for components. */
	#confined(groups: Iterable<Sheet>[], hasIslands: boolean): Iterable<Sheet>[] {
		const { confinement, hosting } = this.#shared;
		if (!confinement) return groups;
		const hints = {
			name: '',
			css: [...this.#hints].join(''),
			rewrite: (css: string) => inLayer(confinement.hintsLayer, css),
		};
		const withSecond = (it: Sheet): Sheet[] => {
			it.forComponents ??= { ...it, written: undefined, rewritten: undefined, rewrite: hosting?.forComponents };
			return [it, it.forComponents];
		};
		return [
			[confinement.reset, hints],
			...groups.map((sheets) => (hasIslands ? [...sheets].flatMap(withSecond) : sheets)),
		];
	}

	#write(it: Sheet, source: string, group: number): NonNullable<Sheet['written']> {
		const { name, order = 0, rewrite = this.hosting?.sheet } = it;
		if (rewrite && it.rewritten?.from !== source) it.rewritten = { from: source, to: source && rewrite(source) };
		const css = it.rewritten?.to ?? source;
		if (!css) return {};
		const origin = {
			rank: group * RANKS_IN_GROUP + order,
			...(this.#isThemeCss(it) && { isThemeCss: true }),
			...(rewrite && { isLayered: true }),
		};
		const { tag, asset } = sheetTag(name, css, this.#shared.assets);
		return { tag: { ...tag, ...origin }, asset };
	}

	/**
	 * The tags that load it all. `localize` replaces the URLs of images in CSS. Each sheet has a tag of its own, so that
	 * a page with several pieces of content can drop the tags that it has already.
	 */
	async toTags(localize: (css: string) => Promise<string>, hasIslands = false): Promise<KeyedTag[]> {
		for (const name of this.#shared.themeAssets) this.#page.assets.use(name);
		const tags = new Map<string, KeyedTag>();
		for (const [group, sheets] of this.#confined(this.#sheets(hasIslands), hasIslands).entries())
			for (const it of sheets) {
				// A sheet's images become assets of each page, so it is written again for each.
				if (it.hasImages) it.written = this.#write(it, await localize(it.css), group);
				it.written ??= this.#write(it, it.css, group);
				if (it.written.asset) this.#page.assets.use(it.written.asset);
				if (it.written.tag) tags.set(it.written.tag.key, it.written.tag);
			}
		return [...tags.values()];
	}
}
