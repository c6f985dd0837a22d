import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Catalogue, Row } from '../../integration/publish/queries/catalogue.ts';
import { createSelector } from '../../integration/publish/queries/selector.ts';
import { REPOSITORY } from '../support/astro.ts';

/** Posts with these terms, the newest first. */
function catalogueOf(terms: number[][], wrap = (row: Row) => row): Catalogue {
	const entries = terms.map((own, index) => {
		const id = terms.length - index;
		const date = new Date(id * 3_600_000).toISOString();
		const names = { slug: `p${id}`, path: `/p${id}/`, title: `T${(id * 7) % 13}` };
		return wrap({
			id,
			type: 'post',
			...names,
			date,
			modified: date,
			author: id % 3,
			menuOrder: 0,
			commentCount: 0,
			terms: own,
		});
	});
	return {
		...{ base: '/', pagesBase: '/', languages: [], types: ['post'], ownTypes: [], authors: [], entries },
		...{ taxonomies: ['post_tag'], technicalTaxonomies: [] },
		terms: [...new Set(terms.flat())].map((id) => ({
			id,
			taxonomy: 'post_tag',
			slug: `t${id}`,
			name: '',
			description: '',
		})),
	};
}

const someTerms = fc.uniqueArray(fc.oneof(fc.integer({ min: 1, max: 7 }), fc.integer({ min: 8, max: 60 })), {
	maxLength: 7,
});
const sites = fc.array(someTerms, { minLength: 600, maxLength: 600 }).map((terms) => catalogueOf(terms));

test('related entries are those that a comparison with every other entry finds', () => {
	fc.assert(
		fc.property(sites, fc.integer({ min: 1, max: 40 }), (catalogue, limit) => {
			const selector = createSelector(catalogue, () => {});
			for (const row of catalogue.entries) {
				const shared = (other: Row) => other.terms.filter((id) => row.terms.includes(id)).length;
				const best = catalogue.entries
					.filter((it) => it !== row && shared(it) > 0)
					.sort((a, b) => shared(b) - shared(a));
				expect(selector.related(row.id, { limit })).toEqual(best.slice(0, limit).map(({ id }) => id));
			}
		}),
		{ numRuns: 3, endOnFailure: true },
	);
});

test('a list is what filtering and sorting all entries gives, whatever was asked before', () => {
	const filter = fc.record({
		tags: fc.subarray([1, 2, 9], { minLength: 1 }),
		language: fc.constantFrom(undefined, 'fr'),
		include: fc.option(fc.array(fc.integer({ min: 1, max: 600 }), { maxLength: 200, size: 'max' }), {
			nil: undefined,
			freq: 2,
		}),
		order: fc.constantFrom('asc' as const, 'desc' as const),
		author: fc.subarray([1, 2], { minLength: 1 }),
		exclude: fc.array(fc.integer({ min: 550, max: 600 })),
		offset: fc.nat(150),
		limit: fc.nat(30),
		orderBy: fc.constantFrom('date' as const, 'title' as const),
	});
	fc.assert(
		fc.property(sites, fc.array(filter, { minLength: 150, maxLength: 150 }), (catalogue, filters) => {
			catalogue.languages = ['en', 'fr'].map((tag) => ({ tag, slug: tag }));
			for (const row of catalogue.entries)
				Object.assign(row, { language: ['en', 'fr'][row.id % 5], isHidden: row.id % 11 === 0 || undefined });
			const selector = createSelector(catalogue, () => {});
			for (const { tags, ...rest } of filters) {
				const { author, exclude, offset, limit, orderBy, order, language, include } = rest;
				const all = catalogue.entries
					.filter(
						(row) =>
							row.terms.some((id) => tags.includes(id)) && author.includes(row.author!) && !exclude.includes(row.id),
					)
					.filter((row) => (include?.includes(row.id) ?? !row.isHidden) && !(language && row.language === 'en'))
					.sort((a, b) => b[orderBy].localeCompare(a[orderBy]));
				if (order === 'asc') all.reverse();
				expect(selector.entries({ ...rest, terms: { post_tag: tags } })).toEqual(
					all.slice(offset, offset + limit).map(({ id }) => id),
				);
			}
		}),
		{ numRuns: 3, endOnFailure: true },
	);
});

test('the work of queries on every page grows with the number of pages, and not with its square', () => {
	const readsFor = (size: number) => {
		let reads = 0;
		const counted = (row: Row) =>
			new Proxy(row, {
				get(target, key: keyof Row) {
					reads++;
					return target[key];
				},
			});
		const terms = Array.from({ length: size }, (_, index) => [1, 2 + (index % 3), 5 + (index % 7), 100 + (index >> 2)]);
		const catalogue = catalogueOf(terms, counted);
		const selector = createSelector(catalogue, () => {});
		for (const [index, own] of terms.entries()) {
			selector.adjacent(size - index);
			selector.related(size - index);
			selector.entries({ terms: { post_tag: own }, exclude: size - index, limit: 3 });
			// Both lists are long, and no entry is in both.
			selector.entries({ terms: { post_tag: 2 }, author: [(size + 1) % 3, 7 + index], orderBy: 'title', limit: 3 });
			if (index % 10 === 0) selector.entries({ offset: index, limit: 10, exclude: size });
		}
		return reads;
	};
	expect(readsFor(4000) / readsFor(1000)).toBeLessThan(5);
});

test('the queries run with no module of Node, no package and nothing of the engine', () => {
	const files = new Set(
		['answers', 'selector'].map((name) => join(REPOSITORY, `integration/publish/queries/${name}.ts`)),
	);
	for (const file of files) {
		for (const [, name] of readFileSync(file, 'utf8').matchAll(
			/^(?:import|export) (?!type )[^;]*? from '([^']+)';/gm,
		)) {
			expect(name, file).toMatch(/^\./);
			files.add(join(dirname(file), name!));
		}
	}
	expect([...files].filter((file) => /\/src\/(?!values\/)/.test(file.slice(REPOSITORY.length - 1)))).toEqual([]);
	expect(files.size).toBeGreaterThan(8);
});
