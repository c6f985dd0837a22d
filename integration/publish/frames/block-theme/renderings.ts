import { markVolatile } from '../../../../src/cache/inputs.ts';
import { type Content, compile } from '../../../../src/engine/engine.ts';
import { type ContentHole, outerHoles } from '../../../../src/engine/template/holes.ts';
import { type FrameRequest, type Piece, type PieceSource, Pieces } from '../../../../src/engine/template/pieces.ts';
import { sourceOf } from '../../../../src/engine/template/sources.ts';
import { Variants } from '../../../../src/engine/template/variants.ts';
import type { Diagnostic } from '../../../../src/errors/diagnostic.ts';
import { slotFromJson } from '../../../../src/optimize/images/slot.ts';
import { staticHtml } from '../../../../src/render/segments.ts';
import { splitPages } from '../../../../src/render/text/split-pages.ts';
import type { Question } from '../../../../src/site/conditions.ts';
import type { Post } from '../../../../src/site/model.ts';
import { remembered } from '../../../../src/values/collections.ts';
import { hashOf } from '../../../../src/values/hash.ts';
import type { CachedPages, Entries } from '../../entries.ts';
import { contentOf } from '../../entry-pages.ts';
import type { OpenSite } from '../../project.ts';
import type { CachedRendering, Rendering } from '../../render-cache.ts';
import { type Outline, PieceStore, type StoredPiece } from './piece-store.ts';

/** A request, with the place of its page among those of its entry. */
export type Wanted = FrameRequest & { index?: number };

interface PieceVariant {
	stored: StoredPiece;
	outline: Outline;
	asked: readonly Question[];
	/** Of the search page only, which is never taken from the cache. */
	results?: Piece['results'];
}

/** An entry's content: one of its own pages, or a rendering of it for a list. */
export type ContentRendering = { post: Post } & (
	| { pages: CachedPages; index: number; own?: undefined }
	| { pages: CachedPages; own: CachedRendering<unknown> }
);

/** A template or a part as one page shows it, with what fills each of its holes. Its HTML is on disk. */
export interface PieceRendering {
	stored: StoredPiece;
	/** The pages of the loops in it and in its parts. */
	lists?: Record<string, number>;
	results?: Piece['results'];
	fillings: (PieceRendering | ContentRendering | undefined)[];
}

/** Renders templates, parts and listed content, or takes them from the cache. Each is a record of its own there. */
export class Renderings {
	readonly #open: OpenSite;
	readonly #entries: Entries;
	readonly #pieces: Pieces;
	readonly #store: PieceStore;
	readonly #variants = new Variants<PieceVariant>();
	/** A shared part with no holes is the same on every page. It cannot have pages of a loop, whose links are a page's own. */
	readonly #leaves = new WeakMap<StoredPiece, PieceRendering>();
	readonly #contents = new Variants<{ own: CachedRendering<unknown>; asked: readonly Question[] }>();

	constructor(open: OpenSite, entries: Entries) {
		this.#open = open;
		this.#entries = entries;
		this.#store = new PieceStore(entries.cache);
		this.#pieces = new Pieces(open.engine, open.environment.inputs);
	}

	async piece(source: PieceSource, request: Wanted): Promise<PieceRendering> {
		const { stored, outline, results } = await this.#variants.get(source.name, request, () =>
			this.#keepPiece(source, request),
		);
		this.#report(outline, request);
		const { holes, lists: own } = outline;
		if (holes.length === 0 && stored.isShared && !results)
			return remembered(this.#leaves, stored, () => ({ stored, fillings: [] }));
		const fillings = await Promise.all(
			holes.map((hole) =>
				hole.kind === 'content' ? this.#content(hole, request) : this.piece(sourceOf(hole), request),
			),
		);
		const rendering: PieceRendering = { stored, fillings, lists: undefined, results };
		for (const [key, total] of Object.entries(own))
			if (total > 1) rendering.lists = { ...rendering.lists, [key]: total };
		for (const part of fillings) {
			if (!part || !('stored' in part)) continue;
			if (part.lists) rendering.lists = { ...rendering.lists, ...part.lists };
			rendering.results ??= part.results;
		}
		return rendering;
	}

