import { crc32 } from 'node:zlib';
import type { Root } from 'hast';
import type { AnyBlock } from '../../blocks/block.ts';
import { parseMarkup } from '../../blocks/parse.ts';
import { type Inputs, type Reading, sharedResult } from '../../cache/inputs.ts';
import type { Diagnostic } from '../../errors/diagnostic.ts';
import { inCascadeOrder, type KeyedTag } from '../../html/head.ts';
import { findElements, stringOf } from '../../html/nodes.ts';
import { serializeHtml } from '../../html/serialize.ts';
import { hostStyles } from '../../optimize/hosted-styles.ts';
import type { ImagePlace } from '../../optimize/images/loading.ts';
import type { Slot } from '../../optimize/images/slot.ts';
import { SourceAnswers } from '../../references/source-answers.ts';
import type { BlockGaps } from '../../render/block-usage.ts';
import { scopeOn } from '../../render/render-blocks.ts';
import { joinRuns, type Segment, toSegments } from '../../render/segments.ts';
import { filterMediaTags } from '../../render/text/media-tags.ts';
import { convertSmilies } from '../../render/text/smilies.ts';
import { needsTypography, texturize } from '../../render/text/texturize.ts';
import type { Question } from '../../site/conditions.ts';
import { localeIn } from '../../site/languages.ts';
import type { PageRequest } from '../../site/request.ts';
import { remembered } from '../../values/collections.ts';
import { type Engine, headOf } from '../engine.ts';
import { createPage, type PageState } from '../page-state.ts';
import { Markers, type PieceKind, type SearchResults, type SharedBlocks } from './frame-renderer.ts';
import { fillHoles, HOLE } from './holes.ts';
import { measureHoles } from './measure-holes.ts';
import { Variants } from './variants.ts';

/** WordPress gives `<main>` this id for the skip link, if it has none. */
const SKIP_TARGET = 'wp--skip-link--target';

/** A request, with the limit that the number of pages with its template puts on that template's loops. */
export type FrameRequest = PageRequest & { maxListPages: number };

/** A finished piece of a template. Its parts and its entries' content are holes. */
export interface Piece {
	segments: Segment[];
	head: KeyedTag[];
	foot: KeyedTag[];
	/** The id of its `<main>`. */
	mainId?: string;
	/** The number of pages of each of its paged loops. */
	lists: Record<string, number>;
	asked: Question[];
	assets: string[];
	diagnostics: Diagnostic[];
	gaps: BlockGaps[];
	/** On the search page: how a result is shown, and in which width. This alone is not JSON. */
	results?: SearchResults & { slot?: Slot };
}

export interface PieceSource {
	kind: PieceKind;
	/** Tells it from the other pieces of a page, in every build alike. */
	name: string;
	slot: Slot | undefined;
	place?: ImagePlace;
	render(page: PageState, markers: Markers): string;
}

function markMain(tree: Root): string | undefined {
	const [main] = findElements(tree, 'main');
	if (main) main.properties.id = stringOf(main, 'id') || SKIP_TARGET;
	return main && stringOf(main, 'id');
}

/** Renders the pieces of a theme's templates. A query block and an item of a list are rendered once, and kept in memory. */
export class Pieces {
	readonly #engine: Engine;
	readonly #inputs: Inputs;
	readonly #parsed = new Map<string, () => readonly AnyBlock[]>();
	readonly #heads = new Map<string, KeyedTag[]>();
	readonly #shared = new Variants<Piece & { reading?: Reading }>();

	constructor(engine: Engine, inputs: Inputs) {
		// A list of the blocks that content may have says nothing of those that a theme is made of.
		this.#engine = engine.options.include ? { ...engine, options: { ...engine.options, include: undefined } } : engine;
		this.#inputs = inputs;
	}

