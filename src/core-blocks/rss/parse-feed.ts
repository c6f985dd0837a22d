import { Parser } from 'htmlparser2';
import { plainText, stripTags } from '../../html/strip-tags.ts';

/** One item of a feed, as plain text. */
export interface FeedItem {
	title: string;
	url?: string;
	/** ISO 8601, in UTC. */
	date?: string;
	author?: string;
	summary: string;
}

/** An item's elements by their path below it, such as `author/name`. The first of each counts. */
type Fields = Map<string, string>;

const ROOTS = new Set(['rss', 'feed', 'rdf:rdf']);
/** More than the longest excerpt that the editor offers. */
const MAX_SUMMARY = 5000;

/** The elements of each item of RSS 1, RSS 2 or Atom. Another kind of document gives nothing. */
function readItems(xml: string): Fields[] | undefined {
	const items: Fields[] = [];
	let root: string | undefined;
	let item: Fields | undefined;
	let depth = 0;
	let field = '';
	let text = '';
	const keep = (name: string, value: string): void => {
		if (value.trim() && !item?.has(name)) item?.set(name, value.trim());
	};
	const parser = new Parser(
		{
			onopentag(name, { href, rel = 'alternate', ispermalink }) {
				root ??= name;
				if (!item) {
					if (name === 'item' || name === 'entry') item = new Map();
				} else if (++depth === 1) {
					[field, text] = [ispermalink === 'false' ? '' : name, ''];
					if (name === 'link' && href && rel === 'alternate') keep('link', href);
				} else if (field === 'author') text = '';
			},
			ontext(piece) {
				if (depth > 0) text += piece;
			},
			onclosetag(name) {
				if (!item) return;
				if (depth === 0) {
					items.push(item);
					item = undefined;
				} else if (--depth === 0) keep(field, text);
				else if (field === 'author') keep(`author/${name}`, text);
			},
		},
		{ xmlMode: true, lowerCaseTags: true, lowerCaseAttributeNames: true },
	);
	parser.end(xml);
	return ROOTS.has(root ?? '') ? items : undefined;
}

/** WordPress's RSS block strips tags and puts no space in their place. */
const feedText = (html = ''): string => plainText(stripTags(html));

function isoDate(text = ''): string | undefined {
	// JavaScript would read a time with no zone in the machine's.
	const zone = /^\d{4}-.*T/.test(text) ? 'Z' : ' GMT';
	const time = Date.parse(/(?:[+-]\d\d:?\d\d|[a-z])$/i.test(text) ? text : text + zone);
	return Number.isNaN(time) ? undefined : new Date(time).toISOString();
}

function itemOf(fields: Fields, base: string): FeedItem {
	const first = (...names: string[]): string | undefined => names.map((name) => fields.get(name)).find(Boolean);
	const link = first('link') ?? /^https?:.*/.exec(first('guid') ?? '')?.[0];
	const url = link && URL.canParse(link, base) ? new URL(link, base).href : '';
	const date = isoDate(first('published', 'updated', 'pubdate', 'dc:date'));
	// RSS's own `author` is an email address, which WordPress does not show.
	const author = feedText(first('author/name', 'dc:creator', 'itunes:author'));
	return {
		title: feedText(first('title', 'dc:title')),
		...(/^https?:/.test(url) && { url }),
		...(date && { date }),
		...(author && { author }),
		summary: feedText(first('summary', 'description', 'content', 'content:encoded')).slice(0, MAX_SUMMARY),
	};
}

/** A feed's items, newest first if all have dates, as WordPress orders them. */
export function parseFeed(xml: string, base: string): FeedItem[] | undefined {
	const items = readItems(xml)?.map((fields) => itemOf(fields, base));
	if (!items?.every(({ date }) => date)) return items;
	return items.sort((a, b) => Date.parse(b.date ?? '') - Date.parse(a.date ?? ''));
}
