import type { AnyBlock } from '../../src/blocks/block.ts';
import { plainText } from '../../src/html/strip-tags.ts';
import { isIncluded } from '../../src/references/filter.ts';
import type { BlockPage } from '../../src/render/page.ts';
import { isHidden } from '../../src/render/supports/visibility.ts';
import type { MenuItem, Site } from '../../src/site/model.ts';
import { groupBy } from '../../src/values/collections.ts';
import type { OpenSite } from './project.ts';
import { hasPage } from './summary.ts';
import type { NavigationItem } from './types.ts';

type Link = Pick<MenuItem, 'label' | 'url'> & { children: Link[] };

/** The menu for a layout, chosen as WordPress chooses one for a navigation block that names none. */
export function navigationOf({ engine: { site }, project: { urls } }: OpenSite, page: BlockPage): NavigationItem[] {
	const toItem = ({ label, url, children }: Link): NavigationItem[] => {
		const found = url.startsWith('#') ? undefined : site.locate(url);
		const isOwn = found && found.kind !== 'file';
		const href = isOwn ? urls.href(found.path) + found.rest : /^(https?|mailto|tel):/i.test(url) ? url : undefined;
		return label && (href || children.length > 0) ? [{ label, href, children: children.flatMap(toItem) }] : [];
	};
	const [newest] = site.query({ type: 'wp_navigation', limit: 1 }).posts;
	const saved = newest ? blockLinks(page.content.parse(site.content(newest.id), newest), page) : [];
	const links = [saved, classicLinks(site)].find((list) => list.length > 0) ?? pageLinks(site);
	return links.flatMap(toItem);
}

function blockLinks(blocks: readonly AnyBlock[], page: BlockPage): Link[] {
	const { site } = page;
	return blocks.flatMap((block): Link[] => {
		if (isHidden(block) || !isIncluded(block, page)) return [];
		const role = page.registry.get(block.name)?.core?.inMenu;
		if (role === 'pages') return pageLinks(site);
		const { label, url, id, kind } = block.attributes;
		const text = plainText(String(label ?? ''));
		if (role === 'home') return [{ label: text, url: site.url('/'), children: [] }];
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
	const main = menus.find(({ slug }) => /\b(primary|main|header)\b/.test(slug));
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
