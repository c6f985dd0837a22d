/** Gives the cascade layer of the option `styles` its place among the site's, and puts our bundled CSS in it. */
import { readFileSync } from 'node:fs';
import { HOLDER } from '../../src/html/scope.ts';
import { inLayer, layersOf } from '../../src/theme/hosted/layers.ts';
import type { Options } from '../options/schema.ts';
import { ownFile, type VitePlugin } from './virtual-modules.ts';

const LAYER_RULE = /@layer\s+([^{};]+)[{;]/g;
/** Tailwind's, from the lowest. Others, such as Panda and Open Props, have the last too. */
const TAILWIND_LAYERS = '@layer properties,theme,base,components,utilities;';
const ABOVE_OURS = ['components', 'utilities'];

/** A sheet that has a layer of utilities and does not know of ours gets it declared there: above the reset, below classes. */
export function withLayerDeclared(css: string, layer: string): string {
	const rules = Array.from(css.matchAll(LAYER_RULE), ({ 1: list = '', index }) => ({
		names: list.split(',').map((name) => name.trim()),
		index,
	}));
	const declared = new Set(rules.flatMap(({ names }) => names.map((name) => name.split('.')[0])));
	if (!declared.has('utilities') || declared.has(layer.split('.')[0])) return css;
	for (const { names, index } of rules) {
		const at = names.findIndex((name) => ABOVE_OURS.includes(name));
		if (at >= 0) return `${css.slice(0, index)}@layer ${[...names.slice(0, at), layer].join(',')};${css.slice(index)}`;
	}
	return css;
}

/** A theme no longer gives the built-in layout a font. Content that has no theme still takes the layout's. */
const LAYOUT_FONT = `:where(html:not(.gb-plain)){font:100%/1.65 system-ui,sans-serif}.gb-plain [${HOLDER}]{font:inherit;color:inherit}`;
const STYLESHEET = /\.(?:p?css|s[ac]ss|less|styl)(?:$|[?&])/;

/** What one of our stylesheets needs more, where the theme does not style the page. */
function inPlaceOfTheme(file: string, layout: string | undefined): string {
	if (file.endsWith('layout.css')) return LAYOUT_FONT;
	return layout ? readFileSync(ownFile('templates/without-theme.css'), 'utf8') : '';
}

/** What takes the place of a module that Vite has loaded. */
function layeredModule(code: string, id: string, { styles, layout }: Options): string {
	const [file = '', query] = id.split('?');
	const { scope, layer, theme } = styles;
	const isOurs = ['layout', 'templates'].some((name) => file === ownFile(`templates/${name}.css`));
	if (!isOurs) return layer && STYLESHEET.test(id) && query !== 'raw' ? withLayerDeclared(code, layer) : code;
	if (layer && query === 'raw') {
		return `export default ${JSON.stringify(inLayer(layer, JSON.parse(code.slice(code.indexOf('"')))))}`;
	}
	const css = scope === 'content' || !theme ? code + inPlaceOfTheme(file, layout) : code;
	if (layout) return layer ? inLayer(layer, css) : css;
	if (scope === 'page' && !layer) return css;
	// The built-in layout styles content, so it shares its layer. It may come before the Tailwind of a block's component.
	return (layer ? withLayerDeclared(TAILWIND_LAYERS, layer) : TAILWIND_LAYERS) + inLayer(layersOf(styles).own, css);
}

export function styleLayers(options: Options): VitePlugin[] {
	const transform = (code: string, id: string) => {
		const changed = layeredModule(code, id, options);
		return changed === code ? undefined : { code: changed, map: null };
	};
	const { scope, layer, theme } = options.styles;
	return scope === 'content' || layer || !theme ? [{ name: 'astro-gutenberg:layers', transform }] : [];
}
