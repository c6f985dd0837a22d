import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { openSite } from '../../integration/publish/project.ts';
import { Publication } from '../../integration/publish/publication.ts';
import { tagsToHtml } from '../../src/html/head.ts';
import { parseMarkupElement } from '../../src/html/html-element.ts';
import type { SourceSite } from '../../src/site/source.ts';
import { REPOSITORY, writeFiles } from '../support/astro.ts';
import { segmentsToHtml, temporaryFolder } from '../support/engine.ts';
import { testProject } from '../support/project.ts';
import { paragraph } from './sample-site.ts';

export const LIGHTHOUSE = join(REPOSITORY, 'test/themes/lighthouse');

export const block = (name: string, attributes: object = {}, inner?: string) =>
	inner === undefined
		? `<!-- wp:${name} ${JSON.stringify(attributes)} /-->`
		: `<!-- wp:${name} ${JSON.stringify(attributes)} -->${inner}<!-- /wp:${name} -->`;

export const HEADER = block('template-part', { slug: 'header' });
export const FOOTER = block('template-part', { slug: 'footer' });
export const framed = (inner: string) =>
	HEADER + block('group', { tagName: 'main' }, `<main class="wp-block-group">${inner}</main>`) + FOOTER;
export const loop = (query: object, item: string, after = '') =>
	block(
		'query',
		{ queryId: 4, query },
		`<div class="wp-block-query">${block('post-template', {}, item)}${after}</div>`,
	);

const HOME = 'https://cms.example';
const post = (id: number, slug: string, more: object = {}) => ({
	id,
	slug,
	title: slug,
	link: `${HOME}/${slug}/`,
	date: `2024-03-${String(id).padStart(2, '0')}T10:00:00`,
	author: 1,
	terms: [1],
	content: paragraph(`Text of ${slug}.`),
	...more,
});
const page = (id: number, slug: string, more: object = {}) => post(id, slug, { type: 'page', terms: [], ...more });
const link = (label: string, more: object) => block('navigation-link', { label, ...more });

export const harbourSite = (): SourceSite => ({
	settings: { title: 'Tide & Time', tagline: 'Notes from the shore', home: HOME, postsPerPage: 2 },
	authors: [{ id: 1, slug: 'desk', name: 'The Desk' }],
	terms: [
		{ id: 1, taxonomy: 'category', slug: 'news', name: 'News', description: 'What is new.' },
		{ id: 2, taxonomy: 'post_tag', slug: 'gulls', name: 'Gulls' },
	],
	entries: [
		post(1, 'ebb', { sticky: true, terms: [1, 2] }),
		post(2, 'flood', { title: 'Flood [gallery] &lt;b&gt; -- "high"' }),
		post(3, 'parts', {
			content: `${paragraph('Part one.')}<!-- wp:nextpage --><!--nextpage--><!-- /wp:nextpage -->${paragraph('Part two.')}`,
		}),
		post(4, 'teaser', {
			content: `${paragraph('The start.')}<!-- wp:more --><!--more--><!-- /wp:more -->${paragraph('The rest.')}`,
		}),
		post(5, 'neap'),
		post(6, 'draft', { status: 'draft', title: 'UNPUBLISHED' }),
		post(7, 'locked', { hasPassword: true, title: 'UNPUBLISHED' }),
		page(10, 'about'),
		page(11, 'crew', { parent: 10, link: `${HOME}/about/crew/`, meta: { _wp_page_template: 'bare' } }),
		page(12, 'empty', { content: '' }),
		{
			id: 20,
			type: 'wp_navigation',
			content:
				link('About', { id: 10, kind: 'post-type', url: `${HOME}/about/` }) +
				link('News', { id: 1, kind: 'taxonomy', url: `${HOME}/category/news/` }) +
				link('Shop', { kind: 'custom', url: `${HOME}/shop/` }),
		},
	],
	comments: [{ id: 1, entry: 5, authorName: 'A reader', date: '2024-03-06T10:00:00', content: 'Calm [gallery]' }],
});

/** A project with a copy of the test theme. `files` are written over that. */
export function themedProject(files: Record<string, string> = {}) {
	const root = temporaryFolder();
	cpSync(LIGHTHOUSE, join(root, 'lighthouse'), { recursive: true });
	const write = (more: Record<string, string>) => writeFiles(join(root, 'lighthouse'), more);
	write(files);
	async function publish(site = harbourSite(), options: object = {}) {
		const all = { network: 'none', layout: 'theme', theme: './lighthouse', ...options };
		const publication = new Publication(await openSite(testProject(root, site, all)));
		const routes = (await publication.routes()).map(({ route }) => route);
		async function page(route: string | null) {
			const { themed, document } = await publication.page(route);
			const { header, main = [], footer, bodyAttributes, title } = themed!;
			const html = segmentsToHtml([...header, ...main, ...footer]);
			const body = parseMarkupElement(html);
			const texts = (selector: string) =>
				body.selectAll(selector).map((it) => it.outerHtml.replace(/<[^>]*>/g, '').trim());
			return {
				html,
				body,
				texts,
				title,
				classes: bodyAttributes.class,
				head: tagsToHtml(document.head),
				/** The head, with the sheets that apply in place of each joined file. */
				sheets: tagsToHtml(document.head.flatMap((it) => it.parts ?? it)),
				themed: themed!,
			};
		}
		return { publication, routes, page, findings: () => publication.open.report.findings() };
	}
	return { root, write, publish };
}
