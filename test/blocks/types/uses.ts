// types.test.ts compiles this file with the generated types.
import { expectTypeOf } from 'vitest';
import {
	type Block,
	type BlockProps,
	flattenBlocks,
	matchBlock,
	matchBlocks,
	serializeBlocks,
	unflattenBlocks,
	updateAttributes,
} from '../../../src/block-api/index.ts';

export function Counter({ attributes, context, data }: BlockProps<'acme/counter'>) {
	expectTypeOf(attributes.start).toEqualTypeOf<number>();
	expectTypeOf(attributes.size).toEqualTypeOf<'small' | 'large' | undefined>();
	expectTypeOf(attributes.point).toEqualTypeOf<{ x: number } | undefined>();
	expectTypeOf(attributes.links).toEqualTypeOf<{ url?: string }[]>();
	expectTypeOf(context).toEqualTypeOf<{ postId?: number; showLabels?: boolean }>();
	expectTypeOf(data).toEqualTypeOf<{ next: number }>();
	// @ts-expect-error: the attribute was migrated away
	attributes.from;
}

export function Latest({ data }: BlockProps<'core/latest-posts'>) {
	expectTypeOf(data.posts[0]?.title).toEqualTypeOf<string | undefined>();
}

export function narrow(block: Block, blocks: Block[]) {
	if (block.name === 'core/heading') expectTypeOf(block.attributes.level).toEqualTypeOf<number>();
	// @ts-expect-error: a paragraph has no level
	if (block.name === 'core/paragraph') block.attributes.level;

	expectTypeOf(matchBlocks(blocks)).toEqualTypeOf<Block[]>();
	expectTypeOf(matchBlock(blocks, { name: 'image' })?.attributes.alt).toEqualTypeOf<string | undefined>();
	const [found] = matchBlocks(blocks, {
		name: ['core/heading', 'core/verse'],
		isValid: (it) => it.attributes.content.length > 0,
	});
	expectTypeOf(found?.name).toEqualTypeOf<'core/heading' | 'core/verse' | undefined>();
	expectTypeOf(matchBlock(blocks, { name: 'other/block' })?.attributes.any).toBeUnknown();
	serializeBlocks(updateAttributes(unflattenBlocks(flattenBlocks(blocks)), [0], { level: 2 }));
}
