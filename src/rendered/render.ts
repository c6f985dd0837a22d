import { FREEFORM } from '../blocks/parse.ts';
import { REPLY_LINK_PLACE } from '../core-blocks/comment-reply-link/render.ts';
import { leaveOut } from '../core-blocks/left-out.ts';
import { reviveBlocks } from '../core-blocks/revive.ts';
import { markTrusted } from '../optimize/sanitize/trust.ts';
import { callComponent } from '../render/block-component.ts';
import type { Page } from '../render/page.ts';
import type { BlockRun, Scope } from '../render/render-blocks.ts';

/** What these show follows from attributes that their HTML does not hold. */
const LISTS = /^core\/(?:archives|breadcrumbs|calendar|categories|latest-.+|page-list|post-terms|rss|tag-cloud)$/;
/** These, and the blocks that page them, repeat or load their inner blocks, and finished HTML has only the outcome. */
export const LOOPS = /^core\/(?:comment.*|navigation.*|post-template|query.*|template-part|term.*)$/;

const NEEDS_SERVER = /^core\/(?:loginout|post-comments-form)$/;
const DIRECTIVE = /\sdata-wp-[\w-]+(?:=(?:"[^"]*"|'[^']*'))?/g;

/** Finished HTML with the engine's scripts, and without what only WordPress's read. */
export function withBehaviour(html: string, page: Page): string {
	const revived = reviveBlocks(html, page);
	return revived.includes('data-wp-')
		? revived.replace(/<[a-z][^<>]*>/gi, (tag) => tag.replace(DIRECTIVE, ''))
		: revived;
}

function hasComponent({ page, name, block }: Scope): boolean {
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
export function renderFinished(run: BlockRun, scope: Scope): string {
	const { page, name, block } = scope;
	const renderer = run.renderers.get(name);
	if (!run.wrapBlock && hasComponent(scope)) {
		run.onBlock(scope, 'component');
		return callComponent(scope, renderer && { ...renderer, children: undefined });
	}
	const isShell = block.saved?.rendered?.isShell;
	if (name !== FREEFORM) run.onBlock(scope, 'wordpress');
	if (NEEDS_SERVER.test(name)) return leaveOut(scope, 'it needs a running WordPress');
	if (name === 'core/comment-reply-link') return REPLY_LINK_PLACE;
	const html = isShell ? withBehaviour(scope.content(), page) : scope.content();
	if (!html) return '';
	const marked = markTrusted(html, scope);
	const finished = run.wrapBlock && name !== FREEFORM ? run.wrapBlock(marked, scope) : marked;
	// Among saved blocks, it must escape the text filters, which WordPress has run on it.
	return isShell ? page.later(Promise.resolve(finished)) : finished;
}
