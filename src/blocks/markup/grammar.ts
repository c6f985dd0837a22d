import type { SavedComment } from '../block.ts';
import { checkBlockDepth, checkSize } from '../limits.ts';
import { type Delimiter, delimitersIn } from './delimiters.ts';

/** A block as the comments alone describe it. */
export interface RawBlock {
	saved: { -readonly [Key in keyof SavedComment]: SavedComment[Key] };
	innerBlocks: RawBlock[];
	innerContent: (string | null)[];
	/** What is wrong with its comments. */
	fault?: string;
}

function toRawBlock({ name, attributes, start, end }: Delimiter, markup: string): RawBlock {
	return {
		saved: { name, attributes: attributes ?? {}, opener: markup.slice(start, end) },
		innerBlocks: [],
		innerContent: [],
		fault: attributes ? undefined : 'the attributes in its comment are not valid JSON.',
	};
}

/**
 * Splits markup into top-level blocks and the HTML between them. Every character lands in one place, also where
 * WordPress's parser repeats the text of unclosed blocks or gives up at a closer that closes nothing. That lets
 * `serializeBlocks` give markup back as it was saved. WordPress's parser is a little faster on well-formed markup, but takes
 * quadratic time on JSON that never ends, and loses the text after it.
 */
export function splitBlocks(markup: string): (RawBlock | string)[] {
	checkSize(markup);
	const top: (RawBlock | string)[] = [];
	const open: RawBlock[] = [];
	let done = 0;
	const addHtml = (until: number): void => {
		if (until <= done) return;
		const html = markup.slice(done, until);
		const parent = open.at(-1);
		// Most blocks have one piece, and `push` would make room for many.
		if (parent?.innerContent.length === 0) parent.innerContent = [html];
		else (parent?.innerContent ?? top).push(html);
	};
	const abandonAbove = (depth: number): void => {
		for (const block of open.splice(depth)) block.fault ??= 'it has no closing comment.';
	};
	const abandonInside = (name: string): void => {
		const depth = open.findLastIndex((block) => block.saved.name === name);
		if (depth >= 0) abandonAbove(depth + 1);
	};

	for (const delimiter of delimitersIn(markup)) {
		const parent = open.at(-1);
		if (delimiter.kind === 'closer' && !parent) continue;
		addHtml(delimiter.start);
		done = delimiter.end;

		if (delimiter.kind === 'closer') {
			// A closer that names no open block closes the innermost, as any closer does in WordPress.
			if (parent?.saved.name !== delimiter.name) abandonInside(delimiter.name);
			(open.pop() as RawBlock).saved.closer = markup.slice(delimiter.start, delimiter.end);
			continue;
		}
		checkBlockDepth(open.length + 1, delimiter.name);
		const block = toRawBlock(delimiter, markup);
		(parent?.innerBlocks ?? top).push(block);
		parent?.innerContent.push(null);
		if (delimiter.kind === 'opener') open.push(block);
	}
	addHtml(markup.length);
	abandonAbove(0);
	return top;
}
