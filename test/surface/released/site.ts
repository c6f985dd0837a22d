// biome-ignore-all format: a record to look things up in, at a line or two a type
// The published site, as `resolve`, shortcodes, bindings and filters get it.
import type { SourceRendering } from './adapters.ts';

export interface Site {
	settings: Settings;
	url(path: string): string;
	locate(url: string): Location | undefined;
	post(id: number): Post | undefined;
	content(id: number): string;
	rendering(id: number): SourceRendering | undefined;
	protectedMeta(id: number, key: string): unknown;
	embedCache(id: number): Record<string, string>;
	query(query: PostQuery): { posts: Post[]; total: number };
	adjacent(id: number, direction: 'previous' | 'next', taxonomy?: string): Post | undefined;
	dateArchives(period: 'year' | 'month' | 'day', type?: string): { period: string; path: string; count: number }[];
	term(id: number): Term | undefined;
	terms(taxonomy: string): Term[];
	author(id: number): Author | undefined;
	authors(): Author[];
	media(id: number): Media | undefined;
	mediaByUrl(url: string): Media | undefined;
	attachments(id: number): Media[];
	mediaOrigins(): string[];
	comments(id: number): Comment[];
	latestComments(count: number): Comment[];
	menus(): { id: number; slug: string; name: string; items: MenuItem[] }[];
	pattern(name: string): string | undefined;
	postTypes(): { name: string; label: string; hasPages: boolean; isHierarchical: boolean; archivePath?: string }[];
	taxonomies(): { name: string; label: string; isPublic: boolean; isHierarchical: boolean }[];
	entryPages(): Post[];
	archives(): SiteArchive[];
	redirects(): { from: string; to: string }[];
}

export interface Post {
	id: number; type: string; slug: string; path: string; title: string; titleHtml: string; excerptHtml: string;
	isRendered: boolean; date: string; modified: string; author?: number; parent?: number; menuOrder: number;
	sticky: boolean; commentsOpen: boolean; commentCount: number; terms: Record<string, number[]>;
	featuredMedia?: number; meta: Record<string, unknown>;
}

export interface Settings {
	title: string; tagline: string; home: string; language: string; timeZone: string; dateFormat: string;
	timeFormat: string; startOfWeek: number; postsPerPage: number; frontPage?: number; postsPage?: number;
	logo?: number; icon?: number;
}

interface PostQuery {
	type?: string | string[]; slug?: string; include?: number[]; exclude?: number[]; authors?: number[];
	parents?: number[]; terms?: Record<string, number[]>; excludeTerms?: Record<string, number[]>;
	includeChildren?: boolean; formats?: string[]; search?: string; period?: string;
	sticky?: 'first' | 'only' | 'exclude'; order?: 'asc' | 'desc'; offset?: number; limit?: number;
	orderBy?: 'date' | 'modified' | 'title' | 'slug' | 'id' | 'author' | 'menu_order' | 'comment_count' | 'include';
}

type Location =
	| { kind: 'page'; path: string; rest: string; post?: number }
	| { kind: 'file'; url: string; media?: number }
	| { kind: 'unknown'; path: string; rest: string };

type SiteArchive = { path: string; query: PostQuery } & (
	| { kind: 'home'; post?: number } | { kind: 'type'; type: string } | { kind: 'term'; term: number }
	| { kind: 'author'; author: number } | { kind: 'date'; period: string }
);

interface Term {
	id: number; taxonomy: string; slug: string; path: string; name: string; descriptionHtml: string; parent?: number;
	count: number;
}

interface Author {
	id: number; slug: string; path: string; name: string; descriptionHtml: string; url?: string; avatarHash?: string;
}

interface Media {
	id: number; url: string; originalUrl?: string; mimeType: string; path: string; title: string; alt: string;
	captionHtml: string; descriptionHtml: string; width?: number; height?: number; sizes: Record<string, MediaSize>;
	details: Record<string, string>;
}
export interface MediaSize { url: string; width: number; height: number }

interface Comment {
	id: number; entry: number; parent?: number; type: string; authorName: string; authorUrl?: string; author?: number;
	avatarHash?: string; date: string; contentHtml: string; isRendered: boolean;
}

interface MenuItem {
	label: string; url: string; entry?: number; term?: number; description?: string; opensInNewTab: boolean;
	rel?: string; classes: string[]; children: MenuItem[];
}
