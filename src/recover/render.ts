import { FREEFORM } from '../blocks/parse.ts';
import { coreBlocks, recoveryOf } from '../core-blocks/definitions.ts';
import { callComponent } from '../render/block-component.ts';
import type { ContentPage } from '../render/content-page.ts';
import type { BlockScope } from '../render/page.ts';
import { markTrusted } from '../render/trust.ts';

const DIRECTIVE = /\sdata-wp-[\w-]+(?:=(?:"[^"]*"|'[^']*'))?/g;

const REVIVERS = [...coreBlocks.values()]
	.flatMap(({ recover }) => recover?.revive ?? [])
	.sort((a, b) => a.order - b.order)
	.flatMap(({ byMarker }) => Object.entries(byMarker));

/** Rendered HTML made to work with our scripts, and without the directives of WordPress's Interactivity API. */
export function withBehaviour(html: string, page: ContentPage): string {
	let revived = html;
	for (const [marker, revive] of REVIVERS) if (revived.includes(marker)) revived = revive(revived, page, marker);
	return revived.includes('data-wp-')
		? revived.replace(/<[a-z][^<>]*>/gi, (tag) => tag.replace(DIRECTIVE, ''))
		: revived;
}

function hasComponent({ page, name, block }: BlockScope): boolean {
	const { isShell, isComplete } = block.saved?.rendered ?? {};
	if (isShell || !page.registry.get(name)?.component) return false;
	const { isLoop, needsSettings } = recoveryOf({ name });
	if (!isLoop && (isComplete || !needsSettings)) return true;
	page.report({
		code: 'component-unused',
		subject: name,
		message: `The component for ${name} is not used, because WordPress's finished HTML lacks the block's settings.`,
		hint: 'Set credentials, so that the block is read as it was saved.',
	});
	return false;
}

/** Renders a block whose HTML WordPress has finished: with no renderer, no supports and no bindings. */
export function renderFinished(scope: BlockScope, page: ContentPage): string {
	const { name, block } = scope;
	const renderer = page.renderers.get(name);
	if (!page.wrapBlock && hasComponent(scope)) {
		page.usage.add(scope, 'component');
		return callComponent(scope, page, renderer && { ...renderer, children: undefined });
	}
	const isShell = block.saved?.rendered?.isShell;
	if (name !== FREEFORM) page.usage.add(scope, 'wordpress');
	const { render } = recoveryOf(scope);
	if (render) {
		const { mark } = page.usage;
		const own = render(scope);
		page.usage.addResult(scope, 'wordpress', own, mark);
		return own;
	}
	const html = isShell ? withBehaviour(scope.content(), page) : scope.content();
	if (!html) return '';
	const marked = markTrusted(html, scope);
	const finished = page.wrapBlock && name !== FREEFORM ? page.wrapBlock(marked, scope) : marked;
	// A placeholder keeps it from the text filters that the saved blocks around it get, which WordPress has run already.
	return isShell ? page.placeholders.later(Promise.resolve(finished)) : finished;
}
