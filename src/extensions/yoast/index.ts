import { seoSource } from '../../site/seo/amend.ts';
import { fieldText, flagsOf, socialFields } from '../../site/seo/fields.ts';
import type { SavedSeo } from '../../site/seo/plugin.ts';
import { asObject, scalarText } from '../../values/json.ts';
import { defineExtension } from '../define-extension.ts';
import { blocks } from './blocks.ts';
import { breadcrumbs, emptyBreadcrumbs } from './breadcrumbs.ts';
import { readHeadJson } from './head-json.ts';

const ENDING = '%%page%% %%sep%% %%sitename%%';

const saved: SavedSeo = {
	keys: /^_yoast_wpseo_/,
	fields(meta) {
		const field = (name: string): string | undefined => fieldText(meta(`_yoast_wpseo_${name}`));
		const advanced = field('meta-robots-adv')?.split(',') ?? [];
		return {
			title: field('title'),
			description: field('metadesc'),
			canonical: field('canonical'),
			robots: [
				// 2 is "index", against a default that hides the whole type.
				...flagsOf({ noindex: field('meta-robots-noindex') === '1', nofollow: field('meta-robots-nofollow') === '1' }),
				// Old versions saved `none` and `-` for no directive.
				...advanced.filter((it) => /^no(?!ne$)/.test(it)),
			],
			openGraph: socialFields(field, 'opengraph-', '-id'),
			twitter: socialFields(field, 'twitter-', '-id'),
			keyword: field('focuskw'),
			breadcrumb: field('bctitle'),
			pageType: field('schema_page_type'),
			articleType: field('schema_article_type'),
		};
	},
	primaryTermKey: (taxonomy) => `_yoast_wpseo_primary_${taxonomy}`,
	variable: /%%(cf_|ct_desc_|ct_|[^%\s]+(?=%%))([^%\s]*)%%(?:single%%)?/g,
	aliases: { cf_: 'field', ct_: 'terms', ct_desc_: 'terms_description', category: 'categories', tag: 'tags' },
	titles: {
		entry: `%%title%% ${ENDING}`,
		home: '%%sitename%% %%page%% %%sep%% %%sitedesc%%',
		term: `%%term_title%% Archives ${ENDING}`,
		author: '%%name%%, Author at %%sitename%% %%page%%',
		date: `%%date%% ${ENDING}`,
		type: `%%pt_plural%% Archive ${ENDING}`,
		'not-found': '%%title%% %%sep%% %%sitename%%',
	},
	wordlessTitle: `%%title%% ${ENDING}`,
};

export const yoast = defineExtension({
	name: 'yoast',
	title: 'Yoast SEO',
	source: seoSource('yoast', {
		namespace: 'yoast/v1',
		signature: /yoast-schema-graph|<!-- This site is optimized with the Yoast/,
		restField: { name: 'yoast_head_json', read: readHeadJson },
		restRoute: {
			name: 'yoast/v1/get_head',
			read: (data) => (scalarText(asObject(data).status) === '404' ? undefined : readHeadJson(asObject(data).json)),
		},
		saved,
		blocks,
		breadcrumbs,
	}),
	...emptyBreadcrumbs,
});
