import { describeMistyped, type OnMistyped } from '../blocks/attributes/conform.ts';
import { readMeta } from '../blocks/attributes/meta.ts';
import { type Attributes, originOf } from '../blocks/block.ts';
import { entryOf } from '../references/context.ts';
import type { BlockScope } from './page.ts';

/** The attributes that a block's component gets, with a warning for each value that gave way to its default. */
export function componentAttributes(scope: BlockScope): Attributes {
	const { block, page, context } = scope;
	const warn: OnMistyped = (place, value, definition) =>
		page.report({
			code: 'mistyped-attribute',
			subject: `${block.name} ${place.replace(/\[\d+\]/g, '[]')}`,
			message: `In the block ${block.name}, ${describeMistyped(place, value, definition)}, so its component gets the default.`,
			hint: 'Set the value again in the editor, correct the type in the definition, or add a deprecation that converts it.',
			blockPath: scope.path,
		});
	originOf(block)?.read(warn);
	const type = page.registry.get(block.name);
	const post = entryOf(context, page);
	return type && post ? { ...block.attributes, ...readMeta(type, post.meta, warn) } : block.attributes;
}
