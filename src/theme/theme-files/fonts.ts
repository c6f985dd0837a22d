import type { Attributes } from '../../blocks/block.ts';
import { cssUrl, type Declarations, kebabCase, ruleset, textOf } from '../../css/write.ts';
import type { KeyedTag } from '../../html/head.ts';
import { isObject } from '../../values/json.ts';
import { at } from '../../values/json-path.ts';
import { type Face, type Fallback, fallbacksOf } from '../fonts/fallback.ts';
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

interface LoadedFace {
	described: Declarations;
	/** The same for the subsets of one font. */
	key: string;
	fallbacks: Fallback[];
	early?: EarlyFace;
}

async function fontFace(
	preset: Attributes,
	face: Attributes,
	usualWeight: number,
	assets: ThemeAssets,
): Promise<LoadedFace | undefined> {
	const stack = textOf(preset.fontFamily) ?? '';
	// WordPress names a face after the first family of its preset, whatever the face itself says.
	const family = firstFamily(stack);
	const sources = family ? await sourcesOf(face.src, assets) : [];
	const [best] = sources;
	if (!best) return undefined;
	const described = {
		'font-family': JSON.stringify(family),
		'font-style': textOf(face.fontStyle) ?? 'normal',
		'font-weight': textOf(face.fontWeight) ?? '400',
		'font-display': DISPLAYS.find((display) => display === face.fontDisplay) ?? 'fallback',
		src: sources.map(({ css }) => css).join(', '),
		...Object.fromEntries(DESCRIPTORS.map((key) => [kebabCase(key), descriptorOf(face[key])])),
	};
	const [least = Number.NaN, most = least] = described['font-weight'].trim().split(/\s+/).map(weightOf);
	const key = `${family} ${described['font-style']} ${least} ${most}`.toLowerCase();
	const font = least <= most ? await assets.read(best.url) : undefined;
	if (!font) return { described, key, fallbacks: [] };

	const look: Pick<Face, 'isItalic' | 'weights'> = {
		isItalic: described['font-style'] !== 'normal',
		weights: [least, most],
	};
	const unicodeRange = textOf(face.unicodeRange);
	const hasOwnMeasures = OWN_MEASURES.some((name) => face[name] !== undefined);
	const fallbacks = hasOwnMeasures ? [] : fallbacksOf(font, { ...look, stack, usualWeight, unicodeRange });
	// Only a page's text tells which of a font's subsets it needs.
	const early = unicodeRange ? undefined : { ...look, slug: textOf(preset.slug) ?? '', family, url: best.url };
	return { described, key, fallbacks, early };
}

/** A browser joins a font's subsets only if their weights are equal, so all are parted as the one with fallbacks is. */
function rulesOf({ described, key, fallbacks }: LoadedFace, all: readonly LoadedFace[]): string {
	const rule = (changes: Declarations = {}): string => ruleset('@font-face', { ...described, ...changes });
	const parts = all.find((it) => it.key === key && it.fallbacks.length > 0)?.fallbacks;
	const rules = parts?.map(({ weights }, index) => {
		const weight = { 'font-weight': [...new Set(weights)].join(' ') };
		const faces = fallbacks[index]?.faces ?? [];
		return faces.map((it) => rule({ ...weight, 'font-display': undefined, ...it })).join('') + rule(weight);
	});
	return rules?.join('') ?? rule();
}

/** The `@font-face` rules of the theme's fonts and of those installed on the site, and the links that preload some. */
export async function loadFonts(
	{ settings, styles }: Record<'settings' | 'styles', Attributes>,
	assets: ThemeAssets,
): Promise<{ css: string; preloads: KeyedTag[] }> {
	const usualWeight = weightOf(textOf(at(styles, 'typography', 'fontWeight')) ?? '') || 400;
	const loaded = await Promise.all(
		presetsAt(settings, 'typography', 'fontFamilies').flatMap((preset) =>
			listOfPresets(preset.fontFace).map((face) => fontFace(preset, face, usualWeight, assets)),
		),
	);
	const faces = loaded.filter((it) => it !== undefined);
	const early = faces.flatMap((it) => it.early ?? []);
	return { css: [...new Set(faces.map((it) => rulesOf(it, faces)))].join(''), preloads: fontPreloads(early, styles) };
}
