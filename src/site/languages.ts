/** The site as the pages of one language see it, and the ways from a page to its translations. */
import { remembered } from '../values/collections.ts';
import { tagNamed } from '../values/language-tag.ts';
import { isRightToLeft } from './direction.ts';
import type { Language, SwitcherOptions } from './language-model.ts';
import type { Author, Menu, Site, SiteArchive } from './model.ts';
import type { PostQuery } from './query-model.ts';
import { inFolderOf } from './read-languages.ts';
import type { PageRequest } from './request.ts';
import type { Settings } from './settings-model.ts';

/** It gives nothing on a site with one language. The default is that of the settings. */
export function languageOf(settings: Settings, tag = settings.language): Language | undefined {
	return settings.languages?.find((it) => it.tag === tag);
}

/** The site's languages, or its only one. */
export function allLanguages({ languages, language }: Settings): { tag: string; slug: string }[] {
	return languages?.map(({ tag, slug }) => ({ tag, slug })) ?? [{ tag: language, slug: language }];
}

export function findLanguage(name: string, settings: Settings): string | undefined {
	return tagNamed(name, allLanguages(settings));
}

/** The language whose months and quotation marks a page has. */
export function localeIn({ locale, language }: Pick<Settings, 'language' | 'locale'>): string {
	return locale ?? language;
}

/** The direction of the language of these settings. */
export function directionOf(settings: Settings): Language['direction'] {
	return languageOf(settings)?.direction ?? (isRightToLeft(settings.language) ? 'rtl' : 'ltr');
}

/** The path of the front page in the language of these settings. */
export function homePath(settings: Settings): string {
	return languageOf(settings)?.homePath ?? '/';
}

/** The path of a language's search page. The default language's has no folder. */
export function searchPath(settings: Settings, tag = settings.language): string {
	return tag === settings.languages?.[0]?.tag ? '/search/' : inFolderOf('/search/', tag, settings);
}

/** The paths of the search pages of all languages. */
export function searchPaths(settings: Settings): string[] {
	return (settings.languages ?? [undefined]).map((it) => searchPath(settings, it?.tag));
}

/** The id of an entry's or a term's translation into the site's language, else its own. */
export function translatedId(site: Site, kind: 'post' | 'term', id: number): number {
	return site.settings.languages ? (site.translations(kind, id)[site.settings.language] ?? id) : id;
}

/** As language plugins filter a query: ids and translated terms already say what is wanted. */
function queryIn(query: PostQuery, site: Site): PostQuery {
	if (query.language || query.include?.length) return query;
	const translated = (lists: PostQuery['terms']): PostQuery['terms'] =>
		lists &&
		Object.fromEntries(
			Object.entries(lists).map(([taxonomy, ids]) => [taxonomy, ids.map((id) => translatedId(site, 'term', id))]),
		);
	const [terms, excludeTerms] = [query.terms, query.excludeTerms].map(translated);
	const hasLanguage = Object.values(terms ?? {}).some((ids) => ids.some((id) => site.term(id)?.language));
	const parentsOf = ({ parents }: PostQuery): PostQuery['parents'] =>
		parents?.map((id) => translatedId(site, 'post', id));
	const further = query.further?.map((it) => ({ ...it, terms: translated(it.terms), parents: parentsOf(it) }));
	return {
		...query,
		terms,
		excludeTerms,
		parents: parentsOf(query),
		further,
		language: hasLanguage ? undefined : site.settings.language,
	};
}

/** A language with no menu of its own has all. */
function menusIn(menus: readonly Menu[], { tag, menus: byLocation = {} }: Language): Menu[] {
	const assigned = Object.entries(byLocation);
	const hasOwn = menus.some(({ languages }) => languages?.includes(tag));
	return menus
		.filter(({ languages }) => !hasOwn || !languages || languages.includes(tag))
		.map((menu) => {
			const locations = assigned.flatMap(([location, id]) => (id === menu.id ? location : []));
			return assigned.length > 0 ? { ...menu, locations } : menu;
		});
}

