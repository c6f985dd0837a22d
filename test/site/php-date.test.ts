import { expect, it } from 'vitest';
import { formatDate } from '../../src/site/php-date.ts';

// The expected values are from PHP's DateTime::format.
it.each([
	['2021-01-03T00:05:09Z', 'UTC', 'd D j l N S w z W o', '03 Sun 3 Sunday 7 rd 0 2 53 2020'],
	['2021-01-03T00:05:09Z', 'UTC', 'F m M n t L Y y', 'January 01 Jan 1 31 0 2021 21'],
	['2021-01-03T00:05:09Z', 'UTC', 'a A B g G h H i s', 'am AM 045 12 0 12 00 05 09'],
	['2021-01-03T00:05:09Z', 'UTC', 'I O P p Z U', '0 +0000 +00:00 Z 0 1609632309'],
	['2021-01-03T00:05:09Z', 'UTC', 'c', '2021-01-03T00:05:09+00:00'],
	['2021-01-03T00:05:09Z', 'UTC', 'r', 'Sun, 03 Jan 2021 00:05:09 +0000'],
	['2021-01-03T00:05:09Z', 'UTC', '\\o\\f Y', 'of 2021'],
	['2024-03-31T01:00:00Z', 'Europe/Berlin', 'd D j l N S w z W o', '31 Sun 31 Sunday 7 st 0 90 13 2024'],
	['2024-03-31T01:00:00Z', 'Europe/Berlin', 'F m M n t L Y y', 'March 03 Mar 3 31 1 2024 24'],
	['2024-03-31T01:00:00Z', 'Europe/Berlin', 'a A B g G h H i s', 'am AM 083 3 3 03 03 00 00'],
	['2024-03-31T01:00:00Z', 'Europe/Berlin', 'I O P p Z U', '1 +0200 +02:00 +02:00 7200 1711846800'],
	['2024-03-31T01:00:00Z', 'Europe/Berlin', 'c', '2024-03-31T03:00:00+02:00'],
	['2024-03-31T01:00:00Z', 'Europe/Berlin', 'r', 'Sun, 31 Mar 2024 03:00:00 +0200'],
	['2024-03-31T01:00:00Z', 'Europe/Berlin', '\\o\\f Y', 'of 2024'],
	['2024-12-31T18:45:00Z', '+05:30', 'd D j l N S w z W o', '01 Wed 1 Wednesday 3 st 3 0 01 2025'],
	['2024-12-31T18:45:00Z', '+05:30', 'F m M n t L Y y', 'January 01 Jan 1 31 0 2025 25'],
	['2024-12-31T18:45:00Z', '+05:30', 'a A B g G h H i s', 'am AM 822 12 0 12 00 15 00'],
	['2024-12-31T18:45:00Z', '+05:30', 'I O P p Z U', '0 +0530 +05:30 +05:30 19800 1735670700'],
	['2024-12-31T18:45:00Z', '+05:30', 'c', '2025-01-01T00:15:00+05:30'],
	['2024-12-31T18:45:00Z', '+05:30', 'r', 'Wed, 01 Jan 2025 00:15:00 +0530'],
	['2024-12-31T18:45:00Z', '+05:30', '\\o\\f Y', 'of 2025'],
	['2024-03-01T02:00:00Z', 'America/St_Johns', 'd D j l N S w z W o', '29 Thu 29 Thursday 4 th 4 59 09 2024'],
	['2024-03-01T02:00:00Z', 'America/St_Johns', 'F m M n t L Y y', 'February 02 Feb 2 29 1 2024 24'],
	['2024-03-01T02:00:00Z', 'America/St_Johns', 'a A B g G h H i s', 'pm PM 125 10 22 10 22 30 00'],
	['2024-03-01T02:00:00Z', 'America/St_Johns', 'I O P p Z U', '0 -0330 -03:30 -03:30 -12600 1709258400'],
	['2024-03-01T02:00:00Z', 'America/St_Johns', 'c', '2024-02-29T22:30:00-03:30'],
	['2024-03-01T02:00:00Z', 'America/St_Johns', 'r', 'Thu, 29 Feb 2024 22:30:00 -0330'],
	['2024-03-01T02:00:00Z', 'America/St_Johns', '\\o\\f Y', 'of 2024'],
])('writes %s in %s with the format %s', (date, timeZone, format, expected) => {
	expect(formatDate(date, format, { language: 'en-US', timeZone })).toBe(expected);
});

it('declines the name of a month that stands beside a day', () => {
	const settings = { language: 'ru-RU', timeZone: 'UTC' };
	expect(formatDate('2024-03-01', 'j F Y', settings)).toBe('1 марта 2024');
	expect(formatDate('2024-03-01', 'F Y', settings).toLowerCase()).toBe('март 2024');
});
