/** Makes a record of each language that an entry or a term has. */
import { lettersOfHtml } from '../../html/strip-tags.ts';
import { PART_TYPES } from '../../site/known-types.ts';
import type { SourceLanguage } from '../../site/language-model.ts';
import { copyId, originalId } from '../../site/multilingual/copies.ts';
import { homeOf } from '../../site/multilingual/roots.ts';
import { isPublished } from '../../site/privacy.ts';
import type { SourceEntry, SourceSite, SourceTerm } from '../../site/source.ts';
import { groupBy } from '../../values/collections.ts';
import { withFields } from '../../values/with-fields.ts';
import { languagesIn } from './markers.ts';

/** What the plugin shows in the place of content that a language lacks. */
const NOTICE = 'qtranxs-available-languages-message';

/** A link of the default language, under another's root. */
function linkIn(
	link: string | undefined,
	language: SourceLanguage,
	main: SourceLanguage,
	source: SourceSite,
): string | undefined {
	const base = [main.home, `${homeOf(source).url}/`]
		.map((root) => root.replace(/\?.*/, ''))
		.find((root) => link?.startsWith(root));
	if (language === main || !link || !base) return language === main ? link : undefined;
	const [root = '', query] = language.home.split('?');
	const url = new URL(root + link.slice(base.length));
	for (const [key, value] of new URLSearchParams(query)) url.searchParams.set(key, value);
	return url.href;
}

/** Plugins' own records, which have plain links, are no pages and stay one. */
function isCopied(entry: SourceEntry): boolean {
	const { id, type = 'post', link = '' } = entry;
	return Boolean(id) && isPublished(entry) && !/[?&]post_type=/.test(link) && type !== 'wp_global_styles';
}

/** Each language needs a front page and a posts page, also where their texts are the same in all. */
function isSpecial({ id, type, link }: SourceEntry, { settings }: SourceSite, root: string | undefined): boolean {
	return (
		type === 'page' &&
		((root !== undefined && link === root) || id === settings?.frontPage || id === settings?.postsPage)
	);
}

/** From saved texts, which still have their markers. The first language that an entry has keeps its id. */
export function splitSaved(
	source: SourceSite,
	available: ReadonlyMap<SourceEntry, string[]>,
	languages: readonly SourceLanguage[],
): Pick<Required<SourceSite>, 'entries' | 'terms'> {
	const [main] = languages;
	if (!main) return { entries: source.entries, terms: source.terms ?? [] };
	// After a move to another plugin, some languages have an entry of their own already.
	const taken = new Set(
		source.entries.map(({ translationGroup, language }) => translationGroup && `${translationGroup} ${language}`),
	);
	const entries = source.entries.flatMap((entry) => {
		const marked = languages.filter(({ slug }) => available.get(entry)?.includes(slug));
		const isInAll = marked.length === 0 && !entry.language && isSpecial(entry, source, main.home);
		const own = isCopied(entry) ? (isInAll ? languages : marked) : [];
		const first = own.find(({ slug }) => slug === entry.language) ?? own[0];
		if (!first) return entry;
		const { id = 0, translationGroup = `entry ${id}` } = entry;
		const from = languages.find(({ slug }) => slug === entry.language) ?? main;
		return own.flatMap((language) => {
			const fields = { language: language.slug, translationGroup, link: linkIn(entry.link, language, from, source) };
			if (language === first) return withFields(entry, fields);
			const copy = { ...fields, id: copyId(id, language.slug), guid: undefined };
			return taken.has(`${translationGroup} ${language.slug}`) ? [] : withFields(entry, copy);
		});
	});
	const hasTerms = new Set(
		entries.flatMap(({ type = 'post', terms = [], language }) => (language && !PART_TYPES.has(type) ? terms : [])),
	);
	const taxonomies = new Set(
		source.terms?.flatMap(({ id, taxonomy, name }) =>
			hasTerms.has(id) || languagesIn(name).length > 0 ? taxonomy : [],
		),
	);
	const terms = (source.terms ?? []).flatMap((term): SourceTerm[] => {
		if (term.language || !taxonomies.has(term.taxonomy) || term.taxonomy === 'post_format') return [term];
		return languages.map((language) => ({
			...term,
			id: language === main ? term.id : copyId(term.id, language.slug),
			link: linkIn(term.link, language, main, source),
			language: language.slug,
			translationGroup: `term ${term.id}`,
		}));
	});
	return { entries, terms };
}

/** From the copies that a sync read of every entry in every language, whether it has that language or not. */
export function splitSynced(source: SourceSite, main: string): Pick<Required<SourceSite>, 'entries' | 'terms'> {
	const groupsOf = <Item extends { id?: number }>(all: readonly Item[] = []): Item[][] => [
		...groupBy(all, ({ id = 0 }) => [originalId(id)]).values(),
	];
	const textOf = ({ title = '', content }: SourceEntry): string => lettersOfHtml(title + content);
	const entries = groupsOf(source.entries).flatMap((group) => {
		const [original] = group;
		const own = group.filter(({ content }) => !content.includes(NOTICE));
		const isShared =
			own.length === group.length && own.every((entry) => original && textOf(entry) === textOf(original));
		if (!original || (isShared && !isSpecial(original, source, undefined)) || own.length === 0) return original ?? [];
		const translationGroup = `entry ${original.id}`;
		return own.map((entry, index) =>
			withFields(entry, {
				language: entry.language ?? main,
				translationGroup,
				...(index === 0 ? { id: original.id } : { guid: undefined }),
			}),
		);
	});
	const terms = groupsOf(source.terms).flatMap((group) => {
		const translationGroup = `term ${originalId(group[0]?.id ?? 0)}`;
		return group.map((term) =>
			term.language || group.length > 1 ? { ...term, language: term.language ?? main, translationGroup } : term,
		);
	});
	return { entries, terms };
}
