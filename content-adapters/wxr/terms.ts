import { decodePercent } from '../../src/site/paths.ts';
import type { SourceTerm } from '../../src/site/source.ts';
import { nameToText, slugify } from '../../src/site/text.ts';
import { lazy, remembered } from '../../src/values/collections.ts';
import { assignUniqueIds } from '../shared/unique-ids.ts';
import { readMeta } from './meta.ts';
import type { XmlRecord } from './xml-record.ts';

/** For each element that defines a term: the fields of its slug, name, description and parent, and its taxonomy if that is fixed. */
const ELEMENTS = new Map<string, [fields: string[], taxonomy?: string]>([
	['wp:category', [['category_nicename', 'cat_name', 'category_description', 'category_parent'], 'category']],
	['wp:tag', [['tag_slug', 'tag_name', 'tag_description', 'tag_parent'], 'post_tag']],
	['wp:term', [['term_slug', 'term_name', 'term_description', 'term_parent']]],
]);

const keyOf = (taxonomy: string, slug: string): string => `${taxonomy}/${decodePercent(slug).toLowerCase()}`;

export type TermReference = [taxonomy: string, slug: string, name: string];

export function termsOf(item: XmlRecord): TermReference[] {
	const elements = item.all('category');
	const hasSlug = (element: XmlRecord): boolean => Boolean(element.attribute('nicename'));
	// Version 1.0 lists each term twice, once without its slug.
	const withSlug = lazy(() => new Set(elements.filter(hasSlug).map(({ text }) => text)));
	return elements
		.filter((element) => hasSlug(element) || (element.text.trim() && !withSlug().has(element.text)))
		.map((element) => {
			const domain = element.attribute('domain') ?? 'category';
			return [domain === 'tag' ? 'post_tag' : domain, element.attribute('nicename') ?? '', element.text.trim()];
		});
}

/** An export names terms by slug, and may use one that it never defines. Their ids are final only after `finish`. */
export class Terms {
	readonly #bySlug = new Map<string, SourceTerm>();
	readonly #byName = new Map<string, SourceTerm>();
	readonly #parents = new Map<SourceTerm, string>();

	named(taxonomy: string, slug: string, name: string): SourceTerm {
		const nameKey = `${taxonomy}/${name}`;
		const named = slug ? undefined : this.#byName.get(nameKey);
		if (named) return named;
		const usable = slug || slugify(nameToText(name)) || name;
		const term = remembered(this.#bySlug, keyOf(taxonomy, usable), () => ({ id: 0, taxonomy, slug: usable, name }));
		this.#byName.set(nameKey, term);
		return term;
	}

	/** Takes an element of the channel, if it defines a term. */
	define(record: XmlRecord): void {
		const element = ELEMENTS.get(record.name);
		if (!element) return;
		const [fields, taxonomy = record.get('wp:term_taxonomy')] = element;
		const [slug = '', name = '', description, parent] = fields.map((field) => record.get(`wp:${field}`));
		if (!taxonomy || !(slug || name)) return;
		const term = this.named(taxonomy, slug, name);
		term.id ||= record.id('wp:term_id') ?? 0;
		term.name = name || term.name;
		term.description = description || term.description;
		if (record.all('wp:termmeta').length > 0) term.meta = readMeta(record);
		if (parent) this.#parents.set(term, parent);
	}

	finish(): SourceTerm[] {
		const terms = [...this.#bySlug.values()];
		assignUniqueIds(terms);
		for (const [term, parent] of this.#parents) {
			// Version 1.0 gives the parent's name.
			term.parent = (
				this.#bySlug.get(keyOf(term.taxonomy, parent)) ?? this.#byName.get(`${term.taxonomy}/${parent}`)
			)?.id;
		}
		return terms;
	}
}
