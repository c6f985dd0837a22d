export type { Block, BlockProps } from '../src/block-api/index.ts';
export { defineBlock } from '../src/blocks/define-block.ts';
export { defineExtension, type Extension } from '../src/extensions/define-extension.ts';
export type { Archive, Entry, EntrySummary } from '../src/extensions/views.ts';
export type { EmbedProps } from '../src/optimize/embeds/options.ts';
export type { BindingSource, BlockFilter } from '../src/references/options.ts';
export { gutenberg as default } from './astro/integration.ts';
export type { GutenbergOptions } from './options/types/options.ts';
export type { LayoutProps, TemplateProps } from './publish/types.ts';
