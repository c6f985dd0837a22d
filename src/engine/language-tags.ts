import { type KeyedTag, keyedTag } from '../html/head.ts';
import type { PageRequest } from '../site/request.ts';
import type { Settings } from '../site/settings-model.ts';
import { canonicalUrl, type PageFacts } from './meta-tags.ts';

/** The head with the links to a page's translations, unless it is a public page's and has WordPress's own. */
export function withTranslations(
	head: KeyedTag[],
	request: PageRequest,
	page: PageFacts,
	settings: Settings,
): KeyedTag[] {
	const others = (page.archive ?? page.entry)?.translations ?? [];
	// A later page of a list shows other entries in each language.
	const isLater = request.list !== undefined || (request.kind === 'archive' && request.page > 1);
	if (others.length === 0 || isLater || page.isPreview) return head;
	const hrefs = new Map([[request.language, page.href], ...others.map((it) => [it.language, it.href] as const)]);
	const link = (hreflang: string, href: string | undefined): KeyedTag[] =>
		href ? [keyedTag('link', { rel: 'alternate', hreflang, href: canonicalUrl(href, page) })] : [];
	const links = (settings.languages ?? []).flatMap(({ tag, hreflang, isFallback }) =>
		[hreflang, ...(isFallback ? ['x-default'] : [])].flatMap((name) => link(name, hrefs.get(tag))),
	);
	// Where every language has a folder, the site's root chooses one.
	const [usual] = settings.languages ?? [];
	if (request.isFront && usual?.path !== '/' && !usual?.isFallback) links.push(...link('x-default', page.base));
	const locales = others.map(({ language }) =>
		keyedTag('meta', { property: 'og:locale:alternate', content: language.replace(/-x-.*/, '').replaceAll('-', '_') }),
	);
	const lacks = (test: (tag: KeyedTag) => unknown): boolean => !head.some(test);
	return [
		...head,
		...(lacks(({ attributes }) => attributes?.hreflang) ? links : []),
		...(lacks(({ key }) => key === locales[0]?.key) ? locales : []),
	];
}
