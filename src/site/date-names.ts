import { remembered } from '../values/collections.ts';

/** The nearest locale that `Intl` knows. Left to itself it would fall back to the machine's, or throw on `de_DE_formal`. */
export function localeOf(language: string): string {
	const parts = language.split(/[-_]/);
	for (let length = parts.length; length > 0; length--) {
		try {
			const [known] = Intl.DateTimeFormat.supportedLocalesOf(parts.slice(0, length).join('-'));
			if (known) return known;
		} catch {
			// A shorter tag may be well formed.
		}
	}
	return 'en-US';
}

/** A language's words for dates. Months start with January, and weekdays with Sunday. */
function readNames(language: string) {
	// WordPress's English is the same in every country, where Intl has "Sept" and "a.m.".
	const locale = /^en\b/i.test(language) ? 'en-US' : localeOf(language);
	const names = (dates: number[], options: Intl.DateTimeFormatOptions, part?: string): string[] => {
		const format = new Intl.DateTimeFormat(locale, { ...options, timeZone: 'UTC', calendar: 'gregory' });
		return dates.map((date) =>
			part ? (format.formatToParts(date).find(({ type }) => type === part)?.value ?? '') : format.format(date),
		);
	};
	const firstDays = Array.from({ length: 12 }, (_, month) => Date.UTC(2023, month, 1));
	const week = Array.from({ length: 7 }, (_, day) => Date.UTC(2023, 0, 1 + day));
	const months = names(firstDays, { month: 'long' });
	// Beside a day, Chinese and Japanese give a bare number, and Catalan a preposition that formats spell out.
	const declined = names(firstDays, { month: 'long', day: 'numeric' }, 'month');
	return {
		months,
		/** The form that stands beside a day: "марта" where the month alone is "март". */
		monthsWithDay: declined.some((name) => /^\d*$|^de /.test(name)) ? months : declined,
		shortMonths: names(firstDays, { month: 'short' }),
		weekdays: names(week, { weekday: 'long' }),
		shortWeekdays: names(week, { weekday: 'short' }),
		weekdayInitials: names(week, { weekday: 'narrow' }),
		meridiems: names([9 * 3_600_000, 15 * 3_600_000], { hour: 'numeric', hour12: true }, 'dayPeriod'),
	};
}

export type DateNames = ReturnType<typeof readNames>;

const namesByLanguage = new Map<string, DateNames>();

export const dateNames = (language: string): DateNames => remembered(namesByLanguage, language, readNames);

/** The language's own long date, as a format of PHP's: `j F Y` for French. */
export function usualDateFormat(language: string): string {
	const options = { dateStyle: 'long', timeZone: 'UTC', calendar: 'gregory', numberingSystem: 'latn' } as const;
	const parts = new Intl.DateTimeFormat(localeOf(language), options).formatToParts(Date.UTC(2023, 2, 5));
	const letterOf = ({ type, value }: Intl.DateTimeFormatPart): string => {
		if (type === 'month') return /^\d+$/.test(value) ? 'n' : 'F';
		return type === 'day' ? 'j' : type === 'year' ? 'Y' : value.replace(/[a-z\\]/gi, '\\$&');
	};
	return parts.map(letterOf).join('');
}
