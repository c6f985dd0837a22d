import type { AnyBlock } from '../../blocks/block.ts';
import { FREEFORM } from '../../blocks/parse.ts';
import { autop } from '../../html/autop.ts';
import { bindBlock } from '../../references/bindings.ts';
import { hasHooks } from '../../references/hooks.ts';
import { localeIn } from '../../site/languages.ts';
import type { Post } from '../../site/model.ts';
import { rewriteMarkup } from '../../site/rewrite.ts';
import { contains } from '../../values/contains.ts';
import type { Span } from '../../values/splice.ts';
import type { ContentPage } from '../content-page.ts';
import { isShown } from '../render-blocks.ts';
import { shortcodeSpans } from '../shortcodes/strip.ts';
import { summaryHtml, withoutShortcodeTags } from '../shortcodes/summary.ts';
import { capitalP } from './capital-p.ts';
import { hasUrlInText } from './embed-urls.ts';
import { convertSmilies } from './smilies.ts';
import { texturize } from './texturize.ts';
import { countsCharacters, trimWords } from './trim-words.ts';

const FOOTNOTE_LINK = /<sup data-fn="[^"<>]+" class="[^"<>]+">\s*<a [^<>]*>\d+<\/a>\s*<\/sup>/g;
const LONE_URL = /(?<=^|<p>)[ \t]{0,40}https?:\/\/[^\s<>"]+[ \t]*(?=\r?$|<\/p>)/gim;

/** Characters of saved text that are nearly sure to hold a word, with its share of tags. */
const WORD_LENGTH = 9;
const BLOCK_COMMENT = /<!-- \/?wp:[^<>]*>/g;
const TEXT_END = /^<!-- \/wp:(?:paragraph|heading|list-item) /;
/** The editor saves a table on one line, however long it is. Such a line is cut after a cell or an item. */
const LONG_LINE = 4000;
const ITEM_END = /<\/(?:t[dh]|li|p)>/g;

const savedChildren = (block: AnyBlock): AnyBlock[] => block.innerBlocks.filter(({ saved }) => saved);

/** `all` takes a block's own HTML and its children, and `children` looks only at those. */
type Use = 'all' | 'children' | 'none';

/** As `excerpt_remove_blocks`, which keeps only the blocks of text, also inside wrappers. */
function useOf(block: AnyBlock, parent: Use | undefined, { registry }: ContentPage): Use {
	if (parent === 'all' || parent === 'none') return parent;
	const roleOf = ({ saved }: AnyBlock): unknown => registry.get(saved?.name ?? FREEFORM)?.core?.inExcerpt;
	const role = roleOf(block);
	if (!role) return 'none';
	const children = savedChildren(block);
	if (children.length === 0) return 'all';
	if (parent || role === 'wrapper') return 'children';
	return children.every((it) => roleOf(it) === 'text' && savedChildren(it).length === 0) ? 'all' : 'none';
}

interface SavedHtml {
	html: string;
	/** What an excerpt may not use. */
	unused: Span[];
}

/** All of the blocks' HTML, since a shortcode may open in any of them. */
function savedHtml(blocks: readonly AnyBlock[], post: Post, page: ContentPage): SavedHtml {
	const context = { postId: post.id, postType: post.type };
	const unused: Span[] = [];
	const isWithheld = page.recovery.hiddenFromVisitors(post, page);
	let html = '';
	const visit = (saved: AnyBlock, parent?: Use): void => {
		const use = parent === 'none' || isWithheld(saved) || !isShown(saved, page) ? 'none' : useOf(saved, parent, page);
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
	for (const block of blocks) {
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

function teaserOf({ html, unused }: SavedHtml, post: Post, page: ContentPage): string {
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

function hasWellOver(html: string, words: number, language: string): boolean {
	// Typography joins characters, as in an ellipsis, but no words.
	const enough = countsCharacters(language) ? words * 2 : words + 5;
	return trimWords(html, enough, '<', language).endsWith('<');
}

/** A start of the HTML with well over this many words, so that the filters need not read on. A short one has none. */
function opening(html: string, words: number, language: string): string | undefined {
	for (let length = 400; length < html.length; length *= 2) {
		const lineEnd = html.indexOf('\n', length);
		const isLongLine = (lineEnd < 0 ? html.length : lineEnd) - length > LONG_LINE;
		ITEM_END.lastIndex = length;
		const end = isLongLine && ITEM_END.test(html) ? ITEM_END.lastIndex : lineEnd;
		if (end < 0) break;
		const start = html.slice(0, end);
		// Only automatic paragraphs put space between cells.
		if (hasWellOver(end === lineEnd ? start : autop(start), words, language)) return start;
	}
	return undefined;
}

function wordsOf(saved: SavedHtml, post: Post, page: ContentPage): string {
	const teaser = withoutShortcodeTags(teaserOf(saved, post, page).replace(FOOTNOTE_LINK, ''), page);
	// An embed has no text of its own.
	const hasEmbeds = !post.isRendered && page.options.embeds !== false && hasUrlInText(teaser);
	return hasEmbeds ? teaser.replace(LONE_URL, '') : teaser;
}

/** A guess at the end of the first top-level blocks that have this many characters of text. */
function endOfFirstBlocks(markup: string, characters: number): number | undefined {
	let [depth, found, done] = [0, 0, 0];
	BLOCK_COMMENT.lastIndex = 0;
	for (let match = BLOCK_COMMENT.exec(markup); match; match = BLOCK_COMMENT.exec(markup)) {
		const [comment] = match;
		if (TEXT_END.test(comment)) found += match.index - done;
		if (!comment.endsWith('/-->')) depth += comment.startsWith('<!-- /') ? -1 : 1;
		done = BLOCK_COMMENT.lastIndex;
		if (depth === 0 && found >= characters) return done;
	}
	return undefined;
}

/** A shortcut that parses only the first blocks. It is not taken where a shortcode or a hook could change those. */
function earlyOpening(markup: string, post: Post, page: ContentPage, count: number): string | undefined {
	const end = hasHooks(page) ? undefined : endOfFirstBlocks(markup, count * WORD_LENGTH);
	if (end === undefined || end > markup.length / 1.5) return undefined;
	const blocks = page.content.parse(markup.slice(0, end), post);
	// In broken markup, the guess may have cut a block short.
	if (blocks.at(-1)?.saved?.closer === undefined) return undefined;
	const saved = savedHtml(blocks, post, page);
	if (saved.html.includes('[')) return undefined;
	const html = wordsOf(saved, post, page);
	const language = localeIn(page.site.settings);
	return opening(html, count, language) ?? (hasWellOver(html, count, language) ? html : undefined);
}

function firstWords(markup: string, post: Post, page: ContentPage, count: number): string {
	const language = localeIn(page.site.settings);
	const all = (): string => wordsOf(savedHtml(page.content.parse(markup, post), post, page), post, page);
	if (post.isRendered) return trimWords(all(), count, '', language);
	const early = earlyOpening(markup, post, page, count);
	const html = early ?? all();
	const start = early ?? opening(html, count, language) ?? html;
	return trimWords(convertSmilies(capitalP(autop(texturize(start, language)))), count, '', language);
}

/** WordPress's HTML for an entry whose words lie in shortcodes that the extensions have left to it. */
function leftToWordPress(markup: string, post: Post, { site, options }: ContentPage): string | undefined {
	const html = site.rendering(post.id)?.html;
	if (!html || post.isRendered || !markup.includes('[/')) return undefined;
	return rewriteMarkup(markup, options, { post: undefined, site, report() {} }) === markup ? undefined : html;
}

/** Many lists show the same entry, so its first words are cached: one more than its longest excerpt so far has. */
const cache = new Map<Post, { options: ContentPage['options']; count: number; words: string }>();
const CACHE_SIZE = 6000;

/** Patterns and bindings read other records, which each page's cache entry must list, and filters depend on the page. */
function isSameEverywhere(markup: string, { include, exclude }: ContentPage['options']): boolean {
	return !include && !exclude && !contains(markup, '"ref"') && !contains(markup, '"bindings"');
}

/** The author's excerpt, else the first words of the content, as `get_the_excerpt` gives it. It is HTML, with no paragraphs added. */
export function excerptHtml(post: Post, page: ContentPage, words?: number, more = ' [&hellip;]'): string {
	const { site, options } = page;
	const language = localeIn(site.settings);
	if (post.excerptHtml.trim()) {
		// Where WordPress made the excerpt, it has already dropped the words inside its shortcodes, a builder's too.
		if (post.isRendered) return withoutShortcodeTags(post.excerptHtml, page);
		return convertSmilies(texturize(summaryHtml(post.excerptHtml, page), language));
	}
	// The Japanese translation of WordPress doubles the length.
	const count = words ?? (countsCharacters(language) && /^ja/i.test(language) ? 110 : 55);
	const markup = site.content(post.id);
	// WordPress renders the blocks for this, which brings in the theme's rules for paragraphs, and those hold for any `<p>`.
	if (markup.includes('<!-- wp:paragraph')) page.styles.useBlock('core/paragraph');
	// The excerpt depends on WordPress's rendering, so the page's cache entry must list that even for a remembered one.
	site.rendering(post.id);
	const known = cache.get(post);
	if (known?.options === options && known.count >= count) return trimWords(known.words, count, more, language);
	const finished = leftToWordPress(markup, post, page);
	const start = firstWords(finished ?? markup, finished ? { ...post, isRendered: true } : post, page, count + 1);
	if (isSameEverywhere(markup, options)) {
		if (cache.size >= CACHE_SIZE) cache.clear();
		// A slice would keep all of the entry's text in memory.
		cache.set(post, { options, count, words: structuredClone(start) });
	}
	return trimWords(start, count, more, language);
}
