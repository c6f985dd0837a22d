import type { z } from 'zod';
import type { AnyBlock } from '../../../src/blocks/block.ts';
import type { HookPosition } from '../../../src/blocks/block-type.ts';
import type { IslandOptions } from '../../../src/blocks/component-options.ts';
import type { Matcher } from '../../../src/optimize/embeds/options.ts';
import type { Post } from '../../../src/site/model.ts';

export type StylesConfig = {
	/**
	 * `'content'` keeps WordPress's CSS inside `<Content>`, `<Blocks>`, `<TemplatePart>` and the loader's `render()`, and
	 * keeps your reset, fonts and colours out of them. It cannot be used with `layout: 'theme'`, nor with the top-level
	 * `theme: false`.
	 * @default 'page'
	 * @example
	 * gutenberg({ layout: './src/Layout.astro', styles: { scope: 'content' } });
	 */
	scope?: 'page' | 'content' | undefined;
	/**
	 * The cascade layer that all of WordPress's CSS goes in. Your CSS then wins if it is in no layer or in a later one.
	 * Beside Tailwind, the layer goes above the reset and below `components` and `utilities`. Otherwise it comes last,
	 * unless your CSS declares the order.
	 * @example
	 * gutenberg({ styles: { layer: 'wordpress' } });
	 */
	layer?: string | undefined;
	/**
	 * With `false`, fonts, text sizes and colours are your page's, and no font of the theme is copied. Blocks keep their
	 * widths, spacing and borders, and what an author picked for one block. It cannot be used with `layout: 'theme'`.
	 * @default true
	 * @example
	 * gutenberg({ styles: { scope: 'content', theme: false } });
	 */
	theme?: boolean | undefined;
};

export type HookConfig = {
	/**
	 * The name of the block to insert.
	 * @example
	 * gutenberg({ hooks: [{ block: 'acme/share', anchor: 'core/post-content', position: 'lastChild' }] });
	 */
	block: string;
	/**
	 * The name of the block to insert it at. `core/post-content` is an entry's whole content, `core/block` a synced
	 * pattern's, and `core/navigation` a menu's.
	 * @example
	 * gutenberg({ hooks: [{ block: 'acme/credit', anchor: 'core/image', position: 'after' }] });
	 */
	anchor: string;
	/**
	 * Where it goes, beside the anchor or inside it. As in WordPress, an anchor with no inner blocks gets no child.
	 * @example
	 * gutenberg({ hooks: [{ block: 'acme/notice', anchor: 'core/post-content', position: 'firstChild' }] });
	 */
	position: HookPosition;
	/**
	 * The attributes of the inserted block, as JSON.
	 * @example
	 * gutenberg({
	 *   hooks: [{ block: 'core/latest-posts', anchor: 'core/post-content', position: 'lastChild', attributes: { postsToShow: 3 } }],
	 * });
	 */
	attributes?: Record<string, z.core.util.JSONType> | undefined;
	/**
	 * The saved HTML of the inserted block. A dynamic block, or one with a component, needs none.
	 * @example
	 * gutenberg({
	 *   hooks: [{ block: 'core/separator', anchor: 'core/heading', position: 'before', html: '<hr class="wp-block-separator">' }],
	 * });
	 */
	html?: string | undefined;
	/**
	 * Says whether to insert the block at this anchor. `anchor` is undefined where it is the whole content, and `entry` is
	 * the one that the content belongs to.
	 * @example
	 * gutenberg({
	 *   hooks: [
	 *     { block: 'acme/share', anchor: 'core/post-content', position: 'lastChild', when: (_, entry) => entry?.type === 'post' },
	 *   ],
	 * });
	 */
	when?: ((anchor: AnyBlock | undefined, entry: Post | undefined) => boolean) | undefined;
};

