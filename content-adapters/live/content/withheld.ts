/** Tells whether WordPress keeps some of an entry's saved content from a visitor, as a membership plugin does. */
import { decodeHTML } from 'entities';
import { alwaysShown, type SiteMarkup } from './always-shown.ts';

/** So many words in a row are more than a filter that changes a word here and there takes away. */
const MISSING_IN_A_ROW = 4;

const INLINE_TAG =
	/<\/?(?:a|abbr|b|bdi|bdo|cite|code|del|dfn|em|font|i|ins|kbd|mark|q|s|small|span|strong|sub|sup|time|u|wbr)(?=[\s/>])[^<>]*>/gi;
const BREAK = /<[a-z/!?][^<>]*>|\n\r?\n/gi;
/** In scripts that have no spaces, each character counts as a word. */
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/gu;
/** What filters replace: URLs with embeds, smilies with pictures, and email addresses with something that spammers cannot read. */
const REPLACED = /https?:\/\/|@|^(?:[:;]\S|8-?[)O]$)|\(tm\)/;
const FILE = /<(?:img|audio|video|source|iframe|embed|object)\s(?:[^<>]*?\s)?(?:src|data)=["']([^"'<>]+)/gi;
const LONE_URL = /(?<=^|>)[ \t]{0,40}(https?:\/\/[^\s<>"]+)[ \t]{0,40}(?=\r?$|<\/(?:p|div)>)/gim;
const PLAYER = /<(?:img|audio|video|iframe|embed|object|blockquote|script)\b|wp-block-embed/i;

function wordsOf(text: string): string[] {
	const plain = text.normalize('NFKC').toLowerCase();
	// Typography puts soft hyphens in words, and turns the x between numbers into a sign.
	const spaced = plain.replace(/\p{Cf}/gu, '').replace(/(?<=\d)x(?=\d)/g, ' ');
	return spaced.replace(UNSPACED, ' $& ').match(/[\p{L}\p{N}][\p{L}\p{N}\p{M}]*/gu) ?? [];
}

/** The words of each paragraph, cell, caption or the like. */
function passagesOf(html: string): string[][] {
	return html
		.replace(INLINE_TAG, '')
		.split(BREAK)
		.map((text) => decodeHTML(text).replace(/\S+/g, (word) => (REPLACED.test(word) ? ' ' : word)))
		.map(wordsOf)
		.filter((words) => words.length > 0);
}

/** Whether all of `words` come in `others`, in their order. */
function isWithin(words: readonly string[], others: readonly string[]): boolean {
	let found = 0;
	for (const other of others) if (other === words[found]) found++;
	return found === words.length;
}

const pairsOf = (words: readonly string[]): string[] => words.slice(1).map((word, index) => `${words[index]} ${word}`);

function lacksText(saved: string, shown: string): boolean {
	const passages = passagesOf(saved);
	// A tag that a filter adds may split a word, as for a drop cap, or may start a note that no space parts from it.
	const readings = [shown, shown.replace(INLINE_TAG, ' ')].map((html) => passagesOf(html).flat());
	if (readings.some((words) => isWithin(passages.flat(), words))) return false;

	// Something was changed or moved. A word is still there if it stands beside a neighbour that it was saved with.
	const known = new Set(readings.flatMap((words) => [...words, ...pairsOf(words)]));
	return passages.some((words) => {
		if (words.length < MISSING_IN_A_ROW) return words.filter((word) => known.has(word)).length < words.length / 2;
		const isKept = pairsOf(words).map((pair) => known.has(pair));
		const marks = words.map((_, index) => (isKept[index - 1] || isKept[index] ? '+' : '-')).join('');
		return marks.includes('-'.repeat(MISSING_IN_A_ROW));
	});
}

/** A file's name without its size and type, or a video's id. Image CDNs, lazy loaders and consent boxes keep these. */
function nameIn(url: string): string {
	const id = /[?&;]v=([\w-]+)/.exec(url)?.[1];
	const file = url.split(/[?#]/, 1)[0]?.split('/').findLast(Boolean) ?? '';
	return id ?? /[\w-]+/.exec(file)?.[0].replace(/-(?:\d{1,5}x\d{1,5}|scaled)$/, '') ?? '';
}

function lacksMedia(saved: string, shown: string): boolean {
	const missing = (pattern: RegExp): boolean => {
		const names = new Set([...saved.matchAll(pattern)].map(([, url = '']) => nameIn(url)));
		if (names.size === 0) return false;
		const there = new Set(shown.match(/[\w-]+/g));
		return [...names].some((name) => !there.has(name) && !shown.includes(name));
	};
	// A provider's player need not name what it plays.
	return missing(FILE) || (!PLAYER.test(shown) && missing(LONE_URL));
}

/** `shown` is what a visitor gets for `content`, and may hold any more. */
export function isWithheld(content: string, shown: string, markups: SiteMarkup): boolean {
	const saved = alwaysShown(content, markups);
	if (lacksText(saved, shown) || lacksMedia(saved, shown)) return true;
	// A gallery names no file. Where it is all there is, words in its place are a plugin's.
	const isGallery = /\[(?:gallery|playlist)[\s\]]/.test(content) && passagesOf(saved).length === 0;
	return isGallery && !PLAYER.test(shown) && passagesOf(shown).length > 0;
}
