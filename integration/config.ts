import type { GutenbergOptions } from './options/schema.ts';

export { defineBlock } from '../src/blocks/define-block.ts';
export { defineExtension } from '../src/extensions/define-extension.ts';
export { defineFormat } from '../src/formats/format.ts';

/** Types the default export of `gutenberg.config.ts`. */
export function defineConfig<const Options extends GutenbergOptions>(options: Options): Options {
	return options;
}
