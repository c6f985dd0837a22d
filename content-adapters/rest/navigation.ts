import { type ChildNode, type Element, isTag } from 'domhandler';
import { DomUtils, parseDocument } from 'htmlparser2';
import type { SourceEntry, SourceSite } from '../../src/site/source.ts';
import { blockMarkup } from '../live/markup.ts';
import type { Fields } from '../live/values.ts';

const MAX_DEPTH = 50;
const GENERATED_CLASS = /^(?:wp-block-|has-|open-|current-menu|menu-item-home$)/;

const classesOf = (node: Element): string[] => node.attribs.class?.split(/\s+/).filter(Boolean) ?? [];

function find(nodes: ChildNode[], className: string): Element | undefined {
	return DomUtils.findOne((node) => classesOf(node).includes(className), nodes) ?? undefined;
}

/** Only an administrator may read a navigation menu as it was saved, so its blocks are rebuilt from its links. */
function toBlocks(html: string, targets: ReadonlyMap<string | undefined, Fields>): string {
	const source = (from: ChildNode | undefined, to = from): string =>
		from && to ? html.slice(from.startIndex ?? 0, (to.endIndex ?? 0) + 1) : '';

	function convert(node: Element, depth: number): string {
		const classes = classesOf(node);
		if (classes.includes('wp-block-page-list')) return blockMarkup('page-list', {});
		if (classes.includes('wp-block-loginout')) return blockMarkup('loginout', {});
		const submenu = node.children.filter(isTag).find(({ name }) => name === 'ul');
		const own = node.children.filter((child) => child !== submenu);
		const link = find(own, 'wp-block-navigation-item__content') ?? find(own, 'wp-block-home-link__content');
		if (node.name !== 'li' || !link || depth > MAX_DEPTH) return blockMarkup('html', {}, source(node));
		const inside = (element?: Element): string | undefined =>
			element && source(element.children[0], element.children.at(-1));
		const label = inside(find(link.children, 'wp-block-navigation-item__label') ?? link);
		if (classes.includes('wp-block-home-link')) return blockMarkup('home-link', { label });
		const { href: url, rel, title, target } = link.attribs;
		const attributes = {
			label,
			...(targets.get(url) ?? { kind: 'custom' }),
			url,
			rel,
			title,
			description: inside(find(own, 'wp-block-navigation-item__description')),
			opensInNewTab: target === '_blank' || undefined,
			className: classes.filter((name) => !GENERATED_CLASS.test(name)).join(' ') || undefined,
		};
		const name = classes.includes('wp-block-navigation-submenu') ? 'navigation-submenu' : 'navigation-link';
		return blockMarkup(name, attributes, submenu && convertAll(submenu.children, depth + 1));
	}
	const convertAll = (nodes: ChildNode[], depth: number): string =>
		nodes
			.filter(isTag)
			.map((node) => convert(node, depth))
			.join('\n\n');
	return convertAll(parseDocument(html, { withStartIndices: true, withEndIndices: true }).children, 0);
}

/** The entries, with each navigation menu that came as finished HTML turned back into blocks. */
export function withNavigationBlocks({ entries, terms = [] }: SourceSite): SourceEntry[] {
	const targets = new Map<string | undefined, Fields>();
	for (const { link, id, type } of entries) if (link) targets.set(link, { type, id, kind: 'post-type' });
	for (const { link, id, taxonomy } of terms) {
		if (link) targets.set(link, { type: taxonomy === 'post_tag' ? 'tag' : taxonomy, id, kind: 'taxonomy' });
	}
	return entries.map((entry) =>
		entry.type === 'wp_navigation' && entry.isRendered
			? { ...entry, content: toBlocks(entry.content, targets), isRendered: false }
			: entry,
	);
}
