import type { SourceLanguage } from '../../site/language-model.ts';
import { withLanguages } from '../../site/multilingual/assign.ts';
import type { SourceEntry } from '../../site/source.ts';

/** Polylang Pro keeps the translation of the template part `header` as `header___fr`. */
export function withPartLanguages(
	entries: readonly SourceEntry[],
	languages: readonly SourceLanguage[],
): SourceEntry[] {
	const split = ({ type, slug = '' }: SourceEntry): string[] => (type === 'wp_template_part' ? slug.split('___') : []);
	const isKnown = (code: string | undefined): boolean => languages.some(({ slug }) => slug === code);
	const translated = new Set(entries.map(split).flatMap(([name, code]) => (isKnown(code) ? name : [])));
	return withLanguages(entries, (entry) => {
		const [name, language = languages[0]?.slug] = split(entry);
		return translated.has(name) && isKnown(language) ? { language, translationGroup: `part ${name}` } : undefined;
	});
}
