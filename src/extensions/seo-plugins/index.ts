/** The other SEO plugins. A live site's public pages show what they write, and an export has their fields. */
import { seoSource } from '../../site/seo/amend.ts';
import { fieldText, flagsOf } from '../../site/seo/fields.ts';
import type { SeoPlugin, SocialFields } from '../../site/seo/plugin.ts';
import { asObject } from '../../values/json.ts';
import { defineExtension, type Extension } from '../define-extension.ts';

const extension = (name: string, title: string, plugin: SeoPlugin): Extension =>
	defineExtension({ name, title, source: seoSource(name, plugin) });

const POST_ALIASES = { post_title: 'title', post_excerpt: 'excerpt', post_date: 'date', tagline: 'sitedesc' };

/** Since version 4 its robots and canonical URLs are in a table of its own, which no export has. */
const allInOne = extension('aioseo', 'All in One SEO', {
	namespace: 'aioseo/v1',
	signature: /<!-- All in One SEO/,
	saved: {
		keys: /^_aioseop?_/,
		fields(meta) {
			const field = (name: string): string | undefined =>
				fieldText(meta(`_aioseo_${name}`) ?? meta(`_aioseop_${name}`));
			return {
				title: field('title'),
				description: field('description'),
				canonical: field('custom_link'),
				robots: flagsOf({ noindex: field('noindex') === 'on', nofollow: field('nofollow') === 'on' }),
				openGraph: { title: field('og_title'), description: field('og_description') },
				twitter: { title: field('twitter_title'), description: field('twitter_description') },
			};
		},
		variable: /#(custom_field|tax_name|[a-z_]+)(?:(?<=custom_field|tax_name)-([\w-]+))?/g,
		keepsUnknown: true,
		aliases: {
			...POST_ALIASES,
			...{ site_title: 'sitename', separator_sa: 'sep', post_excerpt_only: 'excerpt_only', author_name: 'name' },
			...{ taxonomy_title: 'primary_category', custom_field: 'field', tax_name: 'terms', page_number: 'pagenumber' },
			...{ current_year: 'currentyear', current_month: 'currentmonth', current_day: 'currentday' },
			current_date: 'currentdate',
		},
		titles: { entry: '#post_title #separator_sa #site_title' },
	},
});

const seoPress = extension('seopress', 'SEOPress', {
	namespace: 'seopress/v1',
	signature: /wp-seopress/,
	saved: {
		keys: /^_seopress_/,
		fields(meta) {
			const field = (name: string): string | undefined => fieldText(meta(`_seopress_${name}`));
			const social = (network: string): SocialFields => ({
				title: field(`social_${network}_title`),
				description: field(`social_${network}_desc`),
				imageUrl: field(`social_${network}_img`),
			});
			// `yes` turns a permission off.
			const denied = ['index', 'follow', 'imageindex', 'archive', 'snippet'].filter(
				(it) => field(`robots_${it}`) === 'yes',
			);
			return {
				title: field('titles_title'),
				description: field('titles_desc'),
				canonical: field('robots_canonical'),
				robots: denied.map((it) => `no${it}`),
				openGraph: social('fb'),
				twitter: social('twitter'),
				keyword: field('analysis_target_kw'),
				breadcrumb: field('robots_breadcrumbs'),
			};
		},
		primaryTermKey: () => '_seopress_robots_primary_cat',
		variable: /%%(_cf_|_ct_|[^%\s]+(?=%%))([^%\s]*)%%/g,
		aliases: {
			...POST_ALIASES,
			...{ sitetitle: 'sitename', post_author: 'name', post_modified_date: 'modified', post_url: 'permalink' },
			...{ post_category: 'category', post_tag: 'tag', _cf_: 'field', _ct_: 'terms', target_keyword: 'focuskw' },
			...{ _category_title: 'term_title', tag_title: 'term_title', _category_description: 'term_description' },
			current_pagination: 'pagenumber',
		},
		titles: { entry: '%%post_title%% %%sep%% %%sitetitle%%' },
	},
});

/** It has the keys of the Genesis themes, and no variables. */
const seoFramework = extension('seo-framework', 'The SEO Framework', {
	signature: /<!-- The SEO Framework/,
	saved: {
		keys: /^_(?:genesis_(?:title|description|canonical_uri|no)|open_graph_|social_image_|primary_term_)/,
		fields(meta) {
			const field = (name: string): string | undefined => fieldText(meta(`_${name}`));
			const title = field('genesis_title');
			return {
				title: title && field('tsf_title_no_blogname') !== '1' ? `${title} {{sep}} {{sitename}}` : title,
				description: field('genesis_description'),
				canonical: field('genesis_canonical_uri'),
				robots: ['noindex', 'nofollow', 'noarchive'].filter((it) => field(`genesis_${it}`) === '1'),
				openGraph: {
					title: field('open_graph_title'),
					description: field('open_graph_description'),
					imageUrl: field('social_image_url'),
				},
				twitter: { title: field('twitter_title'), description: field('twitter_description') },
			};
		},
		primaryTermKey: (taxonomy) => `_primary_term_${taxonomy}`,
		variable: /{{(sep|sitename)}}/g,
	},
});

const slimSeo = extension('slim-seo', 'Slim SEO', {
	namespace: 'slim-seo',
	signature: /slim-seo-schema/,
	saved: {
		keys: /^slim_seo$/,
		fields(meta) {
			const field = (name: string): string | undefined => fieldText(asObject(meta('slim_seo'))[name]);
			return {
				title: field('title'),
				description: field('description'),
				canonical: field('canonical'),
				robots: flagsOf({ noindex: field('noindex') === '1' }),
				openGraph: { imageUrl: field('facebook_image') },
				twitter: { imageUrl: field('twitter_image') },
			};
		},
		variable: /{{\s*([\w.]+)\s*}}/g,
		aliases: {
			...{ 'post.title': 'title', 'post.excerpt': 'excerpt_only', 'post.auto_description': 'excerpt' },
			...{ 'site.title': 'sitename', 'site.description': 'sitedesc', 'term.name': 'term_title' },
			'current.year': 'currentyear',
		},
	},
});

const squirrly = extension('squirrly', 'Squirrly SEO', { signature: /<!-- SEO by Squirrly/ });

/** Last, since it takes every page that something describes. */
const anyOther = extension('public-heads', 'An SEO plugin or a theme that describes its pages', { signature: /^/ });

export const otherSeoPlugins: readonly Extension[] = [allInOne, seoPress, seoFramework, slimSeo, squirrly, anyOther];
