import type { InLanguage } from '../../src/extensions/views.ts';
import { element } from '../../src/html/write.ts';
import type { Chrome } from '../publish/types.ts';
import { textElement } from './parts.ts';

/** A link for each other language: to the page's translation, else to that language's front page. */
export function switcherHtml({ site, texts }: Chrome, page: InLanguage | undefined): string {
	const links = site.languages
		.filter(({ language }) => language !== site.language)
		.map(({ language, name, direction, href }) => {
			const translated = page?.translations.find((it) => it.language === language);
			const attributes = { href: translated?.href ?? href, hreflang: language, lang: language, dir: direction };
			return element('li', {}, textElement('a', attributes, name));
		});
	const attributes = { class: 'gb-menu', 'aria-label': texts.Languages };
	return links.length > 0 ? element('nav', attributes, element('ul', {}, links.join(''))) : '';
}
