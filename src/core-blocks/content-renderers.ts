import type { Renderer } from '../render/renderer.ts';

/** The blocks that an author writes content and navigation with. */
export const contentRenderers: Renderer[] = [];
