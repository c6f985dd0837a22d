import { openSite } from '../../integration/publish/project.ts';
import { Publication } from '../../integration/publish/publication.ts';
import { createUrls } from '../../integration/publish/urls.ts';
import type { SourceSite } from '../../src/site/source.ts';
import { paragraph } from '../support/content.ts';
import { temporaryFolder } from '../support/engine.ts';
import { testProject } from '../support/project.ts';

const HOME = 'https://cms.example';
export const post = (id: number, slug: string, more: object = {}) => ({
	id,
	slug,
	title: slug,
	link: `${HOME}/${slug}/`,
	date: `2024-03-${String(id).padStart(2, '0')}T10:00:00`,
	author: 1,
	content: paragraph(`Text of ${slug}.`),
	...more,
});
const page = (id: number, path: string, more: object = {}) =>
	post(id, path.split('/').at(-1)!, { type: 'page', link: `${HOME}/${path}/`, ...more });

export const shore = (): SourceSite => ({
	settings: { title: 'Shore', home: HOME },
	authors: [
		{ id: 1, slug: 'desk', name: 'The Desk', description: 'Writes <b>most</b> of it.' },
		{ id: 2, slug: 'annexample-org', name: 'ann@example.org' },
		{ id: 3, slug: 'secret', name: 'SECRET writer' },
	],
	postTypes: [{ name: 'event', isPublic: true }],
	terms: [
		{
			id: 101,
			taxonomy: 'category',
			slug: 'news',
			name: 'News &amp; views',
			description: '<p>What is <em>new</em>.</p>',
		},
		{ id: 102, taxonomy: 'category', slug: 'local', name: 'Local', parent: 101 },
		{ id: 103, taxonomy: 'category', slug: 'nature', name: 'Nature' },
		{ id: 104, taxonomy: 'category', slug: 'birds', name: 'Birds', parent: 103 },
		{ id: 105, taxonomy: 'category', slug: 'secret', name: 'SECRET plan' },
		{ id: 111, taxonomy: 'post_tag', slug: 'gulls', name: 'Gulls' },
		{ id: 112, taxonomy: 'post_tag', slug: '%e6%bd%ae', name: '潮' },
		{ id: 113, taxonomy: 'post_tag', slug: '111', name: 'One one one' },
		{ id: 121, taxonomy: 'post_format', slug: 'post-format-aside', name: 'post-format-aside' },
	],
	entries: [
		post(1, 'ebb', { title: 'Ébb', terms: [101, 111, 112], modified: '2024-05-01T00:00:00' }),
		post(2, 'flood', { title: 'flood', terms: [102, 111], author: 2, sticky: true }),
		post(3, '%e6%b5%b7', { title: 'Sea', terms: [104, 113, 121] }),
		post(4, 'draft', { status: 'draft', terms: [101, 105], author: 3 }),
		post(5, 'locked', { hasPassword: true, terms: [101, 105], author: 3 }),
		post(6, 'parts', { title: 'Parts', terms: [101, 111, 112], content: 'One<!--nextpage-->Two' }),
		post(7, 'neap', { title: 'Neap', terms: [101, 121] }),
		page(10, 'about'),
		page(11, 'about/crew', { parent: 10, menuOrder: 2 }),
		page(12, 'about/ship', { parent: 10, menuOrder: 1 }),
		page(13, 'crew'),
		post(20, 'regatta', { type: 'event', link: `${HOME}/event/regatta/`, terms: [102] }),
		{ id: 30, type: 'wp_block', slug: 'pattern', content: paragraph('A pattern.') },
	],
});

export async function publish(site = shore(), options: object = {}, base = '/') {
	const project = testProject(temporaryFolder(), site, { network: 'none', ...options });
	const urls = createUrls({ base, trailingSlash: 'ignore', format: 'directory' });
	return new Publication(await openSite(base === '/' ? project : { ...project, urls }));
}
