import { listedTermTest } from '../../src/site/listed-terms.ts';
import type { SourceEntry, SourceSite, SourceTerm } from '../../src/site/source.ts';
import { lineage } from '../../src/values/collections.ts';

/** ACF's blocks keep a field's terms by id, as its fields in meta do, and so do bindings and queries. */
const MAY_HOLD_IDS = /<!-- wp:(?:acf\/|terms-query )[^<>]*|"core\\?\/term-data"[^<>]*/g;

function numbersIn({ content, meta }: SourceEntry): number[] {
	const texts = [JSON.stringify({ ...meta, footnotes: undefined }), ...(content.match(MAY_HOLD_IDS) ?? [])];
	return texts.flatMap((text) => text.match(/(?<=[:,[]"?)\d+(?="?[,\]}])/g) ?? []).map(Number);
}

/** WordPress lists every term. The name of one that only drafts have may be as private as they are. */
export function shownTerms({ entries, terms = [], menus, patterns = {} }: SourceSite): SourceTerm[] {
	const used = new Set(entries.flatMap((entry) => entry.terms ?? []));
	const unused = terms.filter(({ id }) => !used.has(id));
	if (unused.length === 0) return terms;
	const markups = [
		...entries,
		...Object.values(patterns).map((content) => ({ content })),
		...entries.flatMap(({ rendering }) => (rendering?.html ? { content: rendering.html, isRendered: true } : [])),
	];
	const isListed = listedTermTest(markups, menus);
	const named = new Set(markups.flatMap(numbersIn));
	const byLink = new Map(unused.map(({ link, id }) => [link, id]));
	const links = markups.flatMap(
		({ content }) => content.match(/(?<=href=["'])[^"'<>]+/g)?.filter((it) => byLink.has(it)) ?? [],
	);
	for (const link of links) named.add(byLink.get(link) ?? 0);

	const byId = new Map(terms.map((term) => [term.id, term]));
	const shown = terms.filter((term) => used.has(term.id) || named.has(term.id) || isListed(term));
	const kept = new Set(shown.flatMap((term) => lineage(term, byId)));
	return terms.filter((term) => kept.has(term));
}
