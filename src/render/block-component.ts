import { entryOf } from '../references/context.ts';
import { contextUsedBy, resolveData } from '../references/index.ts';
import { componentAttributes } from './component-attributes.ts';
import type { ContentPage } from './content-page.ts';
import type { BlockScope } from './page.ts';
import type { Renderer } from './renderer.ts';
import { placeComponent } from './supports/index.ts';

/** Puts the user's component in a block's place. Only the props given here can reach the browser. */
export function callComponent(scope: BlockScope, page: ContentPage, renderer: Renderer | undefined): string {
	const { block } = scope;
	const attributes = componentAttributes(scope);
	const context = contextUsedBy(scope);
	const builtIn = renderer?.data?.(scope);
	const children = renderer?.children?.(scope, builtIn) ?? scope.render(block.innerBlocks);
	const props = resolveData(
		{ block, attributes, context, entry: entryOf(scope.context, page), site: page.site },
		builtIn,
		page,
	).then((data) => ({ attributes, context, data }));
	return placeComponent(page.placeholders.component(block.name, props, children), scope);
}
