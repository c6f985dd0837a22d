import type { Report } from '../errors/diagnostic.ts';
import { isTimeZone } from '../values/time-zone.ts';
import type { SettingsOptions } from './options.ts';
import { Home } from './paths.ts';
import type { Settings } from './settings-model.ts';
import { nameToText } from './text.ts';

/** The home of a source with no address, which can never be reached. */
export const NO_HOME = 'https://wordpress.invalid';

/** WordPress's defaults. */
const DEFAULTS: Settings = {
	title: '',
	tagline: '',
	home: NO_HOME,
	language: 'en-US',
	timeZone: 'UTC',
	dateFormat: 'F j, Y',
	timeFormat: 'g:i a',
	startOfWeek: 1,
	postsPerPage: 10,
};

const CHECKS: { [Key in keyof Settings]?: (value: Settings[Key]) => boolean } = {
	home: (home) => /^https?:$/.test(URL.parse(home)?.protocol ?? ''),
	language: (language) => /^[a-z]{2,3}(?:[-_][a-z\d]{2,8})*$/i.test(language),
	timeZone: isTimeZone,
	postsPerPage: (count) => Number.isInteger(count) && count > 0,
};

/** The user's settings over the source's over WordPress's defaults. The user's choice of pages needs the entries, and comes later. */
export function resolveSettings(source: Partial<Settings>, options: SettingsOptions, report: Report): Settings {
	const { frontPage: _frontPage, postsPage: _postsPage, authorSlugs: _authorSlugs, ...chosen } = options;
	const own = Object.fromEntries(Object.entries(chosen).filter(([, value]) => value !== undefined));
	const texts = { title: nameToText(source.title), tagline: nameToText(source.tagline) };
	const usable = Object.entries({ ...source, ...texts }).filter(([key, value]) => {
		if (value === undefined || value === '' || key in own) return false;
		if (CHECKS[key as keyof Settings]?.(value as never) ?? true) return true;
		report({
			code: 'unusable-setting',
			subject: key,
			message: `The source's ${key}, ${JSON.stringify(value)}, cannot be used, so WordPress's default is.`,
			hint: `Set \`settings.${key}\`.`,
		});
		return false;
	});
	const settings: Settings = { ...DEFAULTS, ...Object.fromEntries(usable), ...own };
	return { ...settings, home: new Home(settings.home).url, language: settings.language.replaceAll('_', '-') };
}
