import { listedTermTest } from '../../../src/site/listed-terms.ts';
import type { SourceEntry, SourceSite, SourceTerm } from '../../../src/site/source.ts';
import type { SourceExtension } from '../../../src/site/source-rules.ts';
import { lineage } from '../../../src/values/collections.ts';

/** The blocks of an extension's plugin may keep terms by id, as fields in meta do, and so do bindings and queries. */
function mayHoldIds(extensions: readonly SourceExtension[]): RegExp {
	const namespaces = extensions.map(({ namespace }) => (namespace ? `|${namespace}/` : '')).join('');
	return new RegExp(String.raw`<!-- wp:(?:terms-query ${namespaces})[^<>]*|"core\\?/term-data"[^<>]*`, 'g');
}

function numbersIn({ content, meta }: SourceEntry, blocks: RegExp): number[] {
	const texts = [JSON.stringify({ ...meta, footnotes: undefined }), ...(content.match(blocks) ?? [])];
	return texts.flatMap((text) => text.match(/(?<=[:,[]"?)\d+(?="?[,\]}])/g) ?? []).map(Number);
}

/** WordPress lists every term. The name of one that only drafts have may be as private as they are. */
export function shownTerms(
	{ entries, terms = [], menus, patterns = {} }: SourceSite,
	extensions: readonly SourceExtension[],
): SourceTerm[] {
	const used = new Set(entries.flatMap((entry) => entry.terms ?? []));
	const unused = terms.filter(({ id }) => !used.has(id));
	if (unused.length === 0) return terms;
	const markups = [
		...entries,
		...Object.values(patterns).map((content) => ({ content })),
		...entries.flatMap(({ rendering }) => (rendering?.html ? { content: rendering.html, isRendered: true } : [])),
	];
	const isListed = listedTermTest(markups, menus);
	const blocks = mayHoldIds(extensions);
	const named = new Set(markups.flatMap((it) => numbersIn(it, blocks)));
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
