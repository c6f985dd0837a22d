// The types of `astro-gutenberg/components`. An editor shows no comment of an .astro file, nor of a re-export.
import type BlocksComponent from './Blocks.astro';
import type ContentComponent from './Content.astro';
import type ImageComponent from './Image.astro';
import type TemplatePartComponent from './TemplatePart.astro';
import type ThemeLayoutComponent from './ThemeLayout.astro';

/**
 * Renders any block markup as an entry's content would be, with its styles and islands.
 * @example
 * ```astro
 * <Blocks markup="<!-- wp:navigation /-->" />
 * ```
 */
export declare const Blocks: typeof BlocksComponent;

/**
 * Shows an entry's content in a `div.wp-block-post-content`, with its styles and islands. It wants the page's full width.
 * @example
 * ```astro
 * ---
 * const about = await getEntry({ slug: 'about' });
 * ---
 * {about && <Content entry={about} />}
 * ```
 */
export declare const Content: typeof ContentComponent;

/**
 * An optimised `<img>` of one of WordPress's images, with `srcset`, `width` and `height`. It takes the other attributes
 * of an `<img>` too. `alt` is WordPress's unless you give one, and the default of `sizes` is `100vw`.
 * @example
 * ```astro
 * <Image src={entry.featuredImage} sizes="(min-width: 40em) 50vw, 100vw" />
 * ```
 */
export declare const Image: typeof ImageComponent;

/**
 * One of the theme's template parts with its CSS, for a layout or a page of your own. It works under any `layout`.
 * @example
 * ```astro
 * <TemplatePart slug="header" />
 * ```
 */
export declare const TemplatePart: typeof TemplatePartComponent;

/**
 * A whole page, with your content between the theme's header and footer. It works under any `layout`. A tag in its `head`
 * slot takes the place of the page's own. The classes `alignwide` and `alignfull` widen an element, as they do a block.
 * @example
 * ```astro
 * <ThemeLayout title="Contact">
 *   <meta slot="head" name="description" content="How to reach us" />
 *   <h1>Contact</h1>
 * </ThemeLayout>
 * ```
 */
export declare const ThemeLayout: typeof ThemeLayoutComponent;
