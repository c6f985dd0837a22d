import { isProtectedKey } from '../../src/site/privacy.ts';
import type { SourceEntry, SourceTerm } from '../../src/site/source.ts';
import { writtenExcerpt } from '../live/rendered.ts';
import { dateTime, type Fields, fields, ids, number, positive, type Row, text } from '../live/values.ts';
import { createSettler } from '../visitor/stable-html.ts';
import type { RestType } from './types.ts';

/** What can change while an entry's modification time does not, and so is listed in every sync. */
export function listedFields({ termFields }: Pick<RestType, 'termFields'>): string[] {
	const own = ['id', 'modified_gmt', 'link', 'author', 'parent', 'menu_order', 'sticky', 'featured_media', 'format'];
	return [...own, 'meta', 'acf', 'wp_pattern_sync_status', 'content.protected', ...termFields];
}

const BODY = ['id', 'status', 'slug', 'date', 'date_gmt', 'modified', 'comment_status', 'content.protected'];

/** Without `content.rendered`, WordPress need not run its blocks and shortcodes. */
export const SAVED_FIELDS = [...BODY, 'excerpt.protected', 'title.raw', 'content.raw', 'excerpt.raw'];
export const RENDERED_FIELDS = [...BODY, 'excerpt.protected', 'title.rendered', 'content.rendered', 'excerpt.rendered'];

const FORMATS = ['aside', 'audio', 'chat', 'gallery', 'image', 'link', 'quote', 'status', 'video'];

/** The API gives a post's format by name and not as a term, so the terms get ids that no site reaches. */
export const FORMAT_TERMS: readonly SourceTerm[] = FORMATS.map((format, index) => ({
	id: 2 ** 40 + index,
	taxonomy: 'post_format',
	slug: `post-format-${format}`,
	name: format.replace(/^./, (letter) => letter.toUpperCase()),
}));

export function hasPassword(row: Fields): boolean {
	return Boolean(fields(row.content).protected || fields(row.excerpt).protected);
}

/** WordPress gives every registered key, with an empty value where an entry has none. */
function publicMeta(meta: Fields): Fields {
	const isSet = (value: unknown): boolean => value !== '' && value !== null && value !== undefined;
	return Object.fromEntries(Object.entries(meta).filter(([key, value]) => isSet(value) && !isProtectedKey(key)));
}

export type Listed = Omit<SourceEntry, 'content'> & { id: number };

export function toListed(row: Row, { name, termFields }: Pick<RestType, 'name' | 'termFields'>): Listed {
	const format = FORMAT_TERMS[FORMATS.indexOf(text(row.format) ?? '')];
	return {
		id: row.id,
		type: name,
		modifiedGmt: dateTime(row.modified_gmt),
		link: text(row.link),
		author: positive(row.author),
		parent: positive(row.parent),
		menuOrder: number(row.menu_order),
		sticky: row.sticky === true,
		featuredMedia: positive(row.featured_media),
		terms: [...termFields.flatMap((field) => ids(row[field])), ...(format ? [format.id] : [])],
		meta: publicMeta({ ...fields(row.acf), ...fields(row.meta), wp_pattern_sync_status: row.wp_pattern_sync_status }),
	};
}

export function toBody(row: Row, form: 'raw' | 'rendered'): SourceEntry {
	const content = text(fields(row.content)[form]) ?? '';
	const excerpt = text(fields(row.excerpt)[form]);
	return {
		slug: text(row.slug),
		title: text(fields(row.title)[form]),
		content: form === 'raw' ? content : createSettler(row.id)(content),
		isRendered: form === 'rendered',
		excerpt: form === 'raw' ? excerpt : writtenExcerpt(excerpt, content),
		date: dateTime(row.date),
		dateGmt: dateTime(row.date_gmt),
		modified: dateTime(row.modified),
		commentsOpen: row.comment_status === 'open',
	};
}
