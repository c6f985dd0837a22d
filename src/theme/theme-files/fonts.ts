import type { Attributes } from '../../blocks/block.ts';
import { cssUrl, kebabCase, ruleset, textOf } from '../../css/write.ts';
import { isObject } from '../../values/json.ts';
import { listOfPresets, presetsAt } from '../theme-json/presets.ts';
import { type ThemeAssets, withoutQuery } from './theme-assets.ts';

/** The best first. */
const FORMATS = { woff2: 'woff2', woff: 'woff', ttf: 'truetype', eot: 'embedded-opentype', otf: 'opentype' };
const DISPLAYS = ['auto', 'block', 'fallback', 'swap', 'optional'];
const DESCRIPTORS = [
	...['fontStretch', 'fontFeatureSettings', 'fontVariationSettings', 'unicodeRange'],
	...['ascentOverride', 'descentOverride', 'lineGapOverride', 'sizeAdjust'],
];

async function sourcesOf(src: unknown, assets: ThemeAssets): Promise<string> {
	const urls = [src].flat().filter((url) => typeof url === 'string');
	const files = Object.entries(FORMATS).map(async ([extension, format]) => {
		const given = urls.findLast((url) => withoutQuery(url).toLowerCase().endsWith(`.${extension}`));
		const url = given && (await assets.urlOf(given));
		return url && `${cssUrl(url)} format('${format}')`;
	});
	const embedded = urls.filter((url) => url.startsWith('data:')).map(cssUrl);
	return [...embedded, ...(await Promise.all(files))].filter(Boolean).join(', ');
}

function descriptorOf(value: unknown): string | undefined {
	if (!isObject(value)) return textOf(value);
	return Object.entries(value)
		.map(([axis, amount]) => `"${axis.replace(/["']/g, '')}" ${textOf(amount)}`)
		.join(', ');
}

async function fontFace(family: string, face: Attributes, assets: ThemeAssets): Promise<string> {
	const src = await sourcesOf(face.src, assets);
	if (!src) return '';
	return ruleset('@font-face', {
		'font-family': JSON.stringify(family),
		'font-style': textOf(face.fontStyle) ?? 'normal',
		'font-weight': textOf(face.fontWeight) ?? '400',
		'font-display': DISPLAYS.find((display) => display === face.fontDisplay) ?? 'fallback',
		src,
		...Object.fromEntries(DESCRIPTORS.map((key) => [kebabCase(key), descriptorOf(face[key])])),
	});
}

/** The `@font-face` rules of the theme's fonts and of those installed on the site. */
export async function fontFaces(settings: Attributes, assets: ThemeAssets): Promise<string> {
	const faces = presetsAt(settings, 'typography', 'fontFamilies').flatMap((preset) => {
		// WordPress names a face after the first family of its preset, whatever the face itself says.
		const family = (textOf(preset.fontFamily)?.split(',', 1)[0] ?? '').replace(/["']/g, '').trim();
		return family ? listOfPresets(preset.fontFace).map((face) => fontFace(family, face, assets)) : [];
	});
	return [...new Set(await Promise.all(faces))].join('');
}
