import { element } from '../../src/html/write.ts';
import type { Chrome } from '../publish/types.ts';
import { textElement } from './parts.ts';

/** The form, and the places that search-results.ts fills. */
export function searchHtml({ texts, search }: Chrome, hasTitle: boolean): string {
	const button = { class: 'wp-element-button' };
	const fields =
		element('input', { type: 'search', name: 's', 'aria-label': texts.Search }) +
		textElement('button', button, texts.Search);
	const parts = [
		hasTitle ? element('header', { class: 'gb-heading' }, textElement('h1', {}, texts.Search)) : '',
		element('form', { role: 'search' }, fields),
		element('noscript', {}, textElement('p', {}, texts['Search needs JavaScript.'])),
		element('p', { role: 'status' }),
		element('div', { class: 'gb-list' }),
		textElement('button', { ...button, type: 'button', hidden: true }, texts['More results']),
		element('script', { type: 'module', src: search?.script }),
	];
	const data = {
		'data-pagefind': search?.pagefind,
		'data-status': texts['Results: %s'],
		'data-searching': texts['Searching…'],
		'data-failed': texts['The search failed. Please try again.'],
	};
	return element('div', { class: 'gb-search gb-column', ...data }, parts.join(''));
}
