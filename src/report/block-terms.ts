/** The report's words for what became of a block. The JSON has the keys, which are older and cannot change. */
import type { BlockCount, Rendering } from '../render/block-usage.ts';

/** Each block has one of these. */
export const OUTCOMES = [
	'static',
	'built-in',
	'component',
	'wordpress',
	'missing',
	'leftOut',
	'blank',
	'empty',
] as const;
/** Whatever its outcome, a block may have one of these too. */
export const REMARKS = ['invalid', 'migrated', 'unknown'] as const;

export type TermKey = (typeof OUTCOMES | typeof REMARKS)[number];

export const TERMS: Readonly<Record<TermKey, { name: string; meaning: string }>> = {
	static: { name: 'as saved', meaning: 'The HTML that the editor saved.' },
	'built-in': { name: 'built in', meaning: "Made from the site's content at each build, as WordPress makes it." },
	component: { name: 'by a component', meaning: 'Rendered by your component.' },
	wordpress: { name: 'by WordPress', meaning: 'The HTML that the live site gave.' },
	missing: { name: 'missing', meaning: 'It saved no HTML of its own, and nothing here can render it.' },
	leftOut: { name: 'left out', meaning: 'Shows nothing on the new site. A task says why.' },
	blank: { name: 'blank', meaning: 'Shows nothing, because the source lacks what it shows. A task says what.' },
	empty: {
		name: 'with nothing to show',
		meaning: 'Shows nothing in WordPress either, like the tags of a post that has none. This needs no work.',
	},
	invalid: { name: 'invalid', meaning: 'Its markup fits no version of the block, so it keeps its saved HTML.' },
	migrated: { name: 'in an older format', meaning: 'Saved by an older editor, and understood. This needs no work.' },
	unknown: {
		name: 'with no definition',
		meaning: "A plugin's block that no defineBlock describes. It needs a definition only to get a component.",
	},
};

/** A row of a table of blocks. One of a theme's templates counts only what is blank or left out. */
export type BlockRow = Pick<BlockCount, 'name' | 'blank' | 'leftOut'> & Partial<BlockCount> & { pages: string[] };

/** A block that showed nothing does not count for its rendering, except that a missing one is not called left out too. */
function countOf(row: BlockRow, key: TermKey): number {
	const { rendering, count = 0, blank, empty = 0 } = row;
	const leftOut = rendering === 'missing' ? 0 : row.leftOut;
	if (key === rendering) return count - blank - empty - leftOut;
	return key === 'leftOut' ? leftOut : (row[key as Exclude<TermKey, Rendering>] ?? 0);
}

/** Those of the terms that apply to any of the rows, each with its number of blocks. */
export function countTerms(
	rows: readonly BlockRow[],
	keys: readonly TermKey[] = [...OUTCOMES, ...REMARKS],
): [key: TermKey, count: number][] {
	return keys
		.map((key): [TermKey, number] => [key, rows.reduce((total, row) => total + countOf(row, key), 0)])
		.filter(([, count]) => count > 0);
}

/** Such as `3 as saved, 1 missing`. */
export function listTerms(rows: readonly BlockRow[], keys: readonly TermKey[]): string {
	return countTerms(rows, keys)
		.map(([key, count]) => `${count.toLocaleString('en')} ${TERMS[key].name}`)
		.join(', ');
}
