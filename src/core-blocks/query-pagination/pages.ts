import { decodeHTML } from 'entities';
import type { Diagnostic } from '../../errors/diagnostic.ts';
import { element, escapeHtml } from '../../html/write.ts';
import { label } from '../../render/labels.ts';
import { wrapperAttributes } from '../../render/supports/wrapper.ts';
import { pagedPath } from '../../site/request.ts';
import { LOOP_FRAGMENT } from '../query/anchor.ts';
import { loopOf } from '../query/loop.ts';
import { type BlockScope, defineCoreBlock, textOf } from '../shared/index.ts';
import { archiveOf } from '../shared/summaries.ts';
import { IS_SHORTENED, type PageNumbers } from './long-list.ts';

export type Direction = 'previous' | 'next';

const FIRST_PAGE_ONLY: Diagnostic = {
	code: 'left-out-block',
	subject: 'core/query-pagination',
	message: "A query loop outside an entry's content shows only its first page.",
	hint: 'Move the loop into a page in WordPress, or page the entries with getStaticPaths.',
};

const SHORTENED: Diagnostic = {
	code: 'left-out-block',
	subject: 'core/query-pagination in a template',
	message:
		'A query loop in a template lacks some of its later pages, since each page with that template would need its own.',
	hint: 'In the site editor, limit the pages of that loop, or link to the posts page in place of its pagination.',
};

/** Declares the loop's later pages, so that they are built. Only pagination blocks call this, so other loops get none. */
function pagesOf(scope: BlockScope): { currentPage: number; totalPages: number; urlOf(number: number): string } {
	const loop = loopOf(scope);
	const { page } = scope;
	const archive = loop.isMain ? archiveOf(page) : undefined;
	if (archive) return { ...loop, urlOf: (number) => page.site.url(pagedPath(archive.path, number, 'page')) };
	// Loose markup has no route of its own to put later pages under.
	const most = loop.totalPages === 1 ? 1 : page.frame ? page.frame.maxListPages + 1 : page.post?.path ? Infinity : 1;
	const totalPages = Math.min(loop.totalPages, most);
	if (totalPages < loop.totalPages) page.report(page.frame ? SHORTENED : FIRST_PAGE_ONLY);
	const { urlOf } = scope.page.loops.paginate(loop.key, totalPages);
	const fragment = String(scope.context[LOOP_FRAGMENT] ?? '');
	return { currentPage: loop.currentPage, totalPages, urlOf: (number) => urlOf(number) + fragment };
}

/** The `data` of the blocks that list a loop's pages. `reach` is how many on each side of the current one are listed. */
export function pageNumbers(scope: BlockScope, reach: number): PageNumbers {
	const { currentPage, totalPages, urlOf } = pagesOf(scope);
	const first = Math.max(1, currentPage - reach);
	const near = Array.from(
		{ length: Math.min(totalPages, currentPage + reach) - first + 1 },
		(_, index) => first + index,
	);
	const pages = [...new Set([1, ...near, totalPages])].map((number) => ({ number, url: urlOf(number) }));
	return { currentPage, pages };
}

/** A loop with up to this many pages has them all in its pagination's data. */
const MOST_LISTED = 30;
const NEAR = 4;

/** The `data` of the pagination block, which `withAllPages` completes for a long loop. */
export function paginationData(scope: BlockScope): PageNumbers {
	if (pagesOf(scope).totalPages <= MOST_LISTED) return pageNumbers(scope, MOST_LISTED);
	return Object.assign(pageNumbers(scope, NEAR), { [IS_SHORTENED]: true });
}

const ARROWS = new Map<unknown, Record<Direction, string>>([
	['arrow', { previous: '←', next: '→' }],
	['chevron', { previous: '«', next: '»' }],
]);

/** The arrow of a link to the previous or next thing, in the style that the block names. */
export function arrowHtml(style: unknown, direction: Direction, className: string): string {
	const arrow = ARROWS.get(style)?.[direction];
	return arrow ? element('span', { class: `${className} is-arrow-${style}`, 'aria-hidden': 'true' }, arrow) : '';
}

/** The block that links to a loop's previous or next page. */
export function pageLinkBlock<const Way extends Direction>(direction: Way) {
	const isNext = direction === 'next';
	return defineCoreBlock({
		name: `core/query-pagination-${direction}`,
		mayAddPages: true,
		recover: { isLoop: true },
		data(scope) {
			const { currentPage, totalPages, urlOf } = pagesOf(scope);
			const number = currentPage + (isNext ? 1 : -1);
			const text = textOf(scope, 'label') || label(scope.page.options, isNext ? 'Next Page' : 'Previous Page');
			return number >= 1 && number <= totalPages ? { url: urlOf(number), label: text } : null;
		},
		render(scope, link) {
			const { paginationArrow, showLabel = true } = scope.context;
			const arrow = arrowHtml(paginationArrow, direction, `wp-block-query-pagination-${direction}-arrow`);
			// The editor saves the label with its ampersands escaped, and WordPress does not escape them twice.
			const name = decodeHTML(link.label);
			const text = showLabel ? escapeHtml(name) : '';
			const attributes = { href: link.url, ...wrapperAttributes(scope), 'aria-label': !showLabel && name };
			return element('a', attributes, isNext ? text + arrow : arrow + text);
		},
	});
}
