import type { Settings } from '../site/source.ts';
import { DAY, FIXED_ZONE, formatOffset, instantOf, offsetAt, zoneName } from '../values/time-zone.ts';
import { type DateNames, dateNames } from './date-names.ts';

export type DateSettings = Pick<Settings, 'language' | 'timeZone'>;

/** An instant as the site's clocks show it. */
interface Moment {
	readonly instant: number;
	/** Its UTC fields are the local ones. */
	readonly local: Date;
	/** In seconds east of UTC. */
	readonly offset: number;
	readonly zone: string;
	readonly names: DateNames;
	/** The format puts a day beside the month, whose name then takes the genitive in many languages. */
	readonly hasDay: boolean;
}

/** Each of these knows the abbreviations of its own part of the world. */
const ABBREVIATING_LOCALES = ['en-US', 'en-GB', 'en-AU', 'en-CA', 'en-IN', 'en-ZA', 'en-HK', 'en-ID'];

const pad = (number: number, length = 2): string => String(number).padStart(length, '0');
const startOfYear = (date: Date): number => new Date(date).setUTCMonth(0, 1);
const dayOfYear = (date: Date): number => Math.round((date.getTime() - startOfYear(date)) / DAY);
const isoWeekday = (date: Date): number => date.getUTCDay() || 7;
/** An ISO week belongs to the year that has its Thursday. */
const thursdayOf = (date: Date): Date => new Date(date.getTime() + (4 - isoWeekday(date)) * DAY);
const daysIn = (year: number, month: number): number => new Date(Date.UTC(year, month + 1, 0)).getUTCDate();

function isSummerTime({ local, offset, zone }: Moment): boolean {
	const year = local.getUTCFullYear();
	return offset > Math.min(offsetAt(Date.UTC(year, 0), zone), offsetAt(Date.UTC(year, 6), zone));
}

function abbreviation({ instant, offset, zone }: Moment): string {
	if (FIXED_ZONE.test(zone)) return /\d/.test(zone) ? formatOffset(offset) : 'UTC';
	for (const locale of ABBREVIATING_LOCALES) {
		const name = zoneName(instant, zone, locale, 'short');
		if (/^[A-Za-z]+$/.test(name)) return name;
	}
	return formatOffset(offset).replace(':', '').replace(/00$/, '');
}

function ordinalSuffix(day: number): string {
	return (day < 4 || day > 20 ? ['st', 'nd', 'rd'][(day % 10) - 1] : undefined) ?? 'th';
}

const CHARACTERS: Readonly<Record<string, (moment: Moment) => string | number | undefined>> = {
	d: ({ local }) => pad(local.getUTCDate()),
	D: ({ local, names }) => names.shortWeekdays[local.getUTCDay()],
	j: ({ local }) => local.getUTCDate(),
	l: ({ local, names }) => names.weekdays[local.getUTCDay()],
	N: ({ local }) => isoWeekday(local),
	S: ({ local }) => ordinalSuffix(local.getUTCDate()),
	w: ({ local }) => local.getUTCDay(),
	z: ({ local }) => dayOfYear(local),
	W: ({ local }) => pad(Math.floor(dayOfYear(thursdayOf(local)) / 7) + 1),
	F: ({ local, names, hasDay }) => (hasDay ? names.monthsWithDay : names.months)[local.getUTCMonth()],
	m: ({ local }) => pad(local.getUTCMonth() + 1),
	M: ({ local, names }) => names.shortMonths[local.getUTCMonth()],
	n: ({ local }) => local.getUTCMonth() + 1,
	t: ({ local }) => daysIn(local.getUTCFullYear(), local.getUTCMonth()),
	L: ({ local }) => Number(daysIn(local.getUTCFullYear(), 1) === 29),
	o: ({ local }) => thursdayOf(local).getUTCFullYear(),
	X: ({ local }) => `+${pad(local.getUTCFullYear(), 4)}`,
	x: ({ local }) => pad(local.getUTCFullYear(), 4),
	Y: ({ local }) => pad(local.getUTCFullYear(), 4),
	y: ({ local }) => pad(local.getUTCFullYear() % 100),
	a: ({ local, names }) => names.meridiems[Number(local.getUTCHours() >= 12)]?.toLowerCase(),
	A: ({ local, names }) => names.meridiems[Number(local.getUTCHours() >= 12)]?.toUpperCase(),
	B: ({ instant }) => pad(Math.floor(((((instant + 3_600_000) % DAY) + DAY) % DAY) / 86_400), 3),
	g: ({ local }) => local.getUTCHours() % 12 || 12,
	G: ({ local }) => local.getUTCHours(),
	h: ({ local }) => pad(local.getUTCHours() % 12 || 12),
	H: ({ local }) => pad(local.getUTCHours()),
	i: ({ local }) => pad(local.getUTCMinutes()),
	s: ({ local }) => pad(local.getUTCSeconds()),
	// WordPress formats whole seconds.
	u: () => '000000',
	v: () => '000',
	e: ({ zone, offset }) => (FIXED_ZONE.test(zone) && /\d/.test(zone) ? formatOffset(offset) : zone),
	I: (moment) => Number(isSummerTime(moment)),
	O: ({ offset }) => formatOffset(offset).replace(':', ''),
	P: ({ offset }) => formatOffset(offset),
	p: ({ offset, zone }) => (offset === 0 && FIXED_ZONE.test(zone) ? 'Z' : formatOffset(offset)),
	T: abbreviation,
	Z: ({ offset }) => offset,
	c: (moment) => fill('Y-m-d\\TH:i:sP', moment),
	r: (moment) => fill('D, d M Y H:i:s O', moment),
	U: ({ instant }) => Math.floor(instant / 1000),
};

function fill(format: string, moment: Moment): string {
	return format.replace(
		/\\(.?)|[A-Za-z]/gs,
		(character, escaped: string | undefined) => escaped ?? String(CHARACTERS[character]?.(moment) ?? character),
	);
}

/** A date in a PHP format, as plain text, as `wp_date` gives it. What is no date gives an empty string. */
export function formatDate(isoDate: string, format: string, settings: DateSettings): string {
	const instant = instantOf(isoDate, settings);
	if (instant === undefined) return '';
	const offset = offsetAt(instant, settings.timeZone);
	return fill(format, {
		instant,
		local: new Date(instant + offset * 1000),
		offset,
		zone: settings.timeZone,
		names: dateNames(settings.language),
		hasDay: /[dj]\.? F|F [dj]/.test(format),
	});
}

/** A date in the site's own format. */
export function formatDay(isoDate: string, settings: DateSettings & Pick<Settings, 'dateFormat'>): string {
	return formatDate(isoDate, settings.dateFormat, settings);
}
