import type { AttributeDefinition, AttributeDefinitions } from '../../blocks/block-type.ts';
import { autop } from '../../html/autop.ts';
import type { Site } from '../../site/model.ts';
import { asObject, isObject } from '../../values/json.ts';
import type { AcfField } from './field.ts';
import { isRichText, safeAsTextOrHtml, sanitizeAll } from './typed-text.ts';

export interface Reading {
	readonly site: Site;
	sanitize(html: string): string;
	/** Of an entry whose saved fields are read: its protected meta, and its terms by taxonomy. */
	protectedValue?(key: string): unknown;
	readonly terms?: Readonly<Record<string, readonly number[]>>;
}

/** How one value of a field is read, and the type of the result. Reading gives `undefined` where there is no value. */
export interface ValueKind {
	read(value: unknown, field: AcfField, reading: Reading): unknown;
	/** Its `default` stands in for a missing value. */
	readonly definition: AttributeDefinition;
}

const TEXT = { type: 'string', default: '' };
const NUMBER = { type: 'number', default: 0 };

const textOf = (value: unknown): string | undefined =>
	typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;
/** A form sends line breaks as CRLF, which an export's XML does not keep. */
const linesOf = (value: unknown): string => textOf(value)?.replaceAll('\r\n', '\n') ?? '';
const idOf = (value: unknown): number => Number(textOf(isObject(value) ? (value.ID ?? value.id) : value));

function objectWith(numbers: string, texts: string, others: AttributeDefinitions = {}): AttributeDefinition {
	const all = (names: string, definition: AttributeDefinition) =>
		names
			.split(' ')
			.filter(Boolean)
			.map((name) => [name, definition]);
	return {
		type: 'object',
		default: null,
		properties: { ...Object.fromEntries([...all(numbers, NUMBER), ...all(texts, TEXT)]), ...others },
	};
}

const text: ValueKind = { read: textOf, definition: TEXT };

const number: ValueKind = {
	read: (value) => (textOf(value)?.trim() && Number.isFinite(Number(value)) ? Number(value) : undefined),
	definition: { type: 'number', default: null },
};

const choice: ValueKind = {
	read: (value, { choices }) => [textOf(value)].find((it) => it && (!choices || choices.includes(it))),
	definition: { type: 'string', default: null },
};

const media: ValueKind = {
	read(value, _, { site }) {
		const found = site.media(idOf(value));
		if (!found) return undefined;
		const { id, url, alt, title, captionHtml, mimeType, width, height } = found;
		return { id, url, alt, title, captionHtml, mimeType, width, height };
	},
	definition: objectWith('id', 'url alt title captionHtml mimeType', {
		width: { type: 'number' },
		height: { type: 'number' },
	}),
};

const post: ValueKind = {
	read(value, _, { site }) {
		const found = site.post(idOf(value));
		if (!found?.path) return undefined;
		const { id, type, slug, title, date, path } = found;
		return { id, type, slug, title, date, url: site.url(path) };
	},
	definition: objectWith('id', 'type slug title date url'),
};

const wysiwyg: ValueKind = { read: (value, _, { sanitize }) => sanitize(autop(textOf(value) ?? '')), definition: TEXT };

const MAP_NUMBERS = new Set(['lat', 'lng', 'zoom']);

/** The types of a live site's fields of which it does not tell enough: a string of any kind, and any value at all. */
export const SOME_TEXT = 'some-text';
export const SOME_VALUE = 'some-value';

const KINDS: ReadonlyMap<string, ValueKind> = new Map(
	Object.entries<ValueKind>({
		'text email url oembed color_picker time_picker': text,
		'number range': number,
		'select radio button_group checkbox': choice,
		'image file gallery': media,
		'post_object relationship': post,
		true_false: {
			read: (value) => value === true || Number(textOf(value)) === 1,
			definition: { type: 'boolean', default: false },
		},
		wysiwyg,
		[SOME_TEXT]: {
			read(value, field, reading) {
				const given = linesOf(value);
				return isRichText(given) ? wysiwyg.read(given, field, reading) : safeAsTextOrHtml(given, reading.sanitize);
			},
			definition: TEXT,
		},
		[SOME_VALUE]: { read: (value, _, { sanitize }) => sanitizeAll(value, sanitize), definition: { default: null } },
		google_map: {
			// The REST API makes a number of whatever looks like one, a postcode too.
			read: (value) =>
				isObject(value)
					? Object.fromEntries(
							Object.entries(value).map(([key, it]) => [
								key,
								MAP_NUMBERS.has(key) ? Number(it) || 0 : (textOf(it) ?? it),
							]),
						)
					: undefined,
			definition: { default: null },
		},
		textarea: {
			read(value, { newLines }, { sanitize }) {
				const lines = linesOf(value);
				if (newLines === 'wpautop') return sanitize(autop(lines));
				return newLines === 'br' ? sanitize(lines.replaceAll('\n', '<br>\n')) : lines;
			},
			definition: TEXT,
		},
		'date_picker date_time_picker': {
			read: (value) =>
				textOf(value)
					?.replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3')
					.replace(' ', 'T') || undefined,
			definition: { type: 'string', default: null },
		},
		link: {
			read(value) {
				const { url, title, target } = asObject(value);
				return textOf(url) ? { url: textOf(url), title: textOf(title) ?? '', target: textOf(target) ?? '' } : undefined;
			},
			definition: objectWith('', 'url title target'),
		},
		page_link: {
			read(value, field, reading) {
				// An archive is saved as its URL.
				if (Number.isNaN(idOf(value))) return textOf(value) ? { url: value } : undefined;
				const { url } = asObject(post.read(value, field, reading) ?? media.read(value, field, reading));
				return url ? { url } : undefined;
			},
			definition: objectWith('', 'url'),
		},
		taxonomy: {
			read(value, _, { site }) {
				const term = site.term(idOf(value));
				return (
					term && {
						id: term.id,
						taxonomy: term.taxonomy,
						slug: term.slug,
						name: term.name,
						url: term.path && site.url(term.path),
					}
				);
			},
			definition: objectWith('id', 'taxonomy slug name url'),
		},
		user: {
			read(value, _, { site }) {
				const author = site.author(idOf(value));
				return author && { id: author.id, slug: author.slug, name: author.name, url: site.url(author.path) };
			},
			definition: objectWith('id', 'slug name url'),
		},
	}).flatMap(([types, kind]) => types.split(' ').map((type) => [type, kind] as const)),
);

/** A type that another plugin adds keeps its value as it was saved. */
const AS_SAVED: ValueKind = { read: (value) => value, definition: { default: null } };

export function kindOf({ type }: AcfField): ValueKind {
	return KINDS.get(type) ?? AS_SAVED;
}
