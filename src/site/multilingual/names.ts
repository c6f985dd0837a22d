/** What a language's code tells, for a source that gives nothing else. */
import type { SourceLanguage } from '../language-model.ts';

const CODE = /^[a-z]{2,3}(?:[-_][a-z\d]{2,8}){0,2}$/i;

/** A WordPress locale or a plugin's code as a language tag: `de_DE_formal` is `de-DE`, and `zh-hans` is `zh-Hans`. */
export function toLanguageTag(code: string): string | undefined {
	const tag = code.replace(/_(?:formal|informal|ao90)$/, '').replaceAll('_', '-');
	if (!CODE.test(tag)) return undefined;
	try {
		return new Intl.Locale(tag).baseName;
	} catch {
		return undefined;
	}
}

export const baseLanguage = (tag: string): string => tag.toLowerCase().split(/[-_]/, 1)[0] ?? '';

/** A language's name in another. There is none for a code that names no language. */
export function nameIn(code: string, other: string): string | undefined {
	const [tag, reader = 'en'] = [code, other].map((it) => toLanguageTag(it.replace(/-x-.*/, '')));
	const name =
		tag && new Intl.DisplayNames([reader, 'en'], { type: 'language', fallback: 'none' }).of(baseLanguage(tag));
	return name?.replace(/^./u, (first) => first.toUpperCase());
}

export const ownName = (code: string): string | undefined => nameIn(code, code);

/** `siteTag` is the site's own language, whose region a bare code of the same language shares. */
export function languageOfCode(slug: string, siteTag = 'en-US'): Omit<SourceLanguage, 'home'> {
	const tag = toLanguageTag(slug === baseLanguage(siteTag) ? siteTag : slug) ?? slug;
	return { slug, tag, name: ownName(slug) ?? slug };
}

/** The language that a tag of a page's `lang` or `hreflang` stands for. */
export function languageOfTag<Language extends Pick<SourceLanguage, 'slug' | 'tag' | 'hreflang'>>(
	tag: string,
	languages: readonly Language[],
): Language | undefined {
	const wanted = tag.toLowerCase().replaceAll('_', '-');
	const exact = (['hreflang', 'tag', 'slug'] as const).flatMap((key) =>
		languages.filter((language) => language[key]?.toLowerCase() === wanted),
	);
	return exact[0] ?? languages.find((language) => baseLanguage(language.tag) === baseLanguage(wanted));
}

/** For a plugin's outcome in the report. */
export function listLanguages(languages: readonly SourceLanguage[] = []): string {
	if (languages.length < 2) return 'only one language has anything published';
	return languages.map(({ name, tag }) => `${name} (${tag})`).join(', ');
}
