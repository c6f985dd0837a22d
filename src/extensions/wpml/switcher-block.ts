/** WPML's blocks save a pattern of their markup, with one item for the current language and one for the others. */
import { type HtmlElement, parseMarkupElement } from '../../html/html-element.ts';
import { editTags } from '../../html/tag.ts';
import { escapeHtml } from '../../html/write.ts';
import type { BlockScope } from '../../render/page.ts';
import { type SwitcherItem, switcherItems } from '../../site/languages.ts';
import type { Site } from '../../site/model.ts';
import { groupBy } from '../../values/collections.ts';
import { splice } from '../../values/splice.ts';
import { namesOf } from './names.ts';

const CSS =
	'.wpml-language-switcher-block{display:flex}' +
	'.wpml-language-switcher-block ul{list-style:none;margin:0;padding:0}' +
	'.wpml-language-switcher-block .horizontal-list>ul{display:flex;flex-wrap:wrap;gap:.5em 1em}' +
	'.wpml-language-switcher-block a{display:inline-flex;align-items:center;gap:.4em}' +
	'.wpml-language-switcher-block .has-child{position:relative}' +
	'.wpml-language-switcher-block .has-child>ul{position:absolute;z-index:2;padding:.5em;background:Canvas;color:CanvasText;opacity:0;pointer-events:none}' +
	'.wpml-language-switcher-block .has-child:is(:hover,:focus-within)>ul{opacity:1;pointer-events:auto;visibility:visible;width:auto;height:auto;overflow:visible}';

const roleOf = ({ attributes }: HtmlElement): string | undefined => attributes['data-wpml'];

function labelOf(item: SwitcherItem, site: Site, type: string | undefined): string {
	const { native, translated } = namesOf(item, site);
	if (type === 'code') return item.language.slug.toUpperCase();
	if (type === 'current') return translated;
	return type === 'both' && native !== translated ? `${native} (${translated})` : native;
}

function itemHtml(html: string, pattern: HtmlElement, item: SwitcherItem, site: Site): string {
	const label = pattern.descendants.find((it) => roleOf(it) === 'label' || it.attributes['data-wpml-label-type']);
	const text = escapeHtml(labelOf(item, site, label?.attributes['data-wpml-label-type']));
	const named = label
		? html.slice(pattern.start, label.contentStart) + text + html.slice(label.contentEnd, pattern.end)
		: html.slice(pattern.start, pattern.end);
	const { flag, name, hreflang } = item.language;
	return editTags(named, (tag) => {
		const role = tag.get('data-wpml');
		if (role === 'link') tag.set('href', site.url(item.path)).set('hreflang', hreflang);
		if (role === 'flag-url') tag.set('src', flag).set('alt', label ? '' : name);
	});
}

/** There is nothing for a block that has no such pattern. */
export function filledPattern(scope: BlockScope): string | undefined {
	const { site, request, styles } = scope.page;
	const html = scope.content();
	const patterns = parseMarkupElement(html).descendants.filter((it) =>
		/^(?:current-)?language-item$/.test(roleOf(it) ?? ''),
	);
	const outer = patterns.filter((it) => !patterns.some((other) => other.start < it.start && other.end >= it.end));
	if (outer.length === 0) return undefined;
	const items = switcherItems(site, request);
	if (items.length === 0) return '';
	styles.useSheet('wpml-block', CSS);
	const filled = items.flatMap((item) => {
		const pattern = outer.find((it) => (roleOf(it) === 'current-language-item') === item.isCurrent);
		return pattern ? { list: pattern.parent, html: itemHtml(html, pattern, item, site) } : [];
	});
	const byList = groupBy(filled, ({ list }) => [list]);
	const textOf = (pattern: HtmlElement): string | undefined =>
		pattern === outer.find(({ parent }) => parent === pattern.parent)
			? byList
					.get(pattern.parent)
					?.map((it) => it.html)
					.join('')
			: '';
	return splice(
		html,
		outer.map((it) => ({ start: it.start, end: it.end, text: textOf(it) })),
	);
}
