import type { Seo } from '../../extensions/views.ts';
import { type KeyedTag, keyedTag } from '../../html/head.ts';
import { IS_PROPERTY, isNoindex, type PageHead } from '../../site/seo/head.ts';

/** The key of the structured data that WordPress puts in a page's body. */
export const ADDED_JSON_LD = 'json-ld added';

/** `json` has every `<` escaped. */
export function jsonLdTag(json: string, key = 'json-ld'): KeyedTag {
	return { key, tag: 'script', attributes: { type: 'application/ld+json' }, html: json };
}

/** The tags of an SEO plugin's head, which take the place of those with their keys. */
export function headTags(head: PageHead): KeyedTag[] {
	const scripts = (schema: unknown[] = [], key?: string): KeyedTag[] =>
		schema.map((data) => jsonLdTag(JSON.stringify(data).replaceAll('<', '\\u003c'), key));
	return [
		...head.meta.map(([name, content]) =>
			keyedTag('meta', { [IS_PROPERTY.test(name) ? 'property' : 'name']: name, content }),
		),
		...(['canonical', 'prev', 'next'] as const).flatMap((rel) =>
			head[rel] ? keyedTag('link', { rel, href: head[rel] }) : [],
		),
		...scripts(head.schema),
		...scripts(head.addedSchema, ADDED_JSON_LD),
	];
}

/** What layouts get: a page's tags, and the values of those that they most often want. */
export function seoOf(title: string, tags: readonly KeyedTag[]): Seo {
	const read = (key: string, attribute = 'content'): string =>
		String(tags.find((tag) => tag.key === key)?.attributes?.[attribute] ?? '');
	const [src, width, height, alt] = ['', ':width', ':height', ':alt'].map((it) => read(`meta og:image${it}`));
	return {
		title,
		description: read('meta description'),
		canonical: read('link canonical', 'href'),
		index: !isNoindex(read('meta robots')),
		image: src
			? { src, width: Number(width) || undefined, height: Number(height) || undefined, alt: alt ?? '' }
			: undefined,
		tags: tags.map(
			({ tag, attributes, html }) => ({ tag, attributes, ...(html && { content: html }) }) as Seo['tags'][0],
		),
	};
}
