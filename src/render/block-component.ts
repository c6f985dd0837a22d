import { reportMistyped } from '../blocks/attributes/mistyped.ts';
import { resolveData } from '../references/index.ts';
import type { BlockScope } from './page.ts';
import type { Renderer } from './renderer.ts';
import { placeComponent } from './supports/index.ts';

/** Puts the user's component in a block's place. Only the props given here can reach the browser. */
export function callComponent(scope: BlockScope, renderer: Renderer | undefined): string {
	const { block, page } = scope;
	const wanted = page.registry.get(block.name)?.usesContext ?? [];
	const context = Object.fromEntries(Object.entries(scope.context).filter(([key]) => wanted.includes(key)));
	reportMistyped(block, scope.path, page.report);
	const builtIn = renderer?.data?.(scope);
	const children = renderer?.children?.(scope, builtIn) ?? scope.render(block.innerBlocks);
	const props = resolveData(scope, builtIn).then((data) => ({ attributes: block.attributes, context, data }));
	return placeComponent(page.component(block.name, props, children), scope);
}
