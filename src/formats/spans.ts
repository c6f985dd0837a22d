import type { Element } from 'hast';
import { stringOf } from '../html/nodes.ts';
import { compact } from '../values/collections.ts';

const MARKS = {
	bold: 'b strong',
	italic: 'i em',
	underline: 'u ins',
	strikethrough: 's strike del',
	code: 'code kbd samp tt',
	highlight: 'mark',
	subscript: 'sub',
	superscript: 'sup',
};

export type Mark = keyof typeof MARKS;

export interface Style {
	/** How the text is styled, such as `bold` or `code`. */
	marks?: Mark[];
	/** The URL that the text links to. */
	href?: string;
}

/** A run of text in one style. A line break is `\n`. */
export interface Span extends Style {
	/** Plain text, in which a line break is `\n`. */
	text: string;
}

const MARK_OF_TAG: ReadonlyMap<string, Mark> = new Map(
	Object.entries(MARKS).flatMap(([mark, tags]) => tags.split(' ').map((tag) => [tag, mark as Mark] as const)),
);

export function styleInside(element: Element, around: Style): Style {
	if (element.tagName === 'a') return { ...around, href: stringOf(element, 'href') };
	const mark = MARK_OF_TAG.get(element.tagName);
	return mark ? { ...around, marks: [...new Set([...(around.marks ?? []), mark])].sort() } : around;
}

/** Pieces of a paragraph as a browser shows them: no space twice or beside a break, and one span for each style. */
export function spansOf(pieces: readonly Span[]): Span[] {
	const shown: Span[] = [];
	const trimEnd = (space: RegExp): void => {
		for (let last = shown.at(-1); last && space.test(last.text.at(-1) ?? ''); last = shown.at(-1)) {
			last.text = last.text.slice(0, -1);
			if (!last.text) shown.pop();
		}
	};
	for (const piece of pieces) {
		if (piece.text === '\n') trimEnd(/ /);
		const followsSpace = /[ \n]/.test(shown.at(-1)?.text.at(-1) ?? ' ');
		const text = followsSpace && piece.text.startsWith(' ') ? piece.text.slice(1) : piece.text;
		if (text && (shown.length > 0 || text !== '\n')) shown.push({ ...piece, text });
	}
	trimEnd(/\s/);
	const spans: Span[] = [];
	for (const span of shown) {
		const last = spans.at(-1);
		if (last && last.href === span.href && last.marks?.join() === span.marks?.join()) last.text += span.text;
		else spans.push(span);
	}
	return compact(spans);
}

export function plainText(spans: readonly Span[] = []): string {
	return spans.map(({ text }) => text).join('');
}
