/**
 * Puts the site under `pages.base`. The engine keeps WordPress's paths, by which it resolves links and asks WordPress for
 * pages. A path is placed only where it leaves the engine: as a link, a file, a route or an entry's `path`.
 */
import type { Report } from '../../src/errors/diagnostic.ts';
import type { Post, Site, SiteArchive } from '../../src/site/model.ts';
import { type PagesOptions, pagesBase } from '../../src/site/options.ts';
import { toPath } from '../../src/site/paths.ts';
import { routeOf } from './urls.ts';

export interface Mount {
	/** Decoded and with a slash at each end. It is `/` without the option. */
	readonly base: string;
	/** Whether a path that starts with the base gets it again, as that of a page called "blog" does. */
	readonly repeatsBase: boolean;
	/** The pages whose place another has, each with the place that it gets. */
	readonly displaced: readonly (readonly [path: string, place: string])[];
	/** Where one of the engine's paths is in the Astro site, without Astro's `base`. */
	place(path: string): string;
	/** The engine's path for a place, if that is under the base. */
	pathAt(place: string): string | undefined;
	/** Whether this is a page of an entry or an archive, though the user's routes may be what serves it. */
	has(path: string): boolean;
}

type Page = Post | SiteArchive;

const AT_ROOT: Mount = {
	...{ base: '/', repeatsBase: true, displaced: [] },
	place: (path) => path,
	pathAt: (place) => place,
	has: () => false,
};

/** What the build adds to a page's path: a later page, one of a list in it, or a format. */
const OWN_ENDING = /^(?:\d{1,3}(?:\/|$))?(?:(?:page|query|comment)[\w-]*\/\d+\/?)*$|^index\.\w+$/;

const keyOf = (path: string): string => routeOf(path).toLowerCase();

/** What follows a folder in a path, from its slash on. */
export function below(folder: string, path: string): string | undefined {
	const isInside = `${path}/`.toLowerCase().startsWith(folder.toLowerCase());
	return isInside ? path.slice(folder.length - 1) || '/' : undefined;
}

/** Whether what WordPress has under the base is the blog itself, and not a page that happens to have its name. */
function isBlogAtBase(inside: readonly Page[], { settings }: Site, base: string, pages: PagesOptions): boolean {
	if (toPath(new URL(settings.home).pathname).toLowerCase().endsWith(base.toLowerCase())) return false;
	return inside.some((page) => {
		if ('kind' in page) return page.kind !== 'home' || page.post !== undefined || pages.home !== true;
		return page.type !== 'page' || (settings.frontPage !== undefined && keyOf(page.path) === keyOf(base));
	});
}

export function createMount(site: Site, option: PagesOptions | false, report: Report): Mount {
	const base = pagesBase(option);
	if (!option || base === '/') return AT_ROOT;
	const entries = site.query({ type: 'any', includeHidden: true }).posts.filter(({ path }) => path);
	const pages = new Map<string, Page>([...entries, ...site.archives()].map((page) => [keyOf(page.path), page]));
	const roots = [...new Set(['/', ...(site.settings.languages ?? []).map(({ path }) => path)])];
	/** A path that has the base, at the root or in a language's folder, without it. */
	const shortened = (path: string): string | undefined => {
		for (const root of roots) {
			const rest = below(root + base.slice(1), path);
			if (rest !== undefined) return root + rest.slice(1);
		}
		return undefined;
	};
	const inside = [...pages.values()].filter(({ path }) => shortened(path) !== undefined);
	const repeatsBase = inside.length > 0 && !isBlogAtBase(inside, site, base, option);
	const usual = (path: string): string => base + (repeatsBase ? path : (shortened(path) ?? path)).slice(1);

	/** By the key of a page's path, its place. */
	const displaced = new Map<string, string>();
	/** By the key of its place, the path of each page that is not simply below the base. */
	const paths = new Map<string, string>();
	for (const page of repeatsBase ? [] : inside) paths.set(keyOf(usual(page.path)), page.path);
	const isFree = (place: string): boolean => !paths.has(keyOf(place)) && !pages.has(keyOf(below(base, place) ?? ''));
	for (const page of repeatsBase ? [] : inside) {
		const other = pages.get(keyOf(shortened(page.path) ?? ''));
		if (!other) continue;
		// What was under the base keeps its address. Only the list of posts comes before that.
		const [stays, moves] = 'kind' in other && other.kind === 'home' ? [other, page] : [page, other];
		const isAtRoot = roots.includes(other.path);
		const wanted = isAtRoot && 'slug' in moves ? toPath(`${usual(other.path)}${moves.slug}/`) : usual(other.path);
		let place = wanted;
		for (let number = 2; !isFree(place); number++) place = wanted.replace(/\/$|\.html?$/i, `-${number}$&`);
		displaced.set(keyOf(moves.path), place);
		paths.set(keyOf(usual(other.path)), stays.path).set(keyOf(place), moves.path);
		report({
			code: 'duplicate-path',
			subject: place,
			message: `Under \`pages.base\`, WordPress's ${stays.path} and ${moves.path} would both be at ${usual(other.path)}, so the second is at ${place}.`,
			hint: 'Change a slug in WordPress, or a permalink in the option `pages`.',
			level: isAtRoot ? 'note' : 'warning',
		});
	}

	/** The key of the nearest page at or above a path, and what follows it. */
	const split = (path: string, isPage: (key: string) => boolean): [key: string, rest: string] => {
		let key = keyOf(path);
		while (key && !isPage(key)) key = key.replace(/\/?[^/]*$/, '');
		const rest = routeOf(path).slice(key.length).replace(/^\//, '');
		return [key, rest && path.endsWith('/') ? `${rest}/` : rest];
	};
	const joined = (start: string, rest: string): string => (rest ? start.replace(/\/?$/, '/') + rest : start);
	return {
		base,
		repeatsBase,
		displaced: [...displaced],
		place(path) {
			if (displaced.size === 0) return usual(path);
			const [key, rest] = split(path, (it) => pages.has(it));
			const start = displaced.get(key);
			// The feed under the root is the site's, and not the front page's.
			const follows = OWN_ENDING.test(rest) || (rest === 'feed/' && !roots.includes(`/${key}/`.replace('//', '/')));
			return start && follows ? joined(start, rest) : usual(path);
		},
		pathAt(place) {
			const short = below(base, place);
			if (short === undefined || paths.size === 0) return short;
			const [key, rest] = split(place, (it) => paths.has(it) || pages.has(keyOf(below(base, `/${it}/`) ?? '')));
			const start = paths.get(key);
			return start && OWN_ENDING.test(rest) ? joined(start, rest) : short;
		},
		has(path) {
			const [key, rest] = split(path, (it) => pages.has(it));
			return pages.has(key) && (key === '' ? rest === '' : OWN_ENDING.test(rest));
		},
	};
}
