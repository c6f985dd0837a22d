import { element, escapeHtml } from '../../html/write.ts';
import { labelHtml } from '../../render/labels.ts';
import { texturize } from '../../render/text/texturize.ts';
import { trimWords } from '../../render/text/trim-words.ts';
import { formatDate, formatDay } from '../../site/php-date.ts';
import { type BlockScope, defineCoreBlock, flagOf, numberOf, straightHtml, textOf, wrap } from '../shared/index.ts';
import { readFeed, setUpFeeds } from './feeds.ts';
import type { FeedItem } from './parse-feed.ts';

function feedUrl(scope: BlockScope): URL | undefined {
	const saved = textOf(scope, 'feedURL').trim();
	const text = /^[a-z]+:\/\//i.test(saved) ? saved.replace(/^feed:/i, 'http:') : `https://${saved}`;
	return /^https?:/i.test(text) && URL.canParse(text) ? new URL(text) : undefined;
}

async function itemsOf(scope: BlockScope): Promise<{ items: FeedItem[] }> {
	const url = feedUrl(scope);
	if (!url) return { items: [] };
	const { items, problem } = await readFeed(url.href, scope.page.site);
	// A private feed has its key in the query string, so that is kept out of messages and pages.
	const subject = url.origin + url.pathname;
	if (problem) {
		scope.page.report({
			code: 'unreachable-feed',
			subject,
			message: `The feed ${subject} was not read, because ${problem}. The RSS block shows ${items ? 'the cached items' : 'a link to its site'}.`,
			hint: "Check the feed's address in the editor, and build with network: 'all'.",
			level: items ? 'note' : 'warning',
		});
	}
	const shown = items?.slice(0, Math.abs(numberOf(scope, 'itemsToShow') ?? 0) || undefined);
	return { items: shown ?? [{ title: url.host, url: `${url.origin}/`, summary: '' }] };
}

function itemHtml(scope: BlockScope, { title, url, date, author, summary }: FeedItem): string {
	const { options, site } = scope.page;
	const { settings } = site;
	const part = (tagName: string, name: string, html: string, datetime?: string): string =>
		element(tagName, { datetime, class: `wp-block-rss__item-${name}` }, html);
	const name = straightHtml(title) || labelHtml(options, '(no title)');
	const link = {
		href: url,
		target: flagOf(scope, 'openInNewTab') && '_blank',
		rel: textOf(scope, 'rel').trim() || null,
	};
	let html = part('div', 'title', url ? element('a', link, name) : name);
	if (date && flagOf(scope, 'displayDate')) {
		const day = escapeHtml(formatDay(date, settings));
		html += `${part('time', 'publish-date', day, formatDate(date, 'c', settings))} `;
	}
	if (author && flagOf(scope, 'displayAuthor'))
		html += part('span', 'author', labelHtml(options, 'by %s', straightHtml(author)));
	if (summary && flagOf(scope, 'displayExcerpt')) {
		const words = numberOf(scope, 'excerptLength') ?? 0;
		html += part('div', 'excerpt', trimWords(straightHtml(summary), words, ' [&hellip;]', settings.language));
	}
	return element('li', { class: 'wp-block-rss__item' }, texturize(html, settings.language));
}

export const rss = defineCoreBlock({
	name: 'core/rss',
	recover: { needsSettings: true },
	setUp: setUpFeeds,
	data: itemsOf,
	render(scope, feed) {
		if (!feedUrl(scope)) return '';
		const items = feed.then((data) => data.items.map((item) => itemHtml(scope, item)).join(''));
		return wrap(
			scope,
			'ul',
			scope.page.placeholders.later(items),
			textOf(scope, 'blockLayout') === 'grid' && `is-grid columns-${numberOf(scope, 'columns')}`,
			flagOf(scope, 'displayDate') && 'has-dates',
			flagOf(scope, 'displayAuthor') && 'has-authors',
			flagOf(scope, 'displayExcerpt') && 'has-excerpts',
		);
	},
});
