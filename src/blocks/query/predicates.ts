import { GutenbergError } from '../../errors/error.ts';
import { isOn } from '../../values/php.ts';
import { type AnyBlock, ownHtml } from '../block.ts';
import { matchesName } from '../registry.ts';
import type { BlockName } from '../typed-block.ts';
import { type AttributeQuery, attributeAt, attributesTest, checkKeys } from './clauses.ts';
import { comparison, type Operator } from './operators.ts';
import type { BlockPath } from './walk.ts';

export type BlockPredicate<Subject = AnyBlock> = (block: Subject, path: BlockPath) => boolean;

/** What can be asked of one block. All that are given must hold. */
export interface BlockConditions<Name extends BlockName = BlockName, Subject = AnyBlock> {
	/** Any of these. A final `*` stands for any ending. */
	name?: Name | readonly Name[];
	attrs?: AttributeQuery;
	/** Any of these attributes has a value that is not empty. */
	withAttrs?: string | readonly string[];
	/** The block's own HTML contains this, ignoring case. */
	withInnerHTML?: string;
	/** Whether it has any, or how many. */
	hasInnerBlocks?: boolean | number | { count: number; operator?: Operator };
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

export function allOf(...conditions: (BlockConditions | BlockPredicate)[]): BlockPredicate {
	const tests = conditions.map(toPredicate);
	return (block, path) => tests.every((test) => test(block, path));
}

export function anyOf(...conditions: (BlockConditions | BlockPredicate)[]): BlockPredicate {
	const tests = conditions.map(toPredicate);
	return (block, path) => tests.some((test) => test(block, path));
}

export function not(conditions: BlockConditions | BlockPredicate): BlockPredicate {
	const test = toPredicate(conditions);
	return (block, path) => !test(block, path);
}
