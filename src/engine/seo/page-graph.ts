/** The structured data that every SEO plugin writes for a page, as far as the site's records tell it. */
import { homePath } from '../../site/languages.ts';
import type { JsonObject } from '../../values/json.ts';
import { trailFromSite } from './trail.ts';
import type { VariableContext } from './variables.ts';

function breadcrumbs(context: VariableContext): JsonObject[] {
	const trail = trailFromSite(context, context.fields.breadcrumb ?? context.name, context.primaryCategory);
	return trail.map(({ name, url }, index) => ({ '@type': 'ListItem', position: index + 1, name, item: url }));
}

/** `hasArticle` says that something else describes the entry as an article. */
export function pageGraph(context: VariableContext, hasArticle: boolean): JsonObject[] {
	const { site, request, author, fields, filled, name } = context;
	const { title, tagline } = site.settings;
	const post = request.kind === 'entry' ? request.object : undefined;
	const [home, url] = [site.url(homePath(site.settings)), site.url(request.path)];
	const image = site.media(post?.featuredMedia ?? 0)?.url;
	const shared = { inLanguage: request.language, datePublished: post?.date, dateModified: post?.modified, image };
	const listType = request.kind === 'archive' && (author ? 'ProfilePage' : 'CollectionPage');
	const page = {
		'@type': fields.pageType ?? (listType || 'WebPage'),
		'@id': url,
		url,
		name: filled.title ?? name,
		description: filled.description,
		isPartOf: { '@id': `${home}#website` },
		breadcrumb: { '@type': 'BreadcrumbList', itemListElement: breadcrumbs(context) },
		...shared,
	};
	const articleType = fields.articleType ?? (post?.type === 'post' ? 'Article' : 'None');
	const article = {
		'@type': articleType,
		'@id': `${url}#article`,
		headline: name,
		mainEntityOfPage: { '@id': url },
		author: author && { '@type': 'Person', name: author.name },
		...shared,
	};
	const website = {
		'@type': 'WebSite',
		'@id': `${home}#website`,
		url: home,
		name: title,
		description: tagline || undefined,
	};
	return [page, ...(post && articleType !== 'None' && !hasArticle ? [article] : []), website];
}
