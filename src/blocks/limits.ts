import { GutenbergError } from '../errors/error.ts';

/** Characters of markup. A long post has some tens of thousands. */
const MAX_SIZE = 16_000_000;
/** Blocks within blocks, and values within an attribute. Intricate patterns reach about 15. */
const MAX_DEPTH = 200;

const format = (number: number): string => number.toLocaleString('en-US');

export function checkSize(markup: string): void {
	if (markup.length <= MAX_SIZE) return;
	throw new GutenbergError(
		'content-too-large',
		`The content has ${format(markup.length)} characters, and the limit is ${format(MAX_SIZE)}.`,
		'Split the entry. If it holds images as data: URLs, upload them to the media library instead.',
	);
}

export function checkBlockDepth(depth: number, name: string): void {
	if (depth <= MAX_DEPTH) return;
	throw new GutenbergError(
		'content-too-large',
		`A ${name} block is nested more than ${MAX_DEPTH} blocks deep, which is the limit.`,
		'Open the entry in the code editor, and look for blocks whose closing comment is missing.',
	);
}

export function checkValueDepth(value: unknown, name: string, depth = 0): void {
	if (typeof value !== 'object' || value === null) return;
	if (depth > MAX_DEPTH) {
		throw new GutenbergError(
			'content-too-large',
			`An attribute of a ${name} block is nested more than ${MAX_DEPTH} levels deep, which is the limit.`,
			"Open the entry in the code editor, and remove the value from the block's comment.",
		);
	}
	for (const inner of Object.values(value)) checkValueDepth(inner, name, depth + 1);
}
