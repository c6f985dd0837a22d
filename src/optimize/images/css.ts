import type { PageMedia } from './page-media.ts';

/** An `@import`, whose `url()` is no image, or a `url()`. No part can run past a bracket, so matching is linear. */
const CSS_URL = /@import\s+url\(|\burl\(\s*(?:"([^"\n]{1,2048})"|'([^'\n]{1,2048})'|([^\s"'()]{1,2048}))\s*\)/gi;
const SCALED = /background(?:-size)?\s*:[^;]{0,2200}\b(?:cover|contain)\b/;

/** Its candidates, which may have a `url()` or a `type()` in them. */
const IMAGE_SET = /\bimage-set\((?:[^()]|\([^()]{0,2048}\)){1,8192}/gi;

/** In `image-set()` a bare string is a URL too. */
function withUrlsInSets(css: string): string {
	return css.replace(IMAGE_SET, (set) =>
		set.replace(/(?<=^image-set\(\s{0,99}|,\s{0,99})(?:"[^"\n]*"|'[^'\n]*')/gi, 'url($&)'),
	);
}

/** Replaces the URLs of images and fonts. `isScaled` says that a stylesheet fits the background to its box. */
export async function localizeCss(css: string, media: PageMedia, isScaled = false): Promise<string> {
	if (!/(?:url|image-set)\(/i.test(css)) return css;
	const rules = withUrlsInSets(css)
		.split(/(?<=})/)
		.map(async (rule) => {
			const fits = isScaled || SCALED.test(rule);
			const urls = await Promise.all(
				[...rule.matchAll(CSS_URL)].map(async ([, double, single, bare]) => {
					const reference = (double ?? single ?? bare)?.replace(/\\([^\da-f])/gi, '$1');
					const url = reference && ((await media.single(reference, fits)) ?? media.kept(reference));
					return url === reference ? undefined : url;
				}),
			);
			let index = 0;
			return rule.replace(CSS_URL, (whole) => {
				const url = urls[index++];
				return url ? `url(${url.replace(/[()'\\]/g, '\\$&')})` : whole;
			});
		});
	return (await Promise.all(rules)).join('');
}
