import { type HtmlElement, parseMarkupElement } from '../html/html-element.ts';
import { editTags } from '../html/tag.ts';
import type { BlockPage } from '../render/page.ts';
import type { Post } from '../site/model.ts';
import { pagedPath } from '../site/request.ts';
import { own } from '../values/json.ts';
import { splice } from '../values/splice.ts';

/** A sync writes a link to a loop's page as `?query-3-page=2`, and one to its first page perhaps as `?`. */
const LINK = /href="\?(query(?:-\d+)?)-page=/;

function loopsIn(html: string): HtmlElement[] {
	return parseMarkupElement(html).selectAll('.wp-block-query:not(.wp-block-query *)');
}

/**
 * Finished HTML with each paged query loop on the page that is being built, and its links leading to the others.
 * `partOf` takes from a whole entry's HTML the part that `html` is.
 */
export function withListPages(html: string, owner: Post, page: BlockPage, partOf: (whole: string) => string): string {
	if (!LINK.test(html)) return html;
	const edits = loopsIn(html).flatMap(({ start, end }, index) => {
		const first = html.slice(start, end);
		const key = LINK.exec(first)?.[1];
		if (key === undefined) return [];
		const later = own(page.site.rendering(owner.id)?.lists ?? {}, key) ?? [];
		const current = page.is(`post:${owner.id}`) ? page.loops.paginate(key, later.length + 1).current : 1;
		const shown = current > 1 ? loopsIn(partOf(later[current - 2] ?? ''))[index]?.outerHtml : undefined;
		const text = editTags(shown ?? first, (tag) => {
			const href = tag.get('href');
			if (!href?.startsWith('?')) return;
			const number = Number(new URLSearchParams(href).get(`${key}-page`) ?? 1);
			const exists = number <= later.length + 1;
			tag.set('href', exists ? page.site.url(pagedPath(owner.path, number, key)) : undefined);
		});
		return { start, end, text };
	});
	return splice(html, edits);
}
