import { createHash } from 'node:crypto';
import { tagsIn } from '../../html/tag.ts';
import type { SitePage } from '../../site/page.ts';
import { webUrl } from '../sanitize/urls.ts';
import { pixelsIn } from './details.ts';
import { type Recognised, recognise } from './providers/index.ts';

/** The width that WordPress asks for under a theme that sets none, as block themes do. */
const DEFAULT_WIDTH = 500;
/** What WordPress saves for a URL that it could not embed. */
const UNKNOWN = '{{unknown}}';

/** WordPress keys its cache by the URL and by the size that it asked for, as PHP serialises that. */
function keyOf(url: string, width: number): string {
	const height = Math.min(Math.ceil(width * 1.5), 1000);
	return createHash('md5').update(`${url}a:2:{s:5:"width";i:${width};s:6:"height";i:${height};}`).digest('hex');
}

function cacheOf({ site, post }: SitePage): Map<string, string> {
	const entries = Object.entries(post ? site.embedCache(post.id) : {});
	return new Map(entries.filter(([, html]) => html !== UNKNOWN));
}

/** The embed code that WordPress would take from the entry's `_oembed_*` meta. */
export function currentEmbedCode(url: string, page: SitePage): string | undefined {
	return cacheOf(page).get(keyOf(url, DEFAULT_WIDTH));
}

/** Whether embed code is of this very thing. A quoted post may link to others before it links to itself. */
function shows(html: string, { provider, match }: Recognised): boolean {
	if (!match.id || !html.includes(match.id)) return false;
	const named = [...tagsIn(html)].flatMap((tag) => {
		const url = webUrl(tag.get('src') ?? tag.get('href') ?? '');
		const found = url && recognise(url);
		return found?.provider === provider ? [found.match.id] : [];
	});
	return named.at(-1) === match.id;
}

/** Embed code for a URL in the entry's `_oembed_*` meta, saved under any theme that the site has had. */
export function savedEmbedCode(url: string, known: Recognised | undefined, page: SitePage): string | undefined {
	const cache = cacheOf(page);
	if (cache.size === 0) return undefined;
	const codes = [...cache.values()];
	const widths = codes.flatMap((html) => pixelsIn(/\bwidth=["']?(\d+)/.exec(html)?.[1]) ?? []);
	const key = [...new Set([DEFAULT_WIDTH, ...widths])].map((width) => keyOf(url, width)).find((it) => cache.has(it));
	return key ? cache.get(key) : known && codes.findLast((html) => shows(html, known));
}
