import type { Post } from '../../site/model.ts';
import type { SourceRules } from '../../site/source-rules.ts';
import { own } from '../../values/json.ts';
import { defineExtension } from '../define-extension.ts';

type Places = NonNullable<Post['hiddenFrom']>;

const BY_TERM: Readonly<Record<string, Places>> = {
	'exclude-from-catalog': ['lists'],
	'exclude-from-search': ['search'],
};
/** Before version 3.0, a product's meta said where it is shown. */
const BY_META: Readonly<Record<string, Places>> = {
	hidden: ['lists', 'search'],
	search: ['lists'],
	catalog: ['search'],
};

/** What WooCommerce's catalogue visibility hides a product from. `terms` are the product's. */
const hiddenFrom: SourceRules['hiddenFrom'] = ({ type, meta }, terms) => {
	if (type !== 'product') return undefined;
	const places = terms.flatMap(({ taxonomy, slug }) => (taxonomy === 'product_visibility' && own(BY_TERM, slug)) || []);
	// The meta stays behind when a later version saves the product.
	const isOld = !(Number.parseInt(String(meta?._product_version), 10) >= 3);
	return places.length > 0 ? places : isOld ? own(BY_META, String(meta?._visibility)) : undefined;
};

export const woocommerce = defineExtension({
	name: 'woocommerce',
	title: 'WooCommerce',
	source: {
		hiddenFrom,
		privateTypes: /^(?:shop_.*|product_variation|scheduled-action)$/,
		publicTypes: /^product$/,
		privateTaxonomies: /^(?:product_(?:type|visibility|shipping_class)|pa_.*)$/,
		publicTaxonomies: /^product_(?:cat|tag|brand)$/,
		privateUploads: /\/woocommerce_uploads\//,
		rewrites: {
			product_cat: { slug: 'product-category', withFront: false, hierarchical: true },
			product_tag: { slug: 'product-tag', withFront: false },
			'product_*': { withFront: false },
			product_brand: { slug: 'brand', withFront: false },
		},
	},
});
