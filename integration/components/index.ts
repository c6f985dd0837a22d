// declarations.d.ts has their types and comments.
export { default as Blocks } from './Blocks.astro';
export { default as Content } from './Content.astro';
export { default as Image } from './Image.astro';
export { default as TemplatePart } from './TemplatePart.astro';
export { default as ThemeLayout } from './ThemeLayout.astro';
