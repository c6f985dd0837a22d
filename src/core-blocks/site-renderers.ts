import type { Renderer } from '../render/renderer.ts';

/** The blocks that show the site's entries, terms, authors and comments. */
export const siteRenderers: Renderer[] = [];
