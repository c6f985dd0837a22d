import { splitPages } from '../render/text/split-pages.ts';
import type { PageState } from './page-state.ts';

const SAVED_ID = /<[a-z][^<>]*?\sid=(?:"([^"<>]+)"|'([^'<>]+)')/gi;

/**
 * The ids that a new one for a heading must not repeat, besides those in this markup: an author's own anchor wins on any page
 * of the entry. There are none, and so no new ids, unless the markup is an entry's content on its own page, since a list or a
 * layout could repeat any of them.
 */
export function idsAround(markup: string, page: PageState, earlierSlugs: readonly string[] = []): string[] | undefined {
	const { post, site } = page;
	if (!post) return undefined;
	const whole = site.content(post.id);
	if ((markup !== whole && !splitPages(whole).includes(markup)) || !page.is(`post:${post.id}`)) return undefined;
	const saved = Array.from(whole.matchAll(SAVED_ID), ([, double, single]) => double ?? single ?? '');
	return [...saved, ...earlierSlugs];
}
