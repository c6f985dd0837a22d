/** WordPress prints a name as it was typed, and people type their email address there. */

import { escapeUTF8 } from 'entities';
import { parseMarkupElement } from '../../../src/html/html-element.ts';
import { publicIdentity } from '../../../src/site/authors.ts';
import { ANONYMOUS, hasAddress, websiteOf } from '../../../src/site/privacy.ts';
import type { SourceAuthor, SourceEntry, SourceSite } from '../../../src/site/source.ts';
import { slugify } from '../../../src/site/text.ts';
import { splice } from '../../../src/values/splice.ts';

/** The elements in which core's blocks and comments name someone. What an author or a reader wrote is not in them. */
const NAMES_AUTHOR = /^wp-block-(?:post-author(?:__name|__avatar|-name)|latest-posts__post-author|avatar)$/;
const NAMES_COMMENTER =
	/^(?:wp-block-(?:comment-author-name|comment-reply-link|latest-comments__comment-author)|comment-author|comment-reply-link)$/;
const MAY_NAME = /wp-block-(?:post-author|latest-|avatar|comment-)|comment-author/;
/** With the `http://` that WordPress puts before one that was typed as a website. `/photo@2x.png` is none. */
const EMAIL =
	/(?:(https?:\/\/(?:mailto:)?)|(?<![\p{L}\p{N}._%+/-]))[\p{L}\p{N}._%+-]{1,64}(?:@|&#0?64;|%40)[\p{L}\p{N}-]{1,63}(?:\.[\p{L}\p{N}-]{1,63})+/gu;

type Identities = ReadonlyMap<string, Pick<SourceAuthor, 'name' | 'slug'>>;

/** `slugs` gathers each slug that was made from an address, with the one that takes its place. */
function renamed(html: string, fallback: string, authors: Identities, slugs: Map<string, string>): string {
	return html.replace(EMAIL, (address, scheme?: string) => {
		if (scheme) return '';
		const author = authors.get(address.toLowerCase());
		slugs.set(slugify(address), author?.slug ?? 'unknown');
		return escapeUTF8(author?.name ?? fallback);
	});
}

function withoutAddressesIn(html: string, authors: Identities): string {
	if (!MAY_NAME.test(html) || html.search(EMAIL) < 0) return html;
	const slugs = new Map<string, string>();
	const names: { start: number; end: number; text: string }[] = [];
	for (const { classes, start, contentEnd: end } of parseMarkupElement(html).descendants) {
		const isCommenter = classes.some((name) => NAMES_COMMENTER.test(name));
		if (start < (names.at(-1)?.end ?? 0) || !(isCommenter || classes.some((name) => NAMES_AUTHOR.test(name)))) continue;
		names.push({
			start,
			end,
			text: renamed(html.slice(start, end), isCommenter ? ANONYMOUS : 'Author', authors, slugs),
		});
	}
	// In the link to an author's archive, and in the classes of an author's comment.
	return splice(html, names).replace(
		/(?<=href="[^"<>]{0,500}\/|comment-author-)[\w%-]+(?=[/" ])/g,
		(it) => slugs.get(it) ?? it,
	);
}

function withCleanHtml(entry: SourceEntry, clean: (html: string) => string): SourceEntry {
	const { content, isRendered, rendering } = entry;
	const { html, lists } = rendering ?? {};
	const pages = Object.entries(lists ?? {}).map(([key, all]) => [key, all.map(clean)]);
	return {
		...entry,
		content: isRendered ? clean(content) : content,
		rendering: rendering && { ...rendering, html: html && clean(html), lists: lists && Object.fromEntries(pages) },
	};
}

/** An avatar, or a page's structured data or social image, which names its author's. */
const AVATAR =
	/<img\s[^<>]*class=["'](?:[^"'<>]* )?avatar\b[^<>]*>|<script [^<>]*application\/ld\+json[^<>]*>[^<]*|<meta\s[^<>]*>/g;

function withoutHashesIn(html: string): string {
	return html.replace(AVATAR, (tag) => tag.replace(/(?<=gravatar\.com\\?\/avatar\\?\/)[\da-f]+/g, ''));
}

/** A function that does to finished HTML what `withoutAddresses` does. */
export function pageCleaner(authors: SourceSite['authors'], showsGravatars: boolean): (html: string) => string {
	const identities = new Map(authors?.map((author) => [author.name.toLowerCase(), publicIdentity(author)]));
	return (html) => withoutAddressesIn(showsGravatars ? html : withoutHashesIn(html), identities);
}

/**
 * Replaces the email addresses that authors and commenters gave as their names, in their records and in finished HTML.
 * Gravatar hashes stay only with `showsGravatars`.
 */
export function withoutAddresses(
	{ entries, authors, comments }: SourceSite,
	showsGravatars: boolean,
): Pick<SourceSite, 'entries' | 'authors' | 'comments'> {
	const clean = pageCleaner(authors, showsGravatars);
	const hashOf = ({ avatarHash }: { avatarHash?: string }): string | undefined =>
		showsGravatars ? avatarHash : avatarHash && '';
	return {
		entries: entries.map((entry) => withCleanHtml(entry, clean)),
		authors: authors?.map((it) => ({ ...it, ...(hasAddress(it.name) && publicIdentity(it)), avatarHash: hashOf(it) })),
		comments: comments?.map((it) => ({
			...it,
			authorName: hasAddress(it.authorName) ? ANONYMOUS : it.authorName,
			authorUrl: websiteOf(it.authorUrl),
			avatarHash: hashOf(it),
		})),
	};
}
