import type { Attributes } from '../../blocks/block.ts';
import { cssUrl, type Declarations, kebabCase, ruleset, textOf } from '../../css/write.ts';
import type { KeyedTag } from '../../html/head.ts';
import { isObject } from '../../values/json.ts';
import { at } from '../../values/json-path.ts';
import { type Face, fallbacksOf } from '../fonts/fallback.ts';
import { type EarlyFace, firstFamily, fontPreloads, weightOf } from '../fonts/preload.ts';
import { listOfPresets, presetsAt } from '../theme-json/presets.ts';
import { type ThemeAssets, withoutQuery } from './theme-assets.ts';

/** The best first. */
const FORMATS = { woff2: 'woff2', woff: 'woff', ttf: 'truetype', eot: 'embedded-opentype', otf: 'opentype' };
const DISPLAYS = ['auto', 'block', 'fallback', 'swap', 'optional'];
const DESCRIPTORS = [
	...['fontStretch', 'fontFeatureSettings', 'fontVariationSettings', 'unicodeRange'],
	...['ascentOverride', 'descentOverride', 'lineGapOverride', 'sizeAdjust'],
];

async function sourcesOf(src: unknown, assets: ThemeAssets): Promise<{ url: string; css: string }[]> {
	const urls = [src].flat().filter((url) => typeof url === 'string');
	const files = Object.entries(FORMATS).map(async ([extension, format]) => {
		const given = urls.findLast((url) => withoutQuery(url).toLowerCase().endsWith(`.${extension}`));
		const url = given && (await assets.urlOf(given));
		return url ? [{ url, css: `${cssUrl(url)} format('${format}')` }] : [];
	});
	const embedded = urls.filter((url) => url.startsWith('data:')).map((url) => ({ url, css: cssUrl(url) }));
	return [...embedded, ...(await Promise.all(files)).flat()];
}

function descriptorOf(value: unknown): string | undefined {
	if (!isObject(value)) return textOf(value);
	return Object.entries(value)
		.map(([axis, amount]) => `"${axis.replace(/["']/g, '')}" ${textOf(amount)}`)
		.join(', ');
}

/** The fallback would not have these, and so not the font's measures. */
const OWN_MEASURES = ['fontVariationSettings', 'ascentOverride', 'descentOverride', 'lineGapOverride', 'sizeAdjust'];

async function fontFace(
	preset: Attributes,
	face: Attributes,
	usualWeight: number,
	assets: ThemeAssets,
): Promise<{ css: string; early?: EarlyFace }> {
	const stack = textOf(preset.fontFamily) ?? '';
	// WordPress names a face after the first family of its preset, whatever the face itself says.
	const family = firstFamily(stack);
	const sources = family ? await sourcesOf(face.src, assets) : [];
	const [best] = sources;
	if (!best) return { css: '' };
	const described = {
		'font-family': JSON.stringify(family),
		'font-style': textOf(face.fontStyle) ?? 'normal',
		'font-weight': textOf(face.fontWeight) ?? '400',
		'font-display': DISPLAYS.find((display) => display === face.fontDisplay) ?? 'fallback',
		src: sources.map(({ css }) => css).join(', '),
		...Object.fromEntries(DESCRIPTORS.map((key) => [kebabCase(key), descriptorOf(face[key])])),
	};
	const rule = (changes: Declarations = {}): string => ruleset('@font-face', { ...described, ...changes });
	const [least = Number.NaN, most = least] = described['font-weight'].trim().split(/\s+/).map(weightOf);
	const font = least <= most ? await assets.read(best.url) : undefined;
	if (!font) return { css: rule() };

	const look: Pick<Face, 'isItalic' | 'weights'> = {
		isItalic: described['font-style'] !== 'normal',
		weights: [least, most],
	};
	const unicodeRange = textOf(face.unicodeRange);
	const hasOwnMeasures = OWN_MEASURES.some((key) => face[key] !== undefined);
	const fallbacks = hasOwnMeasures ? [] : fallbacksOf(font, { ...look, stack, usualWeight, unicodeRange });
	const parts = fallbacks.map(({ weights, faces }) => {
		const weight = { 'font-weight': [...new Set(weights)].join(' ') };
		return faces.map((it) => rule({ ...weight, 'font-display': undefined, ...it })).join('') + rule(weight);
	});
	// Only a page's text tells which of a font's subsets it needs.
	const early = unicodeRange ? undefined : { ...look, slug: textOf(preset.slug) ?? '', family, url: best.url };
	return { css: parts.join('') || rule(), early };
}

/** The `@font-face` rules of the theme's fonts and of those installed on the site, and the links that preload some. */
export async function loadFonts(
	{ settings, styles }: Record<'settings' | 'styles', Attributes>,
	assets: ThemeAssets,
): Promise<{ css: string; preloads: KeyedTag[] }> {
	const usualWeight = weightOf(textOf(at(styles, 'typography', 'fontWeight')) ?? '') || 400;
	const faces = await Promise.all(
		presetsAt(settings, 'typography', 'fontFamilies').flatMap((preset) =>
			listOfPresets(preset.fontFace).map((face) => fontFace(preset, face, usualWeight, assets)),
		),
	);
	const early = faces.flatMap((it) => it.early ?? []);
	return { css: [...new Set(faces.map(({ css }) => css))].join(''), preloads: fontPreloads(early, styles) };
}
