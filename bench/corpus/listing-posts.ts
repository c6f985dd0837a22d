import type { SourceEntry, SourceSite } from '../../src/site/source.ts';
import { HOME, Plan } from './plan.ts';
import { Random } from './random.ts';
import { block, together } from './text-blocks.ts';
import { words } from './words.ts';

/** What a post can know of itself for its list. */
export interface Asker {
	id: number;
	categories: number[];
	tags: number[];
	/** Only a few other posts have it. */
	rareWord: string;
}

export function loop(query: object, more = ''): string {
	const template = block('post-template', {}, block('post-title', { isLink: true }));
	const attributes = { queryId: 1, query: { perPage: 3, postType: 'post', inherit: false, ...query } };
	return block('query', attributes, `<div class="wp-block-query">${template}${more}</div>`);
}

/** A site of short posts, so that their lists are most of its work. Each ends in the markup that `listOf` gives. */
export function listingPosts(posts: number, listOf: (asker: Asker) => string): SourceSite {
	const plan = new Plan(posts, 1);
	const termsOf = (taxonomy: 'category' | 'post_tag', length: number) =>
		Array.from({ length }, (_, index) => ({ ...plan.term(taxonomy, index + 1), taxonomy }));
	const [categories, tags] = [termsOf('category', plan.categories), termsOf('post_tag', Math.ceil(posts / 4))];
	const entries = Array.from({ length: posts }, (_, index): SourceEntry => {
		const { id, title, slug, date, url } = plan.post(index + 1);
		const random = new Random(id);
		const some = (terms: { id: number }[]): number[] => [
			...new Set(random.several(1, 3, () => terms[random.skewed(0, terms.length - 1)]?.id ?? 0)),
		];
		const asker = { id, categories: some(categories), tags: some(tags), rareWord: `${1_000_000 + (id >> 2)}` };
		const text = block('paragraph', {}, `<p>${words(random, 60, 120)} ${asker.rareWord}</p>`);
		const [content, terms] = [together([text, listOf(asker)]), [...asker.categories, ...asker.tags]];
		return { id, title, slug, link: url, date: date.replace(' ', 'T'), content, terms };
	});
	return { settings: { home: HOME }, entries, terms: [...categories, ...tags] };
}
