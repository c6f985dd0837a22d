import { element, type HtmlAttributes } from '../../src/html/write.ts';
import { oncePer } from '../../src/values/collections.ts';
import type { Chrome, LayoutProps } from '../publish/types.ts';
import { menuHtml } from './menu.ts';
import { flattened, textElement } from './parts.ts';
import { switcherHtml } from './switcher.ts';

/** The built-in layout, around its two slots. */
export interface LayoutParts {
	htmlAttributes: HtmlAttributes;
	/** The start of the head. */
	head: string;
	/** What the body has before `<main>`, and after it. */
	top: string;
	bottom: string;
}

const META = '<meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">';
const BAR = { class: 'gb-bar gb-wide' };
export const MAIN_ID = 'gb-main';

const fixedParts = oncePer(({ site, texts }: Chrome): Record<'skip' | 'name' | 'icon' | 'bottom', string> => {
	const names = [site.title, site.tagline].filter(Boolean).join(' – ');
	const feed = site.feedHref ? textElement('a', { href: site.feedHref }, texts['RSS feed']) : '';
	return {
		skip: flattened(textElement('a', { class: 'gb-skip', href: `#${MAIN_ID}` }, texts['Skip to content'])),
		name: flattened(textElement('a', { class: 'gb-name', href: site.href }, site.title || texts.Home)),
		icon: site.icon ? element('link', { rel: 'icon', href: site.icon.src }) : '',
		bottom: flattened(element('footer', BAR, textElement('span', {}, names) + feed)),
	};
});

/** `pathname` is that of the page's own URL, which the menu marks. */
export function layoutParts(
	{ title, seo, entry, archive }: LayoutProps,
	chrome: Chrome,
	pathname: string,
): LayoutParts {
	const { site, hasTheme } = chrome;
	const fixed = fixedParts(chrome);
	const header = fixed.name + menuHtml(chrome, pathname) + switcherHtml(chrome, archive ?? entry);
	return {
		htmlAttributes: { lang: site.language, dir: site.direction, class: hasTheme ? undefined : 'gb-plain' },
		head: META + textElement('title', {}, seo?.title ?? title) + fixed.icon,
		top: fixed.skip + element('header', BAR, header),
		bottom: fixed.bottom,
	};
}
