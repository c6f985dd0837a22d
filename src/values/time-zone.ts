import { remembered } from './collections.ts';

export const DAY = 86_400_000;
export const FIXED_ZONE = /^(?:UTC|GMT)?(?:([+-])(\d{1,2})(?::?(\d\d))?(?::(\d\d))?)?$/i;
const ISO_DATE = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?))?(Z|[+-]\d\d:\d\d)?$/;
/** The form that WordPress gives, which is quicker to read by its digits' places. */
const PLAIN_DATE =
	/^[1-9]\d{3}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])T(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:Z|\.000Z)?$/;
/** Since 1970, no zone has changed its clocks twice within this time. */
const SPAN = 6 * DAY;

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

const spanOffsets = new Map<string, Map<number, number>>();

/** In seconds east of UTC. Asking `Intl` is slow, and needed for the very instant only when the clocks change near it. */
export function offsetAt(instant: number, zone: string): number {
	if (zone === 'UTC') return 0;
	const offsets = remembered(spanOffsets, zone, () => new Map<number, number>());
	const atStartOf = (span: number): number => lookUpOffset(span * SPAN, zone);
	const span = Math.floor(instant / SPAN);
	const offset = remembered(offsets, span, atStartOf);
	return offset === remembered(offsets, span + 1, atStartOf) ? offset : lookUpOffset(instant, zone);
}

function readPlainDate(date: string): number {
	const pair = (place: number): number => date.charCodeAt(place) * 10 + date.charCodeAt(place + 1) - 0x30 * 11;
	return Date.UTC(pair(0) * 100 + pair(2), pair(5) - 1, pair(8), pair(11), pair(14), pair(17));
}

/** The instant of an ISO 8601 date. One without an offset is on the site's clocks, never the machine's. */
export function instantOf(isoDate: string, { timeZone }: { timeZone: string }): number | undefined {
	if (PLAIN_DATE.test(isoDate)) return fromClock(readPlainDate(isoDate), isoDate.endsWith('Z') ? 'UTC' : timeZone);
	const [, day, time = '00:00', offset] = ISO_DATE.exec(isoDate.trim()) ?? [];
	const instant = Date.parse(`${day}T${time}${offset ?? 'Z'}`);
	if (!day || Number.isNaN(instant)) return undefined;
	return offset ? instant : fromClock(instant, timeZone);
}

/** The instant when the zone's clocks show what UTC's do at this one. */
function fromClock(instant: number, timeZone: string): number {
	if (timeZone === 'UTC') return instant;
	const before = offsetAt(instant - DAY, timeZone) * 1000;
	const after = offsetAt(instant + DAY, timeZone) * 1000;
	if (before === after) return instant - before;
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
	const minutes = Math.floor(Math.abs(seconds) / 60);
	const pad = (number: number): string => String(number).padStart(2, '0');
	return `${seconds < 0 ? '-' : '+'}${pad(Math.floor(minutes / 60))}:${pad(minutes % 60)}`;
}
