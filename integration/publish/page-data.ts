import { renderDocument } from '../../src/engine/document.ts';
import type { Content } from '../../src/engine/engine.ts';
import { ADDED_JSON_LD } from '../../src/engine/seo/head-tags.ts';
import { ExtensionError } from '../../src/errors/user-code.ts';
import type { Seo } from '../../src/extensions/views.ts';
import { inLanguage } from '../../src/site/languages.ts';
import type { Post } from '../../src/site/model.ts';
import { isThemed } from '../../src/site/options.ts';
import type { PageRequest } from '../../src/site/request.ts';
import { pagedPath } from '../../src/site/request.ts';
import { hashOf } from '../../src/values/hash.ts';
import { archiveHeader, paginationOf } from './archives.ts';
import { pageUnderPolicy, underPolicy } from './csp/answers.ts';
import type { CachedPages, CachedSummary } from './entries.ts';
import { failureOf, renderFailure } from './entries.ts';
import { entryLinks } from './entry-links.ts';
import type { FramedPage } from './frames/frames.ts';
import type { Planned } from './planned.ts';
import { hasOwnMain, isSearchEntry, requestOf } from './planned.ts';
import type { Publication } from './publication.ts';
import { pageSeo } from './seo/page-seo.ts';
import { pluginHead } from './seo/plugin-head.ts';
import type { Built, PageData, PageView } from './types.ts';

const NO_CONTENT: Content = { head: [], foot: [], classes: '', segments: [] };

/** Lets other work go on, about half way through a page. */
export type Pause = () => Promise<unknown>;

/** All that one of our routes shows. */
export async function pageData(
	publication: Publication,
	planned: Planned,
	isPreview = false,
	pause?: Pause,
): Promise<PageData> {
	return publication.use(await builtPage(publication, planned, isPreview, pause)).value;
}

/** Its assets are only those that Astro's CSP calls for. */
async function builtPage(
	publication: Publication,
	planned: Planned,
	isPreview = false,
	pause?: Pause,
): Promise<Built<PageData>> {
	const value = await assemblePage(publication, planned, isPreview, pause);
	const site = underPolicy(publication.open);
	return site ? pageUnderPolicy(site, value, planned.path) : { value, assets: [], diagnostics: [] };
}

async function assemblePage(
	publication: Publication,
	planned: Planned,
	isPreview: boolean,
	pause?: Pause,
): Promise<PageData> {
	const { engine } = publication.open;
	const themed = await themedPage(publication, planned, isPreview);
	if (themed) await pause?.();
	const hasMain = themed?.main !== undefined;
	const { facts, described, seo } = await pageSeo(publication, planned, { isPreview, themeTitle: themed?.title });
	if (!themed) await pause?.();
	const view = await viewOf(publication, planned, seo, hasMain);
	const request = requestOf(planned, engine.site);
	// A borrowed page has the structured data of its body where WordPress put it.
	const tags = hasMain && themed?.hasThemeCss ? described.filter(({ key }) => key !== ADDED_JSON_LD) : described;
	const entry = 'entry' in view ? view.entry : undefined;
	const all = { ...facts, entry, archive: view.kind === 'archive' ? view.archive : undefined };
	const body = async (): Promise<Content> => {
		const content = hasMain ? NO_CONTENT : await bodyOf(publication, planned, request);
		return themed?.hasThemeCss ? { ...content, head: content.head.filter(({ isThemeCss }) => !isThemeCss) } : content;
	};
	const document = await renderDocument(engine, request, all, tags, body, themed?.head).catch((cause: unknown) => {
		if (!(cause instanceof ExtensionError)) throw cause;
		if (planned.kind === 'entry') throw failureOf(planned.object, cause);
		throw renderFailure(`The page ${planned.path}`, cause);
	});
	return {
		...view,
		title: facts.title,
		language: request.language,
		seo,
		document,
		...(themed && { themed: { ...themed, title: seo.title, head: [] } }),
	};
}

/** The theme's page, less its `main` where a template of the user's takes that place. */
async function themedPage(
	publication: Publication,
	planned: Planned,
	isPreview: boolean,
): Promise<FramedPage | undefined> {
	const { options } = publication.open.project;
	if (!isThemed(options)) return undefined;
	const built = await (await publication.frames()).page(planned, isPreview);
	const { value } = publication.use(built, planned.kind === 'entry' ? planned.object.path : planned.path);
	return hasOwnMain(planned, publication.open) ? { ...value, main: undefined } : value;
}

