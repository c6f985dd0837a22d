// biome-ignore-all format: a record to look things up in, at a line or two a type
// What pages, layouts, templates and components get and take.
import type { Loader } from 'astro/loaders';
import type { HTMLAttributes } from 'astro/types';
import type { z } from 'astro/zod';
import type * as today from 'astro-gutenberg';
import type * as components from 'astro-gutenberg/components';
import type { getEntries, getSite } from 'astro-gutenberg/content';
import type { gutenbergLoader } from 'astro-gutenberg/loader';
import type { Gives, Takes } from './direction.ts';

type Types = string | string[];

export interface Promises {
	Entry: Gives<today.Entry, Entry>;
	EntrySummary: Gives<today.EntrySummary, EntrySummary>;
	Archive: Gives<today.Archive, Archive>;
	LayoutProps: Gives<today.LayoutProps, { title: string; entry?: Entry; archive?: Archive }>;
	TemplateProps: Gives<today.TemplateProps, { entry: Entry; pagination: Pagination; comments: CommentView[] }>;
	BlockProps: Gives<today.BlockProps<'acme/any'>, { attributes: Values; context: Values; data: unknown }>;
	EmbedProps: Gives<today.EmbedProps, EmbedProps>;
	Content: Gives<typeof components.Content, (props: ContentProps) => unknown>;
	Blocks: Gives<typeof components.Blocks, (props: { markup: string; entry?: { id: number } }) => unknown>;
	Image: Gives<typeof components.Image, (props: ImageProps) => unknown>;
	getEntries: Gives<typeof getEntries, (filter?: { type?: Types; limit?: number }) => Promise<Entry[]>>;
	getSite: Gives<typeof getSite, () => Promise<SiteInfo>>;
	gutenbergLoader: Takes<Parameters<typeof gutenbergLoader>[0], { type?: Types } | undefined>;
	loader: Gives<ReturnType<typeof gutenbergLoader>, Loader>;
	collectionEntry: Gives<z.infer<ReturnType<typeof gutenbergLoader>['schema']>, Entry>;
}

type Values = Record<string, unknown>;

interface EntrySummary {
	id: number; type: string; slug: string; path: string; href: string; title: string; excerpt: string; date: string;
	modified: string; formattedDate: string; author?: EntryAuthor; terms: Record<string, EntryTerm[]>;
	featuredImage?: Image; meta: Values; parent?: number; menuOrder: number; sticky: boolean;
}
interface Entry extends EntrySummary { paths: string[]; headings: { depth: number; text: string; slug: string }[] }
interface EntryAuthor { id: number; slug: string; name: string; href?: string }
interface EntryTerm extends EntryAuthor { taxonomy: string }
interface Image { src: string; srcset?: string; width?: number; height?: number; alt: string }
interface Pagination { current: number; total: number; previous?: string; next?: string }

interface Archive {
	kind: 'home' | 'type' | 'term' | 'author' | 'date'; title: string; description: string; entries: EntrySummary[];
	pagination: Pagination; type?: string; term?: EntryTerm; author?: EntryAuthor; period?: string;
}

interface CommentView {
	id: number; author: string; authorUrl?: string; date: string; formattedDate: string; html: string;
	replies: CommentView[];
}

interface SiteInfo {
	title: string; tagline: string; language: string; direction: 'ltr' | 'rtl'; href: string; feedHref?: string;
	searchHref?: string; icon?: Image; navigation: NavigationItem[];
}
interface NavigationItem { label: string; href?: string; children: NavigationItem[] }

interface EmbedProps {
	url: string; params: Values; title?: string; author?: string; textHtml?: string; poster?: Image; ratio?: number;
}

interface ContentProps { entry: { id: number } | { data: { id: number } }; path?: string }

interface ImageProps extends Omit<HTMLAttributes<'img'>, 'src' | 'srcset'> {
	src: number | string | Image | undefined; priority?: boolean;
}
