import { type LabelOptions, label } from '../../render/labels.ts';
import { homePath } from '../../site/languages.ts';
import type { Post, Site, Term } from '../../site/model.ts';
import type { PageRequest } from '../../site/request.ts';
import { type PageHead, thingsIn, typesOf } from '../../site/seo/head.ts';
import type { Crumb, SavedSeo } from '../../site/seo/plugin.ts';
import { nameToText } from '../../site/text.ts';
import { lineage } from '../../values/collections.ts';
import { asList, asObject, scalarText } from '../../values/json.ts';
import { subjectOf, termsOf } from './subject.ts';

/** The category that an entry's author made primary, else its first. */
export function primaryCategoryOf(post: Post | undefined, saved: SavedSeo | undefined, site: Site): Term | undefined {
	const categories = termsOf(post, site, 'category');
	const key = saved?.primaryTermKey?.('category');
	const chosen = post && key && scalarText(site.protectedMeta(post.id, key));
	return categories.find(({ id }) => String(id) === chosen) ?? categories[0];
}

/** A page's breadcrumbs by the site's own structure. `name` is that of the last. */
export function trailFromSite(
	{ site, options, request }: { site: Site; options: LabelOptions; request: PageRequest },
	name: string,
	primaryCategory?: Term,
): Crumb[] {
	const { post, term } = subjectOf(request, site);
	const category = term ?? (post?.type === 'post' ? primaryCategory : undefined);
	const type = site.postTypes().find((it) => it.name === post?.type);
	const above = [
		{ name: label(options, 'Home'), path: homePath(site.settings) },
		{ name: type?.label ?? '', path: type?.archivePath },
		...(category ? lineage(category, { get: site.term }).filter(({ id }) => id !== term?.id) : []),
		...(post ? lineage(post, { get: site.post }).slice(0, -1) : []).map(({ title, path }) => ({ name: title, path })),
	];
	const linked = above.flatMap((it) => (it.path ? { name: it.name, url: site.url(it.path) } : []));
	return [...(request.isFront ? [] : linked), { name }];
}

/** The breadcrumbs in a head's structured data. An item names its page by a URL, or as a thing. */
export function trailInHead(head: PageHead | undefined): Crumb[] | undefined {
	const list = thingsIn([head?.schema, head?.addedSchema]).find((it) => typesOf(it).includes('BreadcrumbList'));
	const items = asList(list?.itemListElement).map(asObject);
	const crumbs = items.map(({ name, item }, index) => ({
		name: nameToText(scalarText(name ?? asObject(item).name)),
		url: (index < items.length - 1 && scalarText(asObject(item)['@id'] ?? item)) || undefined,
	}));
	return crumbs.length > 0 ? crumbs : undefined;
}
