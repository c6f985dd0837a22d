/** Polylang's language switchers, with its markup: two blocks and a widget. */
import type { PluginTools } from '../../core-blocks/plugin-tools.ts';
import { editTags } from '../../html/tag.ts';
import { classNames, element, escapeHtml } from '../../html/write.ts';
import type { PluginWidget } from '../../render/extension.ts';
import type { BlockPage, BlockScope } from '../../render/page.ts';
import type { Renderer } from '../../render/renderer.ts';
import type { SwitcherOptions } from '../../site/language-model.ts';
import { type SwitcherItem, switcherItems } from '../../site/languages.ts';
import { scalarText } from '../../values/json.ts';
import { switcherOptions } from './menu-switcher.ts';

function itemClasses({ language, isCurrent, isTranslated }: SwitcherItem, index: number): string {
	const states = [isCurrent && 'current-lang', !isTranslated && 'no-translation', index === 0 && 'lang-item-first'];
	return classNames('lang-item', `lang-item-${language.slug}`, ...states);
}

function labelHtml({ language: { flag, name } }: SwitcherItem, { showsFlags, hidesNames }: SwitcherOptions): string {
	if (!showsFlags || !flag) return escapeHtml(name);
	const image = element('img', {
		src: flag,
		alt: hidesNames ? name : '',
		width: 16,
		height: 11,
		style: 'width:16px;height:11px',
	});
	return hidesNames ? image : image + element('span', { style: 'margin-inline-start:0.3em' }, escapeHtml(name));
}

function listHtml({ site, request }: BlockPage, options: SwitcherOptions): string {
	const items = switcherItems(site, request, options).map((item, index) => {
		const { language, path, isCurrent } = item;
		const link = {
			lang: language.tag,
			hreflang: language.tag,
			href: site.url(path),
			'aria-current': isCurrent && 'true',
		};
		return element('li', { class: itemClasses(item, index) }, element('a', link, labelHtml(item, options)));
	});
	return items.join('');
}

/** It always has the current language, which is the one that is shown. */
function dropdownHtml(page: BlockPage, options: SwitcherOptions, tools: PluginTools): string {
	const { site, request } = page;
	const choices = switcherItems(site, request, { ...options, hidesCurrent: false }).map(
		({ language, path, isCurrent }) =>
			element(
				'option',
				{ value: isCurrent ? '' : site.url(path), lang: language.tag, selected: isCurrent },
				escapeHtml(language.name),
			),
	);
	if (choices.length === 0) return '';
	tools.useDropdowns(page);
	const id = `lang_choice_${page.uniqueNumber('lang_choice')}`;
	const select = element(
		'select',
		{ name: id, id, class: 'pll-switcher-select', 'data-links': true },
		choices.join(''),
	);
	return (
		element('label', { class: 'screen-reader-text', for: id }, escapeHtml(tools.label(page.options, 'Languages'))) +
		select
	);
}

function switcherHtml(scope: BlockScope, tools: PluginTools): string {
	const { page, attributes } = scope;
	const options = switcherOptions(attributes);
	const html = options.isDropdown ? dropdownHtml(page, options, tools) : listHtml(page, options);
	const own = { class: classNames('wp-block-polylang-language-switcher', scalarText(attributes.className)) };
	if (!html || options.isDropdown) return html && element('div', own, html);
	return element('nav', { 'aria-label': tools.label(page.options, 'Languages') }, element('ul', own, html));
}

/** The items are core's links, and so take the menu's colours and behaviour. */
function menuItemsHtml(scope: BlockScope, { madeBlock }: PluginTools): string {
	const { site, request } = scope.page;
	const options = switcherOptions(scope.attributes);
	const items = switcherItems(site, request, options);
	const own = classNames('wp-block-polylang-navigation-language-switcher', scalarText(scope.attributes.className));
	const attributesOf = (item: SwitcherItem, more?: string): Record<string, string> => ({
		label: labelHtml(item, options),
		url: site.url(item.path),
		className: classNames(itemClasses(item, items.indexOf(item)), more),
	});
	const top = items.find(({ isCurrent }) => isCurrent) ?? items[0];
	const links = items.map((item) =>
		madeBlock('core/navigation-link', attributesOf(item, options.isDropdown ? '' : own)),
	);
	const blocks =
		top && options.isDropdown ? [madeBlock('core/navigation-submenu', attributesOf(top, own), links)] : links;
	const tags = new Map(items.map(({ path, language }) => [site.url(path), language.tag]));
	return editTags(scope.render(blocks), (tag) => {
		const language = tag.name === 'a' ? tags.get(tag.get('href') ?? '') : undefined;
		if (language) tag.set('lang', language).set('hreflang', language);
	});
}

export function renderers(tools: PluginTools): Renderer[] {
	const lack = tools.lackOfLanguages;
	return [
		{ name: 'polylang/language-switcher', render: (scope) => switcherHtml(scope, tools), lack },
		{ name: 'polylang/navigation-language-switcher', render: (scope) => menuItemsHtml(scope, tools), lack },
	];
}

export function widgets(tools: PluginTools): Record<string, PluginWidget> {
	return {
		polylang(settings, page) {
			const options = switcherOptions(settings);
			const list = options.isDropdown ? '' : listHtml(page, options);
			const html = options.isDropdown ? dropdownHtml(page, options, tools) : list && element('ul', {}, list);
			const title = escapeHtml(scalarText(settings.title));
			return (
				html &&
				element(
					'div',
					{ class: 'widget widget_polylang' },
					(title && element('h2', { class: 'widgettitle' }, title)) + html,
				)
			);
		},
	};
}
