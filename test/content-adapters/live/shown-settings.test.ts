import { expect, test } from 'vitest';
import { dateFormatOf, postsPerPageOf } from '../../../content-adapters/live/rest-api/shown-settings.ts';

// The texts are what `wp_date()` gives for 3 February 1987.
test.each([
	['February 3, 1987', 'en-US', 'F j, Y'],
	['1987-02-03', 'en-US', 'Y-m-d'],
	['03/02/1987', 'en-US', 'd/m/Y'],
	['Tuesday, 3rd of Feb 87', 'en-US', 'l, jS \\o\\f M y'],
	['3. Februar 1987', 'de-DE', 'j. F Y'],
	// The month's name is 2月.
	['1987年2月3日', 'ja', 'Y年Fj日'],
	['39 years ago', 'en-US', undefined],
	['3 Lutego 1987', 'en-US', undefined],
])('the date %s in %s has the format %s', (shown, language, format) => {
	expect(dateFormatOf(shown, language)).toBe(format);
});

test.each([
	['Displaying 1 – 7 of 55', 7],
	['Displaying 1 – 3 of 3', 10],
	['Displaying 1 – 14 of 14', 14],
	['Displaying 1 – 12 of 1,234', 12],
	['Displaying 1 of 55', 1],
	['Displaying 1 of 1', 10],
	['Displaying 0 of 0', undefined],
])('"%s" means %s posts a page', (shown, count) => {
	expect(postsPerPageOf(shown)).toBe(count);
});
