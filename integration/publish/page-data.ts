import { pagedPath } from '../../src/site/request.ts';
import { hashOf } from '../../src/values/hash.ts';
import { archiveHeader, paginationOf } from './archives.ts';
import type { KeptPages, KeptSummary } from './entries.ts';
import type { Planned } from './plan.ts';
import type { Publication } from './publication.ts';
import type { PageData } from './types.ts';
import { formatPath, routeOf, SEARCH_PATH } from './urls.ts';

/** All that one of our routes shows. With no page planned, it is the 404. */
export async function pageData(publication: Publication, planned: Planned | undefined): Promise<PageData> {
	if (planned?.kind === 'entry') return entryPage(publication, planned);
	if (planned?.kind === 'archive') return archivePage(publication, planned);
	const { texts } = await publication.chrome();
	// Empty content brings the theme's CSS to the pages that show no entry.
	const page = { description: '', content: await publication.markup('') };
	if (!planned) return { ...page, kind: 'not-found', title: texts['Page not found'], href: '' };
	return { ...page, kind: 'search', title: texts.Search, href: publication.open.project.urls.href(planned.path) };
}

/** A hash of a page's data that needs none of its content read, and the assets that this data links to. */
export async function pageOutline(
	publication: Publication,
	planned: Planned,
): Promise<{ digest: string; assets: string[] }> {
	const { rendered, open } = publication;
	const own = planned.kind === 'entry' ? planned.post : standsOn(publication, planned);
	const details =
		planned.kind === 'archive' ? [archiveHeader(open, planned.archive), planned.archive.path, planned.total] : [];
	let outline = JSON.stringify([planned.kind, planned.path, details]);
	const assets: string[] = [];
	const add = (kept: KeptSummary | KeptPages): void => {
		outline += ` ${kept.digest}${kept.meta?.pages.length ?? ''}`;
		for (const asset of kept.assets) assets.push(asset);
	};
	if (planned.kind === 'archive') for (const post of planned.posts) add(await rendered.summary(post));
	if (own) {
		add(await rendered.summary(own));
		add(await rendered.pages(own));
	}
	return { digest: hashOf(outline, 24), assets };
}

/** The page that the first page of the list of posts stands on. */
function standsOn({ open }: Publication, planned: Planned): (Planned & { kind: 'entry' })['post'] | undefined {
	const id =
		planned.kind === 'archive' && planned.number === 1 && planned.archive.kind === 'home' && planned.archive.post;
	return id ? open.engine.site.post(id) : undefined;
}

async function entryPage(
	publication: Publication,
	{ post, index, path }: Planned & { kind: 'entry' },
): Promise<PageData> {
	const { rendered, open } = publication;
	const { options, urls } = open.project;
	const kept = publication.use(await rendered.pages(post));
	const { pages, parts } = kept.meta;
	const entry = await publication.entry(post.id);
	const jsonLd = index === 0 ? options.formats.findIndex(({ name }) => name === 'jsonld') : -1;
	return {
		kind: 'entry',
		title: entry.title,
		description: entry.excerpt,
		href: urls.href(path),
		content: rendered.readContent(kept, index),
		entry,
		pagination: paginationOf(pages[index]?.part ?? 1, parts, (part) => pagedPath(post.path, part), urls),
		comments: rendered.readComments(kept),
		alternates: options.formats.flatMap(({ name, extension, mediaType }) =>
			name === 'jsonld' ? [] : { type: mediaType, href: urls.href(formatPath(post.path, extension)) },
		),
		jsonLd: jsonLd < 0 ? undefined : rendered.readFormat(kept, jsonLd),
		isSearchPage: open.environment.hasSearch && routeOf(path) === routeOf(SEARCH_PATH),
	};
}

async function archivePage(publication: Publication, planned: Planned & { kind: 'archive' }): Promise<PageData> {
	const { rendered, open } = publication;
	const { urls } = open.project;
	const { archive, posts, number, total, path } = planned;
	const header = archiveHeader(open, archive);
	const summaries = await Promise.all(posts.map((post) => rendered.summary(post)));
	const own = standsOn(publication, planned);
	// WordPress shows none of the posts page's own content. Any other page that the list stands on keeps its own.
	const hasContent = own && own.id !== open.engine.site.settings.postsPage;
	return {
		kind: 'archive',
		title: header.title,
		description: header.description,
		href: urls.href(path),
		content: await (hasContent ? publication.content(own.id) : publication.markup('')),
		entry: own && (await publication.entry(own.id)),
		archive: {
			...header,
			entries: summaries.map((summary) => rendered.readSummary(publication.use(summary))),
			pagination: paginationOf(number, total, (other) => pagedPath(archive.path, other, 'page'), urls),
		},
	};
}
