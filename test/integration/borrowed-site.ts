import { readFileSync } from 'node:fs';
import { pageData } from '../../integration/publish/page-data.ts';
import { openSite, type Project } from '../../integration/publish/project.ts';
import { Publication } from '../../integration/publish/publication.ts';
import { tagsToHtml } from '../../src/html/head.ts';
import type { ContentAdapter } from '../../src/site/adapter.ts';
import { segmentsToHtml, temporaryFolder } from '../support/engine.ts';
import { testProject } from '../support/project.ts';

/** A themed build without Astro. */
export async function publish(adapter: ContentAdapter, options: object = {}, changes: Partial<Project> = {}) {
	const project = testProject(
		changes.root ?? temporaryFolder(),
		{ entries: [] },
		{ layout: 'theme', network: 'none', ...options },
	);
	const publication = new Publication(await openSite({ ...project, adapter: () => adapter, ...changes }));
	const { pages } = await publication.plan();
	const { assets } = publication.open.environment;
	return {
		publication,
		routes: [...pages.keys()],
		async page(route: string | null, isPreview = false) {
			const { themed, document } = isPreview
				? await pageData(publication, pages.get(route!)!, true)
				: await publication.page(route);
			const { header, main, footer } = themed!;
			const html = segmentsToHtml([...header, ...(main ?? ['BUILT-IN']), ...footer]);
			return { ...themed!, html, head: tagsToHtml([...document.head, ...document.body.head]) };
		},
		/** The text of the file that a page links to under this start of a name. */
		async asset(start: string) {
			const name = [...publication.assets].find((it) => it.startsWith(start));
			return readFileSync((await assets.ensure(name!))!, 'utf8');
		},
		findings: () => publication.open.report.findings().map(({ code, subject }) => `${code} ${subject}`),
		async finish() {
			for (const name of publication.assets) await assets.ensure(name);
			publication.rendered.cache.save();
			publication.rendered.cache.close();
		},
	};
}
