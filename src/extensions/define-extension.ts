// This file is bundled into servers, so it imports only types.

import type { Pluggable } from 'unified';
import type { AttributeDefinitions } from '../blocks/block-type.ts';
import type { BlockDefinition } from '../blocks/define-block.ts';
import type { PluginTools } from '../core-blocks/plugin-tools.ts';
import type { HtmlAttributes } from '../html/write.ts';
import type { FormExtension } from '../optimize/forms/plugin.ts';
import type { BlockExtension } from '../references/options.ts';
import type { ReferencePage } from '../references/page.ts';
import type { PluginWidget, RenderExtension } from '../render/extension.ts';
import type { Renderer } from '../render/renderer.ts';
import type { Shortcode } from '../render/text/options.ts';
import type { Environment } from '../site/environment.ts';
import type { Post, Site } from '../site/model.ts';
import type { SiteOptions } from '../site/options.ts';
import type { PageRequest } from '../site/request.ts';
import type { SourceExtension } from '../site/source-rules.ts';
import type { JsonObject } from '../values/json.ts';
import type { Archive, EntrySummary } from './views.ts';

/** A tag for a page's `<head>`. */
export interface HeadTag {
	/** The element. There is no `title`, which the layout writes. */
	tag: 'meta' | 'link' | 'script' | 'style';
	/** Its attributes, as plain text. */
	attributes?: HtmlAttributes;
	/** The text of a script or a style. It cannot end its element. */
	content?: string;
	/**
	 * A tag replaces the earlier ones that have its key, so that a page never gets two descriptions. One extension may
	 * give several with one key, such as `og:image`. The default key is:
	 * - For a `meta`, its `name`, `property` or `http-equiv`.
	 * - For a `link`, its `rel` with its `hreflang` or else its `href`. A page has only one `canonical`.
	 * - For a `script` or a `style`, its `src`, or else all of it. The page's own JSON-LD has the key `json-ld`.
	 */
	key?: string;
}

type Awaitable<Value> = Value | Promise<Value>;
type Extended<Name extends string, Data> = EntrySummary & {
	/** What this extension's `entry` returned, under the extension's name. */
	extensions: Record<Name, Data>;
};

interface AllEntries<Entry> {
	/** The published entries of all the types that have pages, newest first. */
	entries: Entry[];
	/** The published site, to look up entries, terms, authors and media. */
	site: Site;
}

/**
 * Teaches the build one WordPress plugin, or one habit of a site. `defineExtension` makes one.
 * @example
 * const leads: Extension = { name: 'leads', source: { privateTypes: /^acme_lead$/ } };
 */
