/** What the source may lack for several blocks. Each function is, or is called by, a renderer's `lack`. */
import type { BlockScope } from '../../render/page.ts';
import type { Lack } from '../../render/renderer.ts';
import { postAuthorOf, postOf } from './summaries.ts';

export function lackOfAuthor(scope: BlockScope): Lack | undefined {
	if (!postOf(scope) || postAuthorOf(scope)) return undefined;
	return {
		reason: "the source does not say who the entry's author is",
		fix: scope.page.isLive
			? 'Give the entry an author in WordPress, or set credentials if the site hides its users.'
			: 'Give the entry an author in the source, or build from the live site.',
	};
}

/** Every WordPress has categories and tags, though a source need not mention them if no entry has any. */
export function lackOfTaxonomy({ page }: BlockScope, name: unknown): Lack | undefined {
	if (typeof name !== 'string' || ['', 'category', 'post_tag', 'post_format'].includes(name)) return undefined;
	if (page.site.taxonomies().some((known) => known.name === name)) return undefined;
	return {
		reason: `the source has no taxonomy "${name}"`,
		fix: page.isLive
			? 'Register the taxonomy with `show_in_rest`.'
			: 'If the taxonomy has terms, export "All content".',
	};
}

/** For a plugin's language switcher. */
export function lackOfLanguages({ page }: BlockScope): Lack | undefined {
	if (page.site.settings.languages) return undefined;
	return {
		reason: 'the source shows only one language',
		fix: 'If the site has more, export "All content" with the plugin active, or build from the live site.',
	};
}
