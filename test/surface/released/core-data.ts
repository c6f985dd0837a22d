// biome-ignore-all format: a record to look things up in, at a line or two a type
// The prop `data` of a component that stands in for a core block.
import type { BlockData } from 'astro-gutenberg/blocks';
import type { Gives } from './direction.ts';

export interface Promises {
	BlockData: Gives<{ [Name in keyof CoreData]: Awaited<BlockData<`core/${Name}`, never>> }, CoreData>;
}

interface CoreData {
	archives: { links: { label: string; url: string; count?: number }[] };
	avatar: { name: string; url?: string; avatar?: Avatar } | null;
	breadcrumbs: { items: { label: string; labelHtml: string; url?: string }[] };
	calendar: Month | null;
	categories: { terms: TermBranch[] };
	'comment-author-name': Commenter | null;
	'comment-content': { contentHtml: string } | null;
	'comment-date': { date: string; text: string; url: string } | null;
	'comment-edit-link': { id: number } | null;
	'comment-reply-link': { id: number; author: Commenter; commentsOpen: boolean } | null;
	'comment-template': { comments: ThreadSummary[] };
	comments: Discussion | null;
	'comments-title': { count: number; post: PostLink } | null;
	cover: { featuredImage: ImageSummary | null };
	footnotes: { footnotes: { id: string; number: number; contentHtml: string }[] };
	gallery: { attached: ImageSummary[] };
	'home-link': MenuLink;
	icon: { svg: string | null };
	'latest-comments': { comments: (CommentSummary & { post: PostLink; avatar?: Avatar })[] };
	'latest-posts': { posts: (PostSummary & { excerptHtml?: string })[] };
	'media-text': { featuredImage: ImageSummary | null };
	navigation: { name: string; links: MenuLink[] };
	'navigation-link': MenuLink | null;
	'navigation-submenu': MenuLink | null;
	'page-list': { links: PageLink[] };
	pattern: { slug: string };
	'post-author': (AuthorSummary & { descriptionHtml: string; avatar?: Avatar }) | null;
	'post-author-biography': (AuthorSummary & { descriptionHtml: string }) | null;
	'post-author-name': AuthorSummary | null;
	'post-comments': Discussion | null;
	'post-comments-count': { count: number } | null;
	'post-comments-form': { post: PostLink; commentsOpen: boolean } | null;
	'post-comments-link': { count: number; url: string; post: PostLink } | null;
	'post-content': PostLink | null;
	'post-date': { date: string; text: string; url?: string } | null;
	'post-excerpt': (PostLink & { excerptHtml: string }) | null;
	'post-featured-image': { image: Partial<ImageSummary>; post: PostLink } | null;
	'post-navigation-link': { direction: 'previous' | 'next'; post?: PostSummary } | null;
	'post-template': { posts: PostSummary[] };
	'post-terms': { terms: TermSummary[] };
	'post-time-to-read': { count: number; unit: string; minutes: number; text: string } | null;
	'post-title': PostLink | null;
	query: { posts: PostSummary[]; total: number; currentPage: number; totalPages: number };
	'query-no-results': { isEmpty: boolean };
	'query-pagination': Pages;
	'query-pagination-next': { url: string; label: string } | null;
	'query-pagination-numbers': Pages;
	'query-pagination-previous': { url: string; label: string } | null;
	'query-title': { title: string } | null;
	'query-total': { total: number; first: number; last: number; text: string };
	'read-more': PostLink | null;
	rss: { items: { title: string; url?: string; date?: string; author?: string; summary: string }[] };
	search: { url: string | null };
	'site-logo': { title: string; url: string; isCurrent: boolean; image: ImageSummary } | null;
	'site-tagline': { tagline: string };
	'site-title': { title: string; url: string; isCurrent: boolean };
	'social-link': { url: string; label: string; svg: string };
	'tag-cloud': { terms: (TermSummary & { fontSize: string })[] };
	'template-part': { slug: string; area: string } | null;
	'term-count': TermSummary | null;
	'term-description': (TermSummary & { descriptionHtml: string }) | null;
	'term-name': TermSummary | null;
	'term-template': { terms: TermSummary[] };
	'terms-query': { terms: TermSummary[] };
}

interface PostLink { id: number; title: string; titleHtml: string; url: string }
interface PostSummary extends PostLink { type: string; date: string; author?: AuthorSummary; featuredImage?: ImageSummary }
interface AuthorSummary { id: number; name: string; url: string }
interface ImageSummary { id: number; url: string; alt: string; width?: number; height?: number }
interface TermSummary { id: number; taxonomy: string; slug: string; name: string; url: string; count: number }
interface TermBranch extends TermSummary { children: TermBranch[] }
interface MenuLink { labelHtml: string; url: string; isCurrent: boolean; children: MenuLink[] }
interface PageLink extends MenuLink { id: number; children: PageLink[] }
interface Pages { currentPage: number; pages: { number: number; url: string }[] }
interface Avatar { url: string; url2x?: string; size: number; isDefault: boolean }
interface Commenter { name: string; url?: string }
interface CommentSummary { id: number; type: string; author: Commenter; date: string; url: string; contentHtml: string }
interface ThreadSummary extends CommentSummary { replies: ThreadSummary[] }
interface Discussion { post: PostLink; commentsOpen: boolean; comments: ThreadSummary[] }
interface MonthLink { month: string; label: string; url: string }
interface Month {
	month: string; title: string; weekdays: { name: string; initial: string }[];
	weeks: { day: number; url?: string }[][]; previous?: MonthLink; next?: MonthLink;
}
