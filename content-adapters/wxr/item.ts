/** What an `<item>` says by itself, as JSON. It depends on nothing but the item's bytes and the patterns that are looked for. */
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

export interface EntryItem {
	entry: Omit<SourceEntry, 'content'>;
	lacksStatus?: true;
	creator: string;
	terms: TermReference[];
	content: Text;
	digest: string;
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

/** Its texts' places count from `origin`. The `patterns` are tried on its content's bytes, so that this need not be read again for them. */
export function readItem(record: XmlRecord, patterns: readonly RegExp[], origin: number): Item {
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
		matches: patterns.reduce((bits, pattern, index) => bits | (Number(content.search(pattern) >= 0) << index), 0),
		longMeta,
		comments: approvedComments(record).map((it) => [readComment(it), textOf(it.child('wp:comment_content'))]),
	};
}