	/** What goes wrong in a piece and in its parts. Nothing is kept or reported. */
	async trial(source: PieceSource, request: Wanted): Promise<Diagnostic[]> {
		const { segments, diagnostics } = await this.#pieces.render(source, request);
		const parts = outerHoles(segments).flatMap((hole) =>
			hole.kind === 'content' ? [] : this.trial(sourceOf(hole), request),
		);
		return [diagnostics, ...(await Promise.all(parts))].flat();
	}

	/** A piece that one page has, with its holes left open. */
	async alone(source: PieceSource, request: Wanted): Promise<PieceRendering> {
		const { stored, outline } = await this.#keepPiece(source, request);
		this.#report({ ...outline, gaps: [] }, request);
		return { stored, fillings: [] };
	}

	readPiece({ stored }: PieceRendering): ReturnType<PieceStore['read']> {
		return this.#store.read(stored);
	}

	readContent(content: ContentRendering): Content {
		const entries = this.#entries;
		return content.own ? entries.cache.read(content.own, 0) : entries.readContent(content.pages, content.index);
	}

	/** Only the main thread's report is read, and that thread goes through every page too. */
	#report({ diagnostics, gaps }: Outline, request: Wanted): void {
		const { report, project } = this.#open;
		if (project.replica) return;
		const path = pathOf(request);
		for (const diagnostic of diagnostics) report.add(diagnostic, path);
		report.addTemplateGaps(gaps, path);
	}

	async #keepPiece(source: PieceSource, request: Wanted): Promise<PieceVariant> {
		let results: Piece['results'];
		const { outline, stored } = await this.#store.keep(nameOf(source.name, request), pathOf(request), async () => {
			if (request.kind === 'search') markVolatile();
			const piece = await this.#pieces.render(source, request);
			results = piece.results;
			return piece;
		});
		return { stored, outline, asked: outline.asked, results };
	}

	async #content({ id, slot }: ContentHole, request: Wanted): Promise<ContentRendering | undefined> {
		const { engine } = this.#open;
		const post = engine.site.post(id);
		if (!post) return undefined;
		const pages = await this.#entries.pages(post);
		const isOwn = request.kind === 'entry' && request.object.id === id;
		const plain = { post, pages, index: isOwn ? (request.index ?? 0) : 0 };
		const isTooNarrow = (): boolean => staticHtml(this.readContent(plain).segments).includes(' sizes="');
		if ((isOwn || pages.meta.isSameInLists) && !(slot && isTooNarrow())) return plain;

		const before = isOwn ? pages.meta.headingCounts?.slice(0, request.page - 1).reduce((sum, it) => sum + it, 0) : 0;
		const earlierSlugs = before
			? this.#entries
					.readHeadings(pages)
					.slice(0, before)
					.map(({ slug }) => slug)
			: [];
		const key = `content ${id} ${JSON.stringify(slot)} ${isOwn ? request.page : 0}${earlierSlugs.map((it) => ` ${it}`).join('')}`;
		const { own } = await this.#contents.get(key, request, async () => {
			const render = async (): Promise<Rendering<Question[]>> => {
				const whole = engine.site.content(id);
				const markup = isOwn ? (splitPages(whole)[request.page - 1] ?? '') : whole;
				const compiled = await compile(engine, markup, request, {
					owner: engine.site.post(id),
					earlierSlugs,
					slot: slot && slotFromJson(slot),
				});
				// The entry's own page has reported all that is wrong with it.
				return { meta: compiled.asked, values: [contentOf(compiled)], assets: compiled.assets, diagnostics: [] };
			};
			const { cache, renderedIds } = this.#entries;
			const own = await cache.keep(nameOf(key, request), post.path, render, () => renderedIds.add(id));
			return { own, asked: own.meta };
		});
		return { post, pages, own };
	}
}

/** A record is used again only for the same request, since its questions to that are not among its inputs. */
function nameOf(name: string, { kind, object, path, page, list, maxListPages }: Wanted): string {
	const subject = kind === 'entry' ? object.id : object;
	return `frame ${hashOf(JSON.stringify([name, kind, subject, path, page, list, maxListPages]), 24)}`;
}

const pathOf = (request: Wanted): string => (request.kind === 'entry' ? request.object.path : request.path);
