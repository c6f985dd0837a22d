import type { AnyBlock, Attributes, BlockContext } from '../blocks/block.ts';
import type { Registry } from '../blocks/block-type.ts';
import type { Post } from '../site/model.ts';
import type { SitePage } from '../site/page.ts';
import { isEmpty, own } from '../values/json.ts';

interface Scope {
	block: AnyBlock;
	/** As they were saved. */
	attributes: Attributes;
	context: BlockContext;
	page: { registry: Registry; readonly post: Post | undefined };
}

/** What a block adds to the context of its inner blocks. */
export function contextProvidedBy(scope: Scope): BlockContext | undefined {
	const { block, page } = scope;
	const type = page.registry.get(block.name);
	const added = block.prepared?.context;
	if (!type || isEmpty(type.providesContext)) return added;
	// Core's renderers expect what WordPress's PHP provides, which is what was saved. Others get current data.
	const attributes = block.name.startsWith('core/') && !type.core?.isReference ? scope.attributes : block.attributes;
	const values = Object.entries(type.providesContext).map(
		([key, attribute]) => [key, own(attributes, attribute)] as const,
	);
	return { ...Object.fromEntries(values.filter(([, value]) => value !== undefined)), ...added };
}

/** The part of the context that the block's definition asks for. */
export function contextUsedBy({ block, context, page }: Scope): BlockContext {
	const wanted = page.registry.get(block.name)?.usesContext ?? [];
	// A template leaves the entry out of the context, so that the parts which do not read it are shared.
	const post = context.postId === undefined && wanted.some((key) => /^post(Id|Type)$/.test(key)) && page.post;
	const all = post ? { postId: post.id, postType: post.type, ...context } : context;
	return Object.fromEntries(Object.entries(all).filter(([key]) => wanted.includes(key)));
}

/**
 * The entry that a block belongs to: in a query loop, the loop's. A template's context has no `postId`, since that would
 * keep every piece of it from being shared between pages.
 */
export function entryOf({ postId }: BlockContext, page: SitePage): Post | undefined {
	return typeof postId === 'number' ? page.site.post(postId) : page.post;
}
