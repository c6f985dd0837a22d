import { readAsUtc } from '../../src/site/dates.ts';

/** JavaScript would take February 30 for a day in March. */
export function isRealDate(date: string): boolean {
	const day = date.trim().slice(0, 10);
	return readAsUtc(date) !== undefined && new Date(day).toISOString().startsWith(day);
}
