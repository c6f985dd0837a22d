import type { Settings } from '../../../src/site/source.ts';
import { ignoreClosed } from '../connection/answer.ts';
import { type Fields, fields, httpUrl, number, positive, text } from '../connection/values.ts';
import type { Api } from './api.ts';

const WANTED =
	'language,date_format,time_format,start_of_week,posts_per_page,show_on_front,page_on_front,page_for_posts';

function offsetName(hours: number | undefined): string | undefined {
	if (hours === undefined || Math.abs(hours) > 14) return undefined;
	const minutes = Math.round(Math.abs(hours) * 60);
	const digits = [Math.floor(minutes / 60), minutes % 60].map((part) => String(part).padStart(2, '0'));
	return minutes === 0 ? 'UTC' : `${hours < 0 ? '-' : '+'}${digits.join(':')}`;
}

/** WordPress's locales, such as `de_DE_formal`, can end in a word that is no part of a language tag. */
export function languageTag(locale: unknown): string | undefined {
	return /^[a-z]{2,3}(?:[_-][A-Z]{2})?/.exec(text(locale) ?? '')?.[0].replace('_', '-');
}

export function timeZone(name: unknown, offset: unknown): string | undefined {
	return text(name) ?? offsetName(number(offset));
}

/** The index is public. The rest is for administrators, and has fall-backs elsewhere. */
export async function readOptions(api: Api, index: Fields): Promise<Fields> {
	if (!api.isSignedIn) return index;
	const answer = await api.request('wp/v2/settings', { _fields: WANTED }, { expects: 'something' }).catch(ignoreClosed);
	return { ...index, ...fields(answer?.data) };
}

export function toSettings(options: Fields): Partial<Settings> {
	const hasFrontPage = options.show_on_front === 'page';
	const startOfWeek = number(options.start_of_week);
	return {
		title: text(options.name),
		tagline: text(options.description),
		home: httpUrl(options.home)?.href.replace(/\/$/, ''),
		language: languageTag(options.language),
		timeZone: timeZone(options.timezone_string, options.gmt_offset),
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
