import { own } from '../blocks/json.ts';
import type { Report } from '../report/diagnostic.ts';
import { groupBy } from './collections.ts';
import type { PostType, Taxonomy } from './model.ts';
import type { PagesOptions } from './options.ts';
import type { Home } from './paths.ts';
import type { SourceEntry, SourceSite } from './source.ts';
import { nameToText } from './text.ts';

/** They have no pages, but what is on pages is made of them. */
const PART_TYPES = new Set([
	'wp_block',
	'wp_navigation',
	'wp_template',
	'wp_template_part',
	'wp_global_styles',
	'custom_css',
]);

const anyOf = (patterns: string): RegExp => new RegExp(`^(?:${patterns.trim().split(/\s+/).join('|')})$`);

/** Records that core and well-known plugins keep as posts. Many hold what visitors sent, or customers' details. */
const INTERNAL_TYPES = anyOf(`
	attachment revision nav_menu_item customize_changeset oembed_cache user_request wp_font_.* wp_sync_.*
	acf acf-.* _pods_.* wp-types-.* meta-box mb-(?:post-type|taxonomy|views|settings-page|relationship)
	wpcf7.* flamingo_.* wpforms.* nf_sub frm_.* forminator_.* mc4wp-form feedback ccf_.* kadence_form
	shop_.* product_variation scheduled-action edd_(?:log|payment|discount) give_(?:payment|log) tribe_\\w+_(?:attendees|orders?|tickets)
	elementor_(?:library|font|icons|snippet) et_(?:pb_layout|template|theme_builder|\\w+_layout) fl-(?:builder|theme)-.* fusion_.*
	ct_template bricks_template vc_grid_item vc4_templates gp_elements kadence_element astra-advanced-hook
	jp_.* jetpack_migration wpcode amp_validated_url tablepress_table ml-slider? popup popup_theme cookielawinfo
	polylang_mo redirect_rule postman_sent_mail wpephpcompat_jobs`);

/** What plugins' own records are usually called. */
const INTERNAL_ENDING = /[_-](?:logs?|submissions?|entries|orders?|payments?|subscribers?|templates?|layouts?|forms?)$/;

const INTERNAL_TAXONOMIES = anyOf(`
	nav_menu link_category wp_theme wp_template_part_area wp_pattern_category author
	product_(?:type|visibility|shipping_class) pa_.* language term_language \\w+_translations translation_priority
	elementor_.* flamingo_.* yst_prominent_words following_users ef_.* post_status`);

const LABELS: Readonly<Record<string, string>> = {
	post: 'Posts',
	page: 'Pages',
	category: 'Categories',
	post_tag: 'Tags',
	post_format: 'Formats',
};

function labelOf(name: string, given: string | undefined): string {
	return (
		nameToText(given) ||
		(own(LABELS, name) ?? name.replace(/[_-]+/g, ' ').replace(/^./, (first) => first.toUpperCase()))
	);
}

/** An export does not say which types are public. But WordPress gives a pretty permalink to nearly all that are. */
function looksPublic(name: string, entries: readonly SourceEntry[], home: Home, siteIsPretty: boolean): boolean {
	if (INTERNAL_ENDING.test(name)) return false;
	return entries.some(({ link, slug }) => {
		const query = link && !home.permalink(link, slug) ? home.resolve(link)?.searchParams : undefined;
		return !query?.has('post_type') && !(siteIsPretty && query?.has(name));
	});
}

/** The types whose entries the site keeps. Others' entries are private. */
export function resolvePostTypes(
	source: SourceSite,
	published: readonly SourceEntry[],
	routes: PagesOptions,
	home: Home,
	report: Report,
): Map<string, PostType> {
	const declared = new Map(source.postTypes?.map((type) => [type.name, type]));
	const byType = groupBy(published, ({ type = 'post' }) => [type]);
	const siteIsPretty = byType.get('post')?.some(({ link }) => home.permalink(link)) ?? false;

	const isPublic = (name: string, entries: readonly SourceEntry[]): boolean => {
		const route = own(routes.types, name);
		const known = route ? true : declared.get(name)?.isPublic;
		if (known !== undefined) return known;
		if (INTERNAL_TYPES.test(name)) return false;
		if (name === 'post' || name === 'page' || entries.length === 0) return true;
		if (looksPublic(name, entries, home, siteIsPretty)) return true;
		if (route === false) return false;
		report({
			code: 'private-type',
			subject: name,
			message: `The type ${name} seems to have no pages in WordPress, so its entries (${entries.length}) are left out.`,
			hint: `Set \`pages: { types: { '${name}': true } }\` to publish them, or \`false\` to end this warning.`,
		});
		return false;
	};

	const types = new Map<string, PostType>();
	for (const name of new Set(['post', 'page', ...declared.keys(), ...byType.keys()])) {
		const entries = byType.get(name) ?? [];
		const hasPages = !PART_TYPES.has(name) && isPublic(name, entries);
		if (!hasPages && !PART_TYPES.has(name)) continue;
		const ids = new Set(entries.map(({ id }) => id));
		const hasChildren = name !== 'post' && entries.some(({ parent }) => parent && ids.has(parent));
		const { label, isHierarchical = name === 'page' || hasChildren } = declared.get(name) ?? {};
		types.set(name, { name, label: labelOf(name, label), hasPages, isHierarchical });
	}
	return types;
}

export function resolveTaxonomies(source: SourceSite, routes: PagesOptions): Map<string, Taxonomy> {
	const declared = new Map(source.taxonomies?.map((taxonomy) => [taxonomy.name, taxonomy]));
	const terms = groupBy(source.terms ?? [], ({ taxonomy }) => [taxonomy]);
	const names = new Set(['category', 'post_tag', ...declared.keys(), ...terms.keys()]);
	return new Map(
		[...names].map((name) => {
			const {
				label,
				isPublic = !INTERNAL_TAXONOMIES.test(name),
				isHierarchical = name === 'category' || Boolean(terms.get(name)?.some(({ parent }) => parent)),
			} = declared.get(name) ?? {};
			const isWanted = Boolean(own(routes.taxonomies, name));
			return [name, { name, label: labelOf(name, label), isPublic: isPublic || isWanted, isHierarchical }];
		}),
	);
}
