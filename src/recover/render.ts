import { FREEFORM } from '../blocks/parse.ts';
import { REPLY_LINK_PLACE } from '../core-blocks/comment-reply-link/render.ts';
import { leaveOut } from '../core-blocks/left-out.ts';
import { reviveBlocks } from '../core-blocks/revive.ts';
import { callComponent } from '../render/block-component.ts';
import type { ContentPage } from '../render/content-page.ts';
import type { BlockScope } from '../render/page.ts';
import { markTrusted } from '../render/trust.ts';

/** What these show follows from attributes that their HTML does not hold. */
const LISTS = /^core\/(?:archives|breadcrumbs|calendar|categories|latest-.+|page-list|post-terms|rss|tag-cloud)$/;
/** These, and the blocks that page them, repeat or load their inner blocks, and finished HTML has only the outcome. */
export const LOOPS = /^core\/(?:comment.*|navigation.*|post-template|query.*|template-part|term.*)$/;

const NEEDS_SERVER = /^core\/(?:loginout|post-comments-form)$/;
const DIRECTIVE = /\sdata-wp-[\w-]+(?:=(?:"[^"]*"|'[^']*'))?/g;

/** Finished HTML with the engine's scripts, and without what only WordPress's read. */
export function withBehaviour(html: string, page: ContentPage): string {
	const revived = reviveBlocks(html, page);
	return revived.includes('data-wp-')
		? revived.replace(/<[a-z][^<>]*>/gi, (tag) => tag.replace(DIRECTIVE, ''))
		: revived;
}

function hasComponent({ page, name, block }: BlockScope): boolean {
	const { isShell, isComplete } = block.saved?.rendered ?? {};
	if (isShell || !page.registry.get(name)?.component) return false;
	if (!LOOPS.test(name) && (isComplete || !LISTS.test(name))) return true;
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
	if (NEEDS_SERVER.test(name)) return leaveOut(scope, 'it needs a running WordPress');
	if (name === 'core/comment-reply-link') return REPLY_LINK_PLACE;
	const html = isShell ? withBehaviour(scope.content(), page) : scope.content();
	if (!html) return '';
	const marked = markTrusted(html, scope);
	const finished = page.wrapBlock && name !== FREEFORM ? page.wrapBlock(marked, scope) : marked;
	// Among saved blocks, it must escape the text filters, which WordPress has run on it.
	return isShell ? page.placeholders.later(Promise.resolve(finished)) : finished;
}
