/** What the names of post types and taxonomies say about them, for a source that does not. */

/** They have no pages, but what is on pages is made of them. */
export const PART_TYPES = new Set([
	'wp_block',
	'wp_navigation',
	'wp_template',
	'wp_template_part',
	'wp_global_styles',
	'custom_css',
]);

const anyOf = (patterns: string): RegExp => new RegExp(`^(?:${patterns.trim().split(/\s+/).join('|')})$`);

/** Records that core and well-known plugins keep as posts. Many hold what visitors sent, or customers' details. */
export const INTERNAL_TYPES = anyOf(`
	attachment revision nav_menu_item customize_changeset oembed_cache user_request wp_font_.* wp_sync_.*
	acf acf-.* _pods_.* wp-types-.* meta-box mb-(?:post-type|taxonomy|views|settings-page|relationship)
	wpcf7.* flamingo_.* wpforms.* nf_sub frm_.* forminator_.* mc4wp-form feedback ccf_.* kadence_form sureforms_form
	shop_.* product_variation scheduled-action edd_(?:log|payment|discount) give_(?:payment|log) tribe_\\w+_(?:attendees|orders?|tickets)
	elementor_(?:library|font|icons|snippet) et_(?:pb_layout|template|theme_builder|\\w+_layout) fl-(?:builder|theme)-.* fusion_.*
	elementor-(?:th)?hf e-floating-buttons elementskit_.* wpr_(?:templates|mega_menu) jet-(?:engine|menu|popup|theme-core|form-builder|smart-filters|woo-builder)
	ct_template bricks_template vc_grid_item vc4_templates gp_elements kadence_element astra-advanced-hook
	ct_content_block oceanwp_library templatera oxy_user_library breakdance_.* gblocks_.* spectra-popup kadence_(?:header|navigation|lottie|query|query_card)
	um_(?:form|directory|role) memberpress(?:rule|coupon) mp-reminder wc_(?:membership_plan|user_membership) wpmem_product
	pms-(?:subscription|discount-codes) wppb-.* user_registration cc_restriction visibility_preset bp-(?:email|member-type|group-type)
	llms_(?:order|transaction|access_plan|coupon|voucher|form|email|engagement|my_\\w+) sfwd-(?:transactions|essays|assignment) sensei_(?:message|email) lp_order tutor_enrolled
	jp_.* jetpack_migration wpcode amp_validated_url tablepress_table ml-slider? popup popup_theme cookielawinfo
	polylang_mo redirect_rule postman_sent_mail wpephpcompat_jobs rank_math_schema`);

/** What plugins' own records are usually called. */
export const INTERNAL_ENDING =
	/[_-](?:logs?|submissions?|entries|orders?|payments?|subscribers?|templates?|layouts?|forms?)$/;

/** Those of well-known plugins that are there to be shown. */
export const PUBLIC_TYPES = anyOf(`
	product download jetpack-(?:portfolio|testimonial) tribe_(?:events|venue|organizer) avada_(?:portfolio|faq)`);

export const INTERNAL_TAXONOMIES = anyOf(`
	nav_menu link_category wp_theme wp_template_part_area wp_pattern_category author
	product_(?:type|visibility|shipping_class) pa_.* language term_language \\w+_translations translation_priority
	elementor_.* flamingo_.* yst_prominent_words following_users ef_.* post_status
	um_user_tag bp_(?:member|group)_type bp-email-type llms_product_visibility llms_access_plan_visibility`);

export const PUBLIC_TAXONOMIES = anyOf(`
	category post_tag post_format product_(?:cat|tag|brand) download_(?:category|tag) jetpack-portfolio-(?:type|tag) tribe_events_cat`);
