/** A language's title, tagline and date format, which its plugin gives only to a request in that language. */
import { plainText } from '../../../src/html/strip-tags.ts';
import type { SourceLanguage } from '../../../src/site/language-model.ts';
import type { SourceEntry } from '../../../src/site/source.ts';
import { asObject, parseJson } from '../../../src/values/json.ts';
import { text } from '../connection/values.ts';
import type { Connection } from '../rest-api/discover.ts';
import { toSettings } from '../rest-api/settings.ts';
import { dateFormatOf, readDateFormat } from '../rest-api/shown-settings.ts';
import { elementsOf } from './elements.ts';
import { fetchPublic } from './fetch.ts';

type LanguageSettings = NonNullable<SourceLanguage['settings']>;

/** What a visitor gets at a language's root with this query. */
export async function askRoot(
	connection: Connection,
	{ home }: SourceLanguage,
	query: string,
): Promise<string | undefined> {
	const answer = await fetchPublic(connection, `${home}${home.includes('?') ? '&' : '?'}${query}`, 'css');
	return typeof answer === 'string' ? undefined : answer.text;
}

async function fromFeed(connection: Connection, language: SourceLanguage): Promise<LanguageSettings> {
	const [channel = ''] = (await askRoot(connection, language, 'feed=rss2'))?.split('<item>', 1) ?? [];
	const field = (name: string): string | undefined => new RegExp(`<${name}>([^<]*)`).exec(channel)?.[1];
	return { title: field('title'), tagline: field('description') };
}

/** The API's index is in the language of the address that it is asked at. */
async function fromIndex(connection: Connection, language: SourceLanguage): Promise<LanguageSettings | undefined> {
	const fields = 'name,description,show_on_front,page_on_front,page_for_posts';
	const index = asObject(parseJson(await askRoot(connection, language, `rest_route=/&_fields=${fields}`)));
	const { title, tagline, frontPage, postsPage } = toSettings(index);
	return text(index.name) ? { title, tagline, frontPage, postsPage } : undefined;
}

/** No two fields of such a date are spelled alike, and it shows whether they have a zero. */
function isTelling(date = ''): boolean {
	const [, month, day] = /^\d{4}-0(\d)-0(\d)/.exec(date) ?? [];
	return month !== day && month !== '5';
}

/** From the date that a post's page shows for it. */
async function datesOnPage(
	connection: Connection,
	{ tag }: SourceLanguage,
	posts: readonly SourceEntry[],
): Promise<LanguageSettings> {
	const { link, date } = posts.findLast((post) => isTelling(post.date)) ?? posts.at(-1) ?? {};
	const page = link && date ? await fetchPublic(connection, link, 'html') : 'absent';
	if (typeof page === 'string' || !date) return {};
	const times = elementsOf(page.text).filter((it) => it.tag === 'time' && it.attributes.datetime?.startsWith(date));
	const shown = times.map((it) => plainText(page.text.slice(it.contentStart, it.contentEnd)));
	const formatIn = (language: string): string | undefined =>
		shown.flatMap((it) => dateFormatOf(it, language, date) ?? [])[0];
	const dateFormat = formatIn(tag);
	if (dateFormat) return { dateFormat };
	// Without its translation files, WordPress names the months in English.
	const english = formatIn('en-US');
	return english ? { dateFormat: english, locale: 'en-US' } : {};
}

/** An administrator may read the settings, an editor have a date rendered, and a visitor only see one. */
async function readFormats(
	connection: Connection,
	language: SourceLanguage,
	posts: readonly SourceEntry[],
): Promise<LanguageSettings> {
	const { api } = connection;
	const query = api.languages?.query(language.slug);
	const options =
		api.isSignedIn && (await api.optional('wp/v2/settings', { _fields: 'date_format,time_format', ...query }));
	const { dateFormat, timeFormat } = toSettings(asObject(options));
	const rendered = dateFormat ?? (api.isSignedIn ? await readDateFormat(api, language.tag, query) : undefined);
	const shown = await datesOnPage(connection, language, posts);
	return { ...shown, dateFormat: rendered ?? shown.dateFormat, timeFormat };
}

/** `posts` are the language's own. */
export async function readLanguageSettings(
	connection: Connection,
	language: SourceLanguage,
	posts: readonly SourceEntry[],
): Promise<LanguageSettings> {
	const [texts, formats] = await Promise.all([
		fromIndex(connection, language).then((index) => index ?? fromFeed(connection, language)),
		readFormats(connection, language, posts),
	]);
	return Object.fromEntries(Object.entries({ ...texts, ...formats }).filter(([, value]) => value));
}
