import type { OnMistyped } from '../blocks/attributes/conform.ts';
import { describeMistyped } from '../blocks/attributes/conform.ts';
import { readMeta } from '../blocks/attributes/meta.ts';
import { type Attributes, originOf } from '../blocks/block.ts';
import type { ResolveInput } from '../blocks/define-block.ts';
import { checkedJson, failureOf } from '../errors/user-code.ts';
import { contextUsedBy, entryOf } from '../references/context.ts';
import type { ContentPage } from './content-page.ts';
import type { BlockScope } from './page.ts';
import type { Renderer } from './renderer.ts';
import { placeComponent } from './supports/index.ts';

/** The attributes that a block's component gets, with a warning for each value that gave way to its default. */
function componentAttributes(scope: BlockScope): Attributes {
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

/** A component's `data`: what its definition's `resolve` gives, else what the core block that it replaces would show. */
async function resolveData(input: ResolveInput, builtIn: unknown, page: ContentPage): Promise<unknown> {
	const { block } = input;
	const resolve = page.registry.get(block.name)?.resolve as ((input: ResolveInput) => unknown) | undefined;
	// Its attributes may still be waiting for their bindings.
	if (page.answers.isIncomplete) return undefined;
	const shown = await builtIn;
	if (!resolve) return shown;
	const what = `The \`resolve\` of ${block.name}`;
	let data: unknown;
	try {
		data = await resolve(input);
	} catch (error) {
		throw failureOf(what, error);
	}
	return checkedJson(what, data);
}

/** Puts the user's component in a block's place. Only the props given here can reach the browser. */
export function callComponent(scope: BlockScope, page: ContentPage, renderer: Renderer | undefined): string {
	const { block } = scope;
	const attributes = componentAttributes(scope);
	const context = contextUsedBy(scope);
	const builtIn = renderer?.data?.(scope);
	const children = renderer?.children?.(scope, builtIn) ?? scope.render(block.innerBlocks);
	const input = { block, attributes, context, entry: entryOf(scope.context, page), site: page.site };
	const props = resolveData(input, builtIn, page).then((data) => ({ attributes, context, data }));
	return placeComponent(page.placeholders.component(block.name, props, children), scope);
}
