import type { HtmlElement } from '../../html/html-element.ts';
import { Tag } from '../../html/tag.ts';
import { remembered } from '../../values/collections.ts';

export interface Range {
	start: number;
	end: number;
}

export const isWithin = (inner: Range, outer: Range): boolean => inner.start >= outer.start && inner.end <= outer.end;
export const insideOf = ({ contentStart, contentEnd }: HtmlElement): Range => ({
	start: contentStart,
	end: contentEnd,
});

/** Those of the elements, which are in document order, that lie in no other of them. */
export function outermost(elements: readonly HtmlElement[]): HtmlElement[] {
	const kept: HtmlElement[] = [];
	for (const element of elements) if (element.index > (kept.at(-1)?.lastIndex ?? -1)) kept.push(element);
	return kept;
}

/** The nearest of an element and its ancestors that passes a test. */
export function closest(element: HtmlElement, test: (it: HtmlElement) => boolean): HtmlElement | undefined {
	for (let it: HtmlElement | undefined = element; it?.tag; it = it.parent) if (test(it)) return it;
	return undefined;
}

/** Changes to a text of HTML that was parsed once. Of two that overlap the outer holds, and of two alike the later. */
export class Edits {
	readonly #html: string;
	readonly #spans: (Range & { text: string })[] = [];
	readonly #tags = new Map<HtmlElement, Tag>();

	constructor(html: string) {
		this.#html = html;
	}

	replace({ start, end }: Range, text = ''): void {
		this.#spans.push({ start, end, text });
	}

	/** An element's opening tag, to change. */
	tag(element: HtmlElement): Tag {
		return remembered(
			this.#tags,
			element,
			({ tag, start, contentStart }) => new Tag(this.#html, tag, start, contentStart),
		);
	}

	/** Whether something has taken the place of this element. */
	isReplaced(element: Range): boolean {
		return this.#spans.some((span) => isWithin(element, span));
	}

	/** A part of the text, with the changes in it. */
	apply(range: Range): string {
		const tags = [...this.#tags.values()].filter((tag) => tag.isChanged && isWithin(tag, range));
		const spans = [
			...this.#spans.filter((span) => isWithin(span, range)).reverse(),
			...tags.map(({ start, end, opening }) => ({ start, end, text: opening })),
		].sort((one, other) => one.start - other.start || other.end - one.end);
		let [result, done] = ['', range.start];
		for (const { start, end, text } of spans) {
			if (start < done) continue;
			result += this.#html.slice(done, start) + text;
			done = end;
		}
		return result + this.#html.slice(done, range.end);
	}
}
