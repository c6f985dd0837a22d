import { dateNames } from '../../site/date-names.ts';
import { localeIn } from '../../site/languages.ts';
import type { DateArchive } from '../../site/model.ts';
import { countLater, findPeriod } from '../../site/post-index.ts';
import { monthTitle } from '../archives/periods.ts';
import { type BlockScope, numberOf } from '../shared/index.ts';
import { archiveOf } from '../shared/summaries.ts';

export interface MonthLink {
	/** Such as `2024-03`. */
	month: string;
	label: string;
	url: string;
}

export interface Month {
	month: string;
	title: string;
	/** From the site's first day of the week. */
	weekdays: { name: string; initial: string }[];
	/** Rows of up to seven days. A day with posts has the URL of its archive. */
	weeks: { day: number; url?: string }[][];
	previous?: MonthLink;
	next?: MonthLink;
}

const twoDigits = (number: number): string => String(number).padStart(2, '0');

/**
 * WordPress shows the month in the page's URL, else the current one. A static page cannot follow the clock,
 * so the newest post's month stands in for that.
 */
function wantedMonth(scope: BlockScope, newest: string): string {
	const [year = 0, month = 0] = [numberOf(scope, 'year'), numberOf(scope, 'month')];
	const named = `${year}-${twoDigits(month)}`;
	if (/^\d{4}-(?:0[1-9]|1[0-2])$/.test(named)) return named;
	const archive = archiveOf(scope.page);
	if (archive?.kind === 'date' && archive.period.length > 4) return archive.period.slice(0, 7);
	const post = scope.page.is('singular') ? scope.page.post : undefined;
	const own = post?.date.slice(0, 7) ?? '';
	return post?.path.includes(`/${own.replace('-', '/')}/`) ? own : newest;
}

/** The month that a calendar shows. A site with no posts has none. */
export function monthOf(scope: BlockScope): Month | null {
	const { site } = scope.page;
	const months = site.dateArchives('month');
	if (!months[0]) return null;
	const month = wantedMonth(scope, months[0].period);
	const { startOfWeek } = site.settings;
	const names = dateNames(localeIn(site.settings));
	const days = site.dateArchives('day');

	const weeks: Month['weeks'] = [];
	const date = new Date(`${month}-01T00:00:00Z`);
	for (let day = 1; date.getUTCDate() === day; date.setUTCDate(++day)) {
		if (day === 1 || date.getUTCDay() === startOfWeek) weeks.push([]);
		const path = findPeriod(days, `${month}-${twoDigits(day)}`)?.path;
		weeks.at(-1)?.push({ day, ...(path && { url: site.url(path) }) });
	}
	const link = ({ period, path }: DateArchive): MonthLink => ({
		month: period,
		label: names.shortMonths[Number(period.slice(5)) - 1] ?? '',
		url: site.url(path),
	});
	const later = countLater(months, month);
	const [previous, next] = [months[months[later]?.period === month ? later + 1 : later], months[later - 1]];
	return {
		month,
		title: monthTitle(month, scope.page),
		weekdays: names.weekdays.map((_, column) => {
			const index = (column + startOfWeek) % 7;
			return { name: names.weekdays[index] ?? '', initial: names.weekdayInitials[index] ?? '' };
		}),
		weeks,
		...(previous && { previous: link(previous) }),
		...(next && { next: link(next) }),
	};
}
