// The options as users write them, with the comments that editors show. The declarations of a zod schema keep no
// comments, so these types are written out. Each optional one takes `undefined`, for `exactOptionalPropertyTypes`.
import type { Pluggable } from 'unified';
import type { BlockDefinition } from '../../../src/blocks/define-block.ts';
import type { Extension } from '../../../src/extensions/define-extension.ts';
import type { FormatName } from '../../../src/formats/file-types.ts';
import type { Format } from '../../../src/formats/format.ts';
import type { BindingSource, BlockFilter } from '../../../src/references/options.ts';
import type { LabelsOption } from '../../../src/render/labels.ts';
import type { Shortcode } from '../../../src/render/text/options.ts';
import type { ContentAdapter } from '../../../src/site/adapter.ts';
import type { Open } from '../../../src/values/open.ts';
import type { EmbedsConfig, HookConfig, ImagesConfig, SanitizeConfig, StylesConfig } from './content.ts';
import type { PagesConfig, RedirectsConfig } from './pages.ts';
import type { SettingsConfig } from './settings.ts';

/**
 * The options of `gutenberg()` and of `gutenberg.config.ts`. Only `source` is required, in one of the two.
 * Paths of files start at the project's root.
 * @example
 * const options: GutenbergOptions = { source: './export.xml', strict: true };
 */
