import { decodePercent } from '../../src/site/paths.ts';
import type { SourceTerm } from '../../src/site/source.ts';
import { nameToText, slugify } from '../../src/site/text.ts';
import { lazy, remembered } from '../../src/values/collections.ts';
import { assignUniqueIds } from '../shared/unique-ids.ts';
import type { XmlRecord } from './xml-record.ts';

/** The fields of each element that defines a term. */
const SHAPES = new Map([
	[
		'wp:category',
		{
			taxonomy: 'category',
			slug: 'category_nicename',
			name: 'cat_name',
			description: 'category_description',
			parent: 'category_parent',
		},
	],
	[
		'wp:tag',
		{ taxonomy: 'post_tag', slug: 'tag_slug', name: 'tag_name', description: 'tag_description', parent: 'tag_parent' },
	],
	[
		'wp:term',
		{ taxonomy: '', slug: 'term_slug', name: 'term_name', description: 'term_description', parent: 'term_parent' },
	],
]);

const keyOf = (taxonomy: string, slug: string): string => `${taxonomy}/${decodePercent(slug).toLowerCase()}`;

/** An export names terms by slug, and may use one that it never defines. Their ids are final only after `finish`. */
export class Terms {
	readonly #bySlug = new Map<string, SourceTerm>();
	readonly #byName = new Map<string, SourceTerm>();
	readonly #parents = new Map<SourceTerm, string>();

	#term(taxonomy: string, slug: string, name: string): SourceTerm {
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
		const shape = SHAPES.get(record.name);
		if (!shape) return;
		const [slug = '', name = '', description, parent] = [shape.slug, shape.name, shape.description, shape.parent].map(
			(field) => record.get(`wp:${field}`),
		);
		const taxonomy = shape.taxonomy || record.get('wp:term_taxonomy');
		if (!taxonomy || !(slug || name)) return;
		const term = this.#term(taxonomy, slug, name);
		term.id ||= record.id('wp:term_id') ?? 0;
		term.name = name || term.name;
		term.description = description || term.description;
		if (parent) this.#parents.set(term, parent);
	}

	of(item: XmlRecord): SourceTerm[] {
		const elements = item.all('category');
		const hasSlug = (element: XmlRecord): boolean => Boolean(element.attribute('nicename'));
		// Version 1.0 lists each term twice, once without its slug.
		const withSlug = lazy(() => new Set(elements.filter(hasSlug).map(({ text }) => text)));
		return elements
			.filter((element) => hasSlug(element) || (element.text.trim() && !withSlug().has(element.text)))
			.map((element) => {
				const domain = element.attribute('domain') ?? 'category';
				return this.#term(
					domain === 'tag' ? 'post_tag' : domain,
					element.attribute('nicename') ?? '',
					element.text.trim(),
				);
			});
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
