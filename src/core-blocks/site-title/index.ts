import { fontFamilyAsSlug, textAlignInStyle } from '../shared/deprecations.ts';
import { defineCoreBlock, headingTag, linked, straightHtml, textOf, wrapText } from '../shared/index.ts';
import { homeOf } from '../shared/summaries.ts';

export const siteTitle = defineCoreBlock({
	name: 'core/site-title',
	deprecated: [textAlignInStyle, fontFamilyAsSlug],
	inMenu: 'wrapped',
	data: ({ page }) => homeOf(page),
	lack: ({ page }) =>
		page.isLive ? undefined : { reason: 'the source has no site title', fix: 'Set `settings.title`.' },
	render(scope, { title, url, isCurrent }) {
		if (!title.trim()) return '';
		const target = textOf(scope, 'linkTarget') || '_self';
		const link = { href: url, target, rel: 'home', 'aria-current': isCurrent && 'page' };
		const text = straightHtml(title);
		return wrapText(scope, headingTag(scope), linked(scope, link, text));
	},
});
