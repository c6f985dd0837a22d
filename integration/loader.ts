import type { Loader, LoaderContext } from 'astro/loaders';
import { z } from 'astro/zod';
import { heldHtml } from '../src/engine/holder.ts';
import type { Entry } from '../src/extensions/views.ts';
import { type EntryFilter, withIds } from './publish/queries/filter.ts';
import type { Suggested, TypeName } from './publish/queries/names.ts';
import { routeOf } from './publish/urls.ts';
import { ask } from './runtime/bridge.ts';

const named = { id: z.number(), slug: z.string(), name: z.string(), href: z.string().optional() };

const image = z.object({
	src: z.string(),
	srcset: z.string().optional(),
	width: z.number().optional(),
	height: z.number().optional(),
	alt: z.string(),
});

const tag = z.object({
	tag: z.enum(['meta', 'link', 'script', 'style']),
	attributes: z.record(z.string(), z.union([z.string(), z.number(), z.boolean()]).nullish()).optional(),
	content: z.string().optional(),
});

/** Astro 5 makes a collection's types from the schema itself, so it spells out `Entry`. */
const schema: z.ZodType<Entry> = z.object({
	id: z.number(),
	type: z.string(),
	slug: z.string(),
	path: z.string(),
	href: z.string(),
	paths: z.array(z.string()),
	title: z.string(),
	excerpt: z.string(),
	date: z.string(),
	modified: z.string(),
	formattedDate: z.string(),
	author: z.object(named).optional(),
	terms: z.record(z.string(), z.array(z.object({ ...named, taxonomy: z.string() }))),
	featuredImage: image.optional(),
	meta: z.record(z.string(), z.unknown()),
	headings: z.array(z.object({ depth: z.number(), text: z.string(), slug: z.string() })),
	parent: z.number().optional(),
	menuOrder: z.number(),
	sticky: z.boolean(),
	language: z.string(),
	translations: z.array(z.object({ language: z.string(), href: z.string() })),
	seo: z.object({
		title: z.string(),
		description: z.string(),
		canonical: z.string(),
		index: z.boolean(),
		image: image.optional(),
		tags: z.array(tag),
	}),
	extensions: z.record(z.string(), z.unknown()),
});

/**
 * A loader for a content collection of the entries that `getEntries` gives for this filter, but the default `type` is
 * `post`. It needs `gutenberg()` in `astro.config` too. An item's `id` is its path with no slash at either end, and its
 * `data` is the `Entry`.
 *
 * `render()` gives one string of HTML, in which a block with a component shows its saved HTML. For components and
 * islands, use `<Content entry={item} />`.
 * @example
 * // src/content.config.ts
 * import { defineCollection } from 'astro:content';
 * import { gutenbergLoader } from 'astro-gutenberg/loader';
 *
 * export const collections = { posts: defineCollection({ loader: gutenbergLoader({ type: 'post' }) }) };
 */
export function gutenbergLoader<Type extends Suggested<TypeName> = string>(
	filter: EntryFilter<Type> = {},
): Loader & { schema: typeof schema } {
	return {
		name: 'astro-gutenberg',
		schema,
		load: (context) => load({ ...filter, type: filter.type ?? 'post' }, context),
	};
}

async function load(filter: EntryFilter, { store, parseData, generateDigest }: LoaderContext): Promise<void> {
	const gone = new Set(store.keys());
	for (const entry of await ask('entries', withIds(filter))) {
		const id = routeOf(entry.path) || 'index';
		const html = heldHtml(await ask('staticContent', entry.id));
		const data = await parseData({ id, data: { ...entry } });
		const rendered = { html, metadata: { headings: entry.headings } };
		store.set({ id, data, rendered, digest: generateDigest(JSON.stringify([data, html])) });
		gone.delete(id);
	}
	for (const id of gone) store.delete(id);
}
