// biome-ignore-all format: a record to look things up in, at a line or two a type
// The options of `gutenberg()`.
import type { AstroIntegration } from 'astro';
import type * as today from 'astro-gutenberg';
import type { defineConfig } from 'astro-gutenberg/config';
import type { Pluggable } from 'unified';
import type { ContentAdapter } from './adapters.ts';
import type { AnyBlock, Attributes, BlockDefinition, ComponentOptions, Json } from './blocks.ts';
import type { Gives, Takes } from './direction.ts';
import type { FormatContext } from './formats.ts';
import type { Labels } from './labels.ts';
import type { Post, Settings, Site } from './site.ts';

export interface Promises {
	gutenberg: Gives<typeof today.default, (options?: GutenbergOptions) => AstroIntegration>;
	GutenbergOptions: Takes<today.GutenbergOptions, GutenbergOptions>;
	defineConfig: Takes<Parameters<typeof defineConfig>[0], GutenbergOptions>;
	BindingSource: Takes<today.BindingSource, BindingSource>;
	BlockFilter: Takes<today.BlockFilter, BlockFilter>;
}

interface GutenbergOptions {
	source?: string | readonly string[] | URL | ContentAdapter;
	network?: 'all' | 'source' | 'none';
	strict?: boolean;
	layout?: string;
	templates?: Record<string, string>;
	pages?: false | {
		types?: Record<string, Route>; typeArchives?: Record<string, Route>; taxonomies?: Record<string, Route>;
		home?: Route; authors?: Route; dates?: Route; feed?: Route; notFound?: boolean; redirects?: boolean; search?: boolean;
	};
	settings?: Partial<Omit<Settings, 'frontPage' | 'postsPage'> & Record<'frontPage' | 'postsPage', number | string>>;
	theme?: string | URL | false;
	blocks?: (string | BlockDefinition)[];
	bindings?: Record<string, BindingSource>;
	hooks?: {
		block: string; anchor: string; position: 'before' | 'after' | 'firstChild' | 'lastChild'; html?: string;
		attributes?: Record<string, Json>; when?: (anchor: AnyBlock | undefined, entry: Post | undefined) => boolean;
	}[];
	acf?: string | string[];
	include?: Rule | Rule[];
	exclude?: Rule | Rule[];
	shortcodes?: Record<string, Shortcode | (ComponentOptions & { component: string })>;
	unknownShortcodes?: 'remove' | 'unwrap' | 'keep';
	labels?: Labels;
	avatars?: 'placeholder' | 'gravatar';
	images?: boolean | {
		uploads?: string; format?: 'webp' | 'avif'; widths?: number[]; quality?: number; maxBytes?: number;
		maxPixels?: number; maxFileBytes?: number;
	};
	embeds?: boolean | { providers?: Provider[] };
	sanitize?: boolean | { trustedBlocks?: string[]; trustedHosts?: string[] };
	rehypePlugins?: Pluggable[];
	formats?: ('json' | 'markdown' | 'text' | 'jsonld' | OwnFormat)[];
	preview?: boolean | { site?: string; minutes?: number };
	shard?: string;
}

interface OwnFormat { name: string; root(nodes: unknown[], context: FormatContext): unknown }
type Route = boolean | string;
type Rule = string | BlockFilter;
type BlockFilter = (block: AnyBlock, entry: Post | undefined) => boolean;

type BindingSource = (input: BindingInput) => unknown;
interface BindingInput {
	args: Attributes; block: AnyBlock; attribute: string; context: Readonly<Attributes>; entry: Post | undefined; site: Site;
}

type Shortcode = (call: ShortcodeCall) => string | null | undefined | Promise<string | null | undefined>;
interface ShortcodeCall { tag: string; attributes: Record<string, string>; content: string; post: Post | undefined; site: Site }

interface Provider extends ComponentOptions {
	name: string; component: string; oembed?: string;
	match?: RegExp | ((url: URL) => Record<string, unknown> | boolean | null | undefined);
}
