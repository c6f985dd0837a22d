// Callers may be untyped, so each value is checked here. A fault is a warning, and a condition that has one matches nothing.

import type { Report } from '../../../src/errors/diagnostic.ts';
import { firstFew } from '../../../src/values/collections.ts';
import { isObject, type JsonObject, own } from '../../../src/values/json.ts';
import { tagNamed } from '../../../src/values/language-tag.ts';
import { nearestName } from '../../../src/values/nearest-name.ts';
import { NO_LANGUAGE } from './catalogue.ts';
import { type EntryFilter, listOf, ORDER_NAMES, type OrderName } from './filter.ts';
import { atPath, keyOf, type Lookup, withSlug } from './lookup.ts';

/** A visitor can choose the names that an on-demand page asks for. */
const MOST_WARNINGS = 100;
const FILTER_KEYS = 'type terms author parent language include exclude orderBy order offset limit'.split(' ');
const WORDPRESS_ORDERS = { menu_order: 'menuOrder', comment_count: 'commentCount', name: 'slug', ID: 'id' };

/** A filter in the site's own names and ids. */
export interface Selection {
	types: string[];
	/** An entry has a term of each list. */
	terms: number[][];
	authors?: number[];
	parents?: number[];
	include?: number[];
	language?: string;
	orderBy: OrderName;
	isAscending: boolean;
}

export interface Query extends Selection {
	exclude: number[];
	offset: number;
	limit: number;
}

/** Reads what users' code passes, and tells of each fault once. */
export class FilterReader {
	readonly #lookup: Lookup;
	readonly #report: Report;
	readonly #warned = new Set<string>();

	constructor(lookup: Lookup, report: Report) {
		this.#lookup = lookup;
		this.#report = report;
	}

