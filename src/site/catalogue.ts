import { own } from '../values/json.ts';
import type { Post, Term } from './model.ts';
import type { SourceEntry } from './source.ts';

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
export function hiddenFrom({ type, meta }: SourceEntry, terms: readonly Term[]): Post['hiddenFrom'] {
	if (type !== 'product') return undefined;
	const places = terms.flatMap(({ taxonomy, slug }) => (taxonomy === 'product_visibility' && own(BY_TERM, slug)) || []);
	// The meta stays behind when a later version saves the product.
	const isOld = !(Number.parseInt(String(meta?._product_version), 10) >= 3);
	return places.length > 0 ? places : isOld ? own(BY_META, String(meta?._visibility)) : undefined;
}

export function isInLists(post: Post): boolean {
	return !post.hiddenFrom?.includes('lists');
}
