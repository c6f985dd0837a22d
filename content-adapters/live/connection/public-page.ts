import { tagsIn } from '../../../src/html/tag.ts';
import type { HttpResponse } from '../../../src/http/client.ts';
import { httpUrl } from './values.ts';

const API_RELATION = 'https://api.w.org/';

/** What a page of the site says about the site. */
export interface PublicPage {
	url: URL;
	text: string;
	/** The root of the REST API, from the `Link` header or else the `<link>` tag, which outlasts a page cache. */
	api?: URL;
	language?: string;
	bodyClasses: string[];
	/** The URLs of the theme folders that the page uses, by slug. */
	themes: Map<string, string>;
}

/** The target of a `Link` header's entry with this relation. */
export function linkedUrl({ headers, url }: HttpResponse<unknown>, relation: string): URL | undefined {
	const entries = [...String(headers.link ?? '').matchAll(/<([^<>]*)>([^<]*)/g)];
	const found = entries.find((entry) => /\brel="?([^";,]*)/.exec(entry[2] ?? '')?.[1] === relation);
	return httpUrl(found?.[1], url);
}

export function readPublicPage(response: HttpResponse<Buffer>): PublicPage {
	const html = response.body.toString('utf8', 0, 2_000_000);
	const api = linkedUrl(response, API_RELATION);
	const page: PublicPage = { url: response.url, text: html, api, bodyClasses: [], themes: new Map() };
	for (const tag of tagsIn(html)) {
		if (tag.name === 'html' && /^[a-z]{2,3}(?:-\w{2,8})*$/i.test(tag.get('lang') ?? ''))
			page.language ??= tag.get('lang');
		if (tag.name === 'link' && tag.get('rel') === API_RELATION) page.api ??= httpUrl(tag.get('href'), response.url);
		if (tag.name !== 'body') continue;
		page.bodyClasses = tag.classes;
		break;
	}
	for (const [address] of html.matchAll(/https?:\/\/[^\s"'<>()]+/g)) {
		const [, folder, slug] = /^(.{1,300}?\/themes\/([\w.-]+))\//.exec(address) ?? [];
		if (folder && slug && !page.themes.has(slug)) page.themes.set(slug, folder);
	}
	return page;
}
