import { readFile } from 'node:fs/promises';
import { unescape as unescapeUrl } from 'node:querystring';
import { ASSET_FOLDER, type Assets } from '../../../src/cache/assets.ts';
import { withMovedStyleSelectors } from '../../../src/css/style-attribute.ts';
import { replaceIn } from '../../../src/css/urls.ts';
import { decodeText } from '../../../src/files/decode-text.ts';
import { referencesInCss } from '../../../src/recover/frame/references.ts';
import { remembered } from '../../../src/values/collections.ts';
import { type Load, loadsOfCss } from './loads.ts';

/** A stylesheet as a page under the policy links to it. */
export interface Sheet {
	href: string;
	/** The files that were made for it. */
	assets: string[];
	loads: Load[];
}

/** A URL that means something else in a file than in the page. */
const isRelative = (url: string): boolean => !/^(?:[a-z][a-z\d+.-]*:|\/)/i.test(url);

/** Makes the stylesheets of a site whose `style` attributes and `<style>` elements are moved into files. */
export class Sheets {
	readonly #assets: Assets;
	readonly #linked = new Map<string, Promise<Sheet>>();

	constructor(assets: Assets) {
		this.#assets = assets;
	}

	/** The file for CSS that stood in the page at `path`. */
	async inline(name: string, css: string, path: string): Promise<Sheet> {
		const placed = replaceIn(css, referencesInCss(css), ({ url, write }) => {
			const whole = isRelative(url) ? URL.parse(url, `https://self.invalid${path}`) : null;
			return whole ? write(whole.href.slice(whole.origin.length)) : undefined;
		});
		const { css: text, assets, loads } = await this.#adapt(placed, []);
		return this.#store(`${name}.css`, text, { assets, loads });
	}

	/** One of our files, or a copy of it whose selectors know of the moved attribute. */
	linked(href: string): Promise<Sheet> {
		return remembered(this.#linked, href, () => this.#read(href, []));
	}

	async #read(href: string, importers: readonly string[]): Promise<Sheet> {
		const isOurs = this.#assets.isAssetUrl(href) && !importers.includes(href);
		const name = isOurs && unescapeUrl(href.split(`/${ASSET_FOLDER}/`).at(-1) ?? '');
		const file = name && (await this.#assets.ensure(name));
		if (!file) return { href, assets: [], loads: [] };
		const saved = decodeText(await readFile(file));
		const { css, ...made } = await this.#adapt(saved, [...importers, href]);
		return css === saved ? { href, ...made } : this.#store(name, css, made);
	}

	async #adapt(css: string, importers: readonly string[]): Promise<Omit<Sheet, 'href'> & { css: string }> {
		const imports = /@import/i.test(css) ? referencesInCss(css).filter(({ kind }) => kind === 'style') : [];
		const sheets = await Promise.all(imports.map(({ url }) => this.#read(url, importers)));
		const linked = replaceIn(css, imports, ({ url, write }, index) => {
			const href = sheets[index]?.href;
			return href === url ? undefined : write(href);
		});
		return {
			css: withMovedStyleSelectors(linked),
			assets: sheets.flatMap(({ assets }) => assets),
			loads: [...loadsOfCss(css), ...sheets.flatMap(({ loads }) => loads)],
		};
	}

	#store(name: string, css: string, { assets, loads }: Omit<Sheet, 'href'>): Sheet {
		const asset = this.#assets.add(name, css);
		// On the host of `build.assetsPrefix`, a path would lead to that host.
		const hasPaths = loads.some(([, url]) => /^\/(?!\/)/.test(url));
		return { href: this.#assets[hasPaths ? 'localUrl' : 'url'](asset), assets: [...assets, asset], loads };
	}
}
