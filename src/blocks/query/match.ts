import { GutenbergError } from '../../errors/error.ts';
import { own } from '../../values/json.ts';
import type { AnyBlock } from '../block.ts';
import type { Block, BlockName } from '../typed-block.ts';
import { checkKeys } from './clauses.ts';
import { type BlockConditions, CONDITION_NAMES, toPredicate } from './predicates.ts';
import { allBlocks, type Located } from './walk.ts';
import { selectByXpath } from './xpath.ts';

/** The type of a block that was asked for by this name. */
type Match<Name extends string> = Name extends `${string}*`
	? Block
	: Name extends `${string}/${string}`
		? Block<Name>
		: string extends Name
			? Block
			: Block<`core/${Name}`>;

/**
 * Which blocks to match. All the criteria that are given must hold, and a misspelt one is an error.
 * @example
 * const images: BlockCriteria<'core/image'> = { name: 'core/image', flatten: true };
 */
export interface BlockCriteria<Name extends BlockName = string> extends BlockConditions<Name, Match<Name>> {
	/**
	 * Looks at every depth, and not only at the top level.
	 * @default false
	 * @example
	 * matchBlocks(blocks, { name: 'core/image', flatten: true });
	 */
	flatten?: boolean;
	/**
	 * Looks at the blocks that this XPath 1.0 expression selects from `/blocks/block`. Each `block` has the children
	 * `blockName`, `attrs`, `innerBlocks` and `innerHTML`. `attrs` has an element for each key, and a list has an `item`
	 * for each member.
	 * @example
	 * matchBlocks(blocks, { xpath: '//block[blockName="core/cover"]/innerBlocks/block[attrs/level > 2]' });
	 */
	xpath?: string;
	/**
	 * An index among the blocks that are looked at, from 0, or a list of which any will do. `-1` is the last.
	 * @example
	 * matchBlocks(blocks, { position: [0, -1] });
	 */
	position?: number | readonly number[];
	/**
	 * A place among the matches, from 1: a number, `'odd'`, `'even'`, or a formula such as `'2n+1'`. All of a list must
	 * hold.
	 * @example
	 * matchBlocks(blocks, { name: 'core/paragraph', nthOfType: ['n+2', '-n+4'] }); // The second to the fourth.
	 */
	nthOfType?: number | string | readonly (number | string)[];
	/**
	 * The most matches to return. The default is all.
	 * @example
	 * matchBlocks(blocks, { name: 'core/paragraph', limit: 2 });
	 */
	limit?: number;
}

const CRITERIA = [...CONDITION_NAMES, 'flatten', 'xpath', 'position', 'nthOfType', 'limit'];

/** A test of a place, counted from 1, by CSS's `an+b` notation. */
function nthTest(formula: number | string): (place: number) => boolean {
	const text = String(formula).replace(/\s/g, '').toLowerCase();
	const match = /^(?:([+-]?)(\d*)n([+-]\d+)?|(\+?\d+))$/.exec(own({ odd: '2n+1', even: '2n' }, text) ?? text);
	if (!match) {
		throw new GutenbergError(
			'invalid-argument',
			`nthOfType cannot be ${JSON.stringify(formula)}.`,
			"Use a number from 1, 'odd', 'even', or a formula such as '2n+1' or '-n+3'. To count from the end, use position.",
		);
	}
	const [, sign, digits, offset = '0', only] = match;
	const [step, start] = only ? [0, Number(only)] : [Number(`${sign}${digits || 1}`), Number(offset)];
	return (place) => (step === 0 ? place === start : (place - start) % step === 0 && (place - start) / step >= 0);
}

function candidates(blocks: readonly AnyBlock[], { xpath, flatten, position }: BlockCriteria): Located[] {
	let all: Located[];
	if (xpath !== undefined) all = selectByXpath(blocks, xpath);
	else all = flatten ? allBlocks(blocks) : blocks.map((block, index) => ({ block, path: [index] }));
	if (position === undefined) return all;
	const indexes = new Set([position].flat().map((index) => (index < 0 ? all.length + index : index)));
	return all.filter((_, index) => indexes.has(index));
}

/**
 * The blocks that meet all the criteria, each with its path, which the functions that edit take.
 * @example
 * const paths = locateBlocks(blocks, { name: 'core/image', flatten: true }).map(({ path }) => path);
 */
export function locateBlocks<const Name extends BlockName = string>(
	blocks: readonly AnyBlock[],
	criteria: BlockCriteria<Name> = {},
): Located<Match<Name>>[] {
	if (!Array.isArray(blocks)) {
		throw new GutenbergError(
			'invalid-argument',
			'Blocks can be matched only in a list of blocks.',
			"Pass what parseBlocks returns, or a block's innerBlocks.",
		);
	}
	if (typeof criteria === 'function') {
		throw new GutenbergError(
			'invalid-argument',
			'The criteria cannot be a function.',
			'Give it as `isValid`, as in { isValid: not({ name: "core/image" }) }.',
		);
	}
	checkKeys(criteria, CRITERIA, 'The criteria');
	const { flatten, xpath, position, nthOfType = [], limit = Infinity, ...conditions } = criteria;
	if (!(limit >= 0))
		throw new GutenbergError('invalid-argument', `The limit cannot be ${limit}.`, 'Leave it out to get every match.');
	const test = toPredicate(conditions as BlockConditions);
	const places = [nthOfType].flat().map(nthTest);
	const found: Located[] = [];
	let place = 0;
	for (const candidate of candidates(blocks, { flatten, xpath, position })) {
		if (found.length >= limit) break;
		if (!test(candidate.block, candidate.path)) continue;
		place++;
		if (places.every((fits) => fits(place))) found.push(candidate);
	}
	return found as Located<Match<Name>>[];
}

/**
 * The blocks that meet all the criteria, in document order. `name` narrows their type. Without `flatten` or `xpath`, it
 * looks only at the top level.
 * @example
 * const headings = matchBlocks(blocks, { name: 'core/heading', flatten: true });
 */
export function matchBlocks<const Name extends BlockName = string>(
	blocks: readonly AnyBlock[],
	criteria: BlockCriteria<Name> = {},
): Match<Name>[] {
	return locateBlocks(blocks, criteria).map(({ block }) => block);
}

/**
 * The first block that meets all the criteria, or `undefined`.
 * @example
 * const firstImage = matchBlock(blocks, { name: 'core/image', flatten: true });
 */
export function matchBlock<const Name extends BlockName = string>(
	blocks: readonly AnyBlock[],
	criteria: BlockCriteria<Name> = {},
): Match<Name> | undefined {
	return matchBlocks(blocks, { ...criteria, limit: 1 })[0];
}
