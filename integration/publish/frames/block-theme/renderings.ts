import { markVolatile } from '../../../../src/cache/inputs.ts';
import { type Content, compile } from '../../../../src/engine/engine.ts';
import { type ContentHole, outerHoles, type PartHole } from '../../../../src/engine/template/holes.ts';
import { type FrameRequest, type Piece, type PieceSource, Pieces } from '../../../../src/engine/template/pieces.ts';
import { partSource } from '../../../../src/engine/template/sources.ts';
import { Variants } from '../../../../src/engine/template/variants.ts';
import { slotFromJson } from '../../../../src/optimize/images/slot.ts';
import { staticHtml } from '../../../../src/render/segments.ts';
import { splitPages } from '../../../../src/render/text/split-pages.ts';
import type { Question } from '../../../../src/site/conditions.ts';
import type { Post } from '../../../../src/site/model.ts';
import { hashOf } from '../../../../src/values/hash.ts';
import type { CachedPages, Entries } from '../../entries.ts';
import { contentOf } from '../../entry-pages.ts';
import type { OpenSite } from '../../project.ts';
import type { CachedRendering } from '../../render-cache.ts';

/** A request, with the place of its page among those of its entry. */
export type Wanted = FrameRequest & { index?: number };

type Stored = Pick<Piece, 'segments' | 'head' | 'foot' | 'mainId'>;
type Outline = Pick<Piece, 'lists' | 'asked'> & { holes: (PartHole | ContentHole)[] };

interface Variant {
	cached: CachedRendering<Outline>;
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
	cached: CachedRendering<unknown>;
	/** The pages of the loops in it and in its parts. */
	lists?: Record<string, number>;
	results?: Piece['results'];
	fillings: (PieceRendering | ContentRendering | undefined)[];
}

/** Many pages show a part, so the most recent stay in memory. */
const REMEMBERED_PARTS = 200;

/** Renders templates, parts and listed content, or takes them from the cache. Each is a record of its own there. */
export class Renderings {
	readonly #open: OpenSite;
	readonly #entries: Entries;
	readonly #pieces: Pieces;
	readonly #variants = new Variants<Variant>();
	readonly #read = new Map<object, Stored>();

	constructor(open: OpenSite, entries: Entries) {
		this.#open = open;
		this.#entries = entries;
		this.#pieces = new Pieces(open.engine, open.environment.inputs);
	}

	async piece(source: PieceSource, request: Wanted): Promise<PieceRendering> {
		const { cached, results } = await this.#variants.get(source.name, request, () => this.#keepPiece(source, request));
		const { holes, lists: own } = cached.meta;
		const fillings = await Promise.all(
			holes.map((hole) =>
				hole.kind === 'part' ? this.piece(partSource(hole), request) : this.#content(hole, request),
			),
		);
		const parts = fillings.filter((it) => it !== undefined && 'cached' in it);
		const paged = [own, ...parts.map(({ lists }) => lists ?? {})]
			.flatMap(Object.entries)
			.filter(([, total]) => total > 1);
		return {
			cached: source.kind === 'part' ? cached : { ...cached, meta: null },
			fillings,
			lists: paged.length > 0 ? Object.fromEntries(paged) : undefined,
			results: results ?? parts.find((it) => it.results)?.results,
		};
	}

	/** A piece that one page has, with its holes left open. */
	async alone(source: PieceSource, request: Wanted): Promise<PieceRendering> {
		const { cached } = await this.#keepPiece(source, request);
		return { cached: { ...cached, meta: null }, fillings: [] };
	}

	readPiece({ cached }: PieceRendering): Stored {
		const stored = this.#read.get(cached) ?? this.#entries.cache.read<Stored>(cached, 0);
		if (!cached.meta || this.#read.has(cached)) return stored;
		if (this.#read.size >= REMEMBERED_PARTS) this.#read.clear();
		this.#read.set(cached, stored);
		return stored;
	}

	readContent(content: ContentRendering): Content {
		const entries = this.#entries;
		return content.own ? entries.cache.read(content.own, 0) : entries.readContent(content.pages, content.index);
	}

	async #keepPiece(source: PieceSource, request: Wanted): Promise<Variant> {
		let results: Piece['results'];
		const cached = await this.#entries.cache.keep(nameOf(source.name, request), pathOf(request), async () => {
			if (request.kind === 'search') markVolatile();
			const piece = await this.#pieces.render(source, request);
			const { segments, head, foot, mainId, lists, asked, assets, diagnostics } = piece;
			results = piece.results;
			const meta = { lists, asked, holes: outerHoles(segments) };
			return { meta, values: [{ segments, head, foot, mainId } satisfies Stored], assets, diagnostics };
		});
		return { cached, asked: cached.meta.asked, results };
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

		const key = `content ${id} ${JSON.stringify(slot)} ${isOwn ? request.page : 0}`;
		const { cached } = await this.#variants.get(key, request, async () => {
			const cached = await this.#entries.cache.keep<Outline>(nameOf(key, request), post.path, async () => {
				this.#entries.renderedIds.add(id);
				const whole = engine.site.content(id);
				const markup = isOwn ? (splitPages(whole)[request.page - 1] ?? '') : whole;
				const compiled = await compile(engine, markup, request, {
					owner: engine.site.post(id),
					slot: slot && slotFromJson(slot),
				});
				// The entry's own page has reported all that is wrong with it.
				const meta = { lists: {}, asked: compiled.asked, holes: [] };
				return { meta, values: [contentOf(compiled)], assets: compiled.assets, diagnostics: [] };
			});
			return { cached, asked: cached.meta.asked };
		});
		return { post, pages, own: cached };
	}
}

/** A record is used again only for the same request, since its questions to that are not among its inputs. */
function nameOf(name: string, { kind, object, path, page, list, maxListPages }: Wanted): string {
	const subject = kind === 'entry' ? object.id : object;
	return `frame ${hashOf(JSON.stringify([name, kind, subject, path, page, list, maxListPages]), 24)}`;
}

const pathOf = (request: Wanted): string => (request.kind === 'entry' ? request.object.path : request.path);