async function bodyOf(publication: Publication, planned: Planned, request: PageRequest): Promise<Content> {
	const { rendered, open } = publication;
	if (planned.kind === 'entry') {
		return rendered.readContent(publication.use(await rendered.pages(planned.object)), planned.index);
	}
	const own = standsOn(publication, planned);
	// WordPress shows none of the posts page's own content. Any other page that the list stands on keeps its own.
	if (own && own.id !== inLanguage(open.engine.site, request.language).settings.postsPage)
		return publication.content(own.id);
	// The layout shows the list, the form or the message. An empty template brings the theme's CSS.
	return publication.render('', request);
}

/** What a layout and a template get for a request. */
async function viewOf(publication: Publication, planned: Planned, seo: Seo, hasMain: boolean): Promise<PageView> {
	if (planned.kind === 'entry') return entryView(publication, planned, seo);
	return planned.kind === 'archive' ? archiveView(publication, planned, seo, hasMain) : { kind: planned.kind };
}

/** A hash of a page's data that needs none of its content read, and the assets that this data links to. */
export async function pageOutline(
	publication: Publication,
	planned: Planned,
): Promise<{ digest: string; assets: string[] }> {
	const { rendered, open } = publication;
	const own = planned.kind === 'entry' ? planned.object : standsOn(publication, planned);
	const details =
		planned.kind === 'archive'
			? [archiveHeader(open, planned.object), planned.object.path, planned.total]
			: entryLinks(publication, planned);
	let outline = JSON.stringify([planned.kind, planned.path, details]);
	const assets: string[] = [];
	const add = (cached: CachedSummary | CachedPages): void => {
		outline += ` ${cached.digest}${cached.meta?.pages.length ?? ''}`;
		for (const asset of cached.assets) assets.push(asset);
	};
	if (planned.kind === 'archive') for (const post of planned.posts) add(await rendered.summary(post));
	if (own) {
		add(await rendered.summary(own));
		add(await rendered.pages(own));
	}
	const head = await pluginHead(open, rendered, planned);
	if (head) add(head);
	if (isThemed(open.project.options)) {
		const frame = await (await publication.frames()).outline(planned);
		outline += frame.digest;
		for (const asset of frame.assets) assets.push(asset);
	}
	// An extension's tags are not cached, so only a page's head tells whether they have changed. Nor are the files for CSP.
	if (open.project.csp || open.engine.options.extensions.some(({ head }) => head)) {
		const page = await builtPage(publication, planned);
		outline += JSON.stringify(page.value.document.head) + page.assets.join();
		for (const asset of page.assets) assets.push(asset);
	}
	return { digest: hashOf(outline, 24), assets };
}

/** The page that the first page of the list of posts stands on. */
function standsOn({ open }: Publication, { kind, page, object }: Planned): Post | undefined {
	const id = kind === 'archive' && page === 1 && object.kind === 'home' && object.post;
	return id ? open.engine.site.post(id) : undefined;
}

async function entryView(publication: Publication, planned: Planned & { kind: 'entry' }, seo: Seo): Promise<PageView> {
	const { rendered, open } = publication;
	const { object: post, page } = planned;
	const cached = await rendered.pages(post);
	return {
		kind: 'entry',
		entry: await publication.entry(post.id, seo),
		pagination: paginationOf(page, cached.meta.parts, (part) => pagedPath(post.path, part), open.project.urls),
		...rendered.readComments(cached),
		links: entryLinks(publication, planned),
		isSearchPage: isSearchEntry(planned, open),
	};
}

async function archiveView(
	publication: Publication,
	planned: Planned & { kind: 'archive' },
	seo: Seo,
	hasMain: boolean,
): Promise<PageView> {
	const { rendered, open } = publication;
	const { object, posts, page, total } = planned;
	const { options } = open.project;
	// The theme's template lists the entries itself.
	const isRead = !hasMain || options.extensions.some(({ head }) => head);
	const summaries = await Promise.all((isRead ? posts : []).map((post) => rendered.summary(post)));
	const own = standsOn(publication, planned);
	const entry = own && (await publication.entry(own.id, seo));
	const archive = {
		...archiveHeader(open, object),
		entries: summaries.map((summary) => rendered.readSummary(publication.use(summary))),
		pagination: paginationOf(page, total, (other) => pagedPath(object.path, other, 'page'), open.project.urls),
		seo,
	};
	return { kind: 'archive', archive, entry };
}
