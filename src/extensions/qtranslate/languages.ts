/** The plugin's settings are in no export and no API, so its languages come from the markers, or from the home page. */

import type { SourceLanguage } from '../../site/language-model.ts';
import { languagesOnHomePage } from '../../site/multilingual/from-home-page.ts';
import type { LanguageRules } from '../../site/multilingual/live-rules.ts';
import { languageOfCode, languageOfTag } from '../../site/multilingual/names.ts';
import { homeOf, rootLike, rootsInLinks } from '../../site/multilingual/roots.ts';
import { isPublished } from '../../site/privacy.ts';
import type { SourceEntry, SourceSite } from '../../site/source.ts';
import { groupBy } from '../../values/collections.ts';
import { isMarked, languagesIn } from './markers.ts';

/** A site without the plugin must not pay for reading all its content, and one with it has markers in most entries. */
const SAMPLE = 50;

export function showsPlugin({ settings, entries, terms = [], menus = [] }: SourceSite): boolean {
	const step = Math.ceil(entries.length / SAMPLE);
	return (
		[settings?.title, settings?.tagline].some(isMarked) ||
		entries.some(
			(entry, index) =>
				isMarked(entry.title) || isMarked(entry.excerpt) || (index % step === 0 && isMarked(entry.content)),
		) ||
		terms.some(({ name, description }) => isMarked(name) || isMarked(description)) ||
		menus.some(({ items }) => items.some(({ label }) => isMarked(label)))
	);
}

/** As for the plugin, the content decides. Where all languages share that, the title and the excerpt do. */
export function languagesOfEntry({ content, title, excerpt }: SourceEntry): string[] {
	const ofContent = languagesIn(content);
	return ofContent.length > 0 ? ofContent : [...new Set([title, excerpt].flatMap(languagesIn))];
}

/** Those that the source has already, then those that only markers name. `available` has each entry's. */
export function siteLanguages(
	source: SourceSite,
	available: ReadonlyMap<SourceEntry, string[]>,
	siteTag: string,
): SourceLanguage[] {
	const [home, given] = [homeOf(source), source.languages ?? []];
	const published = source.entries.filter(isPublished);
	const counts = groupBy(published, (entry) => available.get(entry) ?? []);
	const found = [...counts]
		.sort(([, a], [, b]) => b.length - a.length)
		.flatMap(([slug]) => (given.some((it) => it.slug === slug) ? [] : languageOfCode(slug, siteTag)));
	const main = given.length > 0 ? undefined : (languageOfTag(siteTag, found) ?? found[0]);
	const links = published.flatMap(({ type = 'post', link }) =>
		link && (type === 'post' || type === 'page') ? link : [],
	);
	const roots = main
		? rootsInLinks(new Map([[main.slug, links]]), home)
		: new Map(given.map((it) => [it.slug, it.home]));
	return [
		...(main ? [{ ...main, isFallback: true, home: roots.get(main.slug) ?? `${home.url}/` }] : given),
		...found.filter((it) => it !== main).map((it) => ({ ...it, home: rootLike(it.slug, roots, home) })),
	];
}

export const liveRules: LanguageRules = {
	pageSign: /<meta name="generator" content="m?qTranslate|\bqtranxs[-_]/,
	parameter: 'lang',
	filters: 'roots',
	async read(site) {
		const [main, ...others] = await languagesOnHomePage(site);
		// The default language's own alternate has its folder even where its links have none.
		const home = (await site.page(`${site.home.url}/`))?.alternates.get('x-default');
		return main ? [{ ...main, ...(home && { home, isFallback: true }) }, ...others] : [];
	},
};
