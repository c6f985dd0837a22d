import { type AnyBlock, hasSavedContent } from '../blocks/block.ts';
import { markTrusted } from '../optimize/sanitize/trust.ts';
import { bindBlock, contextProvidedBy, isIncluded } from '../references/index.ts';
import { renderFinished } from '../rendered/render.ts';
import { callComponent } from './block-component.ts';
import type { BlockContext, BlockScope, Page } from './page.ts';
import type { Renderer } from './renderer.ts';
import { applySupports, isHidden } from './supports/index.ts';
import { withoutNoteMarks } from './supports/note-marks.ts';

/** How a block reached the page. */
export type Rendering = 'static' | 'built-in' | 'component' | 'wordpress' | 'missing';

export interface BlockRun {
	readonly page: Page;
	readonly renderers: ReadonlyMap<string, Renderer>;
	onBlock(scope: Scope, rendering: Rendering): void;
	/** Marks the bounds of each saved block, for a rendering that is read back as blocks. It calls no component. */
	wrapBlock?(html: string, scope: BlockScope): string;
}

export class Scope implements BlockScope {
	readonly page: Page;
	readonly block: AnyBlock;
	readonly name: string;
	readonly type: BlockScope['type'];
	readonly context: BlockContext;
	readonly parent: Scope | undefined;
	readonly #run: BlockRun;
	readonly #index: number;
	#attributes: BlockScope['attributes'] | undefined;

	constructor(run: BlockRun, block: AnyBlock, index: number, context: BlockContext, parent: Scope | undefined) {
		this.#run = run;
		this.#index = index;
		this.page = run.page;
		this.block = block;
		this.name = block.saved?.name ?? block.name;
		this.type = run.page.registry.get(this.name);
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
			html += inner ? renderBlock(this.#run, inner, index - 1, context, this) : (piece ?? '');
		}
		return html;
	}

	render(blocks: readonly AnyBlock[], added?: BlockContext): string {
		return renderBlocks(this.#run, blocks, this.#innerContext(added), this);
	}
}

export function renderBlocks(
	run: BlockRun,
	blocks: readonly AnyBlock[],
	context: BlockContext,
	parent?: Scope,
): string {
	let html = '';
	for (let index = 0; index < blocks.length; index++) {
		// The editor saves a blank line between blocks, which keeps inline neighbours and their words apart.
		if (index > 0 && !parent) html += '\n\n';
		html += renderBlock(run, blocks[index] as AnyBlock, index, context, parent);
	}
	return withoutNoteMarks(html);
}

function renderBlock(run: BlockRun, saved: AnyBlock, index: number, context: BlockContext, parent?: Scope): string {
	const { page } = run;
	page.loops.addBlocks(1);
	const rendered = saved.saved?.rendered;
	if (!rendered?.isShell && (isHidden(saved) || !isIncluded(saved, page))) return '';
	if (rendered) return renderFinished(run, new Scope(run, saved, index, { ...context, ...rendered.context }, parent));
	const block = bindBlock(saved, context, page);
	const scope = new Scope(run, block, index, context, parent);
	const renderer = block.saved && run.renderers.get(scope.name);

	const type = block.name === scope.name ? scope.type : page.registry.get(block.name);
	if (!run.wrapBlock && block.status !== 'invalid' && type?.component) {
		run.onBlock(scope, 'component');
		return callComponent(scope, renderer);
	}
	// WordPress does nothing to loose HTML, nor to markup that only a transform turned into a block.
	if (!block.saved) {
		run.onBlock(scope, 'static');
		return scope.content();
	}
	run.onBlock(
		scope,
		renderer && !renderer.isStatic ? 'built-in' : renderer || hasSavedContent(block) ? 'static' : 'missing',
	);
	const html = renderer ? renderer.render(scope, renderer.data?.(scope)) : scope.content();
	const finished = html && markTrusted(applySupports(html, scope), scope);
	return run.wrapBlock && (html || !renderer) ? run.wrapBlock(finished, scope) : finished;
}
