import { publicMeta } from '../../../src/site/privacy.ts';
import type { SourceEntry, SourceTerm } from '../../../src/site/source.ts';
import { restFieldKey, type SourceExtension } from '../../../src/site/source-rules.ts';
import { asObject, type JsonObject, valueAt } from '../../../src/values/json.ts';
import { dateTime, ids, number, positive, type Row, text } from '../connection/values.ts';
import { writtenExcerpt } from '../content/rendered.ts';
import { createStabilizer } from '../content/stable-html.ts';
import type { RestType } from './types.ts';

/** What can change while an entry's modification time does not, and so is listed in every sync. */
export function listedFields(
	{ termFields }: Pick<RestType, 'termFields'>,
	extensions: readonly SourceExtension[],
): string[] {
	const own = ['id', 'modified_gmt', 'link', 'author', 'parent', 'menu_order', 'sticky', 'featured_media', 'format'];
	return [
		...own,
		'guid.rendered',
		'template',
		'meta',
		...namedBy(extensions, 'metaFields', 'restFields'),
		'wp_pattern_sync_status',
		'content.protected',
		...termFields,
	];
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

export function hasPassword(row: JsonObject): boolean {
	return Boolean(asObject(row.content).protected || asObject(row.excerpt).protected);
}

/** The names in these lists of the extensions' `source`. */
export function namedBy(
	extensions: readonly SourceExtension[],
	...lists: ('meta' | 'metaFields' | 'restFields')[]
): string[] {
	return extensions.flatMap(({ source }) => lists.flatMap((list) => source?.[list] ?? []));
}

/** Where WordPress keeps the template that an entry's author chose. */
export const TEMPLATE_KEY = '_wp_page_template';

/** Of what is protected, only the template and what an extension names are kept. */
export function metaOf(row: Row, extensions: readonly SourceExtension[]): JsonObject {
	const custom = namedBy(extensions, 'metaFields').map((field) => asObject(row[field]));
	const all = {
		...Object.fromEntries(custom.flatMap(Object.entries)),
		...asObject(row.meta),
		wp_pattern_sync_status: row.wp_pattern_sync_status,
	};
	const kept = [
		[TEMPLATE_KEY, text(row.template)] as const,
		...Object.entries(publicMeta(all, namedBy(extensions, 'meta'))),
		...namedBy(extensions, 'restFields').map(
			(field) => [restFieldKey(field), valueAt(row, ...field.split('.'))] as const,
		),
	];
	// WordPress gives every registered key, with an empty value where an entry has none.
	return Object.fromEntries(kept.filter(([, value]) => value !== '' && value !== null && value !== undefined));
}

export type ListedEntry = Omit<SourceEntry, 'content'> & { id: number };

export function toListed(
	row: Row,
	{ name, termFields }: Pick<RestType, 'name' | 'termFields'>,
	extensions: readonly SourceExtension[],
): ListedEntry {
	const format = FORMAT_TERMS[FORMATS.indexOf(text(row.format) ?? '')];
	return {
		id: row.id,
		type: name,
		modifiedGmt: dateTime(row.modified_gmt),
		link: text(row.link),
		guid: text(asObject(row.guid).rendered),
		author: positive(row.author),
		parent: positive(row.parent),
		menuOrder: number(row.menu_order),
		sticky: row.sticky === true,
		featuredMedia: positive(row.featured_media),
		terms: [...termFields.flatMap((field) => ids(row[field])), ...(format ? [format.id] : [])],
		meta: metaOf(row, extensions),
	};
}

export function toBody(row: Row, form: 'raw' | 'rendered'): SourceEntry {
	const content = text(asObject(row.content)[form]) ?? '';
	const excerpt = text(asObject(row.excerpt)[form]);
	return {
		slug: text(row.slug),
		title: text(asObject(row.title)[form]),
		content: form === 'raw' ? content : createStabilizer(row.id)(content),
		isRendered: form === 'rendered',
		excerpt: form === 'raw' ? excerpt : writtenExcerpt(excerpt, content),
		date: dateTime(row.date),
		dateGmt: dateTime(row.date_gmt),
		modified: dateTime(row.modified),
		commentsOpen: row.comment_status === 'open',
	};
}
