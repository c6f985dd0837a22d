/** A link tells its language by a folder, by its host or by `?lang=`. A language's root is its home in that form. */

import { siteHostOf } from '../../http/hosts.ts';
import { addTo, groupBy } from '../../values/collections.ts';
import { PART_TYPES } from '../known-types.ts';
import type { SourceLanguage } from '../language-model.ts';
import { Home, pathKey, toPath } from '../paths.ts';
import { isPublished } from '../privacy.ts';
import { NO_HOME } from '../settings.ts';
import type { SourceEntry, SourceSite } from '../source.ts';

export function homeOf({ settings }: Pick<SourceSite, 'settings'>): Home {
	return new Home(/^https?:$/.test(URL.parse(settings?.home ?? '')?.protocol ?? '') ? `${settings?.home}` : NO_HOME);
}

/** A plugin may write the root of the language that an export's maker was working in as the site's home. */
export function withPlainHome(source: SourceSite): SourceSite {
	const { home = '' } = source.settings ?? {};
	const [, plain] =
		/^(https?:\/\/[^/]+.*?)(?:(?:\/language)?\/[a-z]{2}(?:-[a-z]{2,4})?(?:\/.*)?|\/?\?lang=.*)$/.exec(home) ?? [];
	const isOutside = ({ link }: SourceEntry): boolean =>
		Boolean(link?.startsWith(`${plain}/`) && !link.startsWith(home));
	return plain && source.entries.some(isOutside)
		? { ...source, settings: { ...source.settings, home: plain } }
		: source;
}

/** The links of the published pages of each language. */
export function linksByLanguage(entries: readonly SourceEntry[]): Map<string, string[]> {
	const links = new Map<string, string[]>();
	for (const entry of entries) {
		const { language, link = '', type = 'post' } = entry;
		if (language && isPublished(entry) && !PART_TYPES.has(type)) addTo(links, language, link);
	}
	return links;
}

/** The value that more than half of the items have. */
export function mostOf<Value>(values: readonly Value[]): Value | undefined {
	return [...groupBy(values, (value) => [value])].find(([, all]) => all.length * 2 > values.length)?.[0];
}

function rootInLink(url: URL, slug: string, home: Home): string | undefined {
	if (url.searchParams.get('lang') === slug) return `${home.url}/?lang=${slug}`;
	const below = home.pathOf(url);
	const [folder, name] = /^\/(?:index\.php\/)?(?:language\/)?([^/]+)\//.exec(below ?? toPath(url.pathname)) ?? [];
	if (name === slug) return home.url + folder;
	if (home.hasHost(url)) return undefined;
	return `${url.origin}${below ? new URL(home.url).pathname.replace(/\/$/, '') : ''}/`;
}

/** By slug, the root that most of a language's links lie under. A language whose links do not name it has none. */
export function rootsInLinks(links: ReadonlyMap<string, readonly string[]>, home: Home): Map<string, string> {
	const roots = [...links].flatMap(([slug, all]) => {
		const urls = all.flatMap((link) => home.resolve(link) ?? []);
		const root = mostOf(urls.map((url) => rootInLink(url, slug, home)));
		return root ? [[slug, root] as const] : [];
	});
	// A host that several languages share is the one that the site has moved from.
	return new Map(roots.filter(([slug, root]) => !roots.some((other) => other[0] !== slug && other[1] === root)));
}

/** The root of a language that no link shows, in the form of the other languages' `roots`. */
export function rootLike(slug: string, roots: ReadonlyMap<string, string>, home: Home): string {
	for (const [other, root] of roots) {
		for (const [before, after] of [
			['?lang=', ''],
			['/', '/'],
		]) {
			const end = before + other + after;
			if (root.endsWith(end)) return root.slice(0, -end.length) + before + slug + after;
		}
		if (root.includes(`//${other}.`)) return root.replace(`//${other}.`, `//${slug}.`);
	}
	return `${home.url}/${slug}/`;
}

/** The languages with the roots that their entries' links show. One whose links do not name it is the default. */
export function withRootsOfLinks(languages: readonly SourceLanguage[], source: SourceSite): SourceLanguage[] {
	const [home, links] = [homeOf(source), linksByLanguage(source.entries)];
	const roots = rootsInLinks(links, home);
	const hidden = languages.filter(({ slug }) => links.has(slug) && !roots.has(slug));
	const main = roots.size > 0 && hidden.length === 1 ? hidden[0] : undefined;
	const others = languages.filter((it) => it !== main).map((it) => ({ ...it, home: roots.get(it.slug) ?? it.home }));
	return main ? [{ ...main, home: `${home.url}/` }, ...others] : others;
}

type Rooted = Pick<SourceLanguage, 'slug' | 'home'>;

/** Finds the language whose root a link lies under. The one at the site's home gets all that no other has. */
export function languageFinder<Language extends Rooted>(
	languages: readonly Language[],
	home: Home,
): (link: string | undefined) => Language | undefined {
	const roots = languages
		.flatMap((language) => {
			const url = home.resolve(language.home);
			return url && !url.search ? { language, host: siteHostOf(url), path: `${pathKey(toPath(url.pathname))}/` } : [];
		})
		.sort((a, b) => b.path.length - a.path.length);
	return (link) => {
		const url = link ? home.resolve(link) : undefined;
		if (!url) return undefined;
		const [asked, host, path] = [url.searchParams.get('lang'), siteHostOf(url), `${pathKey(toPath(url.pathname))}/`];
		const named = asked === null ? undefined : languages.find(({ slug }) => slug === asked);
		return named ?? roots.find((root) => root.host === host && path.startsWith(root.path))?.language;
	};
}

/** Whether a language's links are the site's plain ones, with no sign of it. */
export function isAtHome(language: Rooted, home: Home): boolean {
	return linkKey(language.home, home) === linkKey(`${home.url}/`, home);
}

/** The same for all spellings of one address. */
export function linkKey(link: string, home: Home): string {
	const url = home.resolve(link);
	url?.searchParams.sort();
	return url ? siteHostOf(url) + pathKey(toPath(url.pathname)) + url.search : link;
}

/** The code that a link names by `?lang=`, by its first folder or by a subdomain of the site. */
export function codeInLink(link: string, home: Home): string | undefined {
	const url = home.resolve(link);
	if (!url) return undefined;
	const [, folder] = /^\/(?:index\.php\/)?(?:language\/)?([^/]+)\//.exec(home.pathOf(url) ?? '') ?? [];
	const [label, ...domain] = siteHostOf(url).split('.');
	const isSubdomain = home.hasHost(domain.join('.'));
	return url.searchParams.get('lang') ?? (isSubdomain ? label : home.hasHost(url) ? folder : undefined);
}
