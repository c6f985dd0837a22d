import type { AnyBlock, Attributes, BlockContext } from '../../blocks/block.ts';
import type { FrameRenderer, SearchSlot } from '../../render/frame.ts';
import type { BlockScope } from '../../render/page.ts';
import { runEmbeds } from '../../render/shortcodes/embed.ts';
import { runShortcodes } from '../../render/shortcodes/run.ts';
import { markEmbedUrls } from '../../render/text/embed-urls.ts';
import type { Post } from '../../site/model.ts';
import { remembered } from '../../values/collections.ts';
import { at } from '../../values/json-path.ts';
import type { PageState } from '../page-state.ts';
import { HOLE, type Hole } from './holes.ts';

/** A piece may have only those of later kinds rendered apart, so that a part in a loop in that part comes to an end. */
const KINDS = ['template', 'part', 'query', 'item'] as const;
export type PieceKind = (typeof KINDS)[number];

/** Blocks that are rendered apart, once for all the pages that show them alike, and then put in their place. */
export interface SharedBlocks {
	kind: 'query' | 'item';
	key: string;
	scope: BlockScope;
	render(scope: BlockScope): string;
}

export interface SearchResults {
	scope: BlockScope;
	render(scope: BlockScope, post: Post): string;
}

const ids = new WeakMap<object, number>();
let lastId = 0;

/** A template is parsed once, so each of its blocks has one saved comment on all pages. */
function idOf(block: AnyBlock): number {
	const saved = block.saved ?? block;
	if (!ids.has(saved)) ids.set(saved, ++lastId);
	return ids.get(saved) as number;
}

/** What the blocks inside this one can learn of it and of those around it: how deep styles that cascade are nested. */
function stylesAround(scope: BlockScope | undefined): Attributes[] {
	if (!scope) return [];
	const { className, style } = scope.attributes;
	const cascades = String(className).includes('is-style-') || at(style, 'elements') || at(style, 'css');
	return [...stylesAround(scope.parent), ...(cascades ? [{ className, style }] : [])];
}

/** Leaves a marker for each thing that a piece of a template does not render itself. */
export class Markers implements FrameRenderer {
	/** By the index in their holes. */
	readonly sharedBlocks: SharedBlocks[] = [];
	results: SearchResults | undefined;
	readonly #around = new Map<BlockScope, string>();
	readonly #page: () => PageState;
	readonly #kind: PieceKind;
	readonly #maxListPages: number;

	constructor(page: () => PageState, kind: PieceKind, maxListPages: number) {
		this.#page = page;
		this.#kind = kind;
		this.#maxListPages = maxListPages;
	}

	get maxListPages(): number {
		this.#page().asked.add('request');
		return this.#maxListPages;
	}

	hole(hole: Hole | { kind: 'shared'; index: number }, html?: string): string {
		return this.#page().placeholders.component(HOLE, { ...hole }, html);
	}

	part({ block, context, parent }: BlockScope, area: string): string | undefined {
		if (this.#kind !== 'template') return undefined;
		return this.hole({
			kind: 'part',
			area,
			attributes: { ...block.saved?.attributes },
			context,
			around: stylesAround(parent),
		});
	}

	content({ id }: Post, wrap: (html: string) => string): string {
		return this.hole({ kind: 'content', id }, wrap(this.hole({ kind: 'inside' })));
	}

	shared(kind: 'query' | 'item', scope: BlockScope, context: BlockContext, render: SharedBlocks['render']): string {
		if (KINDS.indexOf(kind) <= KINDS.indexOf(this.#kind)) return render(scope);
		// All items of a list have one scope.
		const around = remembered(this.#around, scope, () => JSON.stringify([scope.context, stylesAround(scope.parent)]));
		const key = `${idOf(scope.block)} [${JSON.stringify(context)},${around.slice(1)}`;
		return this.hole({ kind: 'shared', index: this.sharedBlocks.push({ kind, key, scope, render }) - 1 });
	}

	searchSlot(name: SearchSlot, html?: string): string {
		return this.hole({ kind: 'search', name }, html);
	}

	searchResults(scope: BlockScope, render: SearchResults['render']): string {
		if (this.results) return '';
		this.results = { scope, render };
		return this.searchSlot('results');
	}

	filterSaved(html: string): string {
		if (!html.includes('[') && !html.includes('http')) return html;
		const page = this.#page();
		const marked = markEmbedUrls(runEmbeds(html, page));
		return /\[\w/.test(marked) ? runShortcodes(marked, page.post, page) : marked;
	}
}