export interface Extension<Name extends string = string, Data = unknown>
	extends SourceExtension,
		BlockExtension,
		FormExtension,
		RenderExtension {
	/**
	 * A name in kebab-case. It is the key in `entry.extensions`, and names the extension in errors.
	 * @example
	 * defineExtension({ name: 'reading-level' });
	 */
	name: Name;
	/**
	 * Returns JSON for `entry.extensions[name]`, which lists have too. It may be async. Its `entry` is as in a list, with
	 * no `paths`, `headings` or `seo`. In TypeScript, write it before `head`, `routes` and `redirects`, which take its
	 * type.
	 * @example
	 * defineExtension({
	 *   name: 'reading-level',
	 *   source: { meta: ['_reading_level'] },
	 *   entry: (_entry, { meta }) => ({ level: meta._reading_level }),
	 * });
	 */
	entry?(
		entry: EntrySummary,
		context: {
			/** The entry's public meta, and the protected keys that `source.meta` names. */
			meta: JsonObject;
			/** The fields of the REST API that `source.restFields` names. An export has none. */
			restFields: JsonObject;
			/** The published site, to look up entries, terms, authors and media. */
			site: Site;
		},
	): Awaitable<Data>;
	/**
	 * Returns tags for the `<head>` of each page, and may be async. They replace an SEO plugin's tags with the same keys.
	 * A layout of your own shows them in its `head` slot. It runs in every build, and previews get none.
	 * @example
	 * defineExtension({
	 *   name: 'published-time',
	 *   head: ({ entry }) => entry && [{ tag: 'meta', attributes: { name: 'date', content: entry.date } }],
	 * });
	 */
	head?(page: {
		/** What the page's address asks for. Its `kind` is `entry`, `archive`, `search` or `not-found`. */
		request: PageRequest;
		/** The page's entry. The list of posts has one too, if it stands on a page. */
		entry?: Extended<Name, Data>;
		/** The page's list of entries, if it is an archive. */
		archive?: Archive;
		/** The published site, to look up entries, terms, authors and media. */
		site: Site;
	}): Awaitable<readonly HeadTag[] | undefined>;
	/**
	 * Returns further files of the site, and may be async. It runs in every build, also with `pages: false`. A route
	 * never replaces a page: where its path is taken, the build warns. A link to one is not reported as dead.
	 * @example
	 * defineExtension({
	 *   name: 'titles',
	 *   routes: ({ entries }) => [{ path: '/titles.json', body: JSON.stringify(entries.map(({ title }) => title)) }],
	 * });
	 */
	routes?(all: AllEntries<Extended<Name, Data>>): Awaitable<
		readonly {
			/** The file's path, without Astro's `base`. One that ends in a slash is a page. */
			path: string;
			/** The file's text or bytes, which are written as they are. */
			body: string | Uint8Array;
		}[]
	>;
	/**
	 * Returns further redirects, and may be async. It runs in every build, also with `pages: false`. A redirect never
	 * replaces a page: where its path is taken, the build warns. A link to one is not reported as dead.
	 * @example
	 * defineExtension({
	 *   name: 'short-links',
	 *   redirects: ({ entries }) => entries.map(({ id, path }) => ({ from: `/go/${id}/`, to: path })),
	 * });
	 */
	redirects?(all: AllEntries<Extended<Name, Data>>): Awaitable<
		readonly {
			/** The old path, without Astro's `base`. */
			from: string;
			/** A URL, or a path without Astro's `base`, such as `entry.path`. */
			to: string;
		}[]
	>;
	/**
	 * Block definitions and globs of block.json files, as in the option `blocks`, which wins over these.
	 * @example
	 * defineExtension({ name: 'acme', blocks: [defineBlock({ name: 'acme/map', component: './src/Map.astro' })] });
	 */
	blocks?: readonly (string | BlockDefinition)[];
	/**
	 * Shortcodes by name, as in the option `shortcodes`, which wins over these.
	 * @example
	 * defineExtension({ name: 'acme', shortcodes: { acme_row: ({ content }) => `<div class="row">${content}</div>` } });
	 */
	shortcodes?: Readonly<Record<string, Shortcode>>;
	/**
	 * Rehype plugins, as in the option `rehypePlugins`, whose own run after these. With a `cacheKey`, entries stay
	 * cached.
	 * @example
	 * import rehypeSlug from 'rehype-slug';
	 *
	 * defineExtension({ name: 'slugs', cacheKey: '1', rehypePlugins: [rehypeSlug] });
	 */
	rehypePlugins?: readonly Pluggable[];
	/**
	 * Returns, by the names of blocks that WordPress has, the definitions of the attributes that `prepareBlock` adds, and
	 * data for `prepareBlock` itself. It may be async.
	 * @example
	 * defineExtension({
	 *   name: 'acme',
	 *   blockTypes: () => ({ 'acme/price': { attributes: { currency: { type: 'string' } }, data: 'EUR' } }),
	 *   prepareBlock: ({ name, attributes }, { dataOf }) =>
	 *     name === 'acme/price' ? { attributes: { ...attributes, currency: dataOf(name) } } : undefined,
	 * });
	 */
	blockTypes?(project: {
		/** The project's folder, for the paths of files to read. */
		root: string;
	}): Awaitable<
		Record<
			string,
			{
				/** The definitions of the attributes that `prepareBlock` adds, for their types in `BlockProps`. */
				attributes?: AttributeDefinitions;
				/** JSON that `prepareBlock` gets back from `dataOf(name)`. */
				data?: unknown;
			}
		>
	>;
	/**
	 * Globs of the files that `blockTypes` reads, from the project's root. `astro dev` runs it again when one changes.
	 * @example
	 * defineExtension({ name: 'acme', watch: ['./acme-fields/*.json'] });
	 */
	watch?: readonly string[];
	/** @internal What the plugin's blocks do on the server. */
	renderers?(tools: PluginTools, environment: Environment, options: SiteOptions): Renderer[];
	/** @internal The classic widgets that `core/legacy-widget` can show, by their `id_base`. */
	widgets?(tools: PluginTools): Record<string, PluginWidget>;
	/** @internal As `entry`, for what holds rich text, links and uploads. It is finished as a component's props are, and nothing gives no key. */
	entryFields?(post: Post, page: ReferencePage): JsonObject | undefined;
}

/**
 * Defines an extension, for the option `extensions`. It teaches the build one WordPress plugin, or one habit of a site.
 * Only `name` is required. A function of it that throws stops the build, and the error names the extension and the
 * entry.
 *
 * It returns the extension as it is, with `entry.extensions[name]` typed in its other functions.
 * @example
 * const readingLevel = defineExtension({
 *   name: 'reading-level',
 *   cacheKey: '1',
 *   source: { meta: ['_reading_level'] },
 *   entry: (_entry, { meta }) => ({ level: meta._reading_level }),
 * });
 * gutenberg({ extensions: [readingLevel] });
 */
export function defineExtension<const Name extends string, Data = undefined>(
	extension: Extension<Name, Data>,
): Extension<Name, Data> {
	return extension;
}
