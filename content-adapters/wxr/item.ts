/** What an `<item>` says by itself, as JSON. It depends on nothing but the item's bytes and the `Searches`. */
import type { SourceComment, SourceEntry, SourceMedia } from '../../src/site/source.ts';
import type { ByteText } from '../../src/values/byte-text.ts';
import { digestOfBytes } from '../../src/values/stored-fields.ts';
import { readAttachment } from './attachment.ts';
import { approvedComments, readComment, readEntry } from './entry.ts';
import { readMeta } from './meta.ts';
import { type TermReference, termsOf } from './terms.ts';
import type { XmlRecord } from './xml-record.ts';

/** A long text: its start and length in the export, or itself if it is written there with escapes. */
export type Text = [start: number, length: number] | ByteText;

/** What is looked for in each entry's content, so that it need not be read again for that. */
export interface Searches {
	markers: readonly ByteText[];
	/** They must match UTF-8's bytes as they would its characters. */
	patterns: readonly RegExp[];
}

export interface EntryItem {
	entry: Omit<SourceEntry, 'content'>;
	lacksStatus?: true;
	creator: string;
	terms: TermReference[];
	content: Text;
	digest: string;
	/** Whether the content has any of the markers. */
	isMarked?: true;
	/** A bit for each pattern that matches it. */
	matches: number;
	longMeta: [key: string, value: Text][];
	comments: [comment: Omit<SourceComment, 'content'>, content: Text][];
}

export interface MediaItem {
	media: SourceMedia | undefined;
	/** The setting that the upload was cropped for. */
	setting?: 'logo' | 'icon';
}

export type Item = EntryItem | MediaItem;

const CONTEXTS = new Map<unknown, MediaItem['setting']>([
	['custom-logo', 'logo'],
	['site-icon', 'icon'],
]);

/** Its texts' places count from `origin`. */
export function readItem(record: XmlRecord, { markers, patterns }: Searches, origin: number): Item {
	if (record.get('wp:post_type') === 'attachment') {
		const meta = readMeta(record);
		return { media: readAttachment(record, meta), setting: CONTEXTS.get(meta._wp_attachment_context) };
	}
	const textOf = (field: XmlRecord | undefined): Text =>
		field?.offset === undefined ? (field?.bytes ?? '') : [field.offset - origin, field.bytes.length];
	const longMeta: EntryItem['longMeta'] = [];
	const meta = readMeta(record, (key, field) => longMeta.push([key, textOf(field)]));
	const field = record.child('content:encoded');
	const content = field?.bytes ?? '';
	return {
		entry: readEntry(record, meta),
		lacksStatus: !record.get('wp:status') || undefined,
		creator: record.get('dc:creator'),
		terms: termsOf(record),
		content: textOf(field),
		digest: digestOfBytes(Buffer.from(content, 'latin1')),
		isMarked: markers.some((marker) => content.includes(marker)) || undefined,
		matches: patterns.reduce((bits, pattern, index) => bits | (Number(content.search(pattern) >= 0) << index), 0),
		longMeta,
		comments: approvedComments(record).map((it) => [readComment(it), textOf(it.child('wp:comment_content'))]),
	};
}
