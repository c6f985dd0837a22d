/** WPML's switchers. Their settings are in no export and no API, so shortcodes and the widget give its horizontal list. */
import type { PluginTools } from '../../core-blocks/plugin-tools.ts';
import { classNames, element, escapeHtml } from '../../html/write.ts';
import type { PluginShortcode, PluginWidget } from '../../render/extension.ts';
import type { BlockPage } from '../../render/page.ts';
import type { Renderer } from '../../render/renderer.ts';
import { type SwitcherItem, switcherItems } from '../../site/languages.ts';
import type { Site } from '../../site/model.ts';
import { isOn } from '../../values/php.ts';
import { namesOf } from './names.ts';
import { filledPattern } from './switcher-block.ts';

const CSS =
	'.wpml-ls-legacy-list-horizontal>ul{display:flex;flex-wrap:wrap;gap:.5em 1.25em;list-style:none;margin:0;padding:0}' +
	'.wpml-ls-legacy-list-horizontal .wpml-ls-flag{display:inline;vertical-align:baseline;margin-inline-end:.4em}';

/** A shortcode's attributes. Each is 0 or 1. */
type Shown = Readonly<Record<string, string | undefined>>;

function labelHtml(item: SwitcherItem, site: Site, { flags = '0', native = '1', translated = '0' }: Shown): string {
	const { flag, tag } = item.language;
	const names = namesOf(item, site);
	const hasFlag = flag !== undefined && isOn(flags);
	const hasNative = isOn(native) || (!hasFlag && !isOn(translated));
	const hasOther = isOn(translated) && !(hasNative && names.native === names.translated);
	const alt = hasNative || hasOther ? '' : names.translated;
	return [
		hasFlag && element('img', { class: 'wpml-ls-flag', src: flag, alt, width: 18, height: 12 }),
		hasNative && element('span', { class: 'wpml-ls-native', lang: tag }, escapeHtml(names.native)),
		hasOther &&
			element(
				'span',
				{ class: 'wpml-ls-display' },
				escapeHtml(hasNative ? ` (${names.translated})` : names.translated),
			),
	]
		.filter(Boolean)
		.join('');
}

function listHtml({ site, request, styles }: BlockPage, shown: Shown = {}): string {
	const all = switcherItems(site, request, { hidesCurrent: !isOn(shown.link_current ?? '1') });
	const items = all.map((item, index) => {
		const { language, path, isCurrent } = item;
		const states = [
			isCurrent && 'wpml-ls-current-language',
			index === 0 && 'wpml-ls-first-item',
			index === all.length - 1 && 'wpml-ls-last-item',
		];
		const classes = classNames(
			'wpml-ls-item',
			`wpml-ls-item-${language.slug}`,
			...states,
			'wpml-ls-item-legacy-list-horizontal',
		);
		const link = { href: site.url(path), class: 'wpml-ls-link', hreflang: language.hreflang };
		return element('li', { class: classes }, element('a', link, labelHtml(item, site, shown)));
	});
	if (items.length === 0) return '';
	styles.useSheet('wpml-list', CSS);
	return element('div', { class: 'wpml-ls wpml-ls-legacy-list-horizontal' }, element('ul', {}, items.join('')));
}

export const renderers = (tools: PluginTools): Renderer[] =>
	['wpml/language-switcher', 'wpml/navigation-language-switcher'].map((name) => ({
		name,
		render: (scope) => filledPattern(scope) ?? listHtml(scope.page),
		lack: tools.lackOfLanguages,
	}));

const shortcode: PluginShortcode = {
	isActive: ({ settings }) => settings.languages !== undefined,
	render: ({ attributes }, page) => listHtml(page, attributes),
};

export const shortcodes = {
	wpml_language_switcher: shortcode,
	wpml_language_selector_widget: shortcode,
	wpml_language_selector_footer: shortcode,
};

export const widgets = (): Record<string, PluginWidget> => ({
	icl_lang_sel_widget(_settings, page) {
		const html = listHtml(page);
		return html && element('div', { class: 'widget widget_icl_lang_sel_widget' }, html);
	},
});
