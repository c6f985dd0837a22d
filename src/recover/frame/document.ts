/** A whole page that WordPress finished, read for its frame. */
import { type HtmlElement, parseMarkupElement } from '../../html/html-element.ts';
import { findTag, type Tag } from '../../html/tag.ts';
import { replaceTokens } from '../../html/tokenize.ts';
import { collapseSpace } from '../../html/white-space.ts';
import { wordSet } from '../../values/collections.ts';

export interface PublicDocument {
	htmlAttributes: Record<string, string>;
	bodyAttributes: Record<string, string>;
	bodyClasses: readonly string[];
	title: string;
	/** Without the title. */
	head: HtmlElement[];
	/** What is inside `<body>`. The offsets of `body` and its descendants are in this text. */
	html: string;
	body: HtmlElement;
}

const HEAD_TAGS = wordSet('base link meta noscript script style template title');
const OUTER_TAGS = /^\/?(?:html|head|body)$/;

/** Comments go too. Those for old browsers name files, and those of cache plugins tell the time. */
function withoutOuterTags(html: string): string {
	return replaceTokens(html, ({ name, start, next }) =>
		!name || OUTER_TAGS.test(name) ? '' : html.slice(start, next),
	);
}

/** A fragment cannot hold the tag itself. */
function asElement(tag: Tag | undefined): HtmlElement | undefined {
	return tag && parseMarkupElement(`<div${tag.opening.slice(tag.name.length + 1)}</div>`).children[0];
}

/** The head and the body are parsed apart, since a tracker's `<noscript><img>` would end the head. */
export function readDocument(page: string): PublicDocument | undefined {
	const bodyTag = findTag(page, 'body');
	if (!bodyTag) return undefined;
	const before = page.slice(0, bodyTag.start);
	const inHead = parseMarkupElement(withoutOuterTags(before)).children;
	const strays = inHead.filter(({ tag }) => !HEAD_TAGS.has(tag)).map(({ outerHtml }) => outerHtml);
	const html = strays.join('') + withoutOuterTags(page.slice(bodyTag.end)).trimEnd();
	const bodyElement = asElement(bodyTag);
	return {
		htmlAttributes: asElement(findTag(before, 'html'))?.attributes ?? {},
		bodyAttributes: bodyElement?.attributes ?? {},
		bodyClasses: bodyElement?.classes ?? [],
		title: collapseSpace(inHead.find(({ tag }) => tag === 'title')?.text ?? '').trim(),
		head: inHead.filter(({ tag }) => HEAD_TAGS.has(tag) && tag !== 'title'),
		html,
		body: parseMarkupElement(html),
	};
}

/** The id of the entry that the page is for, as `body_class` tells it. */
export function shownEntryId({ bodyClasses }: PublicDocument): number | undefined {
	const id = bodyClasses.map((name) => /^(?:postid|page-id)-(\d+)$/.exec(name)?.[1]).find(Boolean);
	return id === undefined ? undefined : Number(id);
}

/** Another page's title, in the pattern of this one's. */
export function titleLike({ title }: Pick<PublicDocument, 'title'>, own: string, siteTitle: string): string {
	if (!own || !siteTitle) return own || siteTitle;
	const before = title.endsWith(siteTitle) && / [^\p{L}\p{N}\s]{1,2} $/u.exec(title.slice(0, -siteTitle.length));
	const after = title.startsWith(siteTitle) && /^ [^\p{L}\p{N}\s]{1,2} /u.exec(title.slice(siteTitle.length));
	return after && !before ? siteTitle + after[0] + own : own + (before ? before[0] : ' – ') + siteTitle;
}
