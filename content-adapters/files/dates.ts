import { readAsUtc } from '../../src/site/dates.ts';

/** JavaScript would take February 30 for a day in March. */
export function isRealDate(date: string): boolean {
	const day = date.slice(0, 10);
	return readAsUtc(date) !== undefined && new Date(day).toISOString().startsWith(day);
}

/** A date that starts with its year, in ISO's spelling: `2024/3/1 9:30 +0100` has only one meaning. */
export function toIsoDate(typed: string): string {
	const two = (digits: string): string => digits.padStart(2, '0');
	return typed
		.trim()
		.replace(/^(\d{4})[-/.](\d\d?)[-/.](\d\d?)(?!\d)/, (_, year, month, day) => `${year}-${two(month)}-${two(day)}`)
		.replace(/^(.{10})\s+(\d\d?):/, (_, day, hour) => `${day} ${two(hour)}:`)
		.replace(/(?<=:\d\d)\s?([+-]\d\d):?(\d\d)$/, '$1:$2');
}
