import { decodeHTMLAttribute } from 'entities';
import { attributeToHtml, mergeClasses } from './write.ts';

const ATTRIBUTE = /([^\s/>=][^\s/>=]*)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]*)))?/g;
const NAME = /[a-z][^\s/>]*/iy;
const [SPACE, QUOTE, APOSTROPHE, SLASH, EQUALS, CLOSE] = [32, 34, 39, 47, 61, 62] as const;
const RAW_TEXT_TAGS = new Set(['script', 'style', 'textarea', 'title', 'iframe', 'xmp', 'noembed', 'noframes']);

/**
 * An opening tag in a string of HTML, to change without parsing the rest, as WordPress's tag processor does.
 * `toString()` gives the whole HTML with the changes.
 */
export class Tag {
	readonly name: string;
	/** Where the tag starts and ends in the HTML that it was found in. */
	readonly start: number;
	readonly end: number;
	readonly #html: string;
	#attributes: Map<string, string | true> | undefined;
	#isChanged = false;

	constructor(html: string, name: string, start: number, end: number) {
		this.#html = html;
		this.name = name.toLowerCase();
		this.start = start;
		this.end = end;
	}

	#read(): Map<string, string | true> {
		if (this.#attributes) return this.#attributes;
		this.#attributes = new Map();
		const text = this.#html.slice(this.start + this.name.length + 1, this.end - 1);
		for (let match = ATTRIBUTE.exec(text); match; match = ATTRIBUTE.exec(text)) {
			const name = (match[1] as string).toLowerCase();
			const value = match[2] ?? match[3] ?? match[4];
			if (this.#attributes.has(name)) continue;
			this.#attributes.set(name, value?.includes('&') ? decodeHTMLAttribute(value) : (value ?? true));
		}
		return this.#attributes;
	}

	/** The decoded value. A bare attribute gives an empty string. */
	get(name: string): string | undefined {
		const value = this.#read().get(name);
		return value === true ? '' : value;
	}

	/** `undefined` removes the attribute. */
	set(name: string, value: string | true | undefined): this {
		if (value === undefined) this.#read().delete(name);
		else this.#read().set(name, value);
		this.#isChanged = true;
		return this;
	}

	get classes(): string[] {
		return this.get('class')?.match(/\S+/g) ?? [];
	}

	hasClass(name: string): boolean {
		return this.classes.includes(name);
	}

	addClass(...names: (string | false | undefined)[]): this {
		return this.set('class', mergeClasses(this.get('class'), ...names));
	}

	removeClass(name: string): this {
		return this.set('class', this.classes.filter((other) => other !== name).join(' '));
	}

	/** Appends CSS declarations to the `style` attribute. */
	addStyle(declarations: string): this {
		const before = (this.get('style') ?? '').trim();
		return this.set('style', before && !before.endsWith(';') ? `${before};${declarations}` : before + declarations);
	}

	get isChanged(): boolean {
		return this.#isChanged;
	}

	/** The opening tag alone, with the changes. */
	get opening(): string {
		if (!this.#isChanged) return this.#html.slice(this.start, this.end);
		let html = `<${this.name}`;
		for (const [name, value] of this.#read()) html += attributeToHtml(name, value);
		return html + (this.#html.charCodeAt(this.end - 2) === SLASH ? ' />' : '>');
	}

	toString(): string {
		if (!this.#isChanged) return this.#html;
		return this.#html.slice(0, this.start) + this.opening + this.#html.slice(this.end);
	}
}

/** The index after a tag's `>`, or -1. A quote counts only where it opens a value. */
export function tagEnd(html: string, from: number): number {
	let afterEquals = false;
	for (let index = from; index < html.length; index++) {
		const code = html.charCodeAt(index);
		if (code === CLOSE) return index + 1;
		if (afterEquals && (code === QUOTE || code === APOSTROPHE)) {
			index = html.indexOf(code === QUOTE ? '"' : "'", index + 1);
			if (index < 0) return -1;
		}
		if (code > SPACE) afterEquals = code === EQUALS;
	}
	return -1;
}

/** The first opening tag from an index on. Comments are passed over. */
function tagFrom(html: string, from: number): Tag | undefined {
	for (let start = html.indexOf('<', from); start >= 0; start = html.indexOf('<', start + 1)) {
		if (html.charCodeAt(start + 1) === SLASH) continue;
		NAME.lastIndex = start + 1;
		if (NAME.test(html)) {
			const end = tagEnd(html, NAME.lastIndex);
			return end < 0 ? undefined : new Tag(html, html.slice(start + 1, NAME.lastIndex), start, end);
		}
		if (html.startsWith('!--', start + 1)) start = html.indexOf('-->', start + 2);
		if (start < 0) break;
	}
	return undefined;
}

/** The next opening tag. The text of scripts and styles is passed over. */
function tagAfter(html: string, { name, end }: Tag): Tag | undefined {
	if (!RAW_TEXT_TAGS.has(name)) return tagFrom(html, end);
	const closing = new RegExp(`</${name}`, 'gi');
	closing.lastIndex = end;
	return closing.test(html) ? tagFrom(html, closing.lastIndex) : undefined;
}

/** Each opening tag, in order. */
export function* tagsIn(html: string): Generator<Tag, void> {
	for (let tag = tagFrom(html, 0); tag; tag = tagAfter(html, tag)) yield tag;
}

/** The first opening tag, or the first with this name or that passes this test. */
export function findTag(html: string, wanted?: string | ((tag: Tag) => boolean)): Tag | undefined {
	for (let tag = tagFrom(html, 0); tag; tag = tagAfter(html, tag)) {
		if (wanted === undefined || (typeof wanted === 'string' ? tag.name === wanted : wanted(tag))) return tag;
	}
	return undefined;
}

/** Lets `edit` change any of the opening tags. */
export function editTags(html: string, edit: (tag: Tag) => void): string {
	let result = '';
	let done = 0;
	for (let tag = tagFrom(html, 0); tag; tag = tagAfter(html, tag)) {
		edit(tag);
		if (!tag.isChanged) continue;
		result += html.slice(done, tag.start) + tag.opening;
		done = tag.end;
	}
	return result + html.slice(done);
}
