import { type AnyBlock, type BlockContext, hasSavedContent, lacksOwnHtml, ownHtml } from '../blocks/block.ts';
import { bindBlock } from '../references/bindings.ts';
import { contextProvidedBy } from '../references/context.ts';
import { isIncluded } from '../references/filter.ts';
import { callComponent } from './block-component.ts';
import type { ContentPage } from './content-page.ts';
import type { BlockPage, BlockScope } from './page.ts';
import type { Renderer } from './renderer.ts';
import { applySupports } from './supports/index.ts';
import { withoutNoteMarks } from './supports/note-marks.ts';
import { isHidden } from './supports/visibility.ts';
import { reportTemplateTags } from './template-tags.ts';
import { markTrusted } from './trust.ts';

class Scope implements BlockScope {
	readonly page: ContentPage;
	readonly block: AnyBlock;
	readonly name: string;
	readonly type: BlockScope['type'];
	readonly context: BlockContext;
	readonly parent: BlockScope | undefined;
	readonly #index: number;
	#attributes: BlockScope['attributes'] | undefined;

	constructor(
		page: ContentPage,
		block: AnyBlock,
		index: number,
		context: BlockContext,
		parent: BlockScope | undefined,
	) {
		this.#index = index;
		this.page = page;
		this.block = block;
		this.name = block.saved?.name ?? block.name;
		this.type = page.registry.get(this.name);
		this.context = context;
		this.parent = parent;
	}

	get attributes(): BlockScope['attributes'] {
		this.#attributes ??= { ...this.type?.defaults, ...this.block.saved?.attributes };
		return this.#attributes;
	}

	get path(): number[] {
		return [...(this.parent?.path ?? []), this.#index];
	}

	#innerContext(added: BlockContext | undefined): BlockContext {
		const provided = contextProvidedBy(this);
		return provided || added ? { ...this.context, ...provided, ...added } : this.context;
	}

	content(added?: BlockContext): string {
		const { innerBlocks, innerContent } = this.block;
		const context = innerBlocks.length > 0 ? this.#innerContext(added) : this.context;
		let html = '';
		let index = 0;
		for (const piece of innerContent) {
			const inner = piece === null ? innerBlocks[index++] : undefined;
			html += inner ? renderBlock(this.page, inner, index - 1, context, this) : (piece ?? '');
		}
		return this.page.frame && innerBlocks.length === 0 ? this.page.frame.filterSaved(html) : html;
	}

	render(blocks: readonly AnyBlock[], added?: BlockContext): string {
		return renderBlocks(this.page, blocks, this.#innerContext(added), this);
	}
}

/** The scope of a block that is rendered apart from the page that it was found on. */
export function scopeOn(
	page: ContentPage,
	{ block, context, parent }: Pick<BlockScope, 'block' | 'context' | 'parent'>,
): BlockScope {
	return new Scope(page, block, 0, context, parent);
}

export function renderBlocks(
	page: ContentPage,
	blocks: readonly AnyBlock[],
	context: BlockContext,
	parent?: Scope,
): string {
	let html = '';
	for (let index = 0; index < blocks.length; index++) {
		// The editor saves a blank line between blocks, which keeps inline neighbours and their words apart.
		if (index > 0 && !parent) html += '\n\n';
		html += renderBlock(page, blocks[index] as AnyBlock, index, context, parent);
	}
	return withoutNoteMarks(html);
}

/** Whether neither the editor's visibility setting nor the `include` and `exclude` options hide a block. */
export const isShown = (block: AnyBlock, page: BlockPage): boolean => !isHidden(block) && isIncluded(block, page);

function renderWith(renderer: Renderer, scope: BlockScope): string {
	const data = renderer.isDataForComponent ? undefined : renderer.data?.(scope);
	return data === null ? (renderer.renderEmpty?.(scope) ?? '') : renderer.render(scope, data);
}

function usePluginCss(scope: BlockScope): void {
	for (const { cssOf } of scope.page.options.extensions) {
		const css = cssOf?.(scope);
		if (css) scope.page.styles.addBlockCss(css);
	}
}

function renderBlock(page: ContentPage, saved: AnyBlock, index: number, context: BlockContext, parent?: Scope): string {
	page.loops.addBlocks(1);
	const rendered = saved.saved?.rendered;
	if (!rendered?.isShell && !isShown(saved, page)) return '';
	if (rendered)
		return page.recovery.renderBlock(new Scope(page, saved, index, { ...context, ...rendered.context }, parent), page);
	const block = bindBlock(saved, context, page);
	const scope = new Scope(page, block, index, context, parent);
	const renderer = block.saved && page.renderers.get(scope.name);

	const type = block.name === scope.name ? scope.type : page.registry.get(block.name);
	if (!page.wrapBlock && block.status !== 'invalid' && type?.component) {
		page.usage.add(scope, 'component');
		return callComponent(scope, page, renderer);
	}
	// WordPress does nothing to loose HTML, nor to markup that only a transform turned into a block.
	if (!block.saved) {
		page.usage.add(scope, 'static');
		return scope.content();
	}
	const isSaved = renderer ? renderer.isStatic : hasSavedContent(block) && !lacksOwnHtml(block, page.registry);
	const rendering = isSaved ? 'static' : renderer ? 'built-in' : 'missing';
	const { usage } = page;
	// That a block is invalid does not explain why it is blank, but that it is missing does.
	const before = usage.mark;
	usage.add(scope, rendering);
	const mark = rendering === 'missing' ? before : usage.mark;
	const html = renderer ? renderWith(renderer, scope) : scope.content();
	usage.addResult(scope, rendering, html, mark, renderer);
	if (html && !scope.name.startsWith('core/')) {
		usePluginCss(scope);
		if (!renderer) reportTemplateTags(ownHtml(block), scope);
	}
	const finished = html && markTrusted(applySupports(html, scope), scope);
	return page.wrapBlock && (html || !renderer) ? page.wrapBlock(finished, scope) : finished;
}
