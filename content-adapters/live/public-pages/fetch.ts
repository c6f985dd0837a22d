import type { SourceEntry } from '../../../src/site/source.ts';
import { type FetchFailure, requestFile, requestPage } from '../connection/public-file.ts';
import { text } from '../connection/values.ts';
import type { Sample } from '../content/template-samples.ts';
import type { Connection } from '../rest-api/discover.ts';
import { onApiOrigin } from '../rest-api/settings.ts';
import { wrapperByClass } from './content-wrapper.ts';
import { elementsOf } from './elements.ts';

export interface PublicFile {
	url: URL;
	text: string;
}

export type Fetched = PublicFile | FetchFailure;

/** The key in `Access` that says that a page has shown an entry's content. */
export const ENTRY_PAGES = 'pages of entries';

/** A page or a stylesheet, as a visitor gets it. A page that redirects to another site is absent. */
export async function fetchPublic(
	{ api, index }: Connection,
	link: string,
	kind: 'html' | 'not-found' | 'css',
): Promise<Fetched> {
	const url = onApiOrigin(api, text(index.home), link);
	if (!url) return 'absent';
	const response = await (kind === 'css'
		? requestFile(api.session, url, { headers: { accept: 'text/css,*/*;q=0.1' } })
		: requestPage(api.session, url, { allow: (next) => next.origin === url.origin }, kind === 'not-found'));
	return typeof response === 'string' ? response : { url: response.url, text: new TextDecoder().decode(response.body) };
}

export type CssReader = (link: string) => Promise<Fetched>;

export function cssReader(connection: Connection): CssReader {
	return (link) => fetchPublic(connection, link, 'css');
}

/** The page of one part of an entry, from 0. WordPress takes `page` with any form of permalink. */
export async function fetchPart(connection: Connection, { link, isNotFound }: Sample, part: number): Promise<Fetched> {
	if (!link) return 'absent';
	if (isNotFound) return fetchPublic(connection, link, 'not-found');
	return fetchPublic(connection, part > 0 ? `${link}${link.includes('?') ? '&' : '?'}page=${part + 1}` : link, 'html');
}

/** Content between its page breaks. WordPress ignores a break at the very start. */
export function splitAtPageBreaks(content: string): string[] {
	return content.replace(/^\s*<!--nextpage-->/, '').split('<!--nextpage-->');
}

export interface ContentPages {
	pages: PublicFile[];
	/** As the pages show it, if they do. */
	content?: string;
	/** Why one of them did not come. */
	failure?: FetchFailure;
	/** The page shows other entries, and never its own content. */
	isPostsPage?: boolean;
}

/** The pages of an entry's parts. */
export async function readContentPages(connection: Connection, entry: SourceEntry): Promise<ContentPages> {
	const pages: PublicFile[] = [];
	const parts: string[] = [];
	for (const part of splitAtPageBreaks(entry.content).keys()) {
		const page = await fetchPart(connection, entry, part);
		if (typeof page === 'string') return { pages, failure: page };
		pages.push(page);
		const elements = elementsOf(page.text);
		const wrapper = wrapperByClass(elements);
		const isPostsPage = elements.some(({ tag, classes }) => tag === 'body' && classes.includes('blog'));
		if (!wrapper || isPostsPage) return { pages, isPostsPage };
		parts.push(page.text.slice(wrapper.contentStart, wrapper.contentEnd));
	}
	connection.api.session.access.add(ENTRY_PAGES);
	return { pages, content: parts.join('<!--nextpage-->') };
}
