/** The CSS that a theme's PHP loads. */

import type { Attributes } from '../../blocks/block.ts';
import { importsIn, replaceIn, urlsIn } from '../../css/urls.ts';
import { cssUrl, inAtRule, minify } from '../../css/write.ts';
import { tokenFrom } from '../../html/tokenize.ts';
import type { Environment } from '../../site/environment.ts';
import { directionOf } from '../../site/languages.ts';
import { isFilled, setAt } from '../../values/json-path.ts';
import { toJson, type Value } from '../php/values.ts';
import type { ThemeCss } from '../sheets.ts';
import type { Enqueued } from '../wordpress/queue.ts';
import type { ThemeCode } from '../wordpress/theme-code.ts';
import { isRelativeUrl, withoutQuery } from './theme-assets.ts';

const MAX_IMPORTS = 200;
const ANY_ORIGIN = 'http://site.invalid';

const textIn = (value?: Value): string => (typeof value === 'string' ? value : '');
const forMedia = (media: string, css: string): string =>
	/^(?:all)?$/.test(media) || !css ? css : inAtRule(`@media ${media}`, css);

function resolveUrl(url: string, base: string): string {
	return URL.parse(url, URL.parse(base, ANY_ORIGIN) ?? ANY_ORIGIN)?.href.replace(ANY_ORIGIN, '') ?? url;
}

/** An `@import` counts only at the top of a stylesheet, so those of joined sheets go there. */
function splitImports(css: string): { imports: string; rules: string } {
	const found = importsIn(css);
	return {
		imports: found.map(({ start, end }) => css.slice(start, end)).join(''),
		rules: replaceIn(css, found, () => ''),
	};
}

function styleElementsIn(html: string): string {
	let css = '';
	for (let token = tokenFrom(html, 0); token; token = tokenFrom(html, token.next)) {
		if (token.name === 'style') css += minify(html.slice(token.end, token.next));
	}
	return css;
}

/** Gives the CSS of handles: their files, with the files that those import, and their inline rules. */
function sheetReader({ directory }: ThemeCode, { site, report }: Environment): (items: readonly Enqueued[]) => string {
	const isRtl = directionOf(site.settings) === 'rtl';
	let imported = 0;

	function readFile(url: string, importers: readonly string[] = []): string {
		const path = withoutQuery(url);
		const place = directory.locate(path);
		if (!place) return /^(?:https?:)?\/\//.test(url) && !url.includes('/wp-') ? `@import ${cssUrl(url)};` : '';
		// A copy of the theme's repository may lack the minified files of its release.
		const text = directory.read(path) ?? directory.read(path.replace(/\.min\.css$/, '.css'));
		if (text === undefined || !path.endsWith('.css')) {
			report({
				code: 'theme-file',
				subject: `${place.slug}/${place.file}`,
				message: `The theme loads the stylesheet ${place.file}, which is not in its folder, so those styles are missing.`,
				hint: "Copy the theme's folder from WordPress. One from the theme's repository may have to be built first.",
			});
			return '';
		}
		const css = minify(text);
		const imports = importsIn(css);
		const own = replaceIn(css, imports, () => '');
		const relative = urlsIn(own).filter((it) => isRelativeUrl(it.url));
		const before = imports.map(({ url: target, conditions }) => {
			if (importers.includes(path) || ++imported > MAX_IMPORTS) return '';
			const whole = readFile(resolveUrl(target, url), [...importers, path]);
			const layer = /^\s*layer\(([\w.-]*)\)\s*$/.exec(conditions)?.[1];
			return layer === undefined ? forMedia(conditions.trim(), whole) : inAtRule(`@layer ${layer}`, whole);
		});
		return before.join('') + replaceIn(own, relative, (it) => cssUrl(resolveUrl(it.url, url)));
	}

	function filesOf({ src, data }: Enqueued): string[] {
		const mirrored = withoutQuery(src).replace(/(\.min)?\.css$/, '-rtl$&');
		if (!isRtl || !data.get('rtl') || !directory.fileOf(mirrored)) return src ? [src] : [];
		return data.get('rtl') === 'replace' ? [mirrored] : [src, mirrored];
	}

	const cssOf = (item: Enqueued): string =>
		forMedia(
			textIn(item.options),
			filesOf(item)
				.map((url) => readFile(url))
				.join(''),
		) + minify(item.after.join('\n'));
	return (items) => {
		const { imports, rules } = splitImports(
			items
				.filter(({ data }) => !data.has('conditional'))
				.map(cssOf)
				.join(''),
		);
		return imports + rules;
	};
}

/** `styles` are the variations that the PHP gives in the shape of theme.json. */
export function readThemeCss(code: ThemeCode, environment: Environment): { css: ThemeCss; styles: Attributes } {
	const { styles: queue, blockStyles, blockHandles, supports } = code.registered;
	const read = sheetReader(code, environment);
	const onEveryPage = queue.resolve(['wp-block-library', ...queue.handles]);
	const firstLate = Math.max(
		0,
		onEveryPage.findIndex(({ handle }) => handle === 'global-styles'),
	);

	const styles: Attributes = {};
	const inline = new Map<string, string>();
	for (const [block, named] of blockStyles) {
		inline.set(block, [...named.values()].map((style) => textIn(style.get('inline_style'))).join('\n'));
		for (const [name, style] of named) {
			const data = toJson(style.get('style_data') ?? null);
			if (isFilled(data)) setAt(styles, ['blocks', block, 'variations', name], data);
		}
	}

	// A theme may also add inline rules to the handle of a core block's stylesheet.
	const ofCore = [...queue.registered.keys()].flatMap((it) => /^wp-block-(?!library)(.+)/.exec(it)?.[1] ?? []);
	const blocks = new Set([...blockHandles.keys(), ...blockStyles.keys(), ...ofCore.map((slug) => `core/${slug}`)]);
	const blockSheets = [...blocks].map((block) => {
		const ofStyles = [...(blockStyles.get(block)?.values() ?? [])].map((style) => textIn(style.get('style_handle')));
		const handles = [block.replace(/^core\//, 'wp-block-'), ...(blockHandles.get(block) ?? []), ...ofStyles];
		return [block, read(queue.resolve(handles).filter((it) => !onEveryPage.includes(it)))] as const;
	});
	const early = splitImports(read(onEveryPage.slice(0, firstLate)));
	const css = {
		early: early.rules,
		own: early.imports + read(onEveryPage.slice(firstLate)) + styleElementsIn(code.head),
		blockStyles: inline,
		blockSheets: new Map(blockSheets),
		hasCoreLook: supports.has('wp-block-styles'),
	};
	return { css, styles };
}
