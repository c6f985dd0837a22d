import { type CssUrl, replaceIn, urlsIn } from '../../css/urls.ts';
import { remembered } from '../../values/collections.ts';
import type { PageMedia } from './page-media.ts';

const SCALED = /background(?:-size)?\s*:[^;]{0,2200}\b(?:cover|contain)\b/;
const MAX_URL_LENGTH = 2048;

/** Each page copies the images of the sheets that it shares with others, which are parsed only once. */
const parsed = new Map<string, CssUrl[]>();
const MAX_PARSED = 256;
/** Shorter CSS is most often one element's own. */
const MIN_SHARED_LENGTH = 1024;

/** Replaces the URLs of images and fonts. `isScaled` says that a stylesheet fits the background to its box. */
export async function localizeCss(css: string, media: PageMedia, isScaled = false): Promise<string> {
	if (parsed.size > MAX_PARSED) parsed.clear();
	const all = css.length < MIN_SHARED_LENGTH ? urlsIn(css) : remembered(parsed, css, urlsIn);
	const found = all.filter(({ url, isImport }) => !isImport && url.length <= MAX_URL_LENGTH);
	const scaledRules = new Map<CssUrl['siblings'], boolean>();
	const urls = await Promise.all(
		found.map(async ({ url: written, siblings }) => {
			const fits = isScaled || remembered(scaledRules, siblings, () => siblings.some(({ head }) => SCALED.test(head)));
			const reference = written.replace(/\\([^\da-f])/gi, '$1');
			const url = (await media.single(reference, fits)) ?? media.fallbackUrl(reference);
			return url && url !== reference ? `url(${url.replace(/[()'\\]/g, '\\$&')})` : undefined;
		}),
	);
	return replaceIn(css, found, (_, index) => urls[index]);
}
