import type { ShownAs } from '../src/values/shown-as.ts';
import type { GutenbergOptions } from './options/types/options.ts';

export { defineBlock } from '../src/blocks/define-block.ts';
export { defineExtension } from '../src/extensions/define-extension.ts';
export { defineFormat } from '../src/formats/format.ts';

/**
 * Types the default export of `gutenberg.config.ts`, which takes the options of `gutenberg()`. A server can import this
 * file, so with an Astro adapter it is the place for options that hold functions.
 * @example
 * // gutenberg.config.ts
 * import { defineConfig } from 'astro-gutenberg/config';
 *
 * export default defineConfig({ source: './export.xml', strict: true });
 */
export function defineConfig<const Options extends GutenbergOptions>(
	options: ShownAs<Options, GutenbergOptions>,
): Options {
	return options as Options;
}
