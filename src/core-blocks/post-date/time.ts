import { element, escapeHtml } from '../../html/write.ts';
import { localeOf } from '../../render/date-names.ts';
import type { BlockScope } from '../../render/page.ts';
import { formatDate } from '../../render/php-date.ts';
import { compactScript } from '../../render/script.ts';
import { textOf } from '../saved-attributes.ts';

const RELATIVE = 'human-diff';

/** Words such as "3 days ago" would go stale in a static page, so the browser writes them over the date. */
const RELATIVE_SCRIPT =
	compactScript(`const units = { year: 31536e3, month: 2592e3, week: 604800, day: 86400, hour: 3600, minute: 60, second: 1 };
for (const time of document.querySelectorAll('time[data-relative]')) {
	const seconds = (Date.parse(time.dateTime) - Date.now()) / 1e3;
	const [unit, length] = Object.entries(units).find(([, length]) => Math.abs(seconds) >= length) ?? ['second', 1];
	const words = new Intl.RelativeTimeFormat(time.dataset.relative).format(Math.round(seconds / length), unit);
	(time.firstElementChild ?? time).textContent = words;
}
`);

/** A date in the block's `format`, else the site's. */
export function formattedDate(date: string, scope: BlockScope): string {
	const { settings } = scope.page.site;
	const format = textOf(scope, 'format');
	return formatDate(date, format && format !== RELATIVE ? format : settings.dateFormat, settings);
}

/** A `<time>` for a block with a `format`, with a link inside it if there is a URL. */
export function timeHtml(scope: BlockScope, datetime: string, text: string, url?: string): string {
	const isRelative = textOf(scope, 'format') === RELATIVE;
	if (isRelative) scope.page.assets.useScript('relative-time', RELATIVE_SCRIPT);
	const attributes = { datetime, 'data-relative': isRelative && localeOf(scope.page.site.settings.language) };
	return element('time', attributes, url ? element('a', { href: url }, escapeHtml(text)) : escapeHtml(text));
}
