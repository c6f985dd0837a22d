import { remembered } from '../values/collections.ts';
import { formatOffset, instantOf, offsetAt } from '../values/time-zone.ts';

const UTC = { timeZone: 'UTC' };
const MAX_OFFSET = 14 * 3600;

/** Where nothing in a record gives a date. */
export const NO_DATE = '1970-01-01T00:00:00+00:00';

export type DateReader = (local: string | undefined, gmt: string | undefined) => string | undefined;

/** WordPress writes a date that is not set as zeros. */
function isSet(date: string | undefined): date is string {
	return date !== undefined && !date.startsWith('0000');
}

/** A date read as if it were in UTC. */
export function readAsUtc(date: string | undefined): number | undefined {
	return isSet(date) ? instantOf(date, UTC) : undefined;
}

/** The offset from UTC, in seconds, that a pair of dates shows, if it is one that a time zone could have. */
export function offsetOfPair(local: string | undefined, gmt: string | undefined): number | undefined {
	const offset = ((readAsUtc(local) ?? Number.NaN) - (readAsUtc(gmt) ?? Number.NaN)) / 1000;
	return Math.abs(offset) <= MAX_OFFSET && offset % 900 === 0 ? offset : undefined;
}

/** Makes one ISO date of a record's local and UTC dates. As in WordPress, the local one decides what the clock showed. */
export function dateReader(timeZone: string): DateReader {
	const offsets = new Map<number, string>();
	return (local, gmt) => {
		const instant = (isSet(local) ? instantOf(local, { timeZone }) : undefined) ?? readAsUtc(gmt);
		if (instant === undefined) return undefined;
		const offset = Math.round(offsetAt(instant, timeZone) / 60) * 60;
		const clock = new Date(instant + offset * 1000).toISOString().slice(0, -'.000Z'.length);
		// Joined, it is one string in memory, and not three.
		return [clock, remembered(offsets, offset, formatOffset)].join('');
	};
}
