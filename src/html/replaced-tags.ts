/** Lets a layout's own tags take the place of ours, which were written before the layout was rendered. */
import { asObject, parseJson } from '../values/json.ts';
import { splice } from '../values/splice.ts';
import { type Tag, tagsIn } from './tag.ts';
import { endOfMarkup, endOfRawText, RAW_TEXT_TAGS } from './tokenize.ts';

/** Around our tags in the head of a user's layout, until the page is whole. */
export const OUR_TAGS = { start: '<!--gutenberg-head-->', end: '<!--/gutenberg-head-->' } as const;

/** A page has one link of each of these kinds. */
const SINGLE_LINK = /^(?:canonical|prev|next|manifest|icon|apple-touch-icon)$/;
/** The tag that this one says more of, as `og:image:width` does. */
const DETAIL = /^(meta (?:og|twitter):(?:image|video|audio)):/;

/** What a tag says, where a head is to say that only once. Stylesheets and code say no such thing. */
function subjectOf(tag: Tag, text: string): string | undefined {
	const value = (name: string): string | undefined => tag.get(name)?.trim().toLowerCase();
	if (tag.name === 'title') return 'title';
	if (tag.name === 'meta') {
		const name = value('name') ?? value('property') ?? value('http-equiv');
		return name && `meta ${name}`;
	}
	if (tag.name === 'link') {
		const rel = value('rel')?.replace(/^shortcut /, '') ?? '';
		if (rel === 'alternate') return `link alternate ${value('hreflang') ?? tag.get('href')}`;
		return SINGLE_LINK.test(rel) ? `link ${rel}` : undefined;
	}
	if (tag.name !== 'script' || value('type') !== 'application/ld+json') return undefined;
	const data = asObject(parseJson(text));
	return `json-ld ${'@graph' in data ? '@graph' : JSON.stringify(data['@type'] ?? text)}`;
}

/** The tags before the body that have a subject, each with its content. */
function describingTags(html: string): { subject: string; start: number; end: number }[] {
	const found = [];
	for (const tag of tagsIn(html)) {
		if (tag.name === 'body') break;
		const textEnd = endOfRawText(html, tag.name, tag.end, RAW_TEXT_TAGS);
		const subject = subjectOf(tag, html.slice(tag.end, textEnd));
		const end = RAW_TEXT_TAGS.has(tag.name) ? endOfMarkup(html, textEnd) : tag.end;
		if (subject) found.push({ subject, start: tag.start, end });
	}
	return found;
}

/** `ours` without the tags that say what one of `theirs` does. */
export function withoutReplaced(ours: string, theirs: string): string {
	const replaced = new Set(describingTags(theirs).map(({ subject }) => subject));
	if (replaced.size === 0) return ours;
	// X shows its own image in the place of Open Graph's.
	if (replaced.has('meta og:image')) replaced.add('meta twitter:image');
	const isReplaced = (subject: string): boolean =>
		replaced.has(subject) || replaced.has(DETAIL.exec(subject)?.[1] ?? '');
	const cuts = describingTags(ours).filter(({ subject }) => isReplaced(subject));
	return splice(
		ours,
		cuts.map(({ start, end }) => ({ start, end, text: '' })),
	);
}

/** A whole page without the marks around our tags, and without those of them that its layout writes too. */
export function withLayoutsTags(page: string): string {
	const start = page.indexOf(OUR_TAGS.start);
	const end = start < 0 ? -1 : page.indexOf(OUR_TAGS.end, start);
	if (end < 0) return page;
	const [before, after] = [page.slice(0, start), page.slice(end + OUR_TAGS.end.length)];
	return before + withoutReplaced(page.slice(start + OUR_TAGS.start.length, end), before + after) + after;
}
