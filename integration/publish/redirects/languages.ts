/** The old addresses of a site whose languages had subdomains or `?lang=`, and whose archives now have folders. */
import type { Site } from '../../../src/site/model.ts';
import { encodePath, LANGUAGE_VARIABLE, pathKey, toPath } from '../../../src/site/paths.ts';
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

/** The hosts that languages had, each with its root there and its folder on the new site, which is at `origin`. */
export function languageHosts({ settings: { languages = [], home } }: Site, origin: string) {
	const own = [home, origin].map((it) => new URL(it).hostname);
	return languages.slice(1).flatMap((language) => {
		const url = URL.parse(language.home);
		return url && !own.includes(url.hostname)
			? { host: url.hostname, root: toPath(url.pathname), folder: language.path }
			: [];
	});
}
