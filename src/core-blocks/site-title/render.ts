import { element } from '../../html/write.ts';
import { defineRenderer } from '../../render/renderer.ts';
import { flagOf, textOf } from '../saved-attributes.ts';
import { headingTag, straightHtml, wrapText } from '../wrapper.ts';
import { homeOf } from './home.ts';

export const siteTitle = defineRenderer({
	name: 'core/site-title',
	data: ({ page }) => homeOf(page),
	render(scope, { title, url, isCurrent }) {
		if (!title.trim()) return '';
		const target = textOf(scope, 'linkTarget') || '_self';
		const link = { href: url, target, rel: 'home', 'aria-current': isCurrent && 'page' };
		const text = straightHtml(title);
		return wrapText(scope, headingTag(scope), flagOf(scope, 'isLink') ? element('a', link, text) : text);
	},
});
