import type { Archive, EntrySummary } from '../../src/extensions/views.ts';
import { element } from '../../src/html/write.ts';
import type { Frame } from '../runtime/request-state.ts';
import { bylineHtml, flattened, imageAttributes, pagerHtml, type Texts, textElement } from './parts.ts';

/** Many lists show the same entry, and below the first place they show it alike. */
const laterItems = new WeakMap<EntrySummary, string>();

export function archiveFrame({ title, description, entries, pagination }: Archive, texts: Texts): Frame {
	const heading = textElement('h1', {}, title) + (description && textElement('p', {}, description));
	let items = '';
	for (const entry of entries) items += items ? laterItemHtml(entry, texts) : itemHtml(entry, true, texts);
	return {
		before: element('header', { class: 'gb-heading gb-column' }, heading),
		after:
			element('div', { class: 'gb-list gb-column' }, items || textElement('p', {}, texts['No posts yet.'])) +
			pagerHtml(pagination, texts),
	};
}

function laterItemHtml(entry: EntrySummary, texts: Texts): string {
	const known = laterItems.get(entry);
	if (known) return known;
	const html = flattened(itemHtml(entry, false, texts));
	laterItems.set(entry, html);
	return html;
}

function itemHtml(entry: EntrySummary, isFirst: boolean, texts: Texts): string {
	const { href, title, excerpt, featuredImage } = entry;
	const words =
		element('h2', {}, textElement('a', { href }, title || texts.Untitled)) +
		bylineHtml(entry) +
		(excerpt && textElement('p', {}, excerpt));
	// The title beside it says what it stands for.
	const image =
		featuredImage && imageAttributes({ ...featuredImage, alt: '' }, '(min-width: 36rem) 11rem, 100vw', isFirst);
	return element('article', {}, element('div', {}, words) + (image ? element('img', image) : ''));
}