function createView(whole: Site, language: Language): Site {
	const { tag } = language;
	const pathIn = (path: string): string => whole.archiveTranslations(path)[tag] ?? path;
	const authorIn = (author: Author): Author => ({ ...author, path: pathIn(author.path) });
	const view: Site = {
		...whole,
		settings: { ...whole.settings, ...language.settings, language: tag },
		query: (query) => whole.query(queryIn(query, view)),
		terms: (taxonomy) => whole.terms(taxonomy).filter((term) => (term.language ?? tag) === tag),
		termQuery: (query) => whole.termQuery({ ...query, language: tag }),
		dateArchives: (period, type) => whole.dateArchives(period, type, tag),
		latestComments: (count) => whole.latestComments(count, tag),
		author(id) {
			const author = whole.author(id);
			return author && authorIn(author);
		},
		authors: () => whole.authors().map(authorIn),
		postTypes: () =>
			whole.postTypes().map((type) => (type.archivePath ? { ...type, archivePath: pathIn(type.archivePath) } : type)),
		menus: () => menusIn(whole.menus(), language),
	};
	wholes.set(view, whole);
	return view;
}

const views = new WeakMap<Site, Map<string, Site>>();
const wholes = new WeakMap<Site, Site>();

/** The site with all its languages, of which this may be a view. */
export function wholeSite(site: Site): Site {
	return wholes.get(site) ?? site;
}

/** The site with one language's settings, whose lists keep to that language. The default is the site's first. */
export function inLanguage(site: Site, tag: string | undefined): Site {
	const { languages } = site.settings;
	const language = languages?.find((it) => it.tag === tag) ?? languages?.[0];
	if (!language) return site;
	const whole = wholeSite(site);
	const known = remembered(views, whole, () => new Map<string, Site>());
	return remembered(known, language.tag, () => createView(whole, language));
}

/** A page in one of the site's languages. */
export interface Translation {
	language: Language;
	path: string;
}

function archivePaths(archive: SiteArchive, site: Site): Record<string, string | undefined> {
	if (archive.kind !== 'term') return site.archiveTranslations(archive.path);
	const paths = Object.entries(site.translations('term', archive.term)).flatMap(([tag, id]) => {
		const term = site.term(id);
		// WordPress would have an empty page there, and links to none.
		const isListed = term && site.query({ type: 'any', terms: { [term.taxonomy]: [id] }, limit: 0 }).total > 0;
		return isListed ? [[tag, term.path]] : [];
	});
	return Object.fromEntries(paths);
}

function pathsByLanguage(request: PageRequest, site: Site): Record<string, string | undefined> {
	const each = (pathOf: (language: Language) => string): Record<string, string> =>
		Object.fromEntries((site.settings.languages ?? []).map((it) => [it.tag, pathOf(it)]));
	if (request.isFront) return each((it) => it.homePath);
	if (request.kind === 'search') return each(({ tag }) => searchPath(site.settings, tag));
	if (request.kind === 'archive') return archivePaths(request.object, site);
	if (request.kind !== 'entry') return {};
	const ids = Object.entries(site.translations('post', request.object.id));
	return Object.fromEntries(ids.map(([tag, id]) => [tag, site.post(id)?.path]));
}

/** The first page of a request in each language that has it, its own too, in the order of the site's languages. */
export function translationsOf(site: Site, request: PageRequest): Translation[] {
	const { languages } = site.settings;
	if (!languages) return [];
	const paths = pathsByLanguage(request, wholeSite(site));
	return languages.flatMap((language) => {
		const path = language.tag === request.language ? (request.object?.path ?? request.path) : paths[language.tag];
		return path ? { language, path } : [];
	});
}

export interface SwitcherItem extends Translation {
	isCurrent: boolean;
	/** Without a translation, it leads to its language's front page. */
	isTranslated: boolean;
}

/** What a language switcher lists on a page. */
export function switcherItems(site: Site, request: PageRequest, options: SwitcherOptions = {}): SwitcherItem[] {
	const hasPage = request.kind !== 'not-found' && request.kind !== 'markup';
	const translations = hasPage ? translationsOf(site, request) : [];
	return (site.settings.languages ?? []).flatMap((language) => {
		const isCurrent = language.tag === request.language;
		const own = translations.find((it) => it.language === language)?.path;
		if ((isCurrent && options.hidesCurrent) || (!own && options.hidesUntranslated)) return [];
		return { language, path: (!options.leadsHome && own) || language.homePath, isCurrent, isTranslated: Boolean(own) };
	});
}
