import { existsSync, readFileSync } from 'node:fs';
import { hashOf } from '../assets.ts';
import type { Attributes } from '../blocks/block.ts';
import { withoutScript } from '../optimize/sanitize/css.ts';
import { BLOCK_LIBRARY } from '../vendor.ts';
import { kebabCase, minify, textOf } from './css.ts';
import { at, isFilled, objectAt } from './json-path.ts';
import { blockCss, type StyleSource, variationCss } from './theme-json/block-css.ts';
import { additionalCss, globalCss } from './theme-json/global-css.ts';
import { blockEntries } from './theme-json/presets.ts';

/** CSS that is the same on every page that has it. */
export interface Sheet {
	readonly name: string;
	readonly css: string;
	/** It links to images that each page must have copied. */
	readonly hasImages?: boolean;
	/** It holds CSS that nobody checked. */
	readonly isHandWritten?: boolean;
	/** Its name among the assets, once a page has stored it. */
	asset?: string;
}

/** The CSS that a theme has beside its theme.json. */
export interface ThemeCss {
	/** Takes the place of all that theme.json would give. */
	global?: string;
	fonts: string;
	/** The theme's style.css. */
	own: string;
	/** The CSS of the block styles that the theme registers, by block type. */
	blockStyles: ReadonlyMap<string, string>;
	/** The theme opts in to core's `theme.css` of each block. */
	hasCoreLook: boolean;
}

/** The block types whose stylesheets another one needs too. */
const BORROWED: ReadonlyMap<string, readonly string[]> = new Map([
	['core/page-list-item', ['core/page-list']],
	['core/post-comments-form', ['core/buttons', 'core/button']],
]);

const coreFiles = new Map<string, string>();

function coreCss(path: string, isRtl: boolean): string {
	const name = `${path}${isRtl ? '-rtl' : ''}.css`;
	let css = coreFiles.get(name);
	if (css === undefined) {
		const file = new URL(name, BLOCK_LIBRARY);
		// WordPress sets these classes on `<body>`, which here belongs to the user's layout.
		css = (existsSync(file) ? minify(readFileSync(file, 'utf8')) : '').replaceAll('.wp-embed-responsive', ':root');
		if (isRtl) css = css.replaceAll('body.rtl', ':root body');
		coreFiles.set(name, css);
	}
	return css;
}

export function sheet(name: string, css: string, isHandWritten = false): Sheet {
	return { name, css, isHandWritten, hasImages: /url\(\s*["']?(?:https?:|\/\/|\/wp-content\/)/i.test(css) };
}

function remembered<Value>(cache: Map<string, Value>, key: string, make: () => Value): Value {
	if (!cache.has(key)) cache.set(key, make());
	return cache.get(key) as Value;
}

/** A site's shared stylesheets. Each is worked out when the first page asks for it. */
export class Sheets {
	readonly fonts: Sheet;
	readonly own: Sheet;
	readonly #source: StyleSource;
	readonly #theme: ThemeCss;
	readonly #isRtl: boolean;
	readonly #themeBlocks: Map<string, { node: Attributes; order: number; sheet?: Sheet }>;
	readonly #blocks = new Map<string, readonly Sheet[]>();
	readonly #variations = new Map<string, Sheet>();
	readonly #engine = new Map<string, Sheet>();
	#global: Sheet | undefined;

	constructor(source: StyleSource, theme: ThemeCss, isRtl: boolean) {
		this.#source = source;
		this.#theme = theme;
		this.#isRtl = isRtl;
		this.fonts = { name: 'fonts', css: theme.fonts };
		this.own = sheet('theme', withoutScript(theme.own), true);
		const entries = theme.global === undefined ? blockEntries(source.json.styles) : [];
		this.#themeBlocks = new Map(entries.map(([name, node], order) => [name, { node, order }]));
	}

	get global(): Sheet {
		if (this.#global) return this.#global;
		const css = withoutScript(this.#theme.global ?? globalCss(this.#source) + additionalCss(this.#source.json));
		this.#global = sheet('global', coreCss('common', this.#isRtl) + css);
		return this.#global;
	}

	/** Core's stylesheets of a block type, with the CSS of its registered block styles. */
	ofBlock(name: string): readonly Sheet[] {
		return remembered(this.#blocks, name, () => {
			const type = this.#source.registry.get(name);
			const slug = type && name.startsWith('core/') ? name.slice(5) : undefined;
			const files = slug ? ['style', ...(this.#theme.hasCoreLook ? ['theme'] : [])] : [];
			const registered =
				this.#theme.blockStyles.get(name) ??
				(type?.styles ?? []).map((style) => textOf(at(style, 'inline_style')) ?? '').join('');
			const css = files.map((file) => coreCss(`${slug}/${file}`, this.#isRtl)).join('') + withoutScript(registered);
			const borrowed = (BORROWED.get(name) ?? []).flatMap((other) => this.ofBlock(other));
			return css ? [sheet(`block-${kebabCase(slug ?? name)}`, css, registered !== ''), ...borrowed] : borrowed;
		});
	}

	/** The theme's rules for these block types, in the order of theme.json. */
	ofThemeBlocks(names: Iterable<string>): Sheet[] {
		const found: [number, Sheet][] = [];
		for (const name of names) {
			const entry = this.#themeBlocks.get(name);
			if (!entry) continue;
			entry.sheet ??= sheet(`theme-${kebabCase(name)}`, blockCss(name, entry.node, this.#source));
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
			return sheet(className, variationCss(name, node, className, this.#source));
		});
		return found.css ? found : undefined;
	}

	ofEngine(name: string, css: string): Sheet {
		return remembered(this.#engine, css, () => ({ name, css }));
	}
}
