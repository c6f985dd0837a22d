import { GutenbergError, messageOf } from '../../src/report/error.ts';
import type { Post } from '../../src/site/model.ts';
import { buildEntryPages, type EntryPages } from './entry-pages.ts';
import type { OpenSite } from './project.ts';
import { Store, type Stored } from './store.ts';
import { buildSummary } from './summary.ts';
import type { Built, Content, Entry, EntrySummary } from './types.ts';

export interface StoredSummary {
	summary: Stored<EntrySummary>;
	assets: string[];
}

export interface StoredPages {
	pages: { path: string; part: number; content: Stored<Content> }[];
	parts: number;
	details: Stored<Pick<EntryPages, 'headings' | 'comments'>>;
	/** In the order of the option `formats`. */
	formats: Stored<string>[];
	assets: string[];
}

/** Renders each entry when it is first wanted, and keeps the result on disk. */
export class Entries {
	readonly store: Store;
	readonly #open: OpenSite;
	readonly #summaries = new Map<number, Promise<StoredSummary>>();
	readonly #pages = new Map<number, Promise<StoredPages>>();

	constructor(open: OpenSite) {
		this.#open = open;
		this.store = new Store(open.project.cacheDir);
	}

	/** How many entries have been rendered. */
	get count(): number {
		return this.#pages.size;
	}

	summary(post: Post): Promise<StoredSummary> {
		return this.#once(this.#summaries, post, buildSummary, ({ value, assets }) => ({
			summary: this.store.put(value),
			assets,
		}));
	}

	pages(post: Post): Promise<StoredPages> {
		return this.#once(this.#pages, post, buildEntryPages, ({ value, assets }) => {
			const { pages, parts, headings, comments, blocks, formats } = value;
			this.#open.report.addBlocks(blocks, post.path);
			return {
				pages: pages.map((page) => ({ ...page, content: this.store.put(page.content) })),
				parts,
				formats: formats.map(({ body }) => this.store.put(body)),
				details: this.store.put({ headings, comments }),
				assets,
			};
		});
	}

	async entry(post: Post): Promise<Entry> {
		const [{ summary }, { pages, details }] = await Promise.all([this.summary(post), this.pages(post)]);
		return {
			...this.store.get(summary),
			paths: pages.map(({ path }) => path),
			headings: this.store.get(details).headings,
		};
	}

	#once<Value, Kept>(
		known: Map<number, Promise<Kept>>,
		post: Post,
		build: (open: OpenSite, post: Post) => Promise<Built<Value>>,
		keep: (built: Built<Value>) => Kept,
	): Promise<Kept> {
		const kept =
			known.get(post.id) ??
			build(this.#open, post).then(
				(built) => {
					for (const diagnostic of built.diagnostics) this.#open.report.add(diagnostic, post.path);
					return keep(built);
				},
				(cause: unknown) => Promise.reject(failureOf(post, cause)),
			);
		known.set(post.id, kept);
		return kept;
	}
}

export function failureOf({ type, id, path }: Post, cause: unknown): GutenbergError {
	const hint =
		cause instanceof GutenbergError
			? cause.hint
			: 'If your own code threw this, correct it. Otherwise, please report it.';
	return new GutenbergError(`The ${type} ${path} (id ${id}) could not be rendered: ${messageOf(cause)}`, hint, {
		cause,
	});
}
