/** The languages of a site whose API does not describe them, from its home page's alternates. */
import { groupBy } from '../../values/collections.ts';
import type { SourceLanguage } from '../language-model.ts';
import type { LiveSite } from './live-rules.ts';
import { baseLanguage, languageOfCode, languageOfTag, toLanguageTag } from './names.ts';
import { codeInLink, linkKey, rootLike, rootsInLinks } from './roots.ts';

/** `codes` are the plugin's, where the API names them. A language with no translated home page is known only by those. */
export async function languagesOnHomePage(site: LiveSite, codes?: readonly string[]): Promise<SourceLanguage[]> {
	const { home } = site;
	const page = await site.page(`${home.url}/`);
	const fallback = page?.alternates.get('x-default');
	const known = codes?.map((code) => languageOfCode(code));
	const linked = [...(page?.alternates ?? [])].flatMap(([hreflang, url]) => {
		const code = codeInLink(url, home);
		const isCode = code !== undefined && (codes?.includes(code) ?? baseLanguage(code) === baseLanguage(hreflang));
		const slug = isCode ? code : known ? languageOfTag(hreflang, known)?.slug : hreflang.toLowerCase();
		return slug && hreflang !== 'x-default' ? { slug, hreflang, url } : [];
	});
	const bySlug = groupBy(linked, ({ slug }) => [slug]);
	const roots = rootsInLinks(new Map([...bySlug].map(([slug, all]) => [slug, all.map(({ url }) => url)])), home);
	const all = (codes ?? [...bySlug.keys()]).map((slug) => {
		const { hreflang, url } = bySlug.get(slug)?.[0] ?? {};
		const isFallback = url && fallback && linkKey(url, home) === linkKey(fallback, home) ? true : undefined;
		const language = languageOfCode(slug, page?.tag);
		return { ...language, tag: toLanguageTag(hreflang ?? '') ?? language.tag, hreflang, isFallback };
	});
	const main = all.find(({ isFallback }) => isFallback) ?? languageOfTag(page?.tag ?? '', all) ?? all[0];
	const languages = (main ? [main, ...all.filter((it) => it !== main)] : []).map((language) => ({
		...language,
		home: roots.get(language.slug) ?? (language === main ? `${home.url}/` : rootLike(language.slug, roots, home)),
	}));
	// Only a language's own page tells its region.
	return Promise.all(
		languages.map(async (language, index) => {
			const tag = toLanguageTag((index === 0 ? page : await site.page(language.home))?.tag ?? '');
			return tag && baseLanguage(tag) === baseLanguage(language.tag) ? { ...language, tag } : language;
		}),
	);
}
