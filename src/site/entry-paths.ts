import type { Report } from '../errors/diagnostic.ts';
import { GutenbergError } from '../errors/error.ts';
import { own } from '../values/json.ts';
import type { Language } from './language-model.ts';
import type { Post } from './model.ts';
import type { SettingsOptions } from './options.ts';
import type { PathClaims } from './path-claims.ts';
import { pathKey, toPath, toSegment } from './paths.ts';
import { defaultStructure, entryPath } from './permalinks.ts';
import { inFolderOf, outOfFolder } from './read-languages.ts';
import { isRouted, type Records } from './records.ts';

function pathUnder(structure: string, post: Post, records: Records): string {
	return inFolderOf(entryPath(structure, post, records), post.language, records.settings);
}

/** Where WordPress shows the entry. */
export function wordpressPath(post: Post, records: Records): string {
	const linked = records.home.permalink(records.entries.get(post.id)?.link, post.slug);
	// Only a page can be the front page.
	return linked && (linked !== '/' || post.type === 'page')
		? linked
		: pathUnder(defaultStructure(post.type), post, records);
}

function queryLanguage(tag: string | undefined, { settings }: Records): Language | undefined {
	return settings.languages?.find((it) => it.tag === tag && it.isInQuery);
}

/** The path of an entry's link with `?lang=`. A static host ignores the query, so a page there keeps that link working. */
export function pathUnderQuery(post: Post, records: Records): string | undefined {
	const linked =
		queryLanguage(post.language, records) && records.home.permalink(records.entries.get(post.id)?.link, post.slug);
	const path = linked && outOfFolder(linked, post.language, records.settings);
	return path && path !== '/' ? path : undefined;
}

/** The page that a setting names by its id, path or slug. */
function chosenPage(setting: 'frontPage' | 'postsPage', options: SettingsOptions, records: Records): Post | undefined {
	const name = options[setting];
	if (name === undefined) return records.posts.get(records.settings[setting] ?? 0);
	const pages = [...records.posts.values()].filter(({ type }) => type === 'page');
	const key = pathKey(toPath(String(name)));
	const page =
		typeof name === 'number'
			? pages.find(({ id }) => id === name)
			: (pages.find((it) => pathKey(wordpressPath(it, records)) === key) ??
				pages.find(({ slug }) => pathKey(`/${slug}`) === key));
	if (page) return page;
	throw new GutenbergError(
		'not-in-site',
		`\`settings.${setting}\` is ${JSON.stringify(name)}, but the source has no such published page.`,
		'Give the id, slug or path of a page that is published and has no password.',
	);
}

function pageAt(path: string, records: Records): Post | undefined {
	return [...records.posts.values()].find((post) => post.type === 'page' && wordpressPath(post, records) === path);
}

/** Sets the ids of the front page and the posts page, from the options or else from the source. */
export function choosePages(records: Records, options: SettingsOptions, report: Report): void {
	const { settings } = records;
	const root = settings.languages?.[0]?.path ?? '/';
	settings.frontPage = (chosenPage('frontPage', options, records) ?? pageAt(root, records))?.id;
	settings.postsPage = chosenPage('postsPage', options, records)?.id;
	if (settings.postsPage === undefined || settings.postsPage !== settings.frontPage) return;
	settings.postsPage = undefined;
	report({
		code: 'unusable-setting',
		subject: 'postsPage',
		message: 'The front page and the posts page are the same page, so it is only the front page.',
		hint: 'Set `settings.postsPage` to another page.',
	});
}

/** Gives each language the translations of the site's front page and posts page, else those that the source names. */
export function chooseLanguagePages(records: Records): void {
	const { settings, posts, translations } = records;
	for (const [index, language] of (settings.languages ?? []).entries()) {
		const own = language.settings;
		for (const name of ['frontPage', 'postsPage'] as const) {
			const usual = settings[name] ?? 0;
			const id = translations.post.get(usual)?.[language.tag] ?? (index === 0 ? usual : own[name]);
			own[name] = posts.get(id ?? 0)?.id;
		}
		own.frontPage ??= pageAt(language.path, records)?.id;
		// Polylang may leave a front page at its own address, to which the language's root then redirects.
		const linked =
			language.path !== '/' &&
			!language.isInQuery &&
			records.home.permalink(records.entries.get(own.frontPage ?? 0)?.link);
		if (linked && linked !== '/') language.homePath = linked;
	}
	Object.assign(settings, settings.languages?.[0]?.settings);
}

export function giveEntriesPaths(records: Records, claims: PathClaims): void {
	const { settings, routes, types } = records;
	const wanted = (post: Post): string => {
		const fronted = settings.languages?.find((it) => it.settings.frontPage === post.id);
		if (fronted || post.id === settings.frontPage) return fronted?.homePath ?? '/';
		const structure = own(routes.types, post.type);
		if (typeof structure === 'string') return pathUnder(structure, post, records);
		const path = wordpressPath(post, records);
		return path === '/'
			? pathUnder(defaultStructure(post.type), post, records)
			: (pathUnderQuery(post, records) ?? path);
	};
	// Of a page and a post on one path, WordPress shows the page, and without a query that of the default language.
	const rank = ({ type, language }: Post): number =>
		(type === 'page' ? 0 : 1) + (queryLanguage(language, records) ? 2 : 0);
	const posts = [...records.posts.values()]
		.filter(({ type }) => types.get(type)?.hasPages)
		.sort((a, b) => rank(a) - rank(b));
	for (const post of posts) post.path = wanted(post);
	// Every entry gets its own path before any is numbered, so that a numbered one takes no other's.
	const duplicates = posts.filter((post) => isRouted(post, routes) && !claims.take(post.path, post));
	for (const post of duplicates) {
		const slug = queryLanguage(post.language, records)?.slug;
		const path = slug ? post.path.replace(/\/$|\.html?$/i, (end) => `-${toSegment(slug)}${end}`) : post.path;
		post.path = claims.takeOrNumber(path, post);
	}
}
