/** The names by which common plugins show themselves, so that the report lists each once and by its title. */

export interface PluginNames {
	title: string;
	/** Its folders, and the namespaces of its routes and blocks. */
	names: string[];
	/** How its post types and its meta keys start. */
	prefixes: string[];
	/** What the report can say of it, beside what the build saw. */
	outcome?: string;
	/** An extension that serves many plugins knows it. */
	hasSharedExtension: boolean;
	/** Forms are what it is for. */
	isForForms: boolean;
}

const FORM = 'Only a live site can draw its forms, and they send only with `forms: { action }`.';
const LIBRARY =
	"Its blocks have the CSS of a live site's pages. From an export they have only what was saved for them.";
const BUILDER =
	'Its layouts are in no export. A live site shows them in frames that are borrowed, or where its API gives them as the content.';
const SERVER = 'It works on the WordPress server, and has no part in a static site.';
const SOURCE = 'It is a way to read the site, and adds nothing to its pages.';

/** By title: names, then prefixes, then an outcome. */
const TABLE: Readonly<Record<string, readonly [string, string?, string?]>> = {
	'Yoast SEO': ['wordpress-seo yoast yoast-seo', 'yoast'],
	'Rank Math': ['seo-by-rank-math rankmath rank-math', 'rank-math'],
	'All in One SEO': ['all-in-one-seo-pack aioseo', 'aioseo aioseop'],
	SEOPress: ['wp-seopress seopress wpseopress', 'seopress'],
	'The SEO Framework': ['autodescription'],
	'Squirrly SEO': ['squirrly-seo squirrly', 'sq'],
	Polylang: ['pll', 'pll polylang'],
	WPML: ['sitepress-multilingual-cms otgs', 'wpml icl'],
	qTranslate: ['qtranslate-x qtranslate-xt', 'qts'],
	TranslatePress: [
		'translatepress-multilingual trp',
		'trp',
		'Its translations are not read, so only one language is built.',
	],
	'Contact Form 7': ['', 'wpcf7'],
	Flamingo: ['', 'flamingo'],
	'Gravity Forms': ['gravityforms gf', 'gform', FORM],
	WPForms: ['', 'wpforms', FORM],
	'Ninja Forms': ['ninja-forms-submissions ninja-forms-views nf-be-data', 'nf-sub'],
	'Formidable Forms': ['formidable frm frm-admin', 'frm', FORM],
	'Fluent Forms': ['fluentform fluentfom', 'fluentform', FORM],
	Forminator: ['', 'forminator', FORM],
	'Mailchimp for WordPress': ['mailchimp-for-wp mc4wp', 'mc4wp', FORM],
	Redirection: [''],
	'Advanced Custom Fields': ['acf scf secure-custom-fields', 'acf'],
	'Meta Box': [
		'mb mbb',
		'meta-box mb-post-type mb-taxonomy mb-views mb-settings-page mb-relationship',
		"An export's definitions of types and taxonomies are read. Its fields are in `entry.meta` where the source gives them.",
	],
	Pods: ['', 'pods'],
	GenerateBlocks: ['', 'generateblocks gblocks'],
	'Essential Blocks': ['', 'eb', LIBRARY],
	Greenshift: ['greenshift-animation-and-page-builder-blocks greenshift-blocks', 'gspb', LIBRARY],
	'Kadence Blocks': ['kadence kb-design-library kb-image-picker kb-mailerlite kb-fluentcrm', 'kadence kad', LIBRARY],
	Otter: ['otter-blocks themeisle-blocks', 'themeisle-gutenberg', LIBRARY],
	Stackable: ['stackable-ultimate-gutenberg-blocks ugb', 'stackable', LIBRARY],
	Spectra: ['ultimate-addons-for-gutenberg uagb uag', 'uag uagb spectra', LIBRARY],
	Elementor: ['elementor-ai elementor-one', 'elementor e-floating-buttons', BUILDER],
	'Beaver Builder': ['bb-plugin beaver-builder-lite-version fl-controls', 'fl-builder', BUILDER],
	WooCommerce: [
		'wc wc-admin wc-analytics wc-telemetry wccom-site',
		'wc woocommerce shop-order shop-coupon product-variation product-version product-attributes product-image-gallery regular-price sale-price stock tax-status tax-class download-limit download-expiry',
		'Hidden products stay out of lists, and orders and guarded downloads out of the site. The cart, the checkout and accounts need a running WordPress.',
	],
	'WooCommerce Memberships': ['', 'wc-memberships wc-membership-plan wc-user-membership'],
	Jetpack: [
		'jetpack-boost my-jetpack wpcom premium-content videopress',
		'jetpack jp wpas publicize feedback',
		'Paid content is left out, and images on its CDN are read from the site. Statistics, subscriptions and related posts need a running WordPress.',
	],
	'The Events Calendar': ['tribe tec', 'tribe tec'],
	'Easy Digital Downloads': ['edd', 'edd'],
	'Block Visibility': ['', 'visibility-preset'],
	LearnDash: ['sfwd-lms ldlms', 'sfwd learndash'],
	LifterLMS: ['llms', 'llms'],
	MemberPress: ['mp mepr', 'mepr memberpressrule memberpressproduct memberpresscoupon memberpressgroup'],
	'Paid Member Subscriptions': ['pms', 'pms'],
	'Paid Memberships Pro': ['pmpro', 'pmpro'],
	'Profile Builder': ['wppb', 'wppb'],
	'Restrict Content': ['rcp', 'rcp'],
	Sensei: ['sensei-lms sensei-internal', 'sensei'],
	'Ultimate Member': ['um-block', 'um'],
	'WP-Members': ['', 'wpmem'],
	Akismet: ['', '', SERVER],
	Wordfence: ['wordfence-login-security', '', SERVER],
	'LiteSpeed Cache': ['litespeed', '', SERVER],
	'WP Rocket': ['', 'rocket', SERVER],
	'WP Super Cache': ['', '', SERVER],
	WPGraphQL: ['wp-graphql', '', SOURCE],
	'VIP Block Data API': ['', '', SOURCE],
};

export const PLUGIN_NAMES: readonly PluginNames[] = Object.entries(TABLE).map(
	([title, [names, prefixes, outcome]]) => ({
		title,
		names: names.match(/\S+/g) ?? [],
		prefixes: prefixes?.match(/\S+/g) ?? [],
		outcome,
		hasSharedExtension: outcome === FORM || outcome === LIBRARY,
		isForForms: outcome === FORM || title === 'Contact Form 7' || title === 'Ninja Forms',
	}),
);
