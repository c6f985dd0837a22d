import { type HtmlElement, parseMarkupElement } from '../html/html-element.ts';
import { editTags, findTag } from '../html/tag.ts';
import type { BlockPage } from '../render/page.ts';
import { hasQueryLinks, isPageParameter, listKeyOf, MAIN_LIST, numbersIn, queryOf } from '../site/list-links.ts';
import type { Post } from '../site/model.ts';
import { pagedPath } from '../site/request.ts';
import { remembered } from '../values/collections.ts';
import { own } from '../values/json.ts';
import { splice } from '../values/splice.ts';

/** A sync writes a link to a loop's page as `?query-3-page=2`, and one to its first page perhaps as `?`. */
const LINK = /href="\?(query(?:-\d+)?)-page=/;
/** A list that counts items and not pages is not followed. */
const OFFSET = /offset|start|skip/i;

function loopsIn(html: string): HtmlElement[] {
	return parseMarkupElement(html).selectAll('.wp-block-query:not(.wp-block-query *)');
}

/** Declares the pages of a loop, of which `later` has all the entry's HTML from the second on. */
function pagesOf(key: string, owner: Post, page: BlockPage) {
	const later = own(page.site.rendering(owner.id)?.lists ?? {}, key) ?? [];
	return {
		later,
		current: page.is(`post:${owner.id}`) ? page.loops.paginate(key, later.length + 1).current : 1,
		urlOf: (number: number): string | undefined =>
			number <= later.length + 1 ? page.site.url(pagedPath(owner.path, number, key)) : undefined,
	};
}

function reportLostPage(owner: Post, page: BlockPage): void {
	page.report({
		code: 'dead-link',
		subject: `later pages of ${owner.path}`,
		message: `A plugin's list in ${owner.path} links to later pages that could not be read from WordPress, so those links lead nowhere.`,
		hint: 'Have the plugin show all items on one page, or use a query loop in its place.',
	});
}

/** Where a plugin's list starts: the place of the first top-level element whose words differ on its second page. */
function startOfList(first: string, second: string): number {
	const others = parseMarkupElement(second).children;
	return parseMarkupElement(first).children.findIndex(({ text }, index) => text !== others[index]?.text);
}

/** A plugin's list is paged as core's loop is, but no class marks it. Its later page is all of the HTML that WordPress gave for that. */
function withPluginLists(html: string, owner: Post, page: BlockPage, partOf: (whole: string) => string): string {
	const ofCore = loopsIn(html).map(({ outerHtml }) => LINK.exec(outerHtml)?.[1]);
	const links = parseMarkupElement(html).selectAll('a[href^="?"]');
	const linked = links.flatMap((link) => numbersIn(queryOf(link.attribute('href'))).map(([name]) => listKeyOf(name)));
	const lists = Object.keys(page.site.rendering(owner.id)?.lists ?? {})
		.filter((key) => !ofCore.includes(key) && linked.includes(key))
		.map((key) => ({ key, ...pagesOf(key, owner, page) }));
	const open = lists.find(({ current }) => current > 1);
	const shown = open ? partOf(open.later[open.current - 2] ?? html) : html;
	const inCore = loopsIn(shown);
	const { children } = parseMarkupElement(shown);
	// The id of each list's start, which its links lead to. WordPress's own pages keep their addresses.
	const ids = new Map<number, string>();
	const fragments = new Map<string, string>();
	for (const { key, later } of lists) {
		const start = key === MAIN_LIST ? undefined : children[startOfList(html, partOf(later[0] ?? html))];
		if (!start) continue;
		const id = remembered(ids, start.start, () => start.attribute('id') || page.loops.anchor(key));
		fragments.set(key, `#${encodeURIComponent(id)}`);
	}
	return editTags(shown, (tag) => {
		if (ids.has(tag.start)) tag.set('id', ids.get(tag.start));
		const href = tag.get('href');
		if (!href?.startsWith('?')) return;
		const query = queryOf(href);
		const numbers = numbersIn(query);
		// Each link repeats the page that WordPress was asked for, beside its own.
		if (inCore.some(({ start, end }) => start <= tag.start && tag.start < end)) {
			for (const [name] of numbers) if (listKeyOf(name) === open?.key) query.delete(name);
			if (open) tag.set('href', `?${query}`);
			return;
		}
		const numberOf = (key: string): number | undefined => numbers.find(([name]) => listKeyOf(name) === key)?.[1];
		const list = lists.find((it) => it !== open && numberOf(it.key) !== undefined) ?? open;
		const url = list?.urlOf(numberOf(list.key) ?? 1);
		if (list) tag.set('href', url && url + (/#.*/s.exec(href)?.[0] ?? fragments.get(list.key) ?? ''));
		const isPager = numbers.some(([name, number]) => number > 1 && (isPageParameter(name) || OFFSET.test(name)));
		if (list ? !url : isPager) reportLostPage(owner, page);
	});
}

/**
 * Finished HTML with each paged query loop on the page that is being built, and its links leading to the others.
 * `partOf` takes from a whole entry's HTML the part that `html` is.
 */
export function withListPages(given: string, owner: Post, page: BlockPage, partOf: (whole: string) => string): string {
	if (!hasQueryLinks(given)) return given;
	const html = withPluginLists(given, owner, page, partOf);
	const edits = loopsIn(html).flatMap(({ start, end }, index) => {
		const first = html.slice(start, end);
		const key = LINK.exec(first)?.[1];
		if (key === undefined) return [];
		const { later, current, urlOf } = pagesOf(key, owner, page);
		const shown = current > 1 ? loopsIn(partOf(later[current - 2] ?? ''))[index]?.outerHtml : undefined;
		const id = findTag(first)?.get('id') || page.loops.anchor(key);
		const text = editTags(shown ?? first, (tag) => {
			if (tag.start === 0) tag.set('id', id);
			const href = tag.get('href');
			if (!href?.startsWith('?')) return;
			const number = Number(new URLSearchParams(href).get(`${key}-page`) ?? 1);
			const url = urlOf(number);
			tag.set('href', url && `${url}#${encodeURIComponent(id)}`);
		});
		return { start, end, text };
	});
	return splice(html, edits);
}
