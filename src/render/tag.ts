import { decodeHTMLAttribute } from 'entities';
import { attributesToHtml } from './html.ts';

const ATTRIBUTE = /([^\s/>=][^\s/>=]*)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]*)))?/g;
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
		for (const [, rawName = '', double, single, bare] of text.matchAll(ATTRIBUTE)) {
			const name = rawName.toLowerCase();
			const value = double ?? single ?? bare;
			if (!this.#attributes.has(name)) this.#attributes.set(name, value === undefined || decodeHTMLAttribute(value));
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
		return (this.get('class') ?? '').split(/\s+/).filter(Boolean);
	}

	hasClass(name: string): boolean {
		return this.classes.includes(name);
	}

	addClass(...names: (string | false | undefined)[]): this {
		const added = names.flatMap((name) => (name ? name.split(/\s+/) : [])).filter(Boolean);
		return this.set('class', [...new Set([...this.classes, ...added])].join(' '));
	}

	removeClass(name: string): this {
		return this.set('class', this.classes.filter((other) => other !== name).join(' '));
	}

	/** Appends CSS declarations to the `style` attribute. */
	addStyle(declarations: string): this {
		const before = (this.get('style') ?? '').trim();
		return this.set('style', before && !before.endsWith(';') ? `${before};${declarations}` : before + declarations);
	}

	/** The opening tag alone, with the changes. */
	get opening(): string {
		const saved = this.#html.slice(this.start, this.end);
		if (!this.#isChanged) return saved;
		return `<${this.name}${attributesToHtml(Object.fromEntries(this.#read()))}${saved.endsWith('/>') ? ' />' : '>'}`;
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
		const character = html[index] as string;
		if (character === '>') return index + 1;
		if (afterEquals && (character === '"' || character === "'")) {
			index = html.indexOf(character, index + 1);
			if (index < 0) return -1;
		}
		if (character > ' ') afterEquals = character === '=';
	}
	return -1;
}

/** Each opening tag, in order. Comments and the text of scripts and styles are passed over. */
export function* tagsIn(html: string): Generator<Tag, void> {
	const opening = /<(?:!--|([a-z][^\s/>]*))/gi;
	for (let match = opening.exec(html); match; match = opening.exec(html)) {
		const name = match[1];
		const end = name ? tagEnd(html, opening.lastIndex) : html.indexOf('-->', match.index + 2);
		if (end < 0) return;
		opening.lastIndex = end;
		if (!name) continue;
		const tag = new Tag(html, name, match.index, end);
		yield tag;
		if (!RAW_TEXT_TAGS.has(tag.name)) continue;
		const closing = new RegExp(`</${tag.name}`, 'gi');
		closing.lastIndex = end;
		if (!closing.test(html)) return;
		opening.lastIndex = closing.lastIndex;
	}
}

/** The first opening tag, or the first with this name or that passes this test. */
export function findTag(html: string, wanted?: string | ((tag: Tag) => boolean)): Tag | undefined {
	for (const tag of tagsIn(html)) {
		if (wanted === undefined || (typeof wanted === 'string' ? tag.name === wanted : wanted(tag))) return tag;
	}
	return undefined;
}

/** Lets `edit` change any of the opening tags. */
export function editTags(html: string, edit: (tag: Tag) => void): string {
	let result = '';
	let done = 0;
	for (const tag of tagsIn(html)) {
		edit(tag);
		result += html.slice(done, tag.start) + tag.opening;
		done = tag.end;
	}
	return result + html.slice(done);
}
