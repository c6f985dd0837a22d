import { expect, test } from 'vitest';
import { openSite } from '../../integration/publish/project.ts';
import { Publication } from '../../integration/publish/publication.ts';
import { writeFiles } from '../support/astro.ts';
import { block } from '../support/content.ts';
import { temporaryFolder } from '../support/engine.ts';
import { testProject } from '../support/project.ts';

const site = {
	authors: [{ id: 7, slug: 'ada', name: 'Ada' }],
	entries: ['one', 'two'].map((slug, index) => ({ id: index + 1, slug, author: 7, content: block('site-logo') })),
};

async function reportOf(root: string) {
	const open = await openSite(testProject(root, site, { network: 'none', layout: 'theme', theme: './theme' }));
	const publication = new Publication(open);
	const { pages } = await publication.plan();
	const { cache } = publication.rendered;
	cache.save();
	cache.close();
	const { report } = open;
	const paths = Array.from(pages.values(), ({ path }) => path).sort();
	return {
		reused: cache.reused,
		paths,
		findings: report.findings(),
		blocks: report.blocks(),
		gaps: report.templateBlocks(),
	};
}

test("a theme's blank blocks are reported on every page that has them, from the cache too", async () => {
	const root = temporaryFolder();
	const header = block('template-part', { slug: 'header' });
	const loop = block('post-template', {}, block('post-author-biography'));
	writeFiles(root, {
		'theme/parts/header.html': block('site-logo') + block('loginout'),
		'theme/templates/single.html': header + block('post-content') + block('post-terms', { term: 'post_tag' }),
		'theme/templates/index.html': header,
		'theme/templates/home.html': header + block('query', { query: { inherit: true } }, `<div>${loop}</div>`),
	});
	const cold = await reportOf(root);
	const { paths } = cold;
	expect(paths).toEqual(expect.arrayContaining(['/', '/one/', '/two/', '/author/ada/']));
	expect(cold.gaps).toEqual([
		{ name: 'core/loginout', blank: 0, leftOut: paths.length, pages: paths },
		{ name: 'core/site-logo', blank: paths.length, leftOut: 0, pages: paths },
		{ name: 'core/post-author-biography', blank: 2, leftOut: 0, pages: ['/'] },
	]);
	expect(cold.findings.find(({ subject }) => subject === 'core/loginout')?.pages).toEqual(
		paths.map((path) => ({ path })),
	);
	expect(cold.blocks).toMatchObject([{ name: 'core/site-logo', rendering: 'built-in', count: 2, blank: 2 }]);
	const warm = await reportOf(root);
	expect(warm.reused).toBeGreaterThan(cold.reused + paths.length);
	expect(warm).toEqual({ ...cold, reused: warm.reused });
});
