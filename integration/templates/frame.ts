import { element } from '../../src/html/write.ts';
import type { Chrome, PageData } from '../publish/types.ts';
import type { Frame } from '../runtime/request-state.ts';
import { archiveFrame } from './archive.ts';
import { entryFrame } from './entry.ts';
import { textElement } from './parts.ts';
import { searchHtml } from './search.ts';

/** What the built-in templates put around a page's content. */
export function builtInFrame(page: PageData, chrome: Chrome): Frame {
	if (page.kind === 'entry') return entryFrame(page, chrome);
	if (page.kind === 'archive') return archiveFrame(page.archive, chrome.texts);
	return { before: page.kind === 'search' ? searchHtml(chrome, true) : notFoundHtml(chrome), after: '' };
}

function notFoundHtml({ site, texts }: Chrome): string {
	const search = site.searchHref ? textElement('a', { href: site.searchHref }, texts.Search) : '';
	const parts = [
		textElement('h1', {}, texts['Page not found']),
		textElement('p', {}, texts['There is no page at this address.']),
		element('p', { class: 'gb-byline' }, textElement('a', { href: site.href }, texts.Home) + search),
	];
	return element('div', { class: 'gb-heading gb-column' }, parts.join(''));
}
