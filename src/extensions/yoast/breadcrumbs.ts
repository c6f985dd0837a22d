import { element, escapeHtml, mergeClasses } from '../../html/write.ts';
import { hasSavedSeo } from '../../site/seo/amend.ts';
import type { BreadcrumbMarkup } from '../../site/seo/plugin.ts';
import { scalarText } from '../../values/json.ts';
import type { Extension } from '../define-extension.ts';

const LAST = { class: 'breadcrumb_last', 'aria-current': 'page' };
const EMPTY = element('span', {}, element('span', LAST));

export const breadcrumbs: BreadcrumbMarkup = {
	className: LAST.class,
	last: `.${LAST.class}`,
	html(crumbs, { parent, tag }) {
		const separator = parent?.nodes.find((it) => typeof it === 'string' && it.trim());
		return crumbs
			.map(({ name, url }, index) => {
				const text = escapeHtml(name);
				if (index === crumbs.length - 1) return element(tag, LAST, text);
				return element('span', {}, url ? element('a', { href: url }, text) : text);
			})
			.join(typeof separator === 'string' ? separator : ' » ');
	},
};

/** A live site renders its own, with the separator and the prefix of its settings. */
export const emptyBreadcrumbs: Pick<Extension, 'renderers' | 'pluginShortcodes'> = {
	renderers: (_tools, { sourceUrl }) =>
		sourceUrl
			? []
			: [
					{
						name: 'yoast-seo/breadcrumbs',
						render: ({ attributes }) =>
							element('div', { class: mergeClasses('yoast-breadcrumbs', scalarText(attributes.className)) }, EMPTY),
					},
				],
	pluginShortcodes: { wpseo_breadcrumb: { isActive: (site) => hasSavedSeo('yoast', site), render: () => EMPTY } },
};
