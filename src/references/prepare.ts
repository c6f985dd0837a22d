import type { AnyBlock } from '../blocks/block.ts';
import { copyBlock } from '../blocks/block.ts';
import type { Post } from '../site/model.ts';
import { counter, oncePer } from '../values/collections.ts';
import type { BlockExtension, PrepareContext } from './options.ts';
import type { ReferencePage } from './page.ts';

const preparersOf = oncePer((extensions: readonly BlockExtension[]) =>
	extensions.flatMap(({ prepareBlock }, index) => (prepareBlock ? { prepare: prepareBlock, index } : [])),
);

/** The function that shows each of an entry's blocks to the extensions, and gives the block with what they add. */
export function blockPreparer(entry: Post | undefined, page: ReferencePage): (block: AnyBlock) => AnyBlock {
	const { site, registry, sanitize, isTrusted } = page;
	const hooks = preparersOf(page.options.extensions).map(({ prepare, index }) => {
		const dataOf = (name: string): unknown => registry.get(name)?.extension?.data[index];
		const context: PrepareContext = {
			entry,
			site,
			definitionOf: registry.get,
			dataOf,
			sanitize,
			isTrusted,
			count: counter(),
		};
		return { prepare, context };
	});
	return (saved) => {
		let block = saved;
		for (const { prepare, context } of hooks) {
			const added = prepare(block, context);
			if (!added) continue;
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
