// A query gets no `Astro.url`, so in an incremental build the async context says which page it is for.
import type { MiddlewareHandler } from 'astro';
import { askingAs, askingPage } from '../runtime/current-asker.ts';

/** After a rewrite, it is still the first page that is written. */
export const onRequest: MiddlewareHandler = ({ url }, next) => askingAs({ page: askingPage() ?? url.pathname }, next);