	async render({ kind, name, slot, place, render }: PieceSource, request: FrameRequest): Promise<Piece> {
		const engine = this.#engine;
		const answers = new SourceAnswers(undefined);
		const frame = {
			salt: 100_000 + (crc32(name) % 900_000),
			parse: this.#parse,
			renderer: (page: () => PageState) => new Markers(page, kind, request.maxListPages),
		};
		const { page, html } = await answers.complete(() => {
			const page = createPage(engine, request, answers, { frame, slot, place });
			const raw = render(page, page.frame as Markers);
			const typeset = needsTypography(raw) ? texturize(raw, localeIn(page.site.settings)) : raw;
			return { page, html: filterMediaTags(convertSmilies(typeset), page) };
		});
		const { sharedBlocks, results } = page.frame as Markers;
		const tree = await engine.optimizer.toTree(await page.placeholders.fillIn(html), page);
		const calls = await page.placeholders.componentCalls();
		const components = calls.filter(({ component }) => component !== HOLE);
		for (const call of components) call.props = await engine.optimizer.props(call.props, call.component, page);
		if (engine.options.images && components.length < calls.length) measureHoles(tree, calls, page);
		const mainId = html.includes('<main') ? markMain(tree) : undefined;
		hostStyles(tree, page.styles, true);
		const own: Piece = {
			segments: toSegments(serializeHtml(tree), calls),
			head: await headOf(engine, page, components.length > 0),
			foot: page.styles.filters,
			mainId,
			lists: Object.fromEntries(page.loops.totals),
			asked: [...page.asked],
			assets: [...page.assets.names],
			diagnostics: page.diagnostics,
			gaps: page.usage.gaps(),
			results: results && { ...results, slot: calls.find(({ props }) => props.name === 'results')?.props.slot as Slot },
		};
		const holes = calls.filter(({ component, props }) => component === HOLE && props.kind === 'shared');
		if (holes.length === 0) return own;
		const rendering = holes.map(({ props }) =>
			this.#renderShared(sharedBlocks[props.index as number] as SharedBlocks, props.slot as Slot | undefined, request),
		);
		return withShared(own, await Promise.all(rendering));
	}

	async #renderShared(
		{ kind, key, scope, render }: SharedBlocks,
		slot: Slot | undefined,
		request: FrameRequest,
	): Promise<Piece> {
		const piece = await this.#shared.get(`${key} ${JSON.stringify(slot)}`, request, async () => {
			// The key starts with a number that depends on the order of rendering.
			const name = `${kind} ${scope.path} ${key.slice(key.indexOf(' '))}`;
			const source = { kind, name, slot, render: (page: PageState) => render(scopeOn(page, scope)) };
			const { result, reading } = await this.#inputs.record(() => this.render(source, request));
			// Most items of a list have the same tags, which are then merged once.
			const head = remembered(this.#heads, result.head.map(({ key, rank }) => key + rank).join(), () => result.head);
			return { ...result, head, reading };
		});
		this.#inputs.include(piece.reading);
		return piece;
	}

	/** Parsing may call a deprecation of the user's. */
	readonly #parse = (markup: string): readonly AnyBlock[] =>
		remembered(this.#parsed, markup, () => sharedResult(() => parseMarkup(markup, this.#engine.registry)))();
}

/** A piece with its shared blocks in their places. */
function withShared(own: Piece, shared: readonly Piece[]): Piece {
	const all = [own, ...shared];
	const heads = new Set(all.map(({ head }) => head));
	const fill = (segments: readonly Segment[]): Segment[] =>
		fillHoles(segments, (_, segment) =>
			segment.props.kind === 'shared'
				? (shared[segment.props.index as number]?.segments ?? [])
				: [{ ...segment, children: fill(segment.children) }],
		);
	const [asked, assets] = [new Set<Question>(), new Set<string>()];
	const [lists, diagnostics]: [Piece['lists'], Diagnostic[]] = [{}, []];
	for (const piece of all) {
		for (const question of piece.asked) asked.add(question);
		for (const name of piece.assets) assets.add(name);
		Object.assign(lists, piece.lists);
		diagnostics.push(...piece.diagnostics);
	}
	return {
		segments: joinRuns(fill(own.segments)),
		head: inCascadeOrder(heads),
		foot: inCascadeOrder(all.map(({ foot }) => foot)),
		mainId: all.find(({ mainId }) => mainId)?.mainId,
		lists,
		asked: [...asked],
		assets: [...assets],
		diagnostics,
		gaps: all.flatMap(({ gaps }) => gaps),
		results: all.find(({ results }) => results)?.results,
	};
}
