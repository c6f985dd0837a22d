import type { Content } from '../../src/engine/engine.ts';
import { GutenbergError, messageOf } from '../../src/errors/error.ts';
import type { EntrySummary } from '../../src/extensions/views.ts';
import type { Heading } from '../../src/optimize/headings.ts';
import type { Post } from '../../src/site/model.ts';
import { lazy } from '../../src/values/collections.ts';
import { type EntryOutline, renderEntryPages } from './entry-pages.ts';
import { readExtensionFiles } from './extension-files.ts';
import { forEachPost } from './for-each-post.ts';
import type { OpenSite } from './project.ts';
import { publishedPosts } from './project.ts';
import { type CachedRendering, RenderCache, type Rendering } from './render-cache.ts';
import { renderSummary } from './summary.ts';
import type { CommentForm, CommentView } from './types.ts';

/** A post is in about ten lists. Past this many, summaries are read from disk each time, so that memory stays flat. */
const REMEMBERED_SUMMARIES = 6000;

export type CachedSummary = CachedRendering<null>;
export type CachedPages = CachedRendering<EntryOutline>;

/** Renders each entry when it is first wanted. A list needs only its summary, and its own routes its pages too. */
export class Entries {
	readonly cache: RenderCache;
	/** The entries whose content was rendered, and not taken from the cache. */
	readonly renderedIds = new Set<number>();
	readonly #open: OpenSite;
	readonly #summaries = new Map<number, Promise<CachedSummary>>();
	readonly #read = new Map<CachedSummary, EntrySummary>();
	readonly #pages = new Map<number, Promise<CachedPages>>();

	constructor(open: OpenSite) {
		this.#open = open;
		this.cache = new RenderCache(open);
	}

	/** How many entries have their pages. */
	get count(): number {
		return this.#pages.size;
	}

	summary(post: Post): Promise<CachedSummary> {
		return this.#summaries.get(post.id) ?? this.#once(this.#summaries, 'summary', post, renderSummary);
	}

	/** Pages wait for these, so that their links to them are not taken for dead. */
	readonly extensionFiles = lazy(() =>
		readExtensionFiles(this.#open, async () => {
			const posts = publishedPosts(this.#open);
			await forEachPost(posts, (post) => this.summary(post));
			return Promise.all(posts.map(async (post) => this.readSummary(await this.summary(post))));
		}),
	);

	pages(post: Post): Promise<CachedPages> {
		const known = (): Promise<CachedPages> | undefined => this.#pages.get(post.id);
		const render = (): Promise<CachedPages> => known() ?? this.#once(this.#pages, 'pages', post, renderEntryPages);
		// Another thread is told the paths of those files.
		return known() ?? (this.#open.project.replica ? render() : this.extensionFiles().then(render));
	}

	/** Whether an entry's pages need no rendering, and no check against the site. */
	hasPagesAtHand(post: Post): boolean {
		return this.cache.isAtHand(`pages ${post.id}`);
	}

	readSummary(summary: CachedSummary): EntrySummary {
		const value = this.#read.get(summary) ?? this.cache.read<EntrySummary>(summary, 0);
		if (this.#read.size < REMEMBERED_SUMMARIES) this.#read.set(summary, value);
		return value;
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

	#once<Meta>(
		known: Map<number, Promise<CachedRendering<Meta>>>,
		kind: string,
		post: Post,
		render: (open: OpenSite, post: Post) => Promise<Rendering<Meta>>,
	): Promise<CachedRendering<Meta>> {
		// Asking for the post again records it among what the rendering read.
		const renderPost = (): Promise<Rendering<Meta>> => render(this.#open, this.#open.engine.site.post(post.id) ?? post);
		const cached = this.cache
			.keep(`${kind} ${post.id}`, post.path, renderPost, () => this.renderedIds.add(post.id))
			.catch((cause: unknown) => Promise.reject(failureOf(post, cause)));
		known.set(post.id, cached);
		return cached;
	}
}

/** `what` starts the sentence. */
export function renderFailure(what: string, cause: unknown): GutenbergError {
	const hint =
		cause instanceof GutenbergError
			? cause.hint
			: 'If your own code threw this, correct it. Otherwise, please report it.';
	return new GutenbergError(`${what} could not be rendered: ${messageOf(cause)}`, hint, { cause });
}

export function failureOf({ type, id, path }: Post, cause: unknown): GutenbergError {
	return renderFailure(`The ${type} ${path} (id ${id})`, cause);
}
