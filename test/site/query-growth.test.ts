import { expect, test } from 'vitest';
import type { Post, Site } from '../../src/site/model.ts';
import type { PostQuery } from '../../src/site/query-model.ts';
import type { SourceEntry, SourceSite } from '../../src/site/source.ts';
import { block, loop } from '../core-blocks/site-blocks/site.ts';
import { testEngine } from '../support/engine.ts';

const SIZES = [600, 4800];
const ASKERS = 40;
const letters = (number: number) => `q${String(number).replace(/\d/g, (digit) => 'abcdefghij'[Number(digit)]!)}q`;

/** Posts in a few large categories and many small tags, and as many pages, ten under each parent. */
function sourceOf(size: number): SourceSite {
	const numbers = Array.from({ length: size }, (_, index) => index + 1);
	const post = (id: number): SourceEntry => ({
		...{ id, title: `T${(id * 7919) % size}`, content: `common ${letters(id)}`, author: 1 + (id % 3) },
		date: new Date(Date.UTC(2010, 0, id)).toISOString().slice(0, 19),
		terms: [1 + (id % 3), 4 + (id % 4), 100 + (id >> 2)],
	});
	const page = (id: number) => ({
		id: size + id,
		type: 'page',
		content: '',
		parent: id < 10 ? 0 : size + Math.floor(id / 10),
	});
	return {
		entries: [...numbers.map(post), ...numbers.map(page)],
		authors: [1, 2, 3].map((id) => ({ id, slug: `a${id}`, name: `A${id}` })),
		terms: [...numbers.slice(0, 7), ...numbers.slice(98, 100 + size / 4)].map((id) => ({
			...{ id, slug: `t${id}`, name: `T${id}` },
			taxonomy: id < 100 ? 'category' : 'post_tag',
		})),
	};
}

/** An engine that counts each field that is read of the site's records, and each record in the answer to a query. */
async function counting(size: number) {
	const source = sourceOf(size);
	const { site, render } = await testEngine(source);
	const work = { count: 0 };
	const watch = (record: object) => {
		for (const [key, value] of Object.entries(record)) {
			const get = () => {
				work.count++;
				return value;
			};
			Object.defineProperty(record, key, { get });
		}
	};
	const days = site.dateArchives('day');
	for (const record of [...site.query({ type: 'any' }).posts, ...site.terms('post_tag'), ...days, ...source.entries])
		watch(record);
	const { query } = site;
	site.query = (asked) => {
		const answer = query(asked);
		work.count += answer.posts.length + (asked.exclude?.length ?? 0);
		return answer;
	};
	return { size, site, render, work };
}

type Counting = Awaited<ReturnType<typeof counting>>;
const engines = await Promise.all(SIZES.map(counting));

/** How much more it takes on a site eight times as large for some posts to ask, once others have had the indexes made. */
async function growthOf(ask: (post: Post, engine: Counting) => unknown) {
	const counts: number[] = [];
	for (const engine of engines) {
		for (let number = 1; number <= 2 * ASKERS; number++) {
			if (number === ASKERS + 1) engine.work.count = 0;
			await ask(engine.site.post(engine.size / 2 + number)!, engine);
		}
		counts.push(engine.work.count);
	}
	expect(counts[0]).toBeGreaterThan(0);
	return counts[1]! / counts[0]!;
}

const MOST = 2;
const ORDERS = ['date', 'modified', 'title', 'slug', 'id', 'author', 'menu_order', 'comment_count'] as const;

/** The id that no term has makes each post's query differ from all others. */
const ownTerms = ({ id, terms }: Post) => ({ category: [...terms.category!, 100_000 + id] });

test.each<[string, (post: Post, site: Site) => PostQuery]>([
	['its terms', (post) => ({ terms: ownTerms(post) })],
	['terms of two taxonomies', (post) => ({ terms: { ...ownTerms(post), post_tag: post.terms.post_tag! } })],
	['all but its terms', (post) => ({ excludeTerms: ownTerms(post), sticky: 'first', formats: ['standard'] })],
	['its author and terms', (post) => ({ authors: [post.author!], terms: ownTerms(post), language: 'en' })],
	['its month', ({ date }) => ({ period: date.slice(0, 7) })],
	['a word of its own', ({ id }) => ({ search: `common ${letters(id)}` })],
	['all but a word of its own', ({ id }) => ({ search: `-${letters(id)}` })],
	['a far offset', ({ id }) => ({ offset: id })],
	['a random order', (post) => ({ seed: post.path, terms: ownTerms(post) })],
	['a later page of a random order', ({ id, path }) => ({ seed: path, offset: id })],
	...ORDERS.map((orderBy): [string, (post: Post) => PostQuery] => [
		`its terms by ${orderBy}`,
		(post) => ({ terms: ownTerms(post), orderBy, order: 'asc' }),
	]),
])("a post's query for %s reads little more of a large site than of a small one", async (_, queryOf) => {
	const ask = (post: Post, { site }: Counting) => site.query({ ...queryOf(post, site), exclude: [post.id], limit: 3 });
	expect(await growthOf(ask)).toBeLessThan(MOST);
});

const generated = (query: object) =>
	block(
		'generateblocks/query',
		{ query },
		`<div>${block('generateblocks/looper', {}, `<ul>${block('post-title')}</ul>`)}</div>`,
	);
const termsQuery = (termQuery: object) =>
	block('terms-query', { termQuery }, block('term-template', {}, block('term-name')));

test.each<[string, (post: Post, size: number) => string]>([
	['a loop in random order', () => loop({ perPage: 3, orderBy: 'rand', excludeCurrent: true }, block('post-title'))],
	['the latest posts in random order', () => block('latest-posts', { orderBy: 'rand' })],
	[
		'the previous post in its category',
		() => block('post-navigation-link', { type: 'previous', taxonomy: 'category' }),
	],
	['a calendar', () => block('calendar')],
	['a tag cloud', () => block('tag-cloud', { numberOfTags: 5 })],
	['the most used tags', () => termsQuery({ taxonomy: 'post_tag', orderBy: 'count', hideEmpty: true, perPage: 5 })],
	['its own tags', ({ terms }) => termsQuery({ taxonomy: 'post_tag', include: terms.post_tag, hideEmpty: true })],
	["a page's children", ({ id }, size) => block('page-list', { parentPageID: size + size / 20 + (id % 25) })],
	[
		"GenerateBlocks's loop that leaves out most posts",
		() =>
			generated({
				posts_per_page: 3,
				author__not_in: [1],
				date_query: [{ after: '2010-06-01' }],
				tax_query: [{ taxonomy: 'category', terms: [4, 5], operator: 'NOT IN' }],
			}),
	],
])('%s reads little more of a large site than of a small one', async (_, markupOf) => {
	const show = async (post: Post, { render, size }: Counting) =>
		expect((await render(markupOf(post, size), post.id)).html).toMatch(/T\d|<a /);
	expect(await growthOf(show)).toBeLessThan(MOST);
});
