import { type OuterHole, outerHoles } from '../../../../src/engine/template/holes.ts';
import type { Piece } from '../../../../src/engine/template/pieces.ts';
import { isShareable } from '../../../../src/engine/template/variants.ts';
import type { KeyedTag } from '../../../../src/html/head.ts';
import type { ComponentSegment, Segment } from '../../../../src/render/segments.ts';
import { rememberedUpTo } from '../../../../src/values/collections.ts';
import { hashOf } from '../../../../src/values/hash.ts';
import type { CachedRendering, RenderCache } from '../../render-cache.ts';

/** What is known of a piece without reading it. `tags` names its stylesheets and scripts, which most pieces share. */
export type Outline = Pick<Piece, 'lists' | 'asked' | 'diagnostics' | 'gaps'> & { holes: OuterHole[]; tags: string };

/** A piece on disk. */
export interface StoredPiece {
	record: CachedRendering<unknown>;
	tags: CachedRendering<unknown>;
	/** Many pages show it, so it stays in memory once it is read. */
	isShared: boolean;
}

type Tags = Pick<Piece, 'head' | 'foot'>;
type Body = Pick<Piece, 'segments' | 'mainId'>;
/** Segments with lengths in the place of their HTML, which is kept apart as text, since to write it as JSON takes long. */
type Shape = (number | (Omit<ComponentSegment, 'children'> & { children: Shape }))[];

const MOST_IN_MEMORY = 1000;

function shapeOf(segments: readonly Segment[], runs: string[]): Shape {
	return segments.map((it) => {
		if (typeof it !== 'string') return { ...it, children: shapeOf(it.children, runs) };
		runs.push(it);
		return it.length;
	});
}

function segmentsOf(shape: Shape, text: string): Segment[] {
	let end = 0;
	const fill = (some: Shape): Segment[] =>
		some.map((it) => {
			if (typeof it !== 'number') return { ...it, children: fill(it.children) };
			end += it;
			return text.slice(end - it, end);
		});
	return fill(shape);
}

const keysOf = (tags: readonly KeyedTag[]): string => tags.map(({ key, rank }) => `${key} ${rank}`).join('\n');

/** Keeps the pieces of templates in the render cache. */
export class PieceStore {
	readonly #cache: RenderCache;
	readonly #tags = new Map<string, Promise<CachedRendering<unknown>>>();
	readonly #read = new Map<object, unknown>();

	constructor(cache: RenderCache) {
		this.#cache = cache;
	}

	/** The piece of this name, which `render` makes if the last build's will not do. */
	async keep(
		name: string,
		path: string,
		render: () => Promise<Piece>,
	): Promise<{ stored: StoredPiece; outline: Outline }> {
		let made: Tags | undefined;
		const record = await this.#cache.keep<Outline>(name, path, async () => {
			const { segments, head, foot, mainId, lists, asked, assets, diagnostics, gaps } = await render();
			made = { head, foot };
			const runs: string[] = [];
			const shape = shapeOf(segments, runs);
			const tags = hashOf(keysOf(head) + keysOf(foot), 16);
			// The cache would report the diagnostics for one page only, and many may show the piece.
			// A block's position in a template would be taken for one in the entry.
			const unplaced = diagnostics.map(({ blockPath, ...rest }) => rest);
			const meta = { lists, asked, diagnostics: unplaced, gaps, holes: outerHoles(segments), tags };
			// The digest of the value stands for all of the piece, and one read gives it.
			return {
				meta,
				values: [`${JSON.stringify({ shape, mainId, tags })}\n${runs.join('')}`],
				assets,
				diagnostics: [],
			};
		});
		const outline = record.meta;
		const tags = await this.#keepTags(outline.tags, path, made);
		// The cache is damaged where it had them.
		if (!tags) return this.keep(`${name} again`, path, render);
		const { assets, digest, start, position, ends } = record;
		const stored = {
			record: { meta: null, assets, digest, start, position, ends },
			tags,
			isShared: isShareable(outline.asked),
		};
		return { stored, outline };
	}

	read({ record, tags, isShared }: StoredPiece): Tags & Body {
		const cache = this.#cache;
		const readBody = (): Body => {
			const text = cache.readText(record, 0);
			const end = text.indexOf('\n');
			const { shape, mainId }: { shape: Shape; mainId?: string } = JSON.parse(text.slice(0, end));
			return { segments: segmentsOf(shape, text.slice(end + 1)), mainId };
		};
		const { head, foot } = this.#remembered(tags, () => cache.read<Tags>(tags, 0));
		const { segments, mainId } = isShared ? this.#remembered(record, readBody) : readBody();
		return { head, foot, segments, mainId };
	}

	async #keepTags(id: string, path: string, made: Tags | undefined): Promise<CachedRendering<unknown> | undefined> {
		const known = await this.#tags.get(id)?.catch(() => undefined);
		if (known) return known;
		const keeping = this.#cache.keep(`tags ${id}`, path, async () => {
			if (!made) throw new Error('The tags are not in the cache.');
			return { meta: null, values: [made], assets: [], diagnostics: [] };
		});
		this.#tags.set(id, keeping);
		return made ? keeping : keeping.catch(() => undefined);
	}

	#remembered<Value>(record: object, read: () => Value): Value {
		return rememberedUpTo(MOST_IN_MEMORY, this.#read, record, read) as Value;
	}
}
