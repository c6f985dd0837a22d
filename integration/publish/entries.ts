import type { Content } from '../../src/engine/engine.ts';
import { GutenbergError, isGutenbergError, messageOf, reworded, UNEXPECTED_ADVICE } from '../../src/errors/error.ts';
import type { EntrySummary } from '../../src/extensions/views.ts';
import type { Heading } from '../../src/optimize/headings.ts';
import type { Post } from '../../src/site/model.ts';
import { lazy } from '../../src/values/collections.ts';
import { Recent } from '../../src/values/recent.ts';
import { type EntryOutline, renderEntryPages } from './entry-pages.ts';
import { readExtensionFiles } from './extension-files.ts';
import { forEachPost } from './for-each-post.ts';
import type { OpenSite } from './project.ts';
import { publishedPosts } from './project.ts';
import { type CachedRendering, RenderCache, type Rendering } from './render-cache.ts';
import { renderSummary } from './summary.ts';
import type { CommentForm, CommentView } from './types.ts';

/** A post is in about ten lists. A site with more entries than this keeps only the last few of its records in memory. */
const ENTRIES_IN_MEMORY = 6000;
const RECENT_ENTRIES = 1000;

export type CachedSummary = CachedRendering<null>;
export type CachedPages = CachedRendering<EntryOutline>;

/** One kind of record of each entry. */
interface Kept<Meta> {
	kind: string;
	render(open: OpenSite, post: Post): Promise<Rendering<Meta>>;
	/** By id: a rendering that is under way or has failed, and else where the cache has it. */
	known: Map<number, Promise<CachedRendering<Meta>> | number>;
	recent: Recent<number, Promise<CachedRendering<Meta>>>;
}

/** Renders each entry when it is first wanted. A list needs only its summary, and its own routes its pages too. */
export class Entries {
	readonly cache: RenderCache;
	/** The entries whose content was rendered, and not taken from the cache. */
	readonly renderedIds = new Set<number>();
	readonly #open: OpenSite;
	readonly #summaries: Kept<null>;
	readonly #pages: Kept<EntryOutline>;
	readonly #read: Recent<number, EntrySummary>;

	constructor(open: OpenSite) {
		const { total } = open.engine.site.query({ type: 'any', limit: 0 });
		const size = total > ENTRIES_IN_MEMORY ? RECENT_ENTRIES : ENTRIES_IN_MEMORY;
		this.#open = open;
		this.cache = new RenderCache(open);
		this.#summaries = { kind: 'summary', render: renderSummary, known: new Map(), recent: new Recent(size) };
		this.#pages = { kind: 'pages', render: renderEntryPages, known: new Map(), recent: new Recent(size) };
		this.#read = new Recent(size);
	}

	/** How many entries have their pages. */
	get count(): number {
		return this.#pages.known.size;
	}

	summary(post: Post): Promise<CachedSummary> {
		return this.#once(this.#summaries, post);
	}

	/** Pages wait for these, so that their links to them are not taken for dead. */
	readonly extensionFiles = lazy(async () => {
		// Another thread is told their paths.
		if (this.#open.project.replica) return [];
		return readExtensionFiles(this.#open, async () => {
			const posts = publishedPosts(this.#open);
			await forEachPost(posts, (post) => this.summary(post));
			return Promise.all(posts.map(async (post) => this.readSummary(await this.summary(post))));
		});
	});

	pages(post: Post): Promise<CachedPages> {
		const once = (): Promise<CachedPages> => this.#once(this.#pages, post);
		return this.#pages.known.has(post.id) ? once() : this.extensionFiles().then(once);
	}

	readSummary(summary: CachedSummary): EntrySummary {
		return this.#read.get(summary.position, () => this.cache.read(summary, 0));
	}

	readHeadings(pages: CachedPages): Heading[] {
		return this.cache.read(pages, 0);
	}

	readComments(pages: CachedPages): { comments: CommentView[]; commentForm?: CommentForm } {
		return this.cache.read(pages, 1);
	}

	readContent(pages: CachedPages, index: number): Content {
		const content = this.cache.read<Content>(pages, 2 + 2 * index);
		const html = this.cache.readText(pages, 3 + 2 * index);
		if (html) content.segments.unshift(html);
		return content;
	}

	/** `index` is the format's place in the option `formats`. */
	readFormat(pages: CachedPages, index: number): string {
		return this.cache.readText(pages, 2 + 2 * pages.meta.pages.length + index);
	}

	#once<Meta>({ kind, render, known, recent }: Kept<Meta>, post: Post): Promise<CachedRendering<Meta>> {
		const { id } = post;
		const state = known.get(id);
		if (typeof state === 'number') return recent.get(id, async () => this.cache.recall<Meta>(state));
		if (state) return state;
		// Asking for the post again records it among what the rendering read.
		const renderPost = (): Promise<Rendering<Meta>> => render(this.#open, this.#open.engine.site.post(id) ?? post);
		const cached: Promise<CachedRendering<Meta>> = this.cache
			.keep(`${kind} ${id}`, post.path, renderPost, () => this.renderedIds.add(id))
			.then(
				(record) => {
					known.set(id, record.start);
					void recent.get(id, () => cached);
					return record;
				},
				(cause: unknown) => Promise.reject(failureOf(post, cause)),
			);
		known.set(id, cached);
		return cached;
	}
}

/** `what` starts the sentence. */
export function renderFailure(what: string, cause: unknown): GutenbergError {
	const message = `${what} could not be rendered: ${messageOf(cause)}`;
	if (isGutenbergError(cause)) return reworded(cause, message);
	return new GutenbergError('unexpected-error', message, UNEXPECTED_ADVICE, { cause });
}

export function failureOf({ type, id, path }: Post, cause: unknown): GutenbergError {
	return renderFailure(`The ${type} ${path} (id ${id})`, cause);
}
