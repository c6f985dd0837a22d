import { GutenbergError } from '../../errors/error.ts';
import { isOn } from '../../values/php.ts';
import { type AnyBlock, ownHtml } from '../block.ts';
import { matchesName } from '../registry.ts';
import type { BlockName } from '../typed-block.ts';
import { type AttributeQuery, attributeAt, attributesTest, checkKeys } from './clauses.ts';
import { comparison, type Operator } from './operators.ts';
import type { BlockPath } from './walk.ts';

/**
 * A test of a block, which also gets the block's path. `isValid`, `allOf`, `anyOf` and `not` take one.
 * @example
 * const isNested: BlockPredicate = (_block, path) => path.length > 1;
 */
export type BlockPredicate<Subject = AnyBlock> = (block: Subject, path: BlockPath) => boolean;

/** What can be asked of one block. All that are given must hold. */
export interface BlockConditions<Name extends BlockName = BlockName, Subject = AnyBlock> {
	/**
	 * A name, or a list of which any will do. `'image'` means `'core/image'`, and a final `*` stands for any ending.
	 * @example
	 * matchBlocks(blocks, { name: ['core/image', 'acme/*'] });
	 */
	name?: Name | readonly Name[];
	/**
	 * A test of the attributes: a clause of `key`, `operator` and `value`, a list of which all must hold, or a group with
	 * a `relation`.
	 * @example
	 * matchBlocks(blocks, { name: 'core/image', attrs: { key: 'alt', value: '' } });
	 */
	attrs?: AttributeQuery;
	/**
	 * An attribute's name or a list. One of them must have a value other than `''`, `false`, `null`, `[]` and `{}`.
	 * @example
	 * matchBlocks(blocks, { withAttrs: 'anchor' });
	 */
	withAttrs?: string | readonly string[];
	/**
	 * Text that the block's own HTML contains, ignoring case.
	 * @example
	 * matchBlocks(blocks, { withInnerHTML: 'tide' });
	 */
	withInnerHTML?: string;
	/**
	 * Whether the block has inner blocks, or how many.
	 * @example
	 * matchBlocks(blocks, { name: 'core/columns', hasInnerBlocks: 2 });
	 */
	hasInnerBlocks?:
		| boolean
		| number
		| {
				/**
				 * The number that the count of inner blocks is compared with.
				 * @example
				 * matchBlocks(blocks, { hasInnerBlocks: { count: 2, operator: '>=' } });
				 */
				count: number;
				/**
				 * How the count of inner blocks is compared with `count`.
				 * @default '==='
				 * @example
				 * matchBlocks(blocks, { hasInnerBlocks: { count: 2, operator: '>=' } });
				 */
				operator?: Operator;
		  };
	/**
	 * Any test of your own, as a function of the block and its path. It has nothing to do with the block's `status`.
	 * @example
	 * matchBlocks(blocks, { flatten: true, isValid: (_block, path) => path.length > 1 });
	 */
	isValid?: BlockPredicate<Subject>;
}

const isFilled = (value: unknown): boolean => isOn(value) || value === 0 || value === '0';

type Conditions = Required<BlockConditions>;

/** Cheapest first, so that attributes are read only for blocks that pass the rest. */
const CONDITIONS: { [Key in keyof Conditions]: (wanted: Conditions[Key]) => BlockPredicate } = {
	name(wanted) {
		// As in block comments, a name with no namespace is core's.
		const names = [wanted].flat().map((name) => (/[/*]/.test(name) ? name : `core/${name}`));
		return (block) => names.some((name) => matchesName(name, block.name));
	},
	hasInnerBlocks(wanted) {
		if (typeof wanted === 'boolean') return ({ innerBlocks }) => innerBlocks.length > 0 === wanted;
		const fits =
			typeof wanted === 'number' ? comparison('===', wanted) : comparison(wanted.operator ?? '===', wanted.count);
		return ({ innerBlocks }) => fits(innerBlocks.length);
	},
	withInnerHTML(wanted) {
		const fits = comparison('LIKE', wanted);
		return (block) => fits(ownHtml(block));
	},
	withAttrs: (wanted) => (block) => [wanted].flat().some((key) => isFilled(attributeAt(block.attributes, key))),
	attrs(wanted) {
		const fits = attributesTest(wanted);
		return (block) => fits(block.attributes);
	},
	isValid(wanted) {
		if (typeof wanted === 'function') return wanted;
		const hint = "For blocks that are not invalid, pass (block) => block.status !== 'invalid'.";
		throw new GutenbergError('invalid-argument', `isValid takes a function, not ${JSON.stringify(wanted)}.`, hint);
	},
};

export const CONDITION_NAMES = Object.keys(CONDITIONS) as (keyof Conditions)[];

export function toPredicate(conditions: BlockConditions | BlockPredicate): BlockPredicate {
	if (typeof conditions === 'function') return conditions;
	checkKeys(conditions, CONDITION_NAMES, 'The conditions on a block');
	const given = CONDITION_NAMES.filter((key) => conditions[key] !== undefined);
	return allOf(...given.map((key) => CONDITIONS[key](conditions[key] as never)));
}

/**
 * A test that holds if all of these conditions or functions do.
 * @example
 * matchBlocks(blocks, { flatten: true, isValid: allOf({ name: 'image' }, not({ withAttrs: 'caption' })) });
 */
export function allOf(...conditions: (BlockConditions | BlockPredicate)[]): BlockPredicate {
	const tests = conditions.map(toPredicate);
	return (block, path) => tests.every((test) => test(block, path));
}

/**
 * A test that holds if any of these conditions or functions does.
 * @example
 * matchBlocks(blocks, { isValid: anyOf({ name: 'core/heading' }, { withAttrs: 'anchor' }) });
 */
export function anyOf(...conditions: (BlockConditions | BlockPredicate)[]): BlockPredicate {
	const tests = conditions.map(toPredicate);
	return (block, path) => tests.some((test) => test(block, path));
}

/**
 * A test that holds if these conditions, or this function, do not.
 * @example
 * matchBlocks(blocks, { name: 'core/image', isValid: not({ withAttrs: 'alt' }) });
 */
export function not(conditions: BlockConditions | BlockPredicate): BlockPredicate {
	const test = toPredicate(conditions);
	return (block, path) => !test(block, path);
}
