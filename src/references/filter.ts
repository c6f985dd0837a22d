import type { AnyBlock } from '../blocks/block.ts';
import { matchesName } from '../blocks/registry.ts';
import { callNow } from '../errors/user-code.ts';
import type { BlockFilter } from './options.ts';
import type { ReferencePage } from './page.ts';

type Filtered = Pick<ReferencePage, 'options' | 'registry' | 'post'>;
type Rules = readonly (string | BlockFilter)[];

function hasName(rules: Rules, name: string | undefined): boolean {
	return name !== undefined && rules.some((rule) => typeof rule === 'string' && matchesName(rule, name));
}

function matches(option: string, rules: Rules, block: AnyBlock, page: Filtered): boolean {
	const passes = (rule: Rules[number]): boolean =>
		typeof rule !== 'string' &&
		callNow(`The function in \`${option}\`, given a ${block.name} block,`, () => rule(block, page.post));
	return hasName(rules, block.name) || hasName(rules, block.saved?.name) || rules.some(passes);
}

/** Whether the `include` and `exclude` options let a block be shown. One that is not takes its inner blocks with it. */
export function isIncluded(block: AnyBlock, page: Filtered): boolean {
	const { include, exclude } = page.options;
	if (exclude && matches('exclude', exclude, block, page)) return false;
	if (!include || matches('include', include, block, page)) return true;
	// A synced pattern passes, so that its blocks are judged one by one. Naming a parent, such as a list, names its items.
	if (page.registry.get(block.name)?.core?.isReference) return include.some((rule) => typeof rule === 'string');
	const isPartOfNamed = (name: string, depth: number): boolean => {
		const { parent } = page.registry.get(name) ?? {};
		return (
			depth < 3 && Array.isArray(parent) && parent.some((it) => hasName(include, it) || isPartOfNamed(it, depth + 1))
		);
	};
	return isPartOfNamed(block.name, 0);
}
