/** What a page tells search engines and link previews, and how it is read from WordPress's HTML. */
import { decodeHTML } from 'entities';
import { type Tag, tagsIn } from '../../html/tag.ts';
import { endOfRawText, RAW_TEXT_TAGS } from '../../html/tokenize.ts';
import { collapseSpace } from '../../html/white-space.ts';
import { isObject, type JsonObject, parseJson, setOwn } from '../../values/json.ts';

/** Plain JSON, and plain text. Its URLs are WordPress's until they are moved. */
export interface PageHead {
	/** The whole text of `<title>`. */
	title?: string;
	canonical?: string;
	prev?: string;
	next?: string;
	/** In order, since `og:image:width` belongs to the `og:image` before it. */
	meta: [name: string, content: string][];
	/** The value of each JSON-LD script. */
	schema: unknown[];
	/** Those of the body and its blocks, which a borrowed page already has. */
	addedSchema?: unknown[];
}

/** Open Graph's namespaces, whose tags have a `property` in the place of a `name`. */
export const IS_PROPERTY = /^(?:og|fb|ia|al|article|profile|product|book|music|video|place|business):/;
const DESCRIBING_NAME =
	/^(?:description|(?:news_)?keywords|author|copyright|rating|robots|\w+bot(?:-news)?|(?:twitter|fediverse|pinterest)[:-].+|(?:dc|dcterms|geo)\..+|citation_.+|.*verif(?:y|ication).*|msvalidate\.01)$/;

const nameOf = (tag: Tag): string => (tag.get('property') ?? tag.get('name') ?? '').trim().toLowerCase();
const isJsonLd = (tag: Tag): boolean =>
	tag.name === 'script' && tag.get('type')?.trim().toLowerCase() === 'application/ld+json';
const textOf = (html: string, { name, end }: Tag): string =>
	html.slice(end, endOfRawText(html, name, end, RAW_TEXT_TAGS));

/** Reads a whole page, or only the tags of a head. */
export function readPageHead(html: string, withBody = true): PageHead {
	const head: PageHead = { meta: [], schema: [] };
	const inBody: unknown[] = [];
	let isInBody = false;
	for (const tag of tagsIn(html)) {
		isInBody ||= tag.name === 'body';
		if (isInBody && !withBody) break;
		if (isJsonLd(tag)) {
			const data = parseJson(textOf(html, tag));
			if (typeof data === 'object' && data) (isInBody ? inBody : head.schema).push(data);
		} else if (isInBody) continue;
		else if (tag.name === 'title') head.title ??= collapseSpace(decodeHTML(textOf(html, tag))).trim();
		else if (tag.name === 'meta') addMeta(head, nameOf(tag), tag.get('content') ?? '');
		else if (tag.name === 'link') {
			const rel = tag.get('rel')?.toLowerCase();
			if (rel === 'canonical' || rel === 'prev' || rel === 'next') head[rel] ??= tag.get('href');
		}
	}
	return inBody.length > 0 ? { ...head, addedSchema: inBody } : head;
}

const MAY_REPEAT =
	/^(?:og:(?:image|video|audio|locale:alternate|see_also)|article:(?:tag|author|section)|citation_|dc|fb:|video:)|verif/;

/** A theme and a plugin may both write a tag. Search engines take the first, and obey every `robots`. */
function addMeta({ meta }: PageHead, name: string, content: string): void {
	if (!content.trim() || !(IS_PROPERTY.test(name) || DESCRIBING_NAME.test(name))) return;
	const earlier = MAY_REPEAT.test(name) ? undefined : meta.find(([other]) => other === name);
	if (!earlier) meta.push([name, content]);
	else if (name === 'robots') earlier[1] = [...new Set(`${earlier[1]},${content}`.split(/\s*,\s*/))].join(', ');
}

const URL_TAG = /^(?:og|twitter):(?:url|image|video|audio)(?::(?:secure_)?url|:src)?$/;

/** Themes write relative URLs, which would lead nowhere on the new site. `base` is the page's own. */
export function withWholeUrls(head: PageHead, base: string): PageHead {
	const whole = (url: string): string => (URL.canParse(url) ? url : (URL.parse(url, base)?.href ?? url));
	const [canonical, prev, next] = [head.canonical, head.prev, head.next].map((url) => (url ? whole(url) : undefined));
	const meta = head.meta.map(([name, content]): [string, string] => [
		name,
		URL_TAG.test(name) ? whole(content) : content,
	]);
	return { ...head, canonical, prev, next, meta };
}

export function metaIn(head: PageHead | undefined, wanted: string): string | undefined {
	return head?.meta.find(([name]) => name === wanted)?.[1];
}

export const isNoindex = (robots = ''): boolean => /(?:^|[\s,])(?:noindex|none)(?:$|[\s,])/i.test(robots);

/** Whether something but WordPress wrote in it, which itself gives only a title, `robots` and a canonical URL. */
export function isDescribed(head: PageHead | undefined): boolean {
	return (
		head !== undefined &&
		(head.schema.length > 0 || head.meta.some(([name]) => name === 'description' || name.startsWith('og:')))
	);
}

/** Every object in JSON-LD, at any depth. */
export function thingsIn(value: unknown, found: JsonObject[] = []): JsonObject[] {
	if (isObject(value)) found.push(value);
	if (typeof value === 'object' && value !== null) for (const inner of Object.values(value)) thingsIn(inner, found);
	return found;
}

export function typesOf(thing: JsonObject): unknown[] {
	const type = thing['@type'] ?? [];
	return Array.isArray(type) ? type : [type];
}

/** A copy of JSON in which `edit` has made each string. `key` is that of its property, which goes if there is no text. */
export function editTexts<Value>(value: Value, edit: (text: string, key?: string) => string | undefined): Value {
	const copy = (it: unknown, key?: string): unknown => {
		if (typeof it === 'string') return edit(it, key);
		if (Array.isArray(it)) return it.map((item) => copy(item) ?? null);
		if (!isObject(it)) return it;
		const edited: JsonObject = {};
		for (const name of Object.keys(it)) {
			const inner = copy(it[name], name);
			if (inner !== undefined) setOwn(edited, name, inner);
		}
		return edited;
	};
	return copy(value) as Value;
}
