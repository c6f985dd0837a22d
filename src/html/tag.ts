import { decodeHTMLAttribute } from 'entities';
import { oncePer } from '../values/collections.ts';
import { splice } from '../values/splice.ts';
import { endOfMarkup, endOfRawText, isLetter, otherTags, RAW_TEXT_TAGS, tagEnd, tagNameAt } from './tokenize.ts';
import { attributeToHtml, type HtmlAttributes, mergeClasses } from './write.ts';

const BANG = 33;
const ATTRIBUTE = /([^\s/>=][^\s/>=]*)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]*)))?/g;

/**
 * An opening tag in a string of HTML, to change without parsing the rest, as WordPress's tag processor does.
 * `toString()` gives the whole HTML with the changes.
 */
export class Tag {
	/** In lower case. */
	readonly name: string;
	/** Where the tag starts and ends in the HTML that it was found in. */
	readonly start: number;
	readonly end: number;
	readonly #html: string;
	#attributes: Map<string, string | true> | undefined;
	#isChanged = false;

	constructor(html: string, name: string, start: number, end: number) {
		this.#html = html;
		this.name = name;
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

	get attributes(): HtmlAttributes {
		return Object.fromEntries(this.#read());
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
		return html + (this.#html[this.end - 2] === '/' ? ' />' : '>');
	}

	toString(): string {
		if (!this.#isChanged) return this.#html;
		return this.#html.slice(0, this.start) + this.opening + this.#html.slice(this.end);
	}
}

/**
 * The first opening tag, or the one after another. Comments and the text of scripts and styles are passed over, and so
 * is what the sticky pattern `unwanted` matches.
 */
function nextTag(html: string, after?: Tag, unwanted?: RegExp): Tag | undefined {
	const from = after ? endOfRawText(html, after.name, after.end, RAW_TEXT_TAGS) : 0;
	for (let start = html.indexOf('<', from); start >= 0; start = html.indexOf('<', start + 1)) {
		if (unwanted) unwanted.lastIndex = start;
		if (unwanted?.test(html)) {
			start = unwanted.lastIndex - 1;
			continue;
		}
		const code = html.charCodeAt(start + 1);
		if (code === BANG) start = endOfMarkup(html, start) - 1;
		else if (isLetter(code)) {
			const end = tagEnd(html, start + 2);
			return end < 0 ? undefined : new Tag(html, tagNameAt(html, start), start, end);
		}
	}
	return undefined;
}

/** Each opening tag, in order. */
export function* tagsIn(html: string): Generator<Tag, void> {
	for (let tag = nextTag(html); tag; tag = nextTag(html, tag)) yield tag;
}

/** The first opening tag, or the first with this name or that passes this test. */
export function findTag(html: string, wanted?: string | ((tag: Tag) => boolean)): Tag | undefined {
	for (let tag = nextTag(html); tag; tag = nextTag(html, tag)) {
		if (wanted === undefined || (typeof wanted === 'string' ? tag.name === wanted : wanted(tag))) return tag;
	}
	return undefined;
}

const tagsOtherThan = oncePer((names: readonly string[]) => otherTags([...names, ...RAW_TEXT_TAGS]));

/** Lets `edit` change any of the opening tags, or those with one of the `names`, which is quicker. */
export function editTags(html: string, edit: (tag: Tag) => void, names?: readonly string[]): string {
	const unwanted = names && tagsOtherThan(names);
	const changes = [];
	for (let tag = nextTag(html, undefined, unwanted); tag; tag = nextTag(html, tag, unwanted)) {
		if (!names || names.includes(tag.name)) edit(tag);
		if (tag.isChanged) changes.push({ start: tag.start, end: tag.end, text: tag.opening });
	}
	return splice(html, changes);
}
