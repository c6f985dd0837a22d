/** WPML keeps languages in tables of its own, so an export tells them only by its links, unless an add-on wrote them as meta. */
import { baseLanguage, ownName } from '../../site/multilingual/names.ts';
import { codeInLink } from '../../site/multilingual/roots.ts';
import type { Home } from '../../site/paths.ts';
import type { SourceEntry, SourceSite } from '../../site/source.ts';
import { remembered } from '../../values/collections.ts';
import { own, scalarText } from '../../values/json.ts';

const CODE = /^[a-z]{2}(?:-[a-z]{2,4})?$/;
const OWN_META = [
	...['_wpml_word_count', '_wpml_media_duplicate', '_wpml_media_featured', '_wpml_location_migration_done'],
	...['_wpml_import_language_code', '_icl_lang_duplicate_of', '_last_translation_edit_mode'],
];

export function hasOwnMeta({ entries, terms = [] }: SourceSite): boolean {
	return (
		terms.some(({ taxonomy }) => taxonomy === 'translation_priority') ||
		entries.some(({ meta }) => meta && OWN_META.some((key) => Object.hasOwn(meta, key)))
	);
}

/** What the add-on WPML Export and Import wrote. */
export function imported(
	key: 'language_code' | 'translation_group',
	meta: SourceEntry['meta'] = {},
): string | undefined {
	return scalarText(own(meta, `_wpml_import_${key}`)) || undefined;
}

/** The language of a country's domain, such as `example.de`. */
function codeOfDomain({ hostname }: URL): string | undefined {
	const [, country] = /\.([a-z]{2})$/.exec(hostname) ?? [];
	return country && baseLanguage(new Intl.Locale(`und-${country}`).maximize().language);
}

/** Finds the language that an entry's link names. Without `isSure` that the site has WPML, only `?lang=` counts. */
export function linkReader(
	{ entries, terms = [] }: SourceSite,
	home: Home,
	isSure: boolean,
): (link: string) => string | undefined {
	const known = new Map<string, boolean>();
	const isCode = (code: string): boolean =>
		remembered(known, code, () => CODE.test(code) && ownName(code) !== undefined);
	if (!isSure) return (link) => [/[?&]lang=([\w-]+)/.exec(link)?.[1] ?? ''].find(isCode);
	// The page or the category "it" has a folder too.
	const slugs = new Set(
		[...entries.filter(({ type }) => type === 'page'), ...terms.filter(({ taxonomy }) => taxonomy === 'category')].map(
			({ slug }) => slug,
		),
	);
	const hasMoved = !entries.some(({ link }) => link?.startsWith(home.url));
	return (link) => {
		const url = home.resolve(link);
		const code = codeInLink(link, home);
		if (code && isCode(code) && !(slugs.has(code) && url?.pathname.includes(`/${code}/`))) return code;
		return url && !hasMoved && !home.hasHost(url) ? codeOfDomain(url) : undefined;
	};
}
