import type { AnyBlock } from '../blocks/block.ts';
import { copyBlock } from '../blocks/block.ts';
import { callNow } from '../errors/user-code.ts';
import type { Post } from '../site/model.ts';
import { counter } from '../values/collections.ts';
import type { ReferencePage } from './page.ts';

/** The function that shows each of an entry's blocks to the extensions, and gives the block with what they add. */
export function blockPreparer(entry: Post | undefined, page: ReferencePage): (block: AnyBlock) => AnyBlock {
	const { site, registry, sanitize, isTrusted } = page;
	const hooks = page.options.extensions.flatMap(({ prepareBlock }) => prepareBlock ?? []);
	const context = { entry, site, definitionOf: registry.get, sanitize, isTrusted, count: counter() };
	return (saved) => {
		let block = saved;
		for (const prepare of hooks) {
			const added = prepare(block, context);
			if (!added) continue;
			if (added instanceof Promise) callNow("An extension's `prepareBlock`", () => added);
			const { attributes, context: provided } = block.prepared ?? {};
			const prepared = {
				attributes: { ...attributes, ...added.attributes },
				context: { ...provided, ...added.context },
			};
			block = copyBlock(block, { attributes: { ...block.attributes, ...added.attributes }, prepared });
		}
		return block;
	};
}
