import { Parser } from 'htmlparser2';
import type { HttpResponse } from '../../src/http/client.ts';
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
	const parser = new Parser({
		onopentag(name, { lang, rel, href, class: classes }) {
			if (name === 'html' && /^[a-z]{2,3}(?:-\w{2,8})*$/i.test(lang ?? '')) page.language ??= lang;
			if (name === 'link' && rel === API_RELATION) page.api ??= httpUrl(href, response.url);
			if (name !== 'body') return;
			page.bodyClasses = classes?.split(/\s+/) ?? [];
			parser.pause();
		},
	});
	parser.write(html);
	for (const [address] of html.matchAll(/https?:\/\/[^\s"'<>()]+/g)) {
		const [, folder, slug] = /^(.{1,300}?\/themes\/([\w.-]+))\//.exec(address) ?? [];
		if (folder && slug && !page.themes.has(slug)) page.themes.set(slug, folder);
	}
	return page;
}