	query(given: EntryFilter): Query {
		const filter = this.options(given, FILTER_KEYS);
		const language = this.language(filter.language);
		const ifGiven = (value: unknown, read: (one: unknown) => number[]): number[] | undefined =>
			value == null ? undefined : listOf(value).flatMap(read);
		const orderBy = own(WORDPRESS_ORDERS, String(filter.orderBy)) ?? filter.orderBy ?? 'date';
		return {
			types: this.types(filter.type),
			terms: this.#terms(filter.terms ?? {}, language),
			authors: ifGiven(filter.author, (one) => this.#authors(one)),
			parents: ifGiven(filter.parent === null ? 0 : filter.parent, (one) => this.#entries(one)),
			include: ifGiven(filter.include, (one) => this.#entries(one)),
			language,
			orderBy: this.name('`orderBy`', orderBy, ORDER_NAMES) ?? 'date',
			isAscending: this.name('`order`', String(filter.order ?? 'desc').toLowerCase(), ['asc', 'desc']) === 'asc',
			exclude: ifGiven(filter.exclude, (one) => this.#entries(one)) ?? [],
			offset: Math.max(0, this.count('offset', filter.offset) ?? 0),
			limit: this.limit(filter.limit, Number.POSITIVE_INFINITY),
		};
	}

	options(given: unknown, keys: readonly string[]): JsonObject {
		if (given == null) return {};
		if (!isObject(given)) {
			this.#warn('options', given, () => `Pass an object with any of ${keys.join(', ')}.`);
			return {};
		}
		for (const key of Object.keys(given)) this.name('key', key, keys);
		return given;
	}

	name<Name extends string>(kind: string, given: unknown, names: readonly Name[]): Name | undefined {
		if (names.includes(given as Name)) return given as Name;
		this.#unknown(kind, given, () => names);
		return undefined;
	}

	types(given: unknown): string[] {
		const { types } = this.#lookup.catalogue;
		return listOf(given ?? 'any').flatMap((it) => (it === 'any' ? types : (this.name('post type', it, types) ?? [])));
	}

	taxonomy(given: unknown): string | undefined {
		return this.name('taxonomy', given, this.#lookup.catalogue.taxonomies);
	}

	language(given: unknown): string | undefined {
		if (given == null) return undefined;
		const { languages } = this.#lookup.catalogue;
		const tag = tagNamed(String(given), languages);
		if (!tag) this.#unknown('language', given, () => languages.map((it) => it.tag));
		return tag ?? NO_LANGUAGE;
	}

	/** As in WordPress, -1 is all. */
	limit(given: unknown, usual: number): number {
		const limit = this.count('limit', given) ?? usual;
		return limit < 0 ? Number.POSITIVE_INFINITY : limit;
	}

	count(key: string, given: unknown): number | undefined {
		if (given == null) return undefined;
		if (!Number.isNaN(Number(given))) return Math.floor(Number(given));
		this.#warn(`\`${key}\``, given, () => 'Give a number.');
		return undefined;
	}

	#terms(given: unknown, language = ''): number[][] {
		if (!isObject(given)) {
			this.#warn('`terms`', given, () => "Name the taxonomy, as in `terms: { category: ['news'] }`.");
			return [[]];
		}
		const { catalogue, term, termsBySlug } = this.#lookup;
		return Object.entries(given).flatMap(([name, references]) => {
			const taxonomy = this.taxonomy(name);
			if (references == null) return [];
			if (taxonomy === undefined) return [[]];
			const slugs = () => catalogue.terms.flatMap((it) => (it.taxonomy === taxonomy ? it.slug : []));
			const named = (slug: string) => termsBySlug().get(`${taxonomy} ${keyOf(slug)}`) ?? [];
			const ids = listOf(references).flatMap((one) => this.#ids(taxonomy, one, named, slugs));
			// Language plugins take a term for its translation.
			const translated = ids.flatMap((id) => [id, term(id)?.translations?.[language] ?? id]);
			return [[...new Set(translated)].filter((id) => term(id)?.taxonomy === taxonomy)];
		});
	}

	#authors(given: unknown): number[] {
		const { catalogue, authorsBySlug } = this.#lookup;
		const named = (slug: string) => authorsBySlug().get(keyOf(slug)) ?? [];
		return this.#ids('author', given, named, () => catalogue.authors.map(({ slug }) => slug));
	}

	#entries(given: unknown): number[] {
		const lookup = this.#lookup;
		const named = (text: string) => {
			// Ids often come as text, from a custom field, and far fewer slugs are numbers.
			if (/^\d+$/.test(text) && (text === '0' || lookup.row(Number(text)))) return [];
			const found = text.includes('/') ? atPath(text, lookup).slice(0, 1) : [];
			return found.length > 0 ? found : withSlug(text, lookup);
		};
		return this.#ids('entry', given, named, () => lookup.catalogue.entries.map(({ slug }) => slug));
	}

	/** An id that names nothing is no fault, since its record may have been unpublished. */
	#ids(
		kind: string,
		given: unknown,
		named: (slug: string) => readonly { id: number }[],
		slugs: () => string[],
	): number[] {
		if (given == null) return [];
		if (typeof given === 'number') return [given];
		const found = named(String(given));
		if (found.length > 0) return found.map(({ id }) => id);
		if (/^\d+$/.test(String(given))) return [Number(given)];
		this.#unknown(kind, given, slugs);
		return [];
	}

	#unknown(kind: string, given: unknown, known: () => readonly string[]): void {
		this.#warn(kind, given, () => {
			const names = known();
			const meant = nearestName(String(given), names);
			if (meant) return `Did you mean ${JSON.stringify(meant)}?`;
			return names.length > 0 ? `Use one of ${firstFew(names, 12, '.')}` : 'The site has none.';
		});
	}

	#warn(kind: string, given: unknown, hint: () => string): void {
		const subject = `${kind} ${String(JSON.stringify(given)).slice(0, 100)}`;
		if (this.#warned.has(subject) || this.#warned.size >= MOST_WARNINGS) return;
		this.#warned.add(subject);
		this.#report({ code: 'unknown-in-query', subject, message: `A query has the unknown ${subject}.`, hint: hint() });
	}
}
