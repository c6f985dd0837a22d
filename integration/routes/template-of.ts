import { templates } from 'virtual:astro-gutenberg/templates';
import type { PageView } from '../publish/types.ts';

/** The user's template for a page, if there is one. */
export function templateOf(page: PageView): ReturnType<typeof templates.get> {
	return templates.get(page.kind === 'entry' ? `type:${page.entry.type}` : page.kind);
}
