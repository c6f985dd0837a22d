import { asList, asObject, type JsonObject, parseJson } from '../values/json.ts';
import { mayMatch } from '../values/stored-fields.ts';
import type { SourceEntry, SourceMenu, SourceTerm } from './source.ts';

type TermTest = (term: Pick<SourceTerm, 'id' | 'taxonomy' | 'parent'>) => boolean;

const linkedTerm = ({ kind, id }: JsonObject): TermTest | undefined =>
	kind === 'taxonomy' ? (term) => term.id === Number(id) : undefined;

/** By block, the terms that it links to even if they have no entries. */
const LISTERS: ReadonlyMap<string, (attributes: JsonObject) => TermTest | undefined> = new Map([
	['navigation-link', linkedTerm],
	['navigation-submenu', linkedTerm],
	[
		'categories',
		({ showEmpty, showOnlyTopLevel, taxonomy = 'category' }) =>
			showEmpty ? (term) => term.taxonomy === taxonomy && !(showOnlyTopLevel && term.parent) : undefined,
	],
	[
		'terms-query',
		({ termQuery }) => {
			const { hideEmpty, showNested, include, taxonomy } = asObject(termQuery);
			const chosen = new Set(asList(include).map(Number));
			const isShown: TermTest = ({ id, parent }) => (chosen.size > 0 ? chosen.has(id) : Boolean(showNested) || !parent);
			return hideEmpty ? undefined : (term) => term.taxonomy === taxonomy && isShown(term);
		},
	],
]);

/** The editor escapes angle brackets in attributes. To parse every entry for these few blocks would take far longer. */
export const TERM_LISTER = new RegExp(`<!-- wp:(?:core/)?(${[...LISTERS.keys()].join('|')}) (\\{[^<>]*\\}) /?-->`, 'g');
const RENDERED_ITEM = /class="cat-item cat-item-(\d+)/g;

/** Tells whether a menu or a block in a published entry links to a term, whether it has entries or not. */
export function listedTermTest(entries: Iterable<SourceEntry>, menus: readonly SourceMenu[] = []): TermTest {
	const ids = new Set(menus.flatMap(({ items }) => items.map(({ term }) => term)));
	const tests = new Map<string, TermTest>();
	for (const entry of entries) {
		if (!entry.isRendered && !mayMatch(entry, TERM_LISTER)) continue;
		const { content, isRendered } = entry;
		if (isRendered) for (const [, id] of content.matchAll(RENDERED_ITEM)) ids.add(Number(id));
		for (const [delimiter, name = '', json = ''] of content.matchAll(TERM_LISTER)) {
			const test = tests.has(delimiter) ? undefined : LISTERS.get(name)?.(asObject(parseJson(json)));
			if (test) tests.set(delimiter, test);
		}
	}
	const all = [...tests.values()];
	return (term) => ids.has(term.id) || all.some((test) => test(term));
}
