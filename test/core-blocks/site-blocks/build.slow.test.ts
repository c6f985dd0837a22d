import { expect, it } from 'vitest';
import { adapterSource } from '../../integration/sample-site.ts';
import { astroConfig, createProject } from '../../support/astro.ts';
import { block, loop, source } from './site.ts';

const pager = block('query-pagination', {}, block('query-pagination-previous') + block('query-pagination-next'));
const stories = {
	id: 210,
	type: 'page',
	slug: 'stories',
	author: 2,
	title: 'Stories',
	content:
		loop({ perPage: 2, sticky: 'ignore' }, block('post-title'), pager) +
		block('latest-posts', { postsToShow: 1 }) +
		block('archives', { displayAsDropdown: true }) +
		block('calendar') +
		block('post-author'),
};
const split = {
	id: 211,
	type: 'page',
	slug: 'split',
	title: 'Split',
	content: [1, 2]
		.map(() => loop({ perPage: 3, sticky: 'ignore' }, block('post-title'), pager))
		.join(block('nextpage', {}, '<!--nextpage-->')),
};

it("builds a loop's pages, a replaced block and only working links under a base", async () => {
	const options = `source: ${adapterSource({ ...source, entries: [...source.entries, stories, split] })},
		network: 'none',
		images: false,
		labels: { 'Next Page': 'Weiter' },
		blocks: [defineBlock({ name: 'core/latest-posts', component: './src/LatestPosts.astro' })]`;
	const { files } = await createProject({
		'astro.config.mjs': astroConfig(options, { astro: "base: '/blog'" }),
		'src/LatestPosts.astro': `---
const { data } = Astro.props;
---
<ul>{data.posts.map((post) => <li><a href={post.url}>{post.title}</a></li>)}</ul>`,
	}).build();

	expect(Object.keys(files).filter((name) => name.startsWith('stories/'))).toEqual([
		'stories/index.html',
		'stories/query-1/2/index.html',
		'stories/query-1/3/index.html',
	]);
	expect(files['split/query-1/2/index.html']).toMatch(/href="\/blog\/split\/#query-1"[^>]*>Previous Page/);
	expect(files['split/2/query-1/2/index.html']).toMatch(/href="\/blog\/split\/2\/#query-1"[^>]*>Previous Page/);
	expect(files['split/2/index.html']).toMatch(/href="\/blog\/split\/2\/query-1\/2\/#query-1"[^>]*>Weiter/);
	const second = files['stories/query-1/2/index.html']!;
	expect(second).toMatch(/Cherry.*Banana.*href="\/blog\/stories\/query-1\/3\/#query-1"[^>]*>Weiter/s);
	expect(second).toContain('<li><a href="/blog/elder/">Elder</a></li>');
	const links = [...second.matchAll(/(?:href|src|value)="(\/[^"#]*)/g)].map(([, link]) => link!);
	expect(links).toEqual(expect.arrayContaining(['/blog/2024/02/', '/blog/2024/04/10/']));
	expect(links.filter((link) => !(link.replace('/blog/', '').replace(/(?<=^|\/)$/, 'index.html') in files))).toEqual(
		[],
	);
});
