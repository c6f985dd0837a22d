import { join } from 'node:path';
import { writeOutput } from '../../integration/astro/output.ts';
import { openSite, type Project } from '../../integration/publish/project.ts';
import { Publication } from '../../integration/publish/publication.ts';
import { FORMATS } from '../../integration/publish/redirects/host-files.ts';
import type { SourceSite } from '../../src/site/source.ts';
import { readFiles } from '../support/astro.ts';
import { paragraph } from '../support/content.ts';
import { segmentsToHtml } from '../support/engine.ts';
import { folderWith } from '../support/export.ts';
import { testProject } from '../support/project.ts';

export const HOME = 'https://blog.example';

export const post = (id: number, slug: string, more: object = {}) => ({
	...{ id, slug, title: `Title of ${slug}`, link: `${HOME}/${slug}/`, date: `2024-03-0${id}T00:00:00` },
	...{ content: paragraph('Text.'), ...more },
});

export const linking = (...links: string[]) => paragraph(links.map((it) => `<a href="${it}">link</a>`).join(' '));

export const siteOf = (more: Partial<SourceSite> = {}): SourceSite => ({
	settings: { title: 'Shore', home: HOME },
	entries: [post(1, 'one'), post(2, 'two'), post(3, 'three')],
	...more,
});

interface Setup {
	site?: SourceSite;
	/** From the project's root. Those in `dist/` stand for what Astro has copied from `public/`. */
	files?: Record<string, string | Uint8Array>;
	project?: Partial<Project>;
	/** For what cannot be cloned, such as a live site's API. */
	live?: Partial<SourceSite>;
}

/** Writes all that a build would but Astro's own pages, which are given by their routes. */
export async function build(options: any, { site = siteOf(), files = {}, project = {}, live }: Setup = {}) {
	const root = folderWith({ 'dist/404.html': 'Missing', ...files });
	const adapter = () => ({ name: 'test', load: () => ({ ...structuredClone(site), ...live }) });
	const open = await openSite({ ...testProject(root, site, { network: 'none', ...options }), adapter, ...project });
	const publication = new Publication(open);
	try {
		const pages: Record<string, string> = {};
		for (const { route } of await publication.routes()) {
			const { document, ...data } = await publication.page(route);
			pages[route] = segmentsToHtml(document.body.segments) + JSON.stringify(data);
		}
		const wanted = Object.entries(FORMATS).filter(([name]) => options.redirects?.formats?.includes(name));
		const dist = join(root, 'dist');
		await writeOutput(publication, dist, 0, {
			formats: Object.fromEntries(wanted),
			hasRoute: false,
			hasMiddleware: false,
		});
		const findings = open.report.findings();
		const said = (code: string) => findings.filter((it) => it.code === code).map(({ message }) => message);
		const entries = (await publication.entries({})).map(({ slug }) => slug);
		return { pages, files: readFiles(dist), dist, said, entries, site: open.engine.site, open };
	} finally {
		publication.rendered.cache.close();
	}
}

/** The lines of a host's file that hold this text. */
export const linesWith = (file: string | undefined, text: string | RegExp) =>
	(file ?? '').split('\n').filter((line) => (typeof text === 'string' ? line.includes(text) : text.test(line)));

export const targetOf = (page: string | undefined) => /content="0;url=([^"]*)"/.exec(page ?? '')?.[1];
export const hrefsIn = (html: string | undefined) =>
	[...(html ?? '').matchAll(/<a href="([^"]*)">link/g)].map(([, it]) => it);
