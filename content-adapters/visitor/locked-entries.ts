/** WordPress lists entries that have a password, by title. They must reach no output. */
import type { HtmlElement } from '../../src/html/html-element.ts';
import { parseMarkupElement } from '../../src/html/html-tree.ts';
import type { SourceSite } from '../../src/site/source.ts';
import { lazy } from '../../src/values/collections.ts';
import { ignoreClosed } from '../live/answer.ts';
import { flat, httpUrl, text } from '../live/values.ts';
import type { Api } from '../rest/api.ts';
import { readList } from '../rest/lists.ts';
import { withoutLocked } from '../rest/passwords.ts';
import type { RestType } from '../rest/types.ts';

const LISTS_ENTRIES = /wp-block-(?:latest-(?:posts|comments)|pages-list|post-navigation-link)/;
/** The link to its entry that each item of those lists has. */
const ITEM_LINK = /^wp-block-(?:latest-posts__post-title|latest-comments__comment-link|pages-list__item__link)$/;

const HAS_MENU = /wp-block-(?:navigation-(?:item|link)|breadcrumbs)|menu-item|page_item/;
/** An item of a navigation block, a classic menu or `wp_list_pages`. */
const MENU_ITEM = /^(?:wp-block-navigation-(?:item|link)|menu-item|page_item)$/;

/** The HTML without the elements that `choose` gives for any of its elements. */
function without(html: string, choose: (element: HtmlElement) => HtmlElement[]): string {
	const chosen = parseMarkupElement(html).descendants.flatMap(choose);
	let kept = '';
	let cursor = 0;
	for (const { start, end } of chosen.sort((a, b) => a.start - b.start)) {
		if (start < cursor) continue;
		kept += html.slice(cursor, start);
		cursor = end;
	}
	return kept + html.slice(cursor);
}

/** A query loop marks them with a class. */
export function withoutLockedEntries(html: string): string {
	if (!html.includes('post-password-required')) return html;
	return without(html, (element) => (element.classes.includes('post-password-required') ? [element] : []));
}

/** The list item around a link. Where it has a list of child pages, which stay, it is all else that it holds. */
function itemOf(link: HtmlElement): HtmlElement[] {
	let item = link;
	while (item.tag !== 'li' && item.parent) item = item.parent;
	if (item.tag !== 'li') return [link];
	return item.classes.includes('has-child') ? item.children.filter(({ tag }) => tag !== 'ul') : [item];
}

/** Other lists do not, so an item stays only if it leads to one of the `published` links. */
export function withoutUnpublishedItems(html: string, published: ReadonlySet<string | undefined>): string {
	if (!LISTS_ENTRIES.test(html)) return html;
	return without(html, (element) => {
		const { href, rel } = element.attributes;
		// A comment's link may lead to a later page of comments.
		const target = href?.replace(/#.*|comment-page-\d+\/?(?:#.*)?$|[?&]cpage=\d+(?:#.*)?$/, '');
		if (target === undefined || published.has(target) || published.has(target.replace(/\/$/, ''))) return [];
		if (element.classes.some((name) => ITEM_LINK.test(name))) return itemOf(element);
		return rel && element.parent?.classes.includes('wp-block-post-navigation-link') ? [element] : [];
	});
}

function isMenuItem(item: HtmlElement): boolean {
	return item.matches('.wp-block-breadcrumbs > * > li') || item.classes.some((name) => MENU_ITEM.test(name));
}

/** The same for each way to write a link to one entry. */
function targetOf(link: string | undefined, home: URL): string | undefined {
	const url = httpUrl(link, home);
	if (link?.startsWith('#') || url?.host.replace(/^www\./, '') !== home.host.replace(/^www\./, '')) return undefined;
	const id = url.searchParams.get('p') ?? url.searchParams.get('page_id');
	return id ?? (url.pathname.replace(/\/$/, '') + url.search).toLowerCase();
}

/** A function that removes from menus the items that lead to an entry with a password, each with its submenu. */
export function createMenuFilter(
	api: Api,
	types: readonly RestType[],
	{ settings, entries, terms = [] }: SourceSite,
): (html: string) => Promise<string> {
	const home = httpUrl(`${settings?.home}/`) ?? api.root;
	const open = lazy(() => new Set([{ link: home.href }, ...entries, ...terms].map(({ link }) => targetOf(link, home))));
	// These links are never stored, so they are listed when a menu leads to a link that is not known.
	const locked = lazy(async () => {
		const query = { _fields: 'id,link,content.protected' };
		const rows = await flat(
			types.map(async (type) => {
				const all = (await readList(api, { route: type.route, query }).catch(ignoreClosed)) ?? [];
				// The list of entries has warned of those that cannot be told.
				const unlocked = new Set(await withoutLocked(api, type, all, { warn() {} }));
				return all.filter((row) => !unlocked.has(row));
			}),
		);
		return new Set(rows.flatMap(({ id, link }) => [String(id), targetOf(text(link), home)]));
	});
	const unknownTarget = (item: HtmlElement): string | undefined => {
		if (!isMenuItem(item)) return undefined;
		const own = item.children.flatMap((child) => (child.tag === 'ul' ? [] : [child, ...child.descendants]));
		const target = targetOf(own.find(({ tag }) => tag === 'a')?.attribute('href'), home);
		return open().has(target) ? undefined : target;
	};
	return async (html) => {
		if (!HAS_MENU.test(html) || parseMarkupElement(html).descendants.every((it) => unknownTarget(it) === undefined))
			return html;
		const targets = await locked();
		return without(html, (item) => (targets.has(unknownTarget(item) ?? '#') ? [item] : []));
	};
}
