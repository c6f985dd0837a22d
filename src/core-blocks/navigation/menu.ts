import type { AnyBlock } from '../../blocks/block.ts';
import { classNames, element, escapeHtml } from '../../html/write.ts';
import { isShown } from '../../render/render-blocks.ts';
import type { Language, SwitcherOptions } from '../../site/language-model.ts';
import { languageOf, switcherItems, translatedId } from '../../site/languages.ts';
import type { MenuItem, Post } from '../../site/model.ts';
import { homeLinkOf } from '../home-link/index.ts';
import { pageLinksOf } from '../page-list/index.ts';
import { type BlockPage, type BlockScope, numberOf } from '../shared/index.ts';
import { madeBlock } from '../shared/inner-blocks.ts';
import { linkOf, type MenuLink } from './item.ts';

export interface Menu {
	name: string;
	blocks: readonly AnyBlock[];
}

/** A language's may be its flag. */
type ShownItem = Omit<MenuItem, 'children'> & { labelHtml?: string; children: ShownItem[] };

function blockOf({
	label,
	labelHtml,
	url,
	entry,
	term,
	description,
	opensInNewTab,
	rel,
	classes,
	children,
}: ShownItem): AnyBlock {
	const attributes = {
		label: labelHtml ?? escapeHtml(label),
		url,
		id: entry ?? term,
		kind: entry ? 'post-type' : term ? 'taxonomy' : 'custom',
		description: escapeHtml(description ?? ''),
		opensInNewTab,
		rel,
		className: classNames('menu-item', ...classes),
	};
	return madeBlock(`core/navigation-${children.length > 0 ? 'submenu' : 'link'}`, attributes, children.map(blockOf));
}

function labelOf(language: Language | undefined, { showsFlags, hidesNames }: SwitcherOptions = {}): string {
	const { name = '', flag } = language ?? {};
	if (!showsFlags || !flag) return escapeHtml(name);
	return hidesNames
		? element('img', { src: flag, alt: name })
		: `${element('img', { src: flag, alt: '' })} ${escapeHtml(name)}`;
}

/** The items with one for each language in the place of a switcher's. */
function withSwitchers(items: readonly MenuItem[], page: BlockPage): ShownItem[] {
	return items.flatMap((item): ShownItem | ShownItem[] => {
		if (!item.switcher) return { ...item, children: withSwitchers(item.children, page) };
		const { site, request } = page;
		const links = switcherItems(site, request, item.switcher).map(({ language, path, isCurrent }) => ({
			...item,
			labelHtml: labelOf(language, item.switcher),
			url: site.url(path),
			classes: ['lang-item', `lang-item-${language.slug}`, ...(isCurrent ? ['current-lang'] : [])],
		}));
		const labelHtml = labelOf(languageOf(site.settings), item.switcher);
		return item.switcher.isDropdown ? { ...item, labelHtml, url: '#', children: links } : links;
	});
}

function blocksOf(post: Post, page: BlockPage): AnyBlock[] {
	return page.content.parse(page.site.content(post.id), post).filter(({ saved }) => saved);
}

/** For a block that names no menu: the newest block menu, else a classic one, else the list of pages. */
function fallbackBlocks(page: BlockPage): AnyBlock[] {
	const [newest] = page.site.query({ type: 'wp_navigation', limit: 1 }).posts;
	const menus = newest ? [] : page.site.menus().toSorted((a, b) => b.id - a.id);
	const classic =
		menus.find(({ locations }) => locations?.includes('primary')) ??
		menus.find(({ slug }) => slug === 'primary') ??
		menus[0];
	const blocks = newest ? blocksOf(newest, page) : withSwitchers(classic?.items ?? [], page).map(blockOf);
	return blocks.length > 0 ? blocks : [madeBlock('core/page-list', {})];
}

export function menuIdOf(scope: BlockScope): number | undefined {
	return numberOf(scope, 'navigationMenuId') ?? numberOf(scope, 'ref');
}

/** The block's menu, unless it names one that is not published. */
export function menuOf(scope: BlockScope): Menu | undefined {
	const { page, block } = scope;
	const id = menuIdOf(scope);
	if (id === undefined)
		return { name: '', blocks: block.innerBlocks.length > 0 ? block.innerBlocks : fallbackBlocks(page) };
	const post = page.site.post(translatedId(page.site, 'post', id));
	return post && { name: post.title, blocks: blocksOf(post, page) };
}

/** The links among a menu's blocks, as a tree. */
export function linksIn(blocks: readonly AnyBlock[], scope: BlockScope): MenuLink[] {
	const { page, context } = scope;
	return blocks.flatMap((saved): MenuLink | MenuLink[] => {
		if (!isShown(saved, page)) return [];
		const { name, attributes, innerBlocks } = page.content.bind(saved, context);
		const role = page.registry.get(name)?.core?.inMenu;
		if (role === 'pages') return pageLinksOf(attributes, page);
		if (role === 'home') return homeLinkOf(attributes, page);
		const link = role === 'link' && linkOf(attributes, page);
		return link ? { ...link, children: linksIn(innerBlocks, scope) } : [];
	});
}
