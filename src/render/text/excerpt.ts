import type { AnyBlock } from '../../blocks/block.ts';
import { bindBlock, isIncluded } from '../../references/index.ts';
import { hiddenFromVisitors } from '../../rendered/hidden.ts';
import type { Post } from '../../site/model.ts';
import type { Page } from '../page.ts';
import { shortcodeSpans, withoutShortcodes } from '../shortcodes/strip.ts';
import { isHidden } from '../supports/index.ts';
import { autop } from './autop.ts';
import { capitalP } from './capital-p.ts';
import { convertSmilies } from './smilies.ts';
import { type Span, texturize } from './texturize.ts';
import { countsCharacters, stripTags, trimWords } from './trim-words.ts';

/** WordPress makes an excerpt only from these blocks, and from those in the wrappers. */
const TEXT_BLOCKS = new Set(
	'freeform heading html list media-text paragraph preformatted pullquote quote table verse'
		.split(' ')
		.map((name) => `core/${name}`),
);
const WRAPPERS = new Set(['core/group', 'core/columns', 'core/column']);
const FOOTNOTE_LINK = /<sup data-fn="[^"<>]+" class="[^"<>]+">\s*<a [^<>]*>\d+<\/a>\s*<\/sup>/g;
const LONE_URL = /(?<=^|<p>)[ \t]{0,40}https?:\/\/[^\s<>"]+[ \t]*(?=\r?$|<\/p>)/gim;

const nameOf = (block: AnyBlock): string => block.saved?.name ?? 'core/freeform';
const savedChildren = (block: AnyBlock): AnyBlock[] => block.innerBlocks.filter(({ saved }) => saved);

/** `all` takes a block's own HTML and its children, and `children` looks only at those. */
type Use = 'all' | 'children' | 'none';

function useOf(block: AnyBlock, parent: Use | undefined): Use {
	if (parent === 'all' || parent === 'none') return parent;
	if (!TEXT_BLOCKS.has(nameOf(block)) && !WRAPPERS.has(nameOf(block))) return 'none';
	const children = savedChildren(block);
	if (children.length === 0) return 'all';
	if (parent || WRAPPERS.has(nameOf(block))) return 'children';
	return children.every((it) => TEXT_BLOCKS.has(nameOf(it)) && savedChildren(it).length === 0) ? 'all' : 'none';
}

/** All of an entry's saved HTML, since a shortcode may open in any block, and the spans that an excerpt may not use. */
function savedHtml(markup: string, post: Post, page: Page): { html: string; unused: Span[] } {
	const context = { postId: post.id, postType: post.type };
	const unused: Span[] = [];
	const isWithheld = hiddenFromVisitors(post, page);
	let html = '';
	const visit = (saved: AnyBlock, parent?: Use): void => {
		const use =
			parent === 'none' || isHidden(saved) || isWithheld(saved) || !isIncluded(saved, page)
				? 'none'
				: useOf(saved, parent);
		const block = use === 'all' ? bindBlock(saved, context, page) : saved;
		let index = 0;
		for (const piece of block.innerContent) {
			const inner = piece === null ? block.innerBlocks[index++] : undefined;
			if (inner) visit(inner, use);
			else if (piece) {
				if (use !== 'all') unused.push({ start: html.length, end: html.length + piece.length });
				html += piece;
			}
		}
	};
	for (const block of page.parse(markup, post)) {
		visit(block);
		html += '\n\n';
	}
	return { html, unused };
}

/** Where the teaser or the first page ends. */
function endOfTeaser(html: string): number {
	for (const { 0: tag, index } of html.matchAll(/<!--more|<!--nextpage-->|<span id="more-\d+">/g)) {
		if (tag !== '<!--nextpage-->' || html.slice(0, index).trim()) return index;
	}
	return html.length;
}

function teaserOf(markup: string, post: Post, page: Page): string {
	const { html, unused } = savedHtml(markup, post, page);
	const cuts = post.isRendered ? unused : [...unused, ...shortcodeSpans(html, page)];
	const end = endOfTeaser(html);
	let teaser = '';
	let done = 0;
	for (const cut of cuts.sort((a, b) => a.start - b.start)) {
		if (cut.start >= end) break;
		if (cut.start > done) teaser += html.slice(done, cut.start);
		done = Math.max(done, cut.end);
	}
	return teaser + html.slice(done, end);
}

/** Enough of the HTML for this many words, so that the filters need not read a long entry to its end. */
function opening(html: string, words: number, language: string): string {
	for (let length = 1500; length < html.length; length *= 4) {
		const end = html.indexOf('\n', length);
		if (end < 0) break;
		const start = html.slice(0, end);
		if (trimWords(stripTags(start), words * 2, '<', language).endsWith('<')) return start;
	}
	return html;
}

function firstWords(markup: string, post: Post, page: Page, count: number, more: string): string {
	const { language } = page.site.settings;
	let teaser = teaserOf(markup, post, page).replace(FOOTNOTE_LINK, '');
	if (post.isRendered) return trimWords(teaser, count, more, language);
	// An embed has no text of its own.
	if (page.options.embeds !== false) teaser = teaser.replace(LONE_URL, '');
	const filtered = convertSmilies(capitalP(autop(texturize(opening(teaser, count, language), language))));
	return trimWords(filtered, count, more, language);
}

/** Many lists show the same entry, so what was made of it is kept, by length and ending. */
const made = new WeakMap<Post, { options: Page['options']; excerpts: Map<string, string> }>();

/** Else it may read other records, which each page must be seen to do, or be filtered by the page that shows it. */
function isSameEverywhere(markup: string, { include, exclude }: Page['options']): boolean {
	return !include && !exclude && !/"ref"|"bindings"/.test(markup);
}

/** The author's excerpt, else the first words of the content, as `get_the_excerpt` gives it. It is HTML, with no paragraphs added. */
export function excerptHtml(post: Post, page: Page, words?: number, more = ' [&hellip;]'): string {
	const { site, options } = page;
	const { language } = site.settings;
	if (post.excerptHtml.trim()) {
		if (post.isRendered) return post.excerptHtml;
		return convertSmilies(texturize(withoutShortcodes(post.excerptHtml, page), language));
	}
	// The Japanese translation of WordPress doubles the length.
	const count = words ?? (countsCharacters(language) && /^ja/i.test(language) ? 110 : 55);
	const markup = site.content(post.id);
	const known = made.get(post);
	const excerpts = known?.options === options ? known.excerpts : new Map<string, string>();
	const key = `${count} ${more}`;
	const excerpt = excerpts.get(key) ?? firstWords(markup, post, page, count, more);
	if (!excerpts.has(key) && isSameEverywhere(markup, options)) {
		made.set(post, { options, excerpts: excerpts.set(key, excerpt) });
	}
	return excerpt;
}
