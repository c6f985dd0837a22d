import { type HtmlElement, parseMarkupElement } from '../../../src/html/html-element.ts';
import type { LanguageRules } from '../../../src/site/multilingual/live-rules.ts';
import type { SourceEntry, SourceSite } from '../../../src/site/source.ts';
import type { SourceExtension } from '../../../src/site/source-rules.ts';
import type { JsonObject } from '../../../src/values/json.ts';
import { blockMarkup } from '../content/block-markup.ts';

const MAX_DEPTH = 50;
const GENERATED_CLASS = /^(?:wp-block-|has-|open-|current-menu|menu-item-home$)/;

function find(elements: readonly HtmlElement[], className: string): HtmlElement | undefined {
	return elements.find(({ classes }) => classes.includes(className));
}

/** Only an administrator may read a navigation menu as it was saved, so its blocks are rebuilt from its links. */
function toBlocks(
	html: string,
	targets: ReadonlyMap<string | undefined, JsonObject>,
	rules: LanguageRules | undefined,
): string {
	const inside = (element?: HtmlElement): string | undefined =>
		element && html.slice(element.contentStart, element.contentEnd);

	function convert(node: HtmlElement, depth: number): string {
		const { classes } = node;
		// A switcher's links are those of no page, so it must be drawn anew for each.
		const switcher = rules?.switcherOf?.(node);
		if (switcher !== undefined) return switcher ? blockMarkup(switcher.name, switcher.attributes, switcher.html) : '';
		if (classes.includes('wp-block-page-list')) return blockMarkup('page-list', {});
		if (classes.includes('wp-block-loginout')) return blockMarkup('loginout', {});
		const submenu = node.children.find(({ tag }) => tag === 'ul');
		const own = node.children.flatMap((child) => (child === submenu ? [] : [child, ...child.descendants]));
		const link = find(own, 'wp-block-navigation-item__content') ?? find(own, 'wp-block-home-link__content');
		if (node.tag !== 'li' || !link || depth > MAX_DEPTH)
			return blockMarkup('html', {}, html.slice(node.start, node.end));
		const label = inside(find(link.descendants, 'wp-block-navigation-item__label') ?? link);
		if (classes.includes('wp-block-home-link')) return blockMarkup('home-link', { label });
		const { href: url, rel, title, target } = link.attributes;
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
	const convertAll = (nodes: readonly HtmlElement[], depth: number): string =>
		nodes.map((node) => convert(node, depth)).join('\n\n');
	return convertAll(parseMarkupElement(html).children, 0);
}

/** The site's entries, or `shown` in their place, with each navigation menu that came as finished HTML turned back into blocks. */
export function withNavigationBlocks(
	{ entries, terms = [], languagePlugin }: SourceSite,
	extensions: readonly SourceExtension[],
	shown: readonly SourceEntry[] = entries,
): SourceEntry[] {
	const rules = extensions.find(({ name }) => name === languagePlugin)?.source?.languages;
	const targets = new Map<string | undefined, JsonObject>();
	for (const { link, id, type } of entries) if (link) targets.set(link, { type, id, kind: 'post-type' });
	for (const { link, id, taxonomy } of terms) {
		if (link) targets.set(link, { type: taxonomy === 'post_tag' ? 'tag' : taxonomy, id, kind: 'taxonomy' });
	}
	return shown.map((entry) =>
		entry.type === 'wp_navigation' && entry.isRendered
			? { ...entry, content: toBlocks(entry.content, targets, rules), isRendered: false }
			: entry,
	);
}
