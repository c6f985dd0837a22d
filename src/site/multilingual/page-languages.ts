import { tagsIn } from '../../html/tag.ts';

/** What the head of a public page says of languages. */
export interface PageLanguages {
	/** The `lang` of the document. */
	tag?: string;
	/** URLs by `hreflang`, with `x-default`. */
	alternates: Map<string, string>;
}

export function readPageLanguages(html: string, url: URL): PageLanguages {
	const page: PageLanguages = { alternates: new Map() };
	for (const tag of tagsIn(html)) {
		if (tag.name === 'body') break;
		if (tag.name === 'html') page.tag ??= tag.get('lang');
		const hreflang = tag.name === 'link' && tag.get('rel') === 'alternate' ? tag.get('hreflang') : undefined;
		const target = hreflang && URL.parse(tag.get('href') ?? '', url.href);
		if (target && /^https?:$/.test(target.protocol)) page.alternates.set(hreflang, target.href);
	}
	return page;
}
