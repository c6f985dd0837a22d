import type { AnyBlock } from '../../src/blocks/block.ts';
import { plainText } from '../../src/html/strip-tags.ts';
import { isIncluded } from '../../src/references/filter.ts';
import type { BlockPage } from '../../src/render/page.ts';
import { isHidden } from '../../src/render/supports/visibility.ts';
import { homePath, wholeSite } from '../../src/site/languages.ts';
import type { MenuItem, Post, Site } from '../../src/site/model.ts';
import { groupBy } from '../../src/values/collections.ts';
import { locationHref } from './mounted-project.ts';
import type { OpenSite } from './project.ts';
import { hasPage } from './summary.ts';
import type { NavigationItem } from './types.ts';

type Link = Pick<MenuItem, 'label' | 'url'> & { children: Link[] };

/** A language switcher's item has no label, and so is left out: where it leads depends on the page. */
function itemsOf(links: readonly Link[], site: Site, open: OpenSite): NavigationItem[] {
	return links.flatMap(({ label, url: written, children }) => {
		const found = written.startsWith('#') ? undefined : site.locate(written);
		const url = found?.rule?.url ?? written;
		const isOwn = found && found.kind !== 'file' && url === written;
		const href = isOwn ? locationHref(open, found) : /^(https?|mailto|tel):/i.test(url) ? url : undefined;
		return label && (href || children.length > 0) ? { label, href, children: itemsOf(children, site, open) } : [];
	});
}

const savedLinks = (menu: Post, page: BlockPage): Link[] =>
	blockLinks(page.content.parse(page.site.content(menu.id), menu), page);

/** The menu for a layout, chosen as WordPress chooses one for a navigation block that names none. */
export function navigationOf(page: BlockPage, open: OpenSite): NavigationItem[] {
	const { site } = page;
	const [newest] = site.query({ type: 'wp_navigation', limit: 1 }).posts;
	const saved = newest ? savedLinks(newest, page) : [];
	// A block menu that is not translated would show another language's pages.
	const isForAll =
		!newest?.language && site.menus().some(({ languages }) => languages?.includes(site.settings.language));
	const lists = isForAll ? [classicLinks(site), saved] : [saved, classicLinks(site)];
	return itemsOf(lists.find((list) => list.length > 0) ?? pageLinks(site), site, open);
}

/** Block menus and classic ones by their slugs, and the classic ones of the page's language by their locations. */
export function menusOf(page: BlockPage, open: OpenSite): Record<string, NavigationItem[]> {
	const whole = wholeSite(page.site);
	const named: [string, Link[]][] = [
		...whole
			.query({ type: 'wp_navigation' })
			.posts.map((menu): [string, Link[]] => [menu.slug, savedLinks(menu, page)]),
		...whole.menus().map(({ slug, items }): [string, Link[]] => [slug, items]),
		...page.site
			.menus()
			.flatMap(({ locations = [], items }) => locations.map((name): [string, Link[]] => [name, items])),
	];
	return Object.fromEntries(named.map(([name, links]) => [name, itemsOf(links, whole, open)]));
}

function blockLinks(blocks: readonly AnyBlock[], page: BlockPage): Link[] {
	const { site } = page;
	return blocks.flatMap((block): Link[] => {
		if (isHidden(block) || !isIncluded(block, page)) return [];
		const role = page.registry.get(block.name)?.core?.inMenu;
		if (role === 'pages') return pageLinks(site);
		const { label, url, id, kind } = block.attributes;
		const text = plainText(String(label ?? ''));
		if (role === 'home') return [{ label: text, url: site.url(homePath(site.settings)), children: [] }];
		if (role !== 'link') return [];
		const isEntry = typeof id === 'number' && kind === 'post-type';
		const post = isEntry ? site.post(id) : undefined;
		// The label of a link to an entry that is not published would give its title away.
		if (isEntry && !post) return [];
		const target = post?.path ? site.url(post.path) : String(url ?? '');
		return [{ label: text, url: target, children: blockLinks(block.innerBlocks, page) }];
	});
}

function classicLinks(site: Site): Link[] {
	const menus = site.menus();
	const isMain = (name: string): boolean => /\b(primary|main|header)\b/.test(name);
	const main = menus.find(({ locations }) => locations?.some(isMain)) ?? menus.find(({ slug }) => isMain(slug));
	return (main ?? menus.toSorted((a, b) => b.items.length - a.items.length)[0])?.items ?? [];
}

function pageLinks(site: Site): Link[] {
	const { posts } = site.query({ type: 'page', orderBy: 'menu_order', order: 'asc' });
	const byParent = groupBy(posts, ({ path, parent }) => (hasPage(site, path) ? [parent] : []));
	const linksUnder = (parent: number | undefined, depth: number): Link[] =>
		(byParent.get(parent) ?? []).map(({ id, title, path }) => ({
			label: title,
			url: site.url(path),
			children: depth > 1 ? linksUnder(id, depth - 1) : [],
		}));
	// Every page carries the menu, so that of a site with thousands of pages stays short.
	const top = linksUnder(undefined, 2).slice(0, 12);
	return top.map((link) => ({ ...link, children: link.children.slice(0, 12) }));
}
