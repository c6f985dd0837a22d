/** A page's head from an SEO plugin's saved fields, for a source that cannot ask WordPress. */
import { homePath } from '../../site/languages.ts';
import type { Site } from '../../site/model.ts';
import type { PageRequest } from '../../site/request.ts';
import { firstFields, type NamedSeo } from '../../site/seo/fields.ts';
import { editTexts, isNoindex, type PageHead } from '../../site/seo/head.ts';
import type { SavedSeo, SeoFields, SocialFields, TitleKind } from '../../site/seo/plugin.ts';
import type { JsonObject } from '../../values/json.ts';
import { pageGraph } from './page-graph.ts';
import type { Subject } from './subject.ts';
import { primaryCategoryOf } from './trail.ts';
import { fillTemplate, type VariableContext } from './variables.ts';

/** A record with no fields has the defaults of the plugin in use. */
export function savedFields({ post, term }: Subject, plugins: readonly NamedSeo[], site: Site) {
	const found = firstFields(plugins, ({ name, saved }) => {
		if (post) return saved.fields((key) => site.protectedMeta(post.id, key));
		return term && (site.extensionData(name, `term ${term.id}`) as SeoFields | undefined);
	});
	const saved = (found ?? plugins[0])?.saved;
	return saved && { saved, fields: found?.fields ?? {} };
}

/** What a head says of indexing, which needs no variable filled in. */
export function indexingHead({ canonical = '', robots = [] }: SeoFields, site: Site): PageHead {
	const directives = isNoindex(robots.join()) ? robots.filter((it) => it !== 'index') : robots;
	return {
		// Authors type anything there.
		canonical: /^(?:https?:\/)?\//i.test(canonical) ? URL.parse(canonical, site.url('/'))?.href : undefined,
		meta: directives.length > 0 ? [['robots', directives.join(', ')]] : [],
		schema: [],
	};
}

function titleTemplate({ titles = {}, wordlessTitle }: SavedSeo, request: PageRequest, site: Site): string | undefined {
	const kindOf = (): TitleKind => {
		if (request.kind !== 'archive') return request.kind === 'entry' ? 'entry' : 'not-found';
		const { object } = request;
		if (object.kind !== 'home') return object.kind;
		return object.path === homePath(site.settings) && !object.post ? 'home' : 'entry';
	};
	const kind = kindOf();
	const hasWords = ['term', 'author', 'type'].includes(kind) && !request.language.startsWith('en');
	return (hasWords && wordlessTitle) || titles[kind];
}

function imageTags(name: string, { imageId = 0, imageUrl }: SocialFields, site: Site): [string, unknown][] {
	const media = site.media(imageId) ?? site.mediaByUrl(imageUrl ?? '');
	const tags: [string, unknown][] = [[name, media?.url ?? (/^https?:\/\//i.test(imageUrl ?? '') && imageUrl)]];
	if (!media || name !== 'og:image') return tags;
	const details = Object.entries({ width: media.width, height: media.height, type: media.mimeType, alt: media.alt });
	return [...tags, ...details.map(([detail, value]): [string, unknown] => [`${name}:${detail}`, value])];
}

export type SavedContext = Omit<VariableContext, 'filled' | 'primaryCategory'> & {
	saved: SavedSeo;
	/** What its blocks give. */
	things: JsonObject[];
	/** The option `formats` describes the entry as an article. */
	hasArticle: boolean;
};

export function savedHead(given: SavedContext): PageHead {
	const { saved, fields, site, request, post } = given;
	const context: VariableContext = { ...given, primaryCategory: primaryCategoryOf(post, saved, site), filled: {} };
	const fill = (template?: string): string | undefined =>
		(template && fillTemplate(template, saved, context)) || undefined;
	const title = fill(fields.title) ?? fill(titleTemplate(saved, request, site));
	context.filled.title = title;
	const description = fill(fields.description);
	context.filled.description = description;

	const { openGraph = {}, twitter = {} } = fields;
	const tags: [string, unknown][] = [
		['description', description],
		['og:title', fill(openGraph.title) ?? title],
		['og:description', fill(openGraph.description)],
		...imageTags('og:image', openGraph, site),
		['twitter:card', fields.twitterCard],
		['twitter:title', fill(twitter.title)],
		['twitter:description', fill(twitter.description)],
		...imageTags('twitter:image', twitter, site),
	];
	const hasVariable = (text: string): boolean => saved.variable !== undefined && text.search(saved.variable) >= 0;
	const own = editTexts(fields.things ?? [], (text) => (hasVariable(text) ? (fill(text) ?? '') : text));
	const graph = [...(request.object ? pageGraph(context, given.hasArticle) : []), ...own, ...given.things];
	const { canonical, meta } = indexingHead(fields, site);
	return {
		title,
		canonical,
		meta: [
			...meta,
			...tags.filter(([, value]) => value).map(([name, value]): [string, string] => [name, String(value)]),
		],
		schema: graph.length > 0 ? [{ '@context': 'https://schema.org', '@graph': graph }] : [],
	};
}
