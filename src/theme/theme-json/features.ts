import type { Attributes } from '../../blocks/block.ts';
import type { BlockType } from '../../blocks/block-type.ts';
import { isObject } from '../../values/json.ts';
import { setAt } from '../../values/json-path.ts';
import { featureSelector } from '../selectors.ts';

/**
 * Splits a style by the selectors that a block type gives to its features: an image's border belongs on its `<img>`.
 * What is for the block's root comes first, under an empty selector.
 */
export function splitByFeature(style: Readonly<Attributes>, type: BlockType | undefined): Map<string, Attributes> {
	const groups = new Map<string, Attributes>([['', {}]]);
	const put = (path: [string, string?], value: unknown): void => {
		const selector = featureSelector(type, ...path) ?? '';
		const group = groups.get(selector) ?? {};
		setAt(group, path as string[], value);
		groups.set(selector, group);
	};
	for (const [feature, value] of Object.entries(style)) {
		if (!isObject(value) || 'ref' in value) put([feature], value);
		else for (const [part, item] of Object.entries(value)) put([feature, part], item);
	}
	return groups;
}
