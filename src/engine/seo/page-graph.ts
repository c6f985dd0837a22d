/** The structured data that every SEO plugin writes for a page, as far as the site's records tell it. */
import { label } from '../../render/labels.ts';
import { homePath } from '../../site/languages.ts';
import { lineage } from '../../values/collections.ts';
import type { JsonObject } from '../../values/json.ts';
import type { VariableContext } from './variables.ts';

function breadcrumbs({ site, options, request, post, term, primaryCategory, fields, name }: VariableContext) {
	const category = term ?? (post?.type === 'post' ? primaryCategory : undefined);
	const terms = category ? lineage(category, { get: site.term }).filter((it) => it !== term) : [];
	const pages = post ? lineage(post, { get: site.post }).slice(0, -1) : [];
	const above = [
		{ name: label(options, 'Home'), path: homePath(site.settings) },
		...terms,
		...pages.map(({ title, path }) => ({ name: title, path })),
	];
	const items = [
		...(request.isFront ? [] : above)
			.filter(({ path }) => path)
			.map((it) => ({ name: it.name, item: site.url(it.path) })),
		{ name: fields.breadcrumb ?? name },
	];
	return items.map((item, index) => ({ '@type': 'ListItem', position: index + 1, ...item }));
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
