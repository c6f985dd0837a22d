import { siteFiles } from '../../integration/publish/files.ts';
import { openSite, type Project } from '../../integration/publish/project.ts';
import { Publication } from '../../integration/publish/publication.ts';
import { tagsToHtml } from '../../src/html/head.ts';
import type { SourceSite } from '../../src/site/source.ts';
import { paragraph } from '../support/content.ts';
import { segmentsToHtml, temporaryFolder } from '../support/engine.ts';
import { testProject } from '../support/project.ts';

/** Two posts. The first has protected meta, and this content. */
export const siteWith = (content = paragraph('Text.'), level = 'easy'): SourceSite => ({
	settings: { title: 'Shore', home: 'https://blog.example' },
	entries: [
		{
			id: 1,
			slug: 'one',
			title: 'One',
			date: '2024-03-02T00:00:00',
			content,
			meta: { _level: level, _key: 'SECRET', mood: 'calm' },
		},
		{ id: 2, slug: 'two', title: 'Two', date: '2024-03-01T00:00:00', content: paragraph('Other.') },
		{ id: 3, slug: 'draft', status: 'draft', content: '', meta: { _level: 'SECRET' } },
	],
});

/** All that a build would write, without Astro. `rendered` counts the summaries and pages that the cache in `root` lacked. */
export function publish(options: object, site = siteWith(), root = temporaryFolder()) {
	return publishProject(testProject(root, site, { network: 'none', ...options }));
}

export async function publishProject(project: Project) {
	const open = await openSite(project);
	const publication = new Publication(open);
	const { cache } = publication.rendered;
	try {
		const pages: Record<string, any> = {};
		for (const route of [...(await publication.routes()).map((it) => it.route), null]) {
			const { document, ...page } = await publication.page(route);
			pages[route ?? '404'] = {
				...page,
				head: tagsToHtml(document.head),
				html: segmentsToHtml(document.body.segments),
				document,
			};
		}
		const rendered = publication.rendered.count * 2 - cache.reused;
		const files: Record<string, unknown> = {};
		for (const [name, make] of (await siteFiles(publication)).files) files[name] = await make();
		cache.save();
		return { pages, files, rendered, warnings: open.report.warnings().map(({ message }) => message) };
	} finally {
		cache.close();
	}
}
