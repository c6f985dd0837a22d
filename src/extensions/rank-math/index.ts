import { seoSource } from '../../site/seo/amend.ts';
import { fieldText, socialFields } from '../../site/seo/fields.ts';
import { metaIn, type PageHead, readPageHead, thingsIn } from '../../site/seo/head.ts';
import type { SavedSeo } from '../../site/seo/plugin.ts';
import { nameToText } from '../../site/text.ts';
import { wordSet } from '../../values/collections.ts';
import { asObject, isObject, scalarText } from '../../values/json.ts';
import { defineExtension } from '../define-extension.ts';
import { blocks } from './blocks.ts';
import { breadcrumbs, emptyBreadcrumbs } from './breadcrumbs.ts';

/** Its schema generator saves each thing under the name of its type. */
const SCHEMA_TYPES = wordSet(`Article BlogPosting NewsArticle Book Course Dataset Event FAQPage HowTo JobPosting Movie
	MusicGroup MusicAlbum Person Product Recipe Restaurant Service SoftwareApplication VideoObject`);

/** PHP's list comes as an object once an item was taken out of it. */
const valuesOf = (list: unknown): string[] =>
	typeof list === 'object' && list ? Object.values(list).map(scalarText) : [];

/** Its route leaves `<title>` to the theme, but the page's structured data has that text as its name. */
function readRouteHead(data: unknown): PageHead | undefined {
	if (!asObject(data).success) return undefined;
	const head = readPageHead(scalarText(asObject(data).head));
	const name = thingsIn(head.schema).find((it) => it.name && scalarText(it['@id']).endsWith('#webpage'))?.name;
	return { ...head, title: head.title ?? (nameToText(scalarText(name)) || metaIn(head, 'og:title')) };
}

const saved: SavedSeo = {
	keys: /^rank_math_/,
	fields(meta) {
		const field = (name: string): unknown => meta(`rank_math_${name}`);
		const limits = Object.entries(asObject(field('advanced_robots'))).filter(([, value]) => value && fieldText(value));
		const things = [...SCHEMA_TYPES].map((type) => field(`schema_${type}`)).filter(isObject);
		return {
			title: fieldText(field('title')),
			description: fieldText(field('description')),
			canonical: fieldText(field('canonical_url')),
			robots: [...valuesOf(field('robots')), ...limits.map(([name, value]) => `${name}:${value}`)].filter(Boolean),
			openGraph: socialFields(field, 'facebook_', '_id'),
			twitter: field('twitter_use_facebook') === 'off' ? socialFields(field, 'twitter_', '_id') : undefined,
			twitterCard: fieldText(field('twitter_card_type'))?.replace('summary_card', 'summary'),
			keyword: fieldText(field('focus_keyword')),
			breadcrumb: fieldText(field('breadcrumb_title')),
			articleType: things.length > 0 || field('rich_snippet') === 'off' ? 'None' : undefined,
			things: things.map(({ metadata: _, ...thing }) => thing),
		};
	},
	primaryTermKey: (taxonomy) => `rank_math_primary_${taxonomy}`,
	// Two hex digits are a URL's escape.
	variable: /%(?![\da-f]{2}%)([a-z][\w-]*)(?:\(([^)]*)\))?%/gi,
	aliases: {
		customfield: 'field',
		customterm: 'terms',
		customterm_desc: 'terms_description',
		post_author: 'name',
		primary_taxonomy_terms: 'primary_category',
		term: 'term_title',
		url: 'permalink',
		org_name: 'sitename',
	},
	titles: {
		entry: '%title% %sep% %sitename%',
		home: '%sitename% %page% %sep% %sitedesc%',
		term: '%term% %sep% %sitename%',
		author: '%name% %sep% %sitename% %page%',
		date: '%date% %page% %sep% %sitename%',
		type: '%title% %page% %sep% %sitename%',
		'not-found': '%title% %sep% %sitename%',
	},
};

export const rankMath = defineExtension({
	name: 'rank-math',
	title: 'Rank Math',
	source: seoSource('rank-math', {
		namespace: 'rankmath/v1',
		signature: /rank-math-schema|<!-- Search Engine Optimization by Rank Math/,
		// It is there only while the plugin's "Headless CMS Support" is on.
		restRoute: {
			name: 'rankmath/v1/getHead',
			read: readRouteHead,
		},
		saved,
		blocks,
		breadcrumbs,
	}),
	pluginShortcodes: { rank_math_breadcrumb: emptyBreadcrumbs },
});