export type GutenbergOptions = {
	/**
	 * Where the content is: the URL of a live WordPress site, the path of an export (`.xml` or `.xml.gz`), a list, glob or
	 * folder of an export's parts, a folder of `.html` files of block markup, or an adapter from `astro-gutenberg/adapters`.
	 * @example
	 * gutenberg({ source: 'https://cms.example.com' });
	 * @example
	 * gutenberg({ source: ['./posts.xml', './pages.xml'] });
	 */
	source?: string | readonly string[] | URL | Open<ContentAdapter>;
	/**
	 * Which requests a build may make. `'source'` allows only the source's origin. `'none'` allows no request, so the
	 * build uses files and the cache, which has the last sync of a live site.
	 * @default 'all'
	 * @example
	 * gutenberg({ network: 'none' });
	 */
	network?: 'all' | 'source' | 'none' | undefined;
	/**
	 * Makes a warning fail the build. A note does not.
	 * @default false
	 * @example
	 * gutenberg({ strict: true });
	 */
	strict?: boolean | undefined;
	/**
	 * What goes around each page. `'theme'` gives the pages that WordPress shows, with the theme's header and footer.
	 * From an export, that needs a block theme's folder as `theme`.
	 *
	 * Any other value is the path of your own Astro layout. It gets `LayoutProps`, the page's body in its default slot,
	 * and the SEO tags and styles in its `head` slot. Without this option, pages get a plain built-in layout.
	 * @example
	 * gutenberg({ layout: 'theme' });
	 * @example
	 * gutenberg({ layout: './src/layouts/Blog.astro' });
	 */
	layout?: string | undefined;
	/**
	 * Your Astro components for the body of a page, by post type or `archive`. A post type's gets `TemplateProps`, and the
	 * content in its slot. That of `archive` gets the prop `archive`, and in its slot the content of the page that the
	 * list of posts stands on. With `layout: 'theme'`, a template goes between the theme's header and footer.
	 * @default {}
	 * @example
	 * gutenberg({ templates: { post: './src/Post.astro', archive: './src/List.astro' } });
	 */
	templates?: Record<string, string> | undefined;
	/**
	 * Which pages are made, and at which paths. By default every page is where WordPress has it.
	 * `false` makes no pages, feeds or sitemap, so that your own routes can serve the entries at their usual paths.
	 * @default {}
	 * @example
	 * gutenberg({ pages: { base: '/blog/', dates: false } });
	 */
	pages?: PagesConfig | false | undefined;
	/**
	 * WordPress's settings, in place of the source's. An export lacks most of them, and a live site shows some only to an
	 * administrator. Where neither this option nor the source has one, WordPress's default counts.
	 * @default {}
	 * @example
	 * gutenberg({ settings: { timeZone: 'Europe/Paris', postsPerPage: 12 } });
	 */
	settings?: SettingsConfig | undefined;
	/**
	 * Your own redirects, and the hosts to write them for. Old slugs and the rules of plugins need no option.
	 * @default {}
	 * @example
	 * gutenberg({ redirects: { formats: ['netlify'], rules: [{ from: '/prices/', to: '/boat-hire/' }] } });
	 */
	redirects?: RedirectsConfig | undefined;
	/**
	 * The theme that styles the content: the path of its folder, which comes closest to WordPress, or of a `theme.json`.
	 * A child theme's parent must be in the folder beside it. Without this option, a live site has its own theme, and an
	 * export has WordPress's defaults. `false` writes none of WordPress's CSS and no fonts, and leaves the markup as it is.
	 * @example
	 * gutenberg({ theme: './themes/twentytwentyfive' });
	 */
	theme?: string | URL | false | undefined;
	/**
	 * How WordPress's CSS shares a page with your own, such as Tailwind's. By default the theme styles the whole page,
	 * and your reset reaches into the content.
	 * @default {}
	 * @example
	 * gutenberg({ layout: './src/Layout.astro', styles: { scope: 'content' } });
	 */
	styles?: StylesConfig | undefined;
	/**
	 * What `defineBlock` returns, and paths or globs of `block.json` files. Each source of definitions adds to those
	 * before it, field by field: core's, a live site's, the files, and then `defineBlock`.
	 * @default []
	 * @example
	 * gutenberg({
	 *   blocks: ['./plugin/counter/block.json', defineBlock({ name: 'acme/counter', component: './src/Counter.astro' })],
	 * });
	 */
	blocks?: (string | BlockDefinition)[] | undefined;
	/**
	 * Sources of block bindings, by name. Core's and ACF's are built in. From an export, a block that is bound to an
	 * unknown source keeps what it saved, with a warning. The functions run in every build, and one that throws stops it.
	 * @default {}
	 * @example
	 * gutenberg({ bindings: { 'acme/price': ({ args, entry }) => entry && `${entry.meta.price} ${args.currency}` } });
	 */
	bindings?: Record<string, BindingSource> | undefined;
	/**
	 * Block hooks: blocks to insert at every block of another type. A block is not inserted where the anchor or the entry
	 * lists it in `ignoredHookedBlocks`. One with `supports: { multiple: false }` is inserted once, if the entry has none.
	 * @default []
	 * @example
	 * gutenberg({ hooks: [{ block: 'acme/share', anchor: 'core/post-content', position: 'lastChild' }] });
	 */
	hooks?: HookConfig[] | undefined;
	/**
	 * Shows only the blocks that match: a name, a pattern such as `acme/*`, a function, or a list of these. A name also
	 * covers the blocks that exist only inside that block, such as a list's items, and synced patterns need not be named.
	 * Classic content is `core/freeform`.
	 * @example
	 * gutenberg({ include: ['core/*', 'acme/counter'] });
	 */
	include?: string | BlockFilter | (string | BlockFilter)[] | undefined;
	/**
	 * Leaves out the blocks that match, with their inner blocks. It takes what `include` takes, and wins over it.
	 * @example
	 * gutenberg({ exclude: ['jetpack/*', (block) => block.attributes.className === 'print-only'] });
	 */
	exclude?: string | BlockFilter | (string | BlockFilter)[] | undefined;
	/**
	 * Files, folders or globs of ACF's JSON field groups, from a theme's `acf-json` folder or from ACF → Tools → Export.
	 * They give fields their types, in `entry.extensions.acf` and in blocks. An entry's fields are published only if their
	 * group has `show_in_rest`.
	 * @default []
	 * @example
	 * gutenberg({ acf: './acf-json' });
	 */
	acf?: string | string[] | undefined;
	/**
	 * What `defineExtension` returns, for plugins that the build does not know. They run in order, after the built-in ones.
	 * @default []
	 * @example
	 * gutenberg({ extensions: [defineExtension({ name: 'leads', source: { privateTypes: /^acme_lead$/ } })] });
	 */
	extensions?: Extension[] | undefined;
	/**
	 * Your shortcodes by name, which come before the built-in ones. Each is a function that returns HTML, `{ raw }`, or
	 * `{ component }`. A function's HTML is sanitised with the page, and an error in it stops the build. Inside an HTML
	 * attribute only functions run.
	 * @default {}
	 * @example
	 * gutenberg({
	 *   shortcodes: {
	 *     note: ({ content }) => `<aside class="note">${content}</aside>`,
	 *     signup: { component: './src/Signup.tsx', client: 'visible' },
	 *     old_banner: () => null,
	 *   },
	 * });
	 */
	shortcodes?: Record<string, Shortcode> | undefined;
	/**
	 * What becomes of an unknown shortcode that encloses content or is in a shortcode block.
	 * - `'remove'` leaves it out with its content, since it may guard text for members or hold a key.
	 * - `'unwrap'` keeps only the content, for a theme whose shortcodes only lay out text.
	 * - `'keep'` shows all of it as text, as WordPress does without the plugin.
	 * @default 'remove'
	 * @example
	 * gutenberg({ unknownShortcodes: 'unwrap' });
	 */
	unknownShortcodes?: 'remove' | 'unwrap' | 'keep' | undefined;
	/**
	 * Translations of the words that blocks and the built-in layout add, by their English text, which your editor suggests.
	 * A label is text, never HTML. `%s` is the next value, `%1$s` the first, and `%%` a percent sign. A label with a count
	 * may have plural forms. An unknown label, or one with more placeholders than its original, is an error.
	 * @default {}
	 * @example
	 * gutenberg({ labels: { 'Read more': 'Weiterlesen', '%s comments': { one: '%s Kommentar', other: '%s Kommentare' } } });
	 */
	labels?: LabelsOption | undefined;
	/**
	 * `'placeholder'` shows a local picture for every author and commenter. `'gravatar'` shows their own, and so publishes
	 * a hash of each one's email address.
	 * @default 'placeholder'
	 * @example
	 * gutenberg({ avatars: 'gravatar' });
	 */
	avatars?: 'placeholder' | 'gravatar' | undefined;
	/**
	 * Encodes each image in several widths, copies the uploads that content links to, and serves both from `/_gutenberg/`.
	 * `false` leaves WordPress's markup and URLs as they are, and gives embeds no posters.
	 * @default true
	 * @example
	 * gutenberg({ images: { uploads: './wp-content/uploads', format: 'avif' } });
	 */
	images?: ImagesConfig | boolean | undefined;
	/**
	 * Turns embeds into click-to-load players, quotations and link cards, which contact no third party until the reader
	 * asks. `false` gives the provider's own code, whose script then needs its host in `sanitize.trustedHosts`.
	 * @default true
	 * @example
	 * gutenberg({ embeds: { clickToLoad: 'all' } });
	 */
	embeds?: EmbedsConfig | boolean | undefined;
	/**
	 * Removes scripts, event handlers and script URLs from content, and reports what it removed. With `false`, anyone who
	 * can save such markup in WordPress can run script on your site. Readers' comments are always sanitised.
	 * @default true
	 * @example
	 * gutenberg({ sanitize: { trustedHosts: ['js.stripe.com'] } });
	 */
	sanitize?: SanitizeConfig | boolean | undefined;
	/**
	 * Rehype plugins, each imported, or as `[plugin, options]`. They run on each entry after every built-in pass, and what
	 * they add is not sanitised. `file.path` is the page's path, `file.data.entry` its entry, and `file.message()` goes
	 * into the report. A plugin must keep the comments that start with `gutenberg`, which hold the places of components.
	 *
	 * With a plugin here, every entry is rendered in every build. To keep the cache, put it in an extension with a `cacheKey`.
	 * @default []
	 * @example
	 * import rehypeSlug from 'rehype-slug';
	 *
	 * gutenberg({ rehypePlugins: [[rehypeSlug, { prefix: 'post-' }]] });
	 */
	rehypePlugins?: Pluggable[] | undefined;
	/**
	 * Gives each heading of an entry the id that Astro's Markdown would, for a table of contents. `entry.headings` has it
	 * as `slug`. An anchor from the editor stays. A component for `core/heading` gets it as `attributes.anchor`.
	 * @default false
	 * @example
	 * gutenberg({ headingIds: true });
	 */
	headingIds?: boolean | undefined;
	/**
	 * Where forms and comments are sent, since a static page cannot take them. `'wordpress'` sends Contact Form 7's forms
	 * and comments to the source, which visitors must be able to reach on another host than the new site's. `{ action }`
	 * sends forms to a service. With `false`, each form that would send nothing gets a warning.
	 * @default false
	 * @example
	 * gutenberg({ forms: 'wordpress' });
	 */
	forms?: FormsConfig | 'wordpress' | false | undefined;
	/**
	 * Further outputs of each entry. `'markdown'`, `'json'` and `'text'` write `index.md`, `index.json` and `index.txt`
	 * beside its page, and `'jsonld'` goes into the page's head. `defineFormat` makes one of your own.
	 * @default []
	 * @example
	 * gutenberg({ formats: ['markdown', 'jsonld'] });
	 */
	formats?: (FormatName | Open<Pick<Format, 'name' | 'root'>>)[] | undefined;
	/**
	 * Adds a route that shows drafts, for WordPress's Preview button. It needs an Astro adapter, a live site with
	 * credentials, the plugin from `astro-gutenberg plugin`, and the same `WORDPRESS_PREVIEW_SECRET` on both sides.
	 * @default false
	 * @example
	 * gutenberg({ source: 'https://cms.example.com', preview: true });
	 */
	preview?: PreviewConfig | boolean | undefined;
	/**
	 * Builds one part of the site: `'2/8'` is the second of eight. A page's path decides its part, so a page stays with one
	 * machine and its cache. Every part reads the whole source. Copy the parts into one folder to get the whole build.
	 * @example
	 * gutenberg({ shard: '2/8' });
	 */
	shard?: string | undefined;
};

type FormsConfig = {
	/**
	 * The address that takes the forms: a service's URL, or a path on the new site, which gets no `base`. The browser posts
	 * the form's fields there, with `form-name` and `form-page` added.
	 * @example
	 * gutenberg({ forms: { action: 'https://forms.example/f/abc' } });
	 */
	action: string;
};

type PreviewConfig = {
	/**
	 * The origin of the server that shows previews, if that is not Astro's `site`. It is written into the WordPress plugin,
	 * so run `astro-gutenberg plugin` again after a change.
	 * @example
	 * gutenberg({ preview: { site: 'http://localhost:4321' } });
	 */
	site?: string | undefined;
	/**
	 * How long a preview link works, from 1 to 43,200 (30 days). Whoever has the link sees that entry until then, with no
	 * login. It is written into the WordPress plugin, so run `astro-gutenberg plugin` again after a change.
	 * @default 60
	 * @example
	 * gutenberg({ preview: { minutes: 15 } });
	 */
	minutes?: number | undefined;
};
