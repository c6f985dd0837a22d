import type { Project } from '../../integration/publish/project.ts';
import { openSite } from '../../integration/publish/project.ts';
import { Publication } from '../../integration/publish/publication.ts';
import { createUrls } from '../../integration/publish/urls.ts';
import type { Seo } from '../../src/extensions/views.ts';
import type { SourceEntry, SourceSite } from '../../src/site/source.ts';
import { temporaryFolder } from '../support/engine.ts';
import { testProject } from '../support/project.ts';

export const HOME = 'https://cms.example';

export function post(id: number, slug: string, more: Partial<SourceEntry> = {}): SourceEntry {
	const title = slug.replace(/^./, (it) => it.toUpperCase());
	const date = `2024-03-${String(id % 28 || 28).padStart(2, '0')}T09:00:00`;
	return {
		id,
		type: 'post',
		slug,
		title,
		date,
		link: `${HOME}/${slug}/`,
		author: 1,
		content: `<p>All about ${slug}.</p>`,
		...more,
	};
}

export function siteOf(entries: SourceEntry[], more: Partial<SourceSite> = {}): SourceSite {
	return {
		settings: { title: 'Quay', tagline: 'Boats and tides', home: HOME, postsPerPage: 2 },
		entries,
		authors: [{ id: 1, slug: 'desk', name: 'The Desk', link: `${HOME}/author/desk/` }],
		terms: [
			{ id: 5, taxonomy: 'category', slug: 'tides', name: 'Tides' },
			{ id: 6, taxonomy: 'category', slug: 'weather', name: 'Weather' },
			{ id: 7, taxonomy: 'category', slug: 'fog', name: 'Fog', parent: 6 },
		],
		...more,
	};
}

/** The site under `https://new.example/blog/`. */
export async function publish(site: SourceSite, options: object = {}, root = temporaryFolder()) {
	const project: Project = {
		...testProject(root, { entries: [] }, { network: 'none', images: false, ...options }),
		urls: createUrls({ site: 'https://new.example', base: '/blog', trailingSlash: 'ignore', format: 'directory' }),
		adapter: () => ({ name: 'test', url: site.publicSite && HOME, load: () => site }),
	};
	return new Publication(await openSite(project));
}

export const metaOf = ({ tags }: Seo, name: string) =>
	tags.flatMap(({ attributes = {} }) => ((attributes.name ?? attributes.property) === name ? attributes.content : []));

export const schemaOf = ({ tags }: Seo): any[] =>
	tags.flatMap(({ content }) => (content ? (JSON.parse(content)['@graph'] ?? JSON.parse(content)) : []));
