import { label } from '../../render/labels.ts';
import type { DateArchive } from '../../site/model.ts';
import type { SitePage } from '../../site/page.ts';
import { formatDate, formatDay } from '../../site/php-date.ts';
import { DAY } from '../../values/time-zone.ts';
import type { BlockPage } from '../shared/index.ts';
import { linkToPost } from '../shared/summaries.ts';

export interface ArchiveLink {
	label: string;
	url: string;
	/** A list of single posts has none. */
	count?: number;
	/** The page is this archive. */
	isCurrent?: true;
}

/** A month such as `2024-03`, as "March 2024". */
export function monthTitle(month: string, { site, options }: BlockPage): string {
	const [name = '', year = ''] = ['F', 'Y'].map((format) => formatDate(`${month}-01`, format, site.settings));
	return label(options, '%1$s %2$s', name, year);
}

function weeks({ site }: SitePage): ArchiveLink[] {
	const { settings } = site;
	const dayText = (time: number): string => formatDay(new Date(time).toISOString().slice(0, 10), settings);
	const byWeek = new Map<string, { start: number; days: [DateArchive, ...DateArchive[]] }>();
	for (const day of site.dateArchives('day')) {
		const date = new Date(day.period);
		const start = date.getTime() - ((date.getUTCDay() - settings.startOfWeek + 7) % 7) * DAY;
		// WordPress lists a week that spans the new year once in each.
		const key = `${date.getUTCFullYear()} ${start}`;
		const week = byWeek.get(key);
		if (week) week.days.push(day);
		else byWeek.set(key, { start, days: [day] });
	}
	const archives = (['day', 'month', 'year'] as const).flatMap((period) => site.dateArchives(period));
	const paths = new Map(archives.map(({ period, path }) => [period, path]));
	return [...byWeek.values()].map(({ start, days }) => {
		// A week's archive exists only behind a query string, so the link is to the shortest period with all its posts.
		const shared = [10, 7, 4]
			.map((length) => days[0].period.slice(0, length))
			.find((period) => days.every((day) => day.period.startsWith(period)));
		return {
			label: `${dayText(start)}–${dayText(start + 6 * DAY)}`,
			url: site.url(paths.get(shared ?? '') ?? days[0].path),
			count: days.reduce((sum, { count }) => sum + count, 0),
		};
	});
}

/** The links of one of the types of `wp_get_archives`. */
export function archiveLinks(type: string, page: BlockPage): ArchiveLink[] {
	const { site } = page;
	const periods = (period: 'year' | 'month' | 'day', title: (period: string) => string): ArchiveLink[] =>
		site.dateArchives(period).map((it) => ({
			label: title(it.period),
			url: site.url(it.path),
			count: it.count,
			...(page.is(`date:${it.period}`) && { isCurrent: true }),
		}));
	if (type === 'yearly') return periods('year', String);
	if (type === 'monthly' || !type) return periods('month', (month) => monthTitle(month, page));
	if (type === 'weekly') return weeks(page);
	if (type === 'daily') return periods('day', (day) => formatDay(day, site.settings));
	if (type !== 'postbypost' && type !== 'alpha') return [];
	const { posts } = site.query(type === 'alpha' ? { orderBy: 'title', order: 'asc' } : {});
	return posts.map((post) => linkToPost(post, page)).map(({ id, title, url }) => ({ label: title || String(id), url }));
}
