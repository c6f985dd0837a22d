import { expect, test } from 'vitest';
import { openSite } from '../../integration/publish/project.ts';
import { Publication } from '../../integration/publish/publication.ts';
import { block, paragraph } from '../support/content.ts';
import { temporaryFolder } from '../support/engine.ts';
import { testProject } from '../support/project.ts';

const loop = (perPage: number, inner: string, more = '') =>
	block('query', { query: { perPage, postType: 'post' } }, `<div>${block('post-template', {}, inner)}${more}</div>`);
const nested = (depth: number, wrap: (inner: string) => string, inner = block('post-title')): string =>
	depth === 0 ? inner : wrap(nested(depth - 1, wrap, inner));

/** The content of the page /index/, on a site with so many posts. */
async function build(content: string, count: number, ofPosts = paragraph('Text')) {
	const many = <Item>(make: (id: number) => Item) => Array.from({ length: count }, (_, index) => make(index + 2));
	const site = {
		entries: [
			{ id: 1, type: 'page', slug: 'index', content },
			...many((id) => ({ id, slug: `p${id}`, title: 'Post', content: ofPosts, terms: [id] })),
		],
		terms: many((id) => ({ id, taxonomy: 'category', slug: `c${id}`, name: 'Term' })),
		comments: many((id) => ({ id, entry: 1, authorName: 'Reader', content: 'Hello' })),
	};
	const publication = new Publication(await openSite(testProject(temporaryFolder(), site, { network: 'none' })));
	return String((await publication.content(1)).segments[0]);
}

const terms = (inner: string) =>
	block('terms-query', { termQuery: { taxonomy: 'category', perPage: 10 } }, block('term-template', {}, inner));
const latest = block('latest-posts', {
	postsToShow: 10,
	displayPostContent: true,
	displayPostContentRadio: 'full_post',
});
const full = loop(10, block('post-content'));

test.each<[string, string, string | undefined, string]>([
	['seven nested loops', nested(7, (it) => loop(10, it)), undefined, '100,000 blocks'],
	['nested loops of terms', nested(7, terms, block('term-name')), undefined, '100,000 blocks'],
	[
		'nested templates of comments',
		nested(7, (it) => block('comment-template', {}, it), ''),
		undefined,
		'100,000 blocks',
	],
	[
		'a few nested loops of long text',
		nested(3, (it) => loop(10, it), paragraph('word '.repeat(9000))),
		undefined,
		'16,000,000 characters',
	],
	['posts that each end in a loop of full content', full, paragraph('Text') + full, '1,000 others'],
	['posts that each end in the latest posts in full', latest, paragraph('Text') + latest, '1,000 others'],
])('%s are refused, by the name of the entry', async (_name, content, ofPosts, limit) => {
	await expect(build(content, 50, ofPosts)).rejects.toThrow(
		new RegExp(`The page /index/ \\(id 1\\).* ${limit}.*limit`),
	);
});

test('a loop is refused before its later pages if they would not fit together', async () => {
	const paging = block('query-pagination', {}, block('query-pagination-next'));
	const content = loop(1, paragraph('word '.repeat(60_000)), paging);
	await expect(build(content, 2000)).rejects.toThrow(/\/index\/.* 2,000 pages/);
});

test.each<[string, string, number, string | undefined, number]>([
	['an index of 10,000 posts', loop(10_000, block('post-title') + block('post-date')), 10_000, undefined, 10_000],
	['1,200 posts in full', loop(1200, block('post-title') + block('post-content')), 1200, undefined, 1200],
	[
		'100 long posts in full',
		loop(100, block('post-title') + block('post-content')),
		100,
		paragraph('Text').repeat(300),
		100,
	],
])('%s is built whole', async (_name, content, count, ofPosts, titles) => {
	expect((await build(content, count, ofPosts)).match(/wp-block-post-title/g)).toHaveLength(titles);
});
