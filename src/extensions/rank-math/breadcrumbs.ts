import { element, escapeHtml } from '../../html/write.ts';
import type { PluginShortcode } from '../../render/extension.ts';
import { hasSavedSeo } from '../../site/seo/amend.ts';
import type { BreadcrumbMarkup } from '../../site/seo/plugin.ts';

const CLASS = 'rank-math-breadcrumb';

export const breadcrumbs: BreadcrumbMarkup = {
	className: CLASS,
	last: `.${CLASS} .last`,
	html(crumbs, { parent }) {
		const given = (name: string): string | undefined => parent?.select(`.${name}`)?.outerHtml;
		const items = crumbs.map(({ name, url }) =>
			url ? element('a', { href: url }, escapeHtml(name)) : element('span', { class: 'last' }, escapeHtml(name)),
		);
		return (given('label') ?? '') + items.join(given('separator') ?? element('span', { class: 'separator' }, ' – '));
	},
};

/** A live site renders its own, with the separator and the label of its settings. */
export const emptyBreadcrumbs: PluginShortcode = {
	isActive: (site) => hasSavedSeo('rank-math', site),
	render: () =>
		element('nav', { 'aria-label': 'breadcrumbs', class: CLASS }, element('p', {}, element('span', { class: 'last' }))),
};
