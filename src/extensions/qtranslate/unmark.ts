/** Leaves each record with the texts of its own language, and with links to the records of that language. */

import type { SourceLanguage } from '../../site/language-model.ts';
import { copyId } from '../../site/multilingual/copies.ts';
import type { SourceComment, SourceEntry, SourceMenu, SourceMenuItem, SourceSite } from '../../site/source.ts';
import { groupBy } from '../../values/collections.ts';
import { withFields } from '../../values/with-fields.ts';
import { textIn, valueIn } from './markers.ts';

type Translate = (id: number, language: string | undefined) => number;

/** Finds a record's translation, and gives the id itself where there is none. */
function translator(records: readonly Pick<SourceEntry, 'id' | 'language' | 'translationGroup'>[]): Translate {
	const groups = groupBy(records, ({ translationGroup }) => (translationGroup ? [translationGroup] : []));
	const groupOf = new Map(records.map(({ id, translationGroup }) => [id, groups.get(translationGroup ?? '')]));
	return (id, language) => groupOf.get(id)?.find((it) => it.language === language)?.id ?? id;
}

/** The content stays on disk until it is wanted. */
function withContentIn<Item extends { content: string }>(
	record: Item,
	fields: Partial<Item>,
	wanted: readonly string[],
): Item {
	return Object.defineProperty(withFields(record, fields), 'content', { get: () => textIn(record.content, wanted) });
}

/** The item `#qtransLangSw` takes its settings as a query, such as `?flags=none&current=hidden`. */
function switcherOf({ url = '' }: SourceMenuItem): Pick<SourceMenuItem, 'switcher'> {
	if (!/^#qtransLangSw/i.test(url)) return {};
	const query = new URLSearchParams(url.split('?')[1]);
	return { switcher: { isDropdown: query.get('type') !== 'AL', hidesCurrent: query.get('current') === 'hidden' } };
}

/** The first of the `languages` is the default. */
export function withoutMarkers(source: SourceSite, languages: readonly SourceLanguage[]): Partial<SourceSite> {
	const slugs = languages.map(({ slug }) => slug);
	const wanted = (language: string | undefined): string[] => (language ? [language, ...slugs] : slugs);
	const [entryIn, termIn] = [source.entries, source.terms ?? []].map(translator) as [Translate, Translate];

	const entries = source.entries.map((entry) => {
		const { language, title, excerpt, meta, rendering, parent, terms } = entry;
		const texts = valueIn({ title, excerpt, meta, rendering }, wanted(language));
		const links = { parent: parent && entryIn(parent, language), terms: terms?.map((id) => termIn(id, language)) };
		return withContentIn(entry, { ...texts, ...links }, wanted(language));
	});
	const terms = source.terms?.map((term) => ({
		...valueIn(term, wanted(term.language)),
		parent: term.parent && termIn(term.parent, term.language),
	}));
	const comments = source.comments?.flatMap((comment): SourceComment[] => {
		const { id, parent, entry } = comment;
		const copies = slugs.filter((slug) => entryIn(entry, slug) === copyId(entry, slug));
		const idsIn = (slug: string): Partial<SourceComment> => ({
			id: copyId(id, slug),
			entry: copyId(entry, slug),
			parent: parent && copyId(parent, slug),
		});
		return [
			withContentIn(comment, {}, slugs),
			...copies.map((slug) => withContentIn(comment, idsIn(slug), wanted(slug))),
		];
	});

	const menuIn = (menu: SourceMenu, language: string | undefined): SourceMenu => ({
		...valueIn(menu, wanted(language)),
		language,
		items: menu.items.map((item) => ({
			...valueIn(item, wanted(language)),
			...switcherOf(item),
			entry: item.entry && entryIn(item.entry, language),
			term: item.term && termIn(item.term, language),
		})),
	});
	const shared = source.menus?.filter(({ language }) => !language) ?? [];
	const menus = source.menus?.flatMap((menu) => {
		if (menu.language || slugs.length < 2) return menuIn(menu, menu.language);
		return slugs.map((slug, index) => ({ ...menuIn(menu, slug), id: index > 0 ? copyId(menu.id, slug) : menu.id }));
	});
	const translated = languages.map((language, index): SourceLanguage => {
		const { title, tagline } = source.settings ?? {};
		const placed = shared.flatMap(({ id, locations = [] }) =>
			locations.map((name) => [name, index > 0 ? copyId(id, language.slug) : id]),
		);
		const settings = valueIn({ title, tagline, ...language.settings }, wanted(language.slug));
		for (const name of ['frontPage', 'postsPage'] as const) {
			const id = entryIn(settings[name] ?? 0, language.slug);
			settings[name] = source.entries.find((it) => it.id === id && it.language === language.slug)?.id;
		}
		return { ...language, settings, ...(placed.length > 0 && { menus: Object.fromEntries(placed) }) };
	});
	const { settings, authors, media, postTypes, taxonomies, patterns } = source;
	const others = valueIn({ settings, authors, media, postTypes, taxonomies, patterns }, slugs);
	return { ...others, entries, terms, comments, menus, languages: translated.length > 1 ? translated : undefined };
}
