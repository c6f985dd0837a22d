/** The old addresses of a site whose languages had subdomains or `?lang=`, and whose archives now have folders. */
import type { Site } from '../../../src/site/model.ts';
import { encodePath, LANGUAGE_VARIABLE, pathKey } from '../../../src/site/paths.ts';
import type { Move } from './gather.ts';

/** One for each page of a language. It needs the parameter only where another page has the plain address. */
export function languageMoves(
	site: Site,
	isServed: (path: string) => boolean,
	known: ReadonlyMap<string, unknown>,
): Move[] {
	const taken = new Set(known.keys());
	return (site.settings.languages ?? []).flatMap(({ home, path: folder }) => {
		const value = URL.parse(home)?.searchParams.get(LANGUAGE_VARIABLE);
		if (!value || folder === '/') return [];
		const query = new URLSearchParams({ [LANGUAGE_VARIABLE]: value }).toString();
		const pages = [...site.query({ type: 'any', includeHidden: true }).posts, ...site.archives()];
		const paths = [folder, ...pages.map(({ path }) => path), ...site.redirects().map(({ from }) => from)];
		return [...new Set(paths.filter((path) => path.startsWith(folder)))].map((path): Move => {
			const from = path.slice(folder.length - 1);
			const needsQuery = from === '/' || isServed(from) || taken.has(pathKey(from));
			taken.add(pathKey(from));
			return { from, to: encodePath(path), query: needsQuery ? query : undefined };
		});
	});
}

/** The hosts that languages had, each with its folder on the new site. */
export function languageHosts({ settings: { languages = [], home } }: Site): { host: string; folder: string }[] {
	const own = new URL(home).hostname;
	return languages.flatMap((language, index) => {
		const host = URL.parse(language.home)?.hostname;
		return index > 0 && host && host !== own ? { host, folder: language.path } : [];
	});
}
