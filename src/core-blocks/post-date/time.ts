import { element, escapeHtml } from '../../html/write.ts';
import { scriptLoader } from '../../render/script.ts';
import { localeOf } from '../../site/date-names.ts';
import { formatDate } from '../../site/php-date.ts';
import { type BlockScope, textOf } from '../shared/index.ts';

const RELATIVE = 'human-diff';

const useRelativeTime = scriptLoader('relative-time', new URL('./view.js', import.meta.url));

/** A date in the block's `format`, else the site's. */
export function formattedDate(date: string, scope: BlockScope): string {
	const { settings } = scope.page.site;
	const format = textOf(scope, 'format');
	return formatDate(date, format && format !== RELATIVE ? format : settings.dateFormat, settings);
}

/** A `<time>` for a block with a `format`, with a link inside it if there is a URL. */
export function timeHtml(scope: BlockScope, datetime: string, text: string, url?: string): string {
	const isRelative = textOf(scope, 'format') === RELATIVE;
	if (isRelative) useRelativeTime(scope.page);
	const attributes = { datetime, 'data-relative': isRelative && localeOf(scope.page.site.settings.language) };
	return element('time', attributes, url ? element('a', { href: url }, escapeHtml(text)) : escapeHtml(text));
}
