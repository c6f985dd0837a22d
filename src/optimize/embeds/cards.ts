import { unescape as percentDecode } from 'node:querystring';
import { lineOf } from '../../html/nodes.ts';
import { parseHtml } from '../../html/parse.ts';
import { label } from '../../render/labels.ts';
import type { Post } from '../../site/model.ts';
import type { Images } from '../images/index.ts';
import type { OptimizePage } from '../page.ts';
import type { Details } from './provider.ts';
import type { Recognised } from './providers/index.ts';
import type { Card } from './views.ts';

const EXCERPT_WORDS = 30;
const MAX_ADDRESS = 80;

/** With nothing known of a page, its host is the title and its path the text. */
export function linkCard(url: URL, known: Recognised | undefined, details: Details, page: OptimizePage): Card {
	const host = url.hostname.replace(/^www\./, '');
	const href = known?.match.href ?? url.href;
	const source = known ? label(page.options, 'View on %s', known.provider.label) : host;
	if (details.title) return { href, title: details.title, text: details.author, source };
	const path = [...percentDecode(url.pathname.replace(/\/$/, '') + url.search)];
	const text = path.length > MAX_ADDRESS ? `${path.slice(0, MAX_ADDRESS).join('')}…` : path.join('');
	return { href, title: known ? source : host, source: text && host + text };
}

export async function entryCard(href: string, post: Post, images: Images, page: OptimizePage): Promise<Card> {
	const text = lineOf(parseHtml(await page.awaitExcerpt(post, EXCERPT_WORDS, '…')));
	const image = post.featuredMedia === undefined ? undefined : await images.image(post.featuredMedia, page);
	return { href, title: post.title || post.path, text, source: page.site.settings.title, image };
}
