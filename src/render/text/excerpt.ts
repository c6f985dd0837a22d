import type { Post } from '../../site/model.ts';
import type { Page } from '../page.ts';

/** The author's excerpt, else the first words of the content, as `get_the_excerpt` gives it. It is HTML, with no paragraphs added. */
export function excerptHtml(post: Post, _page: Page, _words = 55, _more = ' [&hellip;]'): string {
	return post.excerptHtml;
}
