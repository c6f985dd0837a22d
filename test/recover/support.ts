import type { Segment } from '../../src/render/segments.ts';
import type { SourceEntry } from '../../src/site/source.ts';
import { testEngine } from '../support/engine.ts';
import type { WordPress } from '../wordpress/index.ts';

type Options = Parameters<typeof testEngine>[1];

export const paragraph = (html: string) => `<!-- wp:paragraph --><p>${html}</p><!-- /wp:paragraph -->`;
export const shortcode = (text: string) => `<!-- wp:shortcode -->${text}<!-- /wp:shortcode -->`;
export const group = (inner: string, attributes = '') =>
	`<!-- wp:group ${attributes}--><div class="wp-block-group">${inner}</div><!-- /wp:group -->`;

/** The page of an entry at /tides/. */
export async function show(entry: SourceEntry, options: Options = {}, blockTypes?: Record<string, unknown>[]) {
	const entries = [{ id: 1, link: '/tides/', ...entry }];
	const terms = [{ id: 5, taxonomy: 'category', slug: 'sea', name: 'Sea' }];
	const source = { entries: [...entries, { id: 2, slug: 'other', content: '', terms: [5] }], terms, blockTypes };
	const site = await testEngine(source, { images: false, ...options }, { hasSearch: true });
	return { ...site, ...(await site.renderEntry(1)) };
}

export function callsIn(segments: Segment[]): { component: string; props: any }[] {
	return segments.flatMap((it) => (typeof it === 'string' ? [] : [it, ...callsIn(it.children)]));
}

export function countsOf(
	{ blocks }: { blocks: { name: string; rendering: string; count: number }[] },
	rendering: string,
) {
	return Object.fromEntries(blocks.filter((it) => it.rendering === rendering).map((it) => [it.name, it.count]));
}

/** Publishes posts, by slug, and gives their ids. */
export function publish(wordpress: WordPress, posts: Record<string, string>): Promise<Record<string, number>> {
	return wordpress.run(
		`kses_remove_filters();
		$insert = fn ($slug) => wp_insert_post(wp_slash(
			['post_name' => $slug, 'post_title' => $slug, 'post_status' => 'publish', 'post_content' => $input[$slug]]
		));
		return array_combine(array_keys($input), array_map($insert, array_keys($input)));`,
		posts,
	);
}
