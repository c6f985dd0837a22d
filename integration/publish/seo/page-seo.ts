/** All that a page's head says of it: what the site's records give, and over that what an SEO plugin does. */
import { withTranslations } from '../../../src/engine/language-tags.ts';
import { metaTags, type PageFacts } from '../../../src/engine/meta-tags.ts';
import { type PluginHead, seoOf } from '../../../src/engine/seo/head-tags.ts';
import type { Seo } from '../../../src/extensions/views.ts';
import type { KeyedTag } from '../../../src/html/head.ts';
import { inLanguage } from '../../../src/site/languages.ts';
import { plainRequest } from '../../../src/site/request.ts';
import { archiveHeader } from '../archives.ts';
import { feedLinks } from '../feeds/head-links.ts';
import { NOT_FOUND, type Planned, requestOf } from '../planned.ts';
import type { Publication } from '../publication.ts';
import { formatPath } from '../urls.ts';
import { pluginHead } from './plugin-head.ts';
import { defaultTitle, nameOf, titleInPattern } from './titles.ts';

async function headOf(publication: Publication, planned: Planned): Promise<PluginHead | undefined> {
	const { open, rendered } = publication;
	const cached = await pluginHead(open, rendered, planned);
	const head = cached && rendered.cache.read<PluginHead>(publication.use(cached), 0);
	if (!head || planned.object) return head;
	// A host may serve the 404 with the status 200, so both keep our `noindex`.
	const tags = head.tags.filter(({ key }) => !['meta robots', 'meta og:url', 'link canonical'].includes(key));
	if (planned.kind === 'not-found') return { ...head, tags };
	const { site } = open.engine;
	const title =
		head.title && titleInPattern(head.title, nameOf(open, planned), site, requestOf(planned, site).language);
	return { title, tags: tags.filter(({ key }) => /^meta (?:og:image|twitter:(?:card|site|image))/.test(key)) };
}

async function ownFacts(publication: Publication, planned: Planned): Promise<Omit<PageFacts, 'title' | 'href'>> {
	const { open, rendered } = publication;
	if (planned.kind === 'archive') {
		const archive = archiveHeader(open, planned.object);
		return { description: archive.description, archive };
	}
	if (planned.kind !== 'entry') return { description: '' };
	const { options, urls } = open.project;
	const { object: post, index } = planned;
	const entry = rendered.readSummary(publication.use(await rendered.summary(post)));
	const jsonLd = index === 0 ? options.formats.findIndex(({ name }) => name === 'jsonld') : -1;
	return {
		description: entry.excerpt,
		entry,
		alternates: options.formats.flatMap(({ name, extension, mediaType }) =>
			name === 'jsonld' ? [] : { type: mediaType, href: urls.href(formatPath(post.path, extension)) },
		),
		jsonLd: jsonLd < 0 ? undefined : rendered.readFormat(publication.use(await rendered.pages(post)), jsonLd),
	};
}

/** `themeTitle` is that of the theme's page, if there is one at hand. */
export async function pageSeo(
	publication: Publication,
	planned: Planned,
	{ isPreview = false, themeTitle }: { isPreview?: boolean; themeTitle?: string } = {},
): Promise<{ facts: PageFacts; described: KeyedTag[]; seo: Seo }> {
	const { open } = publication;
	const { urls } = open.project;
	const request = requestOf(planned, open.engine.site);
	const { settings } = inLanguage(open.engine.site, request.language);
	const { description, entry, archive, alternates, jsonLd } = await ownFacts(publication, planned);
	const facts: PageFacts = {
		description,
		entry,
		archive,
		alternates,
		jsonLd,
		title: nameOf(open, planned),
		href: planned.kind === 'not-found' ? '' : urls.href(planned.path),
		feeds: feedLinks(open, request),
		origin: urls.origin,
		canonical: urls.canonical,
		base: open.mount.base === '/' ? urls.base : urls.href('/'),
		isPreview,
		plugin: isPreview ? undefined : await headOf(publication, planned),
	};
	const described = metaTags(request, facts, settings);
	const tags = withTranslations(described, request, facts, settings);
	return { facts, described, seo: seoOf(facts.plugin?.title || (themeTitle ?? defaultTitle(open, planned)), tags) };
}

/** The title of a page of the user's own, where a plugin has a pattern for it. */
export async function ownPageTitle(publication: Publication, path: string, name: string): Promise<string | undefined> {
	const { site } = publication.open.engine;
	const other = name && (await headOf(publication, NOT_FOUND))?.title;
	return other ? titleInPattern(other, name, site, plainRequest(site, 'own-page', path).language) : undefined;
}
