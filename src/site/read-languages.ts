/** A source's languages, and which of its records translate each other. */
import { groupBy } from '../values/collections.ts';
import { usualDateFormat } from './date-names.ts';
import { isRightToLeft } from './direction.ts';
import type { Language, SourceLanguage, Translations } from './language-model.ts';
import { type Home, LANGUAGE_VARIABLE, parseUrl, toPath } from './paths.ts';
import type { Settings } from './settings-model.ts';
import { nameToText } from './text.ts';

/** A tag less its script and region. */
export const baseOf = (tag: string): string => tag.split('-', 1)[0] ?? tag;

/** Two languages may have one locale, and records are told apart by their tags. */
function distinctTags(given: readonly SourceLanguage[], chosen: string | undefined): string[] {
	const tags = given.map(({ tag }) => tag.replaceAll('_', '-'));
	if (chosen && !tags.includes(chosen)) tags[0] = chosen;
	return tags.map((tag, index) => (tags.indexOf(tag) === index ? tag : `${tag}-x-${index}`));
}

interface Given {
	/** The option `settings.language`, which names the default one. */
	chosen: string | undefined;
	isThemed: boolean;
	/** The source or the user gave the site's, which WordPress uses in every language that has none. */
	hasDateFormat: boolean;
}

/** Their pages are chosen once entries are read. */
export function readLanguages(
	given: readonly SourceLanguage[],
	site: Settings,
	home: Home,
	{ chosen, isThemed, hasDateFormat }: Given,
): Language[] {
	const tags = distinctTags(given, chosen?.replaceAll('_', '-'));
	return given.map((language, index): Language => {
		const { slug, name, flag, menus, isFallback } = language;
		const tag = tags[index] ?? language.tag;
		const own = index === 0 ? site : (language.settings ?? {});
		const root = home.permalink(language.home) ?? '/';
		const path = root === '/' && index > 0 ? toPath(`${slug}/`) : root;
		const isOnlyOne = tags.filter((it) => baseOf(it) === baseOf(tag)).length === 1;
		return {
			...{ tag, slug, name, flag, menus, isFallback, path },
			hreflang: language.hreflang ?? (isOnlyOne ? baseOf(tag) : tag.replace(/-x-.*/, '')),
			direction: (language.isRtl ?? isRightToLeft(tag)) ? 'rtl' : 'ltr',
			home: language.home,
			homePath: path,
			isInQuery: index > 0 && parseUrl(language.home)?.searchParams.has(LANGUAGE_VARIABLE) === true,
			settings: {
				title: (index > 0 && nameToText(own.title)) || site.title,
				tagline: (index > 0 && nameToText(own.tagline)) || site.tagline,
				dateFormat: own.dateFormat || (hasDateFormat ? site.dateFormat : usualDateFormat(tag)),
				timeFormat: own.timeFormat || site.timeFormat,
				frontPage: own.frontPage,
				postsPage: own.postsPage,
				// Only the theme's pages are to be as WordPress writes them.
				locale: isThemed ? own.locale : undefined,
			},
		};
	});
}

/** Gives a record of the source its `language`, if it has one. */
export function languageReader(settings: Settings): (record: { language?: string }) => { language?: string } {
	const bySlug = new Map(settings.languages?.map(({ slug, tag }) => [slug, { language: tag }]));
	return ({ language }) => (language !== undefined && bySlug.get(language)) || {};
}

/** By id, each record's group. Only those that are published are in one. */
export function groupTranslations(
	published: ReadonlyMap<number, { id: number; language?: string }>,
	groupOf: (id: number) => string | undefined,
): Map<number, Translations> {
	const groups = groupBy(published.values(), ({ id, language }) => {
		const group = language && groupOf(id);
		return group ? [group] : [];
	});
	return new Map(
		[...groups.values()].flatMap((members) => {
			const ids: Translations = Object.fromEntries(members.map(({ language, id }) => [language, id]));
			return members.map(({ id }) => [id, ids]);
		}),
	);
}

const folderOf = (tag: string | undefined, { languages }: Settings): string =>
	languages?.find((it) => it.tag === tag)?.path ?? '/';

/** A path that no link of WordPress's gave, under the folder of its language. */
export function inFolderOf(path: string, tag: string | undefined, settings: Settings): string {
	return folderOf(tag, settings) + path.slice(1);
}

/** A path less the folder of its language. */
export function outOfFolder(path: string, tag: string | undefined, settings: Settings): string {
	const folder = folderOf(tag, settings);
	return path.startsWith(folder) ? path.slice(folder.length - 1) : path;
}

/** The roots of the site's languages. On a host of its own, each serves the site's files too. */
export function languageHomes({ languages = [] }: Settings): URL[] {
	return languages.flatMap(({ home }) => parseUrl(home) ?? []);
}

/** WordPress's address, in the language of these settings, of what a link shows in any: by its folder, host or query. */
export function linkInLanguage(link: string, settings: Settings): string {
	const root = parseUrl(settings.languages?.find(({ tag }) => tag === settings.language)?.home ?? '');
	const url = parseUrl(link);
	if (!root || !url) return link;
	const below = url.pathname.slice(new URL(settings.home).pathname.replace(/\/$/, '').length);
	const path = outOfFolder(below, languageAt(below, settings)?.tag, settings);
	const query = new URLSearchParams({
		...Object.fromEntries(url.searchParams),
		...Object.fromEntries(root.searchParams),
	});
	return `${root.origin}${root.pathname.replace(/\/$/, '')}${path}${query.size > 0 ? `?${query}` : ''}`;
}

/** The language in whose folder a path lies, if it lies in one. */
export function languageAt(path: string, { languages }: Settings): Language | undefined {
	return languages?.find((it) => it.path !== '/' && `${path}/`.startsWith(it.path));
}
