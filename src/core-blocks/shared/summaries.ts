import { entryOf } from '../../references/context.ts';
import { imageInSize } from '../../render/attachment-image.ts';
import { type Label, type LabelOptions, label } from '../../render/labels.ts';
import type { BlockScope } from '../../render/page.ts';
import { texturize } from '../../render/text/texturize.ts';
import { homePath, localeIn } from '../../site/languages.ts';
import type { Author, Media, Post, PostType, SiteArchive, Taxonomy, Term } from '../../site/model.ts';
import type { SitePage } from '../../site/page.ts';
import { titleToText } from '../../site/text.ts';
import { flagOf } from './attributes.ts';

/** What blocks tell a user's component of the site's records. It may reach the browser, so it has no meta and no hash. */

export interface PostLink {
	id: number;
	title: string;
	titleHtml: string;
	url: string;
}

export interface PostSummary extends PostLink {
	type: string;
	/** ISO 8601, with the site's offset. */
	date: string;
	author?: AuthorSummary;
	featuredImage?: ImageSummary;
}

export interface AuthorSummary {
	id: number;
	name: string;
	/** The author's archive. */
	url: string;
}

export interface TermSummary {
	id: number;
	taxonomy: string;
	slug: string;
	name: string;
	/** Empty in a taxonomy that has no archives. */
	url: string;
	count: number;
}

export interface ImageSummary {
	id: number;
	url: string;
	alt: string;
	width?: number;
	height?: number;
}

/**
 * The `data` of a block that shows one record, such as the entry at hand. Where `find` has none, it is `null`.
 * Without the `object &`, TypeScript infers the result too late to type the block's `render`.
 */
export function dataFrom<Found, Data>(
	find: (scope: BlockScope) => Found | undefined,
	read: (found: Found, scope: BlockScope) => Data,
): object & ((scope: BlockScope) => Data | null) {
	return (scope) => {
		const found = find(scope);
		return found ? read(found, scope) : null;
	};
}

/** The entry that the block shows: the loop's current one, else the page's own. */
export const postOf = ({ page, context }: BlockScope): Post | undefined => entryOf(context, page);

function authorOf(post: Post | undefined, { site }: SitePage): Author | undefined {
	return post?.author === undefined ? undefined : site.author(post.author);
}

export const postAuthorOf = (scope: BlockScope): Author | undefined => authorOf(postOf(scope), scope.page);

export function featuredMediaOf(post: Post | undefined, { site }: SitePage): Media | undefined {
	const media = post?.featuredMedia === undefined ? undefined : site.media(post.featuredMedia);
	return media?.mimeType.startsWith('image/') ? media : undefined;
}

/** The archive that the page lists, if it is one. */
export function archiveOf(page: SitePage): SiteArchive | undefined {
	if (page.is('singular')) return undefined;
	const { request } = page;
	return request.kind === 'archive' ? request.object : undefined;
}

/** The term whose archive the page is. */
export function queriedTerm(page: SitePage): Term | undefined {
	const archive = archiveOf(page);
	return archive?.kind === 'term' ? page.site.term(archive.term) : undefined;
}

/** The term of the enclosing terms query, else the archive's. */
export function termOf({ page, context }: BlockScope): Term | undefined {
	return typeof context.termId === 'number' ? page.site.term(context.termId) : queriedTerm(page);
}

/** The title has WordPress's typography, which the page's filters would not add in an attribute or in props. */
export function linkToPost(post: Post, { site }: SitePage): PostLink {
	const titleHtml = texturize(post.titleHtml, localeIn(site.settings));
	const title = titleHtml === post.titleHtml ? post.title : titleToText(titleHtml);
	return { id: post.id, title, titleHtml, url: site.url(post.path) };
}

export const postLinkOf = dataFrom(postOf, (post, { page }) => linkToPost(post, page));

export function summarizePost(post: Post, page: SitePage): PostSummary {
	const author = authorOf(post, page);
	const media = featuredMediaOf(post, page);
	return {
		...linkToPost(post, page),
		type: post.type,
		date: post.date,
		...(author && { author: summarizeAuthor(author, page) }),
		...(media && { featuredImage: summarizeImage(media) }),
	};
}

export function summarizeAuthor({ id, name, path }: Author, { site }: SitePage): AuthorSummary {
	return { id, name, url: site.url(path) };
}

export function summarizeTerm({ id, taxonomy, slug, name, path, count }: Term, { site }: SitePage): TermSummary {
	return { id, taxonomy, slug, name, url: path && site.url(path), count };
}

export const termSummaryOf = dataFrom(termOf, (term, { page }) => summarizeTerm(term, page));

export function summarizeImage(media: Media, size = 'full'): ImageSummary {
	const { url, width, height } = imageInSize(media, size);
	return { id: media.id, url, alt: media.alt, ...(width && height ? { width, height } : {}) };
}

/** The entry's featured image, for a block that is set to show it in place of an image of its own. */
export function featuredImageData(scope: BlockScope, size?: string): { featuredImage: ImageSummary | null } {
	const media = flagOf(scope, 'useFeaturedImage') && featuredMediaOf(postOf(scope), scope.page);
	return { featuredImage: media ? summarizeImage(media, size) : null };
}

const BUILT_IN = new Map<string, Label>([
	['post', 'Post'],
	['page', 'Page'],
	['category', 'Category'],
	['post_tag', 'Tag'],
]);

/** The singular name of a post type or a taxonomy. For a custom one, sources have only its label. */
export function singularName(kind: PostType | Taxonomy, options: LabelOptions): string {
	const builtIn = BUILT_IN.get(kind.name);
	return builtIn ? label(options, builtIn) : kind.label;
}

/** The site's title and home page, and whether this page is that. */
export function homeOf(page: SitePage): { title: string; url: string; isCurrent: boolean } {
	const { site } = page;
	return { title: site.settings.title, url: site.url(homePath(site.settings)), isCurrent: page.is('home-url') };
}
