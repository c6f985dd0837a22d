import type { Settings } from './source.ts';

export const DAY = 86_400_000;
export const FIXED_ZONE = /^(?:UTC|GMT)?(?:([+-])(\d{1,2})(?::?(\d\d))?(?::(\d\d))?)?$/i;
const ISO_DATE = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?))?(Z|[+-]\d\d:\d\d)?$/;

const zoneFormats = new Map<string, Intl.DateTimeFormat>();

export function zoneName(instant: number, zone: string, locale: string, style: 'longOffset' | 'short'): string {
	const key = `${locale} ${zone} ${style}`;
	const format = zoneFormats.get(key) ?? new Intl.DateTimeFormat(locale, { timeZone: zone, timeZoneName: style });
	zoneFormats.set(key, format);
	return format.formatToParts(instant).find(({ type }) => type === 'timeZoneName')?.value ?? '';
}

function lookUpOffset(instant: number, zone: string): number {
	const match = FIXED_ZONE.exec(zone) ?? FIXED_ZONE.exec(zoneName(instant, zone, 'en-US', 'longOffset'));
	const [, sign, hours = 0, minutes = 0, seconds = 0] = match ?? [];
	return (sign === '-' ? -1 : 1) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds));
}

const dayOffsets = new Map<string, number>();

function offsetOnDay(day: number, zone: string): number {
	const key = `${day} ${zone}`;
	const offset = dayOffsets.get(key) ?? lookUpOffset(day * DAY, zone);
	dayOffsets.set(key, offset);
	return offset;
}

/** In seconds east of UTC. Asking `Intl` is slow, and needed for the very instant only on a day when the clocks change. */
export function offsetAt(instant: number, zone: string): number {
	const day = Math.floor(instant / DAY);
	const offset = offsetOnDay(day, zone);
	return offset === offsetOnDay(day + 1, zone) ? offset : lookUpOffset(instant, zone);
}

/** The instant of an ISO 8601 date. One without an offset is on the site's clocks, never the machine's. */
export function instantOf(isoDate: string, { timeZone }: Pick<Settings, 'timeZone'>): number | undefined {
	const [, day, time = '00:00', offset] = ISO_DATE.exec(isoDate.trim()) ?? [];
	const instant = Date.parse(`${day}T${time}${offset ?? 'Z'}`);
	if (!day || Number.isNaN(instant)) return undefined;
	if (offset) return instant;
	if (timeZone === 'UTC') return instant;
	const before = offsetAt(instant - DAY, timeZone) * 1000;
	const after = offsetAt(instant + DAY, timeZone) * 1000;
	// Around a change of the clocks PHP keeps the earlier offset, unless only the later one gives this time.
	const fits = (shift: number): boolean => offsetAt(instant - shift, timeZone) * 1000 === shift;
	return instant - (!fits(before) && fits(after) ? after : before);
}

export function isTimeZone(zone: string): boolean {
	try {
		return zone !== '' && Math.abs(offsetAt(0, zone)) <= 14 * 3600;
	} catch {
		return false;
	}
}

/** Seconds east of UTC as `+05:30`. */
export function formatOffset(seconds: number): string {
	return (seconds < 0 ? '-' : '+') + new Date(Math.abs(seconds) * 1000).toISOString().slice(11, 16);
}
