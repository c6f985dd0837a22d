import { hash } from 'node:crypto';
import { readAsUtc } from '../../src/site/dates.ts';
import type { SourceComment, SourceEntry } from '../../src/site/source.ts';
import { asText, type Meta } from './meta.ts';
import { toId, type XmlRecord } from './xml-record.ts';

function dateIn(record: XmlRecord, name: string): string | undefined {
	const date = record.get(name).replace(' ', 'T');
	return readAsUtc(date) === undefined ? undefined : date;
}

/** The feed's own date, for an item whose other dates are missing. Without a zone it would be read by the machine's. */
function publicationDate(item: XmlRecord): string | undefined {
	const text = item.get('pubDate');
	const instant = /^\w{3}, \d\d? \w{3} [1-9]\d{3} [\d:]+ (?:[+-]\d{4}|GMT|UTC?)$/.test(text)
		? Date.parse(text)
		: Number.NaN;
	return Number.isNaN(instant) ? undefined : new Date(instant).toISOString().slice(0, 19);
}

export function avatarHashOf(email: string): string | undefined {
	return email ? hash('sha256', email.toLowerCase()) : undefined;
}

/** An item, less its content, which is stored apart, and its author and terms, which need the rest of the export. */
export function readEntry(item: XmlRecord, meta: Meta): Omit<SourceEntry, 'content'> {
	const date = dateIn(item, 'wp:post_date');
	return {
		id: item.id('wp:post_id'),
		type: item.get('wp:post_type') || 'post',
		// WordPress imports an item with no status as a draft.
		status: item.get('wp:status') || 'draft',
		hasPassword: item.get('wp:post_password') !== '',
		slug: item.get('wp:post_name'),
		link: item.get('link'),
		guid: item.get('guid') || undefined,
		title: item.get('title'),
		excerpt: item.raw('excerpt:encoded'),
		date,
		dateGmt: dateIn(item, 'wp:post_date_gmt') ?? (date ? undefined : publicationDate(item)),
		modified: dateIn(item, 'wp:post_modified'),
		modifiedGmt: dateIn(item, 'wp:post_modified_gmt'),
		parent: item.id('wp:post_parent'),
		menuOrder: Number(item.get('wp:menu_order')) || 0,
		sticky: item.get('wp:is_sticky') === '1',
		commentsOpen: item.get('wp:comment_status') === 'open',
		featuredMedia: toId(meta._thumbnail_id),
		meta,
		oldSlugs: meta._wp_old_slug ? [meta._wp_old_slug].flat().map(asText).filter(Boolean) : [],
	};
}

export function approvedComments(item: XmlRecord): XmlRecord[] {
	return item.all('wp:comment').filter((comment) => comment.get('wp:comment_approved') === '1');
}

/** A comment, less its content. Its id is 0 where the export has none, and its entry's is set once all entries have ids. */
export function readComment(comment: XmlRecord): Omit<SourceComment, 'content'> {
	return {
		entry: 0,
		id: comment.id('wp:comment_id') ?? 0,
		parent: comment.id('wp:comment_parent'),
		type: comment.get('wp:comment_type') || 'comment',
		authorName: comment.get('wp:comment_author'),
		authorUrl: comment.get('wp:comment_author_url'),
		author: comment.id('wp:comment_user_id'),
		avatarHash: avatarHashOf(comment.get('wp:comment_author_email')),
		date: dateIn(comment, 'wp:comment_date'),
		dateGmt: dateIn(comment, 'wp:comment_date_gmt'),
	};
}
