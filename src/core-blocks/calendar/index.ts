import { blockStyle } from '../../css/block-style.ts';
import { classNames, element, escapeHtml } from '../../html/write.ts';
import { label } from '../../render/labels.ts';
import { formatDay } from '../../site/php-date.ts';
import { type BlockPage, type BlockScope, defineCoreBlock, linkColorClass, wrap } from '../shared/index.ts';
import { colorValues } from '../shared/inner-styles.ts';
import { type Month, monthOf } from './month.ts';

function rowsHtml({ month, weeks }: Month, { options, site }: BlockPage): string {
	const rows = weeks.map((week, index) => {
		const cells = week.map(({ day, url }) => {
			if (!url) return element('td', {}, String(day));
			const date = formatDay(`${month}-${String(day).padStart(2, '0')}`, site.settings);
			const link = { href: url, 'aria-label': label(options, 'Posts published on %s', date) };
			return element('td', {}, element('a', link, String(day)));
		});
		const pad = week.length < 7 ? element('td', { colspan: 7 - week.length, class: 'pad' }, '&nbsp;') : '';
		return element('tr', {}, index === 0 ? pad + cells.join('') : cells.join('') + pad);
	});
	return rows.join('');
}

function tableHtml(scope: BlockScope, month: Month): string {
	const colors = blockStyle({ color: colorValues(scope) }, { presetsAsClasses: true });
	const heads = month.weekdays.map(({ name, initial }) =>
		element('th', { scope: 'col', 'aria-label': name }, escapeHtml(initial)),
	);
	// WordPress repeats the id on every calendar of a page.
	const id = scope.page.count('calendar') === 1 && 'wp-calendar';
	const className = classNames('wp-calendar-table', ...colors.classes, linkColorClass(scope));
	const head =
		element('caption', {}, escapeHtml(month.title)) + element('thead', {}, element('tr', {}, heads.join('')));
	const body = element('tbody', {}, rowsHtml(month, scope.page));
	return element('table', { id, class: className, style: colors.css }, head + body);
}

function navigationHtml({ previous, next }: Month, { options }: BlockPage): string {
	const span = (name: string, html = '&nbsp;'): string => element('span', { class: name }, html);
	const parts = [
		span('wp-calendar-nav-prev', previous && element('a', { href: previous.url }, `« ${escapeHtml(previous.label)}`)),
		span('pad'),
		span('wp-calendar-nav-next', next && element('a', { href: next.url }, `${escapeHtml(next.label)} »`)),
	];
	const attributes = { 'aria-label': label(options, 'Previous and next months'), class: 'wp-calendar-nav' };
	return element('nav', attributes, parts.join('\n'));
}

export const calendar = defineCoreBlock({
	name: 'core/calendar',
	recover: { needsSettings: true },
	data: monthOf,
	render: (scope, month) => wrap(scope, 'div', tableHtml(scope, month) + navigationHtml(month, scope.page)),
});