export type ImagesConfig = {
	/**
	 * The path of a copy of `wp-content/uploads`, which is read before the site is asked. A file that it lacks is fetched.
	 * So is one in a folder that a shop or form plugin guards, such as `woocommerce_uploads`.
	 * @example
	 * gutenberg({ images: { uploads: './wp-content/uploads' } });
	 */
	uploads?: string | undefined;
	/**
	 * The format that images are encoded in. AVIF is slower to encode. Only one is written, because a `<picture>` around an
	 * image would break the block styles that select it as a child.
	 * @default 'webp'
	 * @example
	 * gutenberg({ images: { format: 'avif' } });
	 */
	format?: 'webp' | 'avif' | undefined;
	/**
	 * The steps of `srcset` in pixels, each at most 16,383. An image gets those up to twice the width at which it is drawn,
	 * and is never enlarged.
	 * @default [240, 480, 800, 1200, 1600, 2048]
	 * @example
	 * gutenberg({ images: { widths: [480, 960, 1920] } });
	 */
	widths?: number[] | undefined;
	/**
	 * The encoder's quality, from 1 to 100.
	 * @default 80 for WebP, and 50 for AVIF
	 * @example
	 * gutenberg({ images: { quality: 70 } });
	 */
	quality?: number | undefined;
	/**
	 * The size of the largest image file, in bytes. A larger one keeps its URL on WordPress, with a warning.
	 * @default 50_000_000
	 * @example
	 * gutenberg({ images: { maxBytes: 80_000_000 } });
	 */
	maxBytes?: number | undefined;
	/**
	 * The most pixels in an image, counting every frame. One with more keeps its URL on WordPress, with a warning.
	 * @default 120_000_000
	 * @example
	 * gutenberg({ images: { maxPixels: 200_000_000 } });
	 */
	maxPixels?: number | undefined;
	/**
	 * The size of the largest linked file that is no image, such as a video or a PDF, in bytes. A larger one keeps its URL
	 * on WordPress, with a warning.
	 * @default 100_000_000
	 * @example
	 * gutenberg({ images: { maxFileBytes: 25_000_000 } });
	 */
	maxFileBytes?: number | undefined;
};

export type EmbedsConfig = {
	/**
	 * Your components for the URLs of a provider. They come before the built-in providers.
	 * @default []
	 * @example
	 * gutenberg({
	 *   embeds: { providers: [{ name: 'peertube', match: /^https:\/\/tube\.example\//, component: './src/Tube.astro' }] },
	 * });
	 */
	providers?: ProviderConfig[] | undefined;
	/**
	 * Which pasted `<iframe>`s wait for a click. With `'known'`, only those of known providers do, and any other loads with
	 * the page. With `'all'`, every one does, except those of a trusted host or block and those in a component's props.
	 * @default 'known'
	 * @example
	 * gutenberg({ embeds: { clickToLoad: 'all' } });
	 */
	clickToLoad?: 'known' | 'all' | undefined;
};

interface ProviderConfig extends IslandOptions {
	/**
	 * A name in lower case. With that of a built-in provider and no `match`, the component replaces that provider's markup.
	 * @example
	 * gutenberg({ embeds: { providers: [{ name: 'youtube', component: './src/YouTube.astro' }] } });
	 */
	name: string;
	/**
	 * Which URLs are the provider's, those of pasted frames too: a RegExp, or a function that gets a `URL` and returns `true`,
	 * an object or nothing. The named groups or the object become the component's `params`. A new provider needs one.
	 * @example
	 * gutenberg({
	 *   embeds: {
	 *     providers: [{ name: 'peertube', match: /^https:\/\/tube\.example\/w\/(?<id>\w+)/, component: './src/Tube.astro' }],
	 *   },
	 * });
	 */
	match?: RegExp | Matcher | undefined;
	/**
	 * The URL of the provider's oEmbed endpoint, which gives the component its `title` and `poster`.
	 * @example
	 * gutenberg({
	 *   embeds: {
	 *     providers: [
	 *       {
	 *         name: 'peertube',
	 *         match: (url) => url.hostname === 'tube.example',
	 *         oembed: 'https://tube.example/services/oembed',
	 *         component: './src/Tube.astro',
	 *       },
	 *     ],
	 *   },
	 * });
	 */
	oembed?: string | undefined;
	/**
	 * The path of the component, or a package's export. It gets `EmbedProps`, and a plain link as its children.
	 * @example
	 * gutenberg({ embeds: { providers: [{ name: 'vimeo', component: './src/Vimeo.astro' }] } });
	 */
	component: string;
}

export type SanitizeConfig = {
	/**
	 * The block types whose own HTML and props stay as they were saved. Their inner blocks are judged by their own types.
	 * Anyone who can save such a block in WordPress can run script on your site.
	 * @default []
	 * @example
	 * gutenberg({ sanitize: { trustedBlocks: ['core/html', 'acme/*'] } });
	 */
	trustedBlocks?: string[] | undefined;
	/**
	 * The hosts whose script files, stylesheets and frames stay, with no scheme or path. Inline scripts are still removed.
	 * @default []
	 * @example
	 * gutenberg({ sanitize: { trustedHosts: ['js.stripe.com', '*.example.com'] } });
	 */
	trustedHosts?: string[] | undefined;
};
