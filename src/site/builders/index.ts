/** Page builders that save their layout in an entry's content. Their elements become core's blocks. */

import { LEAF_BLOCK, MAY_HIDE } from '../../html/splice-blocks.ts';
import { wordSet } from '../../values/collections.ts';
import { contains } from '../../values/contains.ts';
import { withFields } from '../../values/with-fields.ts';
import type { Amend } from '../amendment.ts';
import { isPublished } from '../privacy.ts';
import type { Rewrite } from '../rewrite.ts';
import type { SourceEntry } from '../source.ts';
import type { SourceRules } from '../source-rules.ts';
import type { Builder } from './builder.ts';
import { readParts } from './read.ts';
import { elementTags, isOwnName } from './tags.ts';

import { writeParts } from './write.ts';

/** The blocks that the editor puts around shortcodes. */
const WRAPPERS = wordSet('shortcode freeform html paragraph');

function hasSigns(markup: string, { prefixes, blocks }: Builder): boolean {
	if (blocks && contains(markup, `<!-- wp:${blocks.namespace}/`)) return true;
	return markup.includes('[') && prefixes.some((it) => markup.includes(`[${it}`) || markup.includes(`[/${it}`));
}

/** Prose and listings may name an element too. */
function hasElements(markup: string, builder: Builder, isRendered = false): boolean {
	if (!hasSigns(markup, builder)) return false;
	return elementTags(markup, builder).some(({ name, blockName, kind, settings }) => {
		if (!isOwnName(name, builder) || (isRendered && blockName)) return false;
		return kind !== 'opener' || Object.keys(settings).length > 0;
	});
}

function rewriteOf(builder: Builder): Rewrite {
	return (markup, context) => {
		if (!hasElements(markup, builder)) return markup;
		// WordPress ran the builder, and the engine takes its HTML.
		if (context.post && typeof context.site.rendering(context.post.id)?.html === 'string') return markup;
		const bare = markup.replace(LEAF_BLOCK, (block, opener: string, name: string, inner: string) =>
			WRAPPERS.has(name) && !MAY_HIDE.test(opener) && hasElements(inner, builder) ? inner : block,
		);
		return writeParts(readParts(bare, builder, context), context);
	};
}

/**
 * A builder may not load for the API, which then gives its tags as text. All other plugins have run, so that HTML is
 * what a visitor may read, and it is converted in the place of what was saved.
 */
function withRawTagsAsSaved(entry: SourceEntry, builder: Builder): SourceEntry {
	const html = entry.isRendered ? entry.content : entry.rendering?.html;
	if (!html || !hasElements(html, builder, true)) return entry;
	// The author doubled the brackets to show them.
	if (!entry.isRendered && !hasElements(entry.content, builder)) return entry;
	const excerpt = hasSigns(entry.excerpt ?? '', builder) ? undefined : entry.excerpt;
	return withFields(entry, { content: html, excerpt, isRendered: false, rendering: undefined });
}

function amendOf(builder: Builder): Amend {
	const { library, mark } = builder;
	return (source) => {
		const entries = source.entries.map((entry) => withRawTagsAsSaved(entry, builder));
		const shared = entries.filter((it) => it.type === library.type && isPublished(it));
		const isUsed = entries.some((it, index) => it !== source.entries[index] || it.meta?.[mark[0]] === mark[1]);
		if (!isUsed && shared.length === 0) return undefined;
		const data = Object.fromEntries(shared.map(({ id, content }) => [id, content]));
		return { entries, data, outcome: "Its elements become core's blocks, unless WordPress has rendered them." };
	};
}

export const builderRules = (builder: Builder): SourceRules => ({
	rewrite: rewriteOf(builder),
	amend: amendOf(builder),
});
