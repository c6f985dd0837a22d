import { GutenbergError } from '../errors/error.ts';
import type { Comment, Post } from '../site/model.ts';
import type { SitePage } from '../site/page.ts';
import { pagedPath, pathWithoutList } from '../site/request.ts';

/** What loops may put on one page. A hundred long posts in full, or an index of 10,000, stay well below. */
const LIMITS = { blocks: 100_000, characters: 16_000_000 };

/** Limits entries inside entries: those that list each other in full multiply, though none is inside itself. */
const MAX_NESTED = 1000;

export const LOOP_HINT =
	'Look for a loop inside a loop, or one that shows the full content of entries which have such a loop too. Show fewer entries there, or their excerpts.';

/** What a query block found for the page that is being rendered. */
export interface QueryResult {
	readonly posts: readonly Post[];
	/** The entries that match, on all pages. */
	readonly total: number;
	readonly perPage: number;
	readonly currentPage: number;
	readonly totalPages: number;
	/** Names the loop in the paths of its later pages. */
	readonly key: string;
	/** It shows the request's own list, whose pages the archive has. */
	readonly isMain?: boolean;
}

/** The pages and the size of one page's loops. Loops inside loops multiply: seven of ten entries each would show ten million. */
export class Loops {
	/** The number of pages of each list. */
	readonly totals = new Map<string, number>();
	/** The results of the query blocks, by their settings, which all of a block's inner blocks read. */
	readonly queries = new Map<string, QueryResult>();
	/** The comments that comment templates have shown. Context can reach the browser, so it has only their ids. */
	readonly comments = new Map<number, Comment>();
	readonly #anchors = new Map<string, number>();
	readonly #page: SitePage;
	readonly #owner: Post | undefined;
	readonly #spent = { blocks: 0, characters: 0 };
	#depth = 0;
	#nesting = 0;
	#nestedCount = 0;

	/** `owner` is the entry whose content is being rendered. */
	constructor(page: SitePage, owner?: Post) {
		this.#page = page;
		this.#owner = owner;
	}

	/**
	 * Declares that a list on this page, such as a query loop, has `total` pages. The entry is then rendered
	 * once more for each, under `<path of the part>/<key>/<number>/`. `current` says which of them this rendering is.
	 */
	paginate(key: string, total: number): { current: number; urlOf(number: number): string } {
		this.totals.set(key, Math.max(total, this.totals.get(key) ?? 1));
		const page = this.#page;
		const { list } = page;
		// In a list, an entry's loop shows its first page, and leads to the entry's own later ones.
		const listed = (): Post | undefined =>
			this.#owner && !page.is(`post:${this.#owner.id}`) ? this.#owner : undefined;
		const pathOf = (): string => listed()?.path ?? pathWithoutList(page.request);
		return {
			current: list?.key === key && !listed() ? list.number : 1,
			urlOf: (number) => page.site.url(pagedPath(pathOf(), number, key)),
		};
	}

	/** An id for a list's element, which is the same on each of its pages. A loop that was copied keeps its key. */
	anchor(key: string): string {
		const count = (this.#anchors.get(key) ?? 0) + 1;
		this.#anchors.set(key, count);
		return count === 1 ? key : `${key}_${count}`;
	}

	/** Renders one item of a loop. */
	item(render: () => string): string {
		const before = this.#spent.characters;
		this.#depth++;
		try {
			this.addBlocks(1);
			const html = render();
			// The items inside this one are counted in it.
			this.#spent.characters = before + html.length;
			this.#check('characters');
			return html;
		} finally {
			this.#depth--;
		}
	}

	/** Renders an entry, a pattern or a template part that a block brings in. Those inside another count to a limit. */
	nested(render: () => string): string {
		if (this.#nesting > 0 && ++this.#nestedCount > MAX_NESTED) {
			const limit = MAX_NESTED.toLocaleString('en-US');
			const message = `The entries, patterns and template parts on its page bring in more than ${limit} others, which is the limit.`;
			throw new GutenbergError('content-too-large', message, LOOP_HINT);
		}
		this.#nesting++;
		try {
			return render();
		} finally {
			this.#nesting--;
		}
	}

	/** Blocks outside any loop cost nothing. */
	addBlocks(count: number): void {
		if (this.#depth === 0) return;
		this.#spent.blocks += count;
		this.#check('blocks');
	}

	#check(kind: keyof typeof LIMITS): void {
		if (this.#spent[kind] <= LIMITS[kind]) return;
		const limit = LIMITS[kind].toLocaleString('en-US');
		throw new GutenbergError(
			'content-too-large',
			`Loops put more than ${limit} ${kind} on its page, which is the limit.`,
			LOOP_HINT,
		);
	}
}
