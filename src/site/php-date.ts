import { DAY, FIXED_ZONE, formatOffset, instantOf, offsetAt, zoneName } from '../values/time-zone.ts';
import { dateNames } from './date-names.ts';
import type { Settings } from './settings-model.ts';

type DateSettings = Pick<Settings, 'language' | 'locale' | 'timeZone'>;

/** An instant as the site's clocks show it. */
function momentOf(instant: number, format: string, { timeZone: zone, language, locale = language }: DateSettings) {
	// In seconds east of UTC.
	const offset = offsetAt(instant, zone);
	// Its UTC fields are the local ones.
	const local = new Date(instant + offset * 1000);
	const [year, month, day] = [local.getUTCFullYear(), local.getUTCMonth(), local.getUTCDate()];
	const [weekday, hour] = [local.getUTCDay(), local.getUTCHours()];
	// Beside a day, the month's name takes the genitive in many languages.
	const hasDay = /[dj]\.? F|F [dj]/.test(format);
	return { instant, offset, zone, local, year, month, day, weekday, hour, hasDay, names: dateNames(locale) };
}

type Moment = ReturnType<typeof momentOf>;

/** `Intl` has a zone's abbreviation, such as AEST, only in the locales of that part of the world. */
const ABBREVIATING_LOCALES = ['en-US', 'en-GB', 'en-AU', 'en-CA', 'en-IN', 'en-ZA', 'en-HK', 'en-ID'];

const pad = (number: number, length = 2): string => String(number).padStart(length, '0');
const startOfYear = (date: Date): number => new Date(date).setUTCMonth(0, 1);
const dayOfYear = (date: Date): number => Math.round((date.getTime() - startOfYear(date)) / DAY);
const isoWeekday = (date: Date): number => date.getUTCDay() || 7;
/** An ISO week belongs to the year that has its Thursday. */
const thursdayOf = (date: Date): Date => new Date(date.getTime() + (4 - isoWeekday(date)) * DAY);
const daysIn = (year: number, month: number): number => new Date(Date.UTC(year, month + 1, 0)).getUTCDate();

function isSummerTime({ year, offset, zone }: Moment): boolean {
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
	d: ({ day }) => pad(day),
	D: ({ weekday, names }) => names.shortWeekdays[weekday],
	j: ({ day }) => day,
	l: ({ weekday, names }) => names.weekdays[weekday],
	N: ({ local }) => isoWeekday(local),
	S: ({ day }) => ordinalSuffix(day),
	w: ({ weekday }) => weekday,
	z: ({ local }) => dayOfYear(local),
	W: ({ local }) => pad(Math.floor(dayOfYear(thursdayOf(local)) / 7) + 1),
	F: ({ month, names, hasDay }) => (hasDay ? names.monthsWithDay : names.months)[month],
	m: ({ month }) => pad(month + 1),
	M: ({ month, names }) => names.shortMonths[month],
	n: ({ month }) => month + 1,
	t: ({ year, month }) => daysIn(year, month),
	L: ({ year }) => Number(daysIn(year, 1) === 29),
	o: ({ local }) => thursdayOf(local).getUTCFullYear(),
	X: ({ year }) => `+${pad(year, 4)}`,
	x: ({ year }) => pad(year, 4),
	Y: ({ year }) => pad(year, 4),
	y: ({ year }) => pad(year % 100),
	a: ({ hour, names }) => names.meridiems[Number(hour >= 12)]?.toLowerCase(),
	A: ({ hour, names }) => names.meridiems[Number(hour >= 12)]?.toUpperCase(),
	B: ({ instant }) => pad(Math.floor(((((instant + 3_600_000) % DAY) + DAY) % DAY) / 86_400), 3),
	g: ({ hour }) => hour % 12 || 12,
	G: ({ hour }) => hour,
	h: ({ hour }) => pad(hour % 12 || 12),
	H: ({ hour }) => pad(hour),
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
	let text = '';
	for (let at = 0; at < format.length; at++) {
		const character = format.charAt(at);
		text += character === '\\' ? format.charAt(++at) : (CHARACTERS[character]?.(moment) ?? character);
	}
	return text;
}

/** A date in a PHP format, as plain text, as `wp_date` gives it. What is no date gives an empty string. */
export function formatDate(isoDate: string, format: string, settings: DateSettings): string {
	const instant = instantOf(isoDate, settings);
	return instant === undefined ? '' : fill(format, momentOf(instant, format, settings));
}

/** A date in the site's own format. */
export function formatDay(isoDate: string, settings: DateSettings & Pick<Settings, 'dateFormat'>): string {
	return formatDate(isoDate, settings.dateFormat, settings);
}
