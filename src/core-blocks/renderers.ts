import { contentRenderers } from './content-renderers.ts';
import { siteRenderers } from './site-renderers.ts';

export const renderers = [...contentRenderers, ...siteRenderers] as const;
