import type { HeadTag } from '../../extensions/define-extension.ts';
import type { Seo } from '../../extensions/views.ts';
import { type KeyedTag, keyedTag } from '../../html/head.ts';
import type { AttributeValue } from '../../html/write.ts';
import { IS_PROPERTY, isNoindex, type PageHead } from '../../site/seo/head.ts';

/** The key of the structured data that WordPress puts in a page's body. */
export const ADDED_JSON_LD = 'json-ld added';

/** What an SEO plugin says of a page. Its tags take the place of those with their keys. */
export interface PluginHead {
	title?: string;
	tags: KeyedTag[];
}

export function metaTag(kind: 'name' | 'property', name: string, content: AttributeValue): KeyedTag {
	return keyedTag('meta', kind === 'name' ? { name, content } : { property: name, content });
}

/** The value of the first tag with this key. */
export function valueIn(tags: readonly KeyedTag[] | undefined, key: string, attribute = 'content'): string | undefined {
	const value = tags?.find((tag) => tag.key === key)?.attributes?.[attribute] ?? undefined;
	return value === undefined ? value : String(value);
}

/** `json` has every `<` escaped. */
export function jsonLdTag(json: string, key = 'json-ld'): KeyedTag {
	return { key, tag: 'script', attributes: { type: 'application/ld+json' }, html: json };
}

export function headTags(head: PageHead): KeyedTag[] {
	const scripts = (schema: unknown[] = [], key?: string): KeyedTag[] =>
		schema.map((data) => jsonLdTag(JSON.stringify(data).replaceAll('<', '\\u003c'), key));
	return [
		...head.meta.map(([name, content]) => metaTag(IS_PROPERTY.test(name) ? 'property' : 'name', name, content)),
		...(['canonical', 'prev', 'next'] as const).flatMap((rel) =>
			head[rel] ? keyedTag('link', { rel, href: head[rel] }) : [],
		),
		...scripts(head.schema),
		...scripts(head.addedSchema, ADDED_JSON_LD),
	];
}

/** What layouts get: a page's tags, and the values of those that they most often want. */
export function seoOf(title: string, tags: readonly KeyedTag[]): Seo {
	const src = valueIn(tags, 'meta og:image');
	return {
		title,
		description: valueIn(tags, 'meta description') ?? '',
		canonical: valueIn(tags, 'link canonical', 'href') ?? '',
		index: !isNoindex(valueIn(tags, 'meta robots')),
		image: src
			? {
					src,
					width: Number(valueIn(tags, 'meta og:image:width')) || undefined,
					height: Number(valueIn(tags, 'meta og:image:height')) || undefined,
					alt: valueIn(tags, 'meta og:image:alt') ?? '',
				}
			: undefined,
		tags: tags.map(
			({ tag, attributes, html }) => (html ? { tag, attributes, content: html } : { tag, attributes }) as HeadTag,
		),
	};
}
