// biome-ignore-all format: a record to look things up in, at a line or two a type
// `astro-gutenberg/adapters`.
import type * as today from 'astro-gutenberg/adapters';
import type { Both, Gives, Takes } from './direction.ts';
import type { MediaSize, Settings } from './site.ts';

export interface Promises {
	wxr: Gives<typeof today.wxr, (paths: string | URL | readonly (string | URL)[], options?: WxrOptions) => ContentAdapter>;
	files: Gives<typeof today.files, (folder: string | URL) => ContentAdapter>;
	rest: Gives<typeof today.rest, (options: string | URL | LiveOptions) => ContentAdapter>;
	graphql: Gives<typeof today.graphql, (options: string | URL | LiveOptions) => ContentAdapter>;
	LiveOptions: Takes<today.LiveOptions, LiveOptions>;
	// A user writes an adapter, and may wrap a built-in one.
	ContentAdapter: Both<today.ContentAdapter, ContentAdapter>;
	AdapterContext: Both<today.AdapterContext, AdapterContext>;
	SourceSite: Both<today.SourceSite, SourceSite>;
	SourceEntry: Both<today.SourceEntry, SourceEntry>;
}

interface WxrOptions { restricted?: 'omit' | 'publish' }

interface LiveOptions {
	url: string | URL; user?: string; password?: string; token?: string; headers?: Record<string, string>;
	concurrency?: number; timeout?: number; retries?: number; retryDelay?: number; maxBytes?: number;
	visitorCheck?: boolean;
}

export interface ContentAdapter {
	name: string; isLive?: boolean; url?: string; load(context: AdapterContext): SourceSite | Promise<SourceSite>;
}

interface AdapterContext {
	root: string; cacheDir: string; network: 'all' | 'source' | 'none'; avatars?: 'placeholder' | 'gravatar';
	env: Readonly<Record<string, string | undefined>>;
	info(message: string): void; warn(message: string, hint?: string): void; watch(path: string): void;
}

interface SourceSite {
	settings?: Partial<Settings>; entries: SourceEntry[]; terms?: SourceTerm[]; authors?: SourceAuthor[];
	media?: SourceMedia[]; comments?: SourceComment[]; menus?: SourceMenu[]; postTypes?: SourcePostType[];
	taxonomies?: SourceTaxonomy[]; theme?: SourceTheme; blockTypes?: Record<string, unknown>[];
	patterns?: Record<string, string>;
	oembed?(url: string): Promise<unknown>; readDraft?(id: number): Promise<SourceDraft | undefined>;
}

interface SourceEntry {
	id?: number; type?: string; status?: string; hasPassword?: boolean; slug?: string; link?: string; title?: string;
	content: string; isRendered?: boolean; rendering?: SourceRendering; excerpt?: string; date?: string;
	dateGmt?: string; modified?: string; modifiedGmt?: string; author?: number; parent?: number; menuOrder?: number;
	sticky?: boolean; commentsOpen?: boolean; terms?: number[]; featuredMedia?: number; meta?: Record<string, unknown>;
	oldSlugs?: string[];
}

interface SourceDraft {
	entry: SourceEntry; entries?: SourceEntry[]; terms?: SourceTerm[]; authors?: SourceAuthor[]; media?: SourceMedia[];
}

interface SourceTerm {
	id: number; taxonomy: string; slug: string; name: string; description?: string; parent?: number; link?: string;
}

interface SourceAuthor {
	id: number; slug: string; name: string; description?: string; url?: string; link?: string; avatarHash?: string;
}

interface SourceMedia {
	id: number; url: string; originalUrl?: string; mimeType?: string; status?: string; slug?: string; link?: string;
	title?: string; alt?: string; caption?: string; description?: string; width?: number; height?: number;
	sizes?: Record<string, MediaSize>; parent?: number; menuOrder?: number; details?: Record<string, string>;
}

interface SourceComment {
	id: number; entry: number; parent?: number; type?: string; authorName: string; authorUrl?: string; author?: number;
	avatarHash?: string; date?: string; dateGmt?: string; content: string; isRendered?: boolean;
}

interface SourceMenu { id: number; slug: string; name: string; items: SourceMenuItem[] }
interface SourceMenuItem {
	id: number; parent?: number; order?: number; label?: string; url?: string; entry?: number; term?: number;
	description?: string; opensInNewTab?: boolean; rel?: string; classes?: string[];
}

interface SourceTaxonomy { name: string; label?: string; isPublic?: boolean; isHierarchical?: boolean }
interface SourcePostType extends SourceTaxonomy { archiveLink?: string }

interface SourceTheme {
	slug?: string; json?: Record<string, unknown>; userStyles?: Record<string, unknown>; url?: string;
	parentUrl?: string; css?: string; ownCss?: string; customizerCss?: string; hasCoreLook?: boolean;
	variations?: { block: string; name: string; css: string; className: string }[]; isClassic?: boolean;
	stylesheets?: Record<string, { handle?: string; url?: string; css: string }>; look?: SourceLook;
}

export interface SourceRendering {
	html?: string | null; lists?: Record<string, string[]>; blocks?: SourceBlock[]; looks?: SourceLook[];
}
interface SourceBlock { name: string; attributes: Record<string, unknown>; innerBlocks: readonly SourceBlock[] }
interface SourceLook { sheets: string[]; ancestors: string[][]; duotones: Record<string, string[]> }
