import { existsSync, readFileSync } from 'node:fs';
import type { Attributes } from '../blocks/block.ts';
import { ASSET_FOLDER } from '../cache/assets.ts';
import { withoutScript } from '../css/sanitize.ts';
import { kebabCase, minify, textOf } from '../css/write.ts';
import { BLOCK_LIBRARY } from '../files/vendor.ts';
import type { KeyedTag } from '../html/head.ts';
import { remembered } from '../values/collections.ts';
import { hashOf } from '../values/hash.ts';
import { at, isFilled, objectAt } from '../values/json-path.ts';
import { SELF } from './generated-class.ts';
import { blockCss, type StyleSource, variationCss } from './theme-json/block-css.ts';
import { globalCss } from './theme-json/global-css.ts';
import { blockEntries } from './theme-json/presets.ts';

/** CSS that is the same on every page that has it. */
export interface Sheet {
	readonly name: string;
	readonly css: string;
	/** It links to images that each page must have copied. */
	readonly hasImages?: boolean;
	/** The tag that loads it, and its file if it has one, once a page has needed them. */
	written?: { tag?: KeyedTag; asset?: string };
}

/** The CSS that a theme has beside its theme.json. */
export interface ThemeCss {
	/** Takes the place of all that theme.json would give. */
	global?: string;
	fonts: string;
	/** The "Additional CSS" of the Customizer. */
	customizer: string;
	/** The theme's style.css, and the other stylesheets that it has for every page. */
	own: string;
	/** The CSS of the block styles that the theme registers, by block type. */
	blockStyles: ReadonlyMap<string, string>;
	/** The theme's own stylesheets for single block types. */
	blockSheets: ReadonlyMap<string, string>;
	/** Finished rules of block style variations, by block type and name. `SELF` stands for their class. */
	variations?: ReadonlyMap<string, string>;
	/** The theme opts in to core's `theme.css` of each block. */
	hasCoreLook: boolean;
}

/** A URL that is not embedded, not a filter of the page, and not among the assets already. */
const IMAGE_URL = new RegExp(`url\\((?![\\s"']*(?:data:|#)|[^()]{0,200}/${ASSET_FOLDER}/)`, 'i');

const coreFiles = new Map<string, string>();

function coreCss(path: string, isRtl: boolean): string {
	return remembered(coreFiles, `${path}${isRtl ? '-rtl' : ''}.css`, (name) => {
		const file = new URL(name, BLOCK_LIBRARY);
		// WordPress sets this class on `<body>`, which here belongs to the user's layout.
		return (existsSync(file) ? minify(readFileSync(file, 'utf8')) : '').replaceAll('.wp-embed-responsive', ':root');
	});
}

export function sheet(name: string, css: string): Sheet {
	return { name, css, hasImages: IMAGE_URL.test(css) };
}

/** A site's shared stylesheets. Each is worked out when the first page asks for it. */
export class Sheets {
	readonly fonts: Sheet;
	readonly own: Sheet;
	readonly #source: StyleSource;
	readonly #theme: ThemeCss;
	readonly #isRtl: boolean;
	readonly #themeBlocks: Map<string, { node: Attributes; order: number; sheet?: Sheet }>;
	readonly #types = new Map<string, Sheet>();
	readonly #variations = new Map<string, Sheet>();
	readonly #engine = new Map<string, Sheet>();
	#global: Sheet | undefined;

	constructor(source: StyleSource, theme: ThemeCss, isRtl: boolean) {
		this.#source = source;
		this.#theme = theme;
		this.#isRtl = isRtl;
		this.fonts = { name: 'fonts', css: theme.fonts };
		this.own = this.#sheet('theme', withoutScript(theme.own));
		const entries = theme.global === undefined ? blockEntries(source.json.styles) : [];
		this.#themeBlocks = new Map(entries.map(([name, node], order) => [name, { node, order }]));
	}

	/** Themes and core know a right-to-left site by a class on `<body>`, which the user's layout may not set. */
	#sheet(name: string, css: string): Sheet {
		return sheet(name, this.#isRtl ? css.replace(/\.rtl(?=[\s,){:>])/g, ':is(body,.rtl)') : css);
	}

	#fromJson(): string {
		return globalCss(this.#source) + this.#theme.customizer + (textOf(this.#source.json.styles.css) ?? '');
	}

	get global(): Sheet {
		if (this.#global) return this.#global;
		const css = withoutScript(this.#theme.global ?? this.#fromJson());
		this.#global = this.#sheet('global', coreCss('common', this.#isRtl) + css);
		return this.#global;
	}

	/** Core's stylesheets of a block type, with the CSS of its registered block styles and the theme's stylesheet for it. */
	#ofType(name: string): Sheet {
		return remembered(this.#types, name, () => {
			const type = this.#source.registry.get(name);
			const slug = type && name.startsWith('core/') ? name.slice(5) : undefined;
			const files = slug ? ['style', ...(this.#theme.hasCoreLook ? ['theme'] : [])] : [];
			const registered =
				this.#theme.blockStyles.get(name) ??
				(type?.styles ?? []).map((style) => textOf(at(style, 'inline_style')) ?? '').join('');
			const added = withoutScript(registered + (this.#theme.blockSheets.get(name) ?? ''));
			const css = files.map((file) => coreCss(`${slug}/${file}`, this.#isRtl)).join('') + added;
			return this.#sheet(`block-${kebabCase(slug ?? name)}`, css);
		});
	}

	/** A block type's own sheet. A core block also loads those of the blocks that `style` in its block.json names. */
	ofBlock(name: string): Sheet[] {
		const handles = name.startsWith('core/') ? [this.#source.registry.get(name)?.style ?? []].flat() : [];
		const names = new Set([name, ...handles.map((handle) => String(handle).replace(/^wp-block-/, 'core/'))]);
		return [...names].map((it) => this.#ofType(it)).filter(({ css }) => css);
	}

	/** The theme's rules for these block types, in the order of theme.json. */
	ofThemeBlocks(names: Iterable<string>): Sheet[] {
		const found: [number, Sheet][] = [];
		for (const name of names) {
			const entry = this.#themeBlocks.get(name);
			if (!entry) continue;
			entry.sheet ??= this.#sheet(`theme-${kebabCase(name)}`, blockCss(name, entry.node, this.#source));
			found.push([entry.order, entry.sheet]);
		}
		return found.sort(([one], [other]) => one - other).map(([, it]) => it);
	}

	/**
	 * The rules of a block style variation, in a sheet that is named after their class. Each depth of nesting has a class
	 * of its own, so that an inner section can follow an outer one in the cascade.
	 */
	ofVariation(name: string, variation: string, depth: number): Sheet | undefined {
		const node = objectAt(this.#source.json.styles, 'blocks', name, 'variations', variation);
		if (!isFilled(node) || !/^[\w-]+$/.test(variation)) return undefined;
		const key = `${name} ${variation} ${depth}`;
		const found = remembered(this.#variations, key, () => {
			const className = `is-style-${variation}--${hashOf(key, 6)}`;
			const finished = this.#theme.variations?.get(`${name} ${variation}`)?.replaceAll(SELF, `.${className}`);
			return this.#sheet(
				className,
				finished ? withoutScript(finished) : variationCss(name, node, className, this.#source),
			);
		});
		return found.css ? found : undefined;
	}

	ofEngine(name: string, css: string): Sheet {
		return remembered(this.#engine, css, () => ({ name, css }));
	}
}
