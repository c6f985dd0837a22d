import { pageLinks } from '../../../../src/core-blocks/post-content/index.ts';
import { fillHoles, isOuter } from '../../../../src/engine/template/holes.ts';
import type { KeyedTag } from '../../../../src/html/head.ts';
import type { SearchSlot } from '../../../../src/render/frame.ts';
import type { ComponentSegment, Segment } from '../../../../src/render/segments.ts';
import type { PageRequest } from '../../../../src/site/request.ts';
import type { OpenSite } from '../../project.ts';
import type { ContentRendering, PieceRendering, Renderings } from './renderings.ts';

/** Puts one page together from its renderings, and collects what they need. */
export class Assembly {
	readonly heads: KeyedTag[][] = [];
	readonly feet: KeyedTag[][] = [];
	mainId: string | undefined;
	/** Stands for `heads`, unless an entry's content is among them, whose tags few other pages have. */
	headsKey: string | undefined = '';
	readonly #open: OpenSite;
	readonly #renderings: Renderings;
	readonly #request: PageRequest;
	readonly #searchSlot: (name: SearchSlot, children: Segment[]) => Segment[];

	constructor(
		open: OpenSite,
		renderings: Renderings,
		request: PageRequest,
		searchSlot: (name: SearchSlot, children: Segment[]) => Segment[],
	) {
		this.#open = open;
		this.#renderings = renderings;
		this.#request = request;
		this.#searchSlot = searchSlot;
	}

	/** The only hole that stays is the main one. */
	piece(rendering: PieceRendering): Segment[] {
		const { segments, head, foot, mainId } = this.#renderings.readPiece(rendering);
		this.heads.push(head);
		this.feet.push(foot);
		this.mainId ??= mainId;
		if (this.headsKey !== undefined) this.headsKey += rendering.stored.tags.digest;
		let next = 0;
		const fill = (some: readonly Segment[]): Segment[] =>
			fillHoles(some, (hole, segment) => {
				if (hole.kind === 'search') return this.#searchSlot(hole.name, fill(segment.children));
				if (!isOuter(hole)) return [segment];
				const filling = rendering.fillings[next++];
				if (!filling) return [];
				return 'stored' in filling ? this.piece(filling) : this.#content(filling, segment);
			});
		return fill(segments);
	}

	#content(rendering: ContentRendering, { children }: ComponentSegment): Segment[] {
		const { segments, head, foot } = this.#renderings.readContent(rendering);
		const links = this.#pageLinks(rendering);
		if (segments.length === 0 && !links) return [];
		this.heads.push(head);
		this.feet.push(foot);
		this.headsKey = undefined;
		return fillHoles(children, () => [...segments, links]);
	}

	#pageLinks({ post, pages }: ContentRendering): string {
		if (pages.meta.parts < 2) return '';
		const { kind, object, page } = this.#request;
		const { engine, project } = this.#open;
		return pageLinks(post, engine, project.urls.href, kind === 'entry' && object.id === post.id ? page : 0);
	}
}

type Used = { digest: string; assets: string[] };

/** All the records that a page is made of. */
export function recordsOf({ stored, fillings }: PieceRendering, records: Used[] = []): Used[] {
	records.push(stored.record);
	for (const it of fillings) {
		if (it && 'stored' in it) recordsOf(it, records);
		else if (it) records.push(it.pages, ...(it.own ? [it.own] : []));
	}
	return records;
}

export const assetsOf = (records: readonly Pick<Used, 'assets'>[]): string[] =>
	([] as string[]).concat(...records.map(({ assets }) => assets));
