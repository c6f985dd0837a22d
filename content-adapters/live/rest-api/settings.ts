import type { Settings } from '../../../src/site/settings-model.ts';
import { asObject, type JsonObject } from '../../../src/values/json.ts';
import { formatOffset } from '../../../src/values/time-zone.ts';
import { ignoreClosed } from '../connection/answer.ts';
import { httpUrl, number, positive, text } from '../connection/values.ts';
import type { Api } from './api.ts';

export const SETTINGS_FIELDS =
	'language,date_format,time_format,start_of_week,posts_per_page,show_on_front,page_on_front,page_for_posts';

function offsetName(hours: number | undefined): string | undefined {
	if (hours === undefined || Math.abs(hours) > 14) return undefined;
	const seconds = Math.sign(hours) * Math.round(Math.abs(hours) * 60) * 60;
	return seconds === 0 ? 'UTC' : formatOffset(seconds);
}

/** WordPress's locales, such as `de_DE_formal`, can end in a word that is no part of a language tag. */
export function languageTag(locale: unknown): string | undefined {
	return /^[a-z]{2,3}(?:[_-][A-Z]{2})?/.exec(text(locale) ?? '')?.[0].replace('_', '-');
}

/** The index is public. The rest is for administrators, and has fall-backs elsewhere. */
export async function readOptions(api: Api, index: JsonObject): Promise<JsonObject> {
	if (!api.isSignedIn) return index;
	const answer = await api
		.request('wp/v2/settings', { _fields: SETTINGS_FIELDS }, { expects: 'something' })
		.catch(ignoreClosed);
	return { ...index, ...asObject(answer?.data) };
}

export function toSettings(options: JsonObject): Partial<Settings> {
	const hasFrontPage = options.show_on_front === 'page';
	const startOfWeek = number(options.start_of_week);
	return {
		title: text(options.name),
		tagline: text(options.description),
		home: httpUrl(options.home)?.href.replace(/\/$/, ''),
		language: languageTag(options.language),
		timeZone: text(options.timezone_string) ?? offsetName(number(options.gmt_offset)),
		dateFormat: text(options.date_format),
		timeFormat: text(options.time_format),
		startOfWeek: [0, 1, 2, 3, 4, 5, 6].find((day) => day === startOfWeek),
		postsPerPage: positive(options.posts_per_page),
		frontPage: hasFrontPage ? positive(options.page_on_front) : undefined,
		postsPage: hasFrontPage ? positive(options.page_for_posts) : undefined,
		logo: positive(options.site_logo),
		icon: positive(options.site_icon),
	};
}

/** A page of the site on the origin that the API answered from, which behind a proxy is not the one in its links. */
export function onApiOrigin(api: Api, home: string | undefined, link: string | undefined): URL | undefined {
	const url = httpUrl(link);
	const isOwn = url && url.origin === httpUrl(home)?.origin && api.root.origin === api.session.settings.url.origin;
	return isOwn ? new URL(api.root.origin + url.pathname + url.search) : url;
}

export function homePageUrl(api: Api, index: JsonObject): URL | undefined {
	const home = text(index.home);
	return onApiOrigin(api, home, home && `${home}/`);
}
