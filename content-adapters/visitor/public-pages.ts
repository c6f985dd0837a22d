import type { HttpResponse } from '../../src/http/client.ts';
import { HttpError } from '../../src/http/error.ts';
import type { SourceEntry } from '../../src/site/source.ts';
import { explainPage } from '../live/answer.ts';
import { text } from '../live/values.ts';
import type { Connection } from '../rest/discover.ts';
import { onApiOrigin } from '../rest/settings.ts';
import { elementsOf } from './elements.ts';
import { namedHolder } from './pair.ts';

export interface PublicFile {
	url: URL;
	text: string;
}

/** `'failed'` may pass, so it is not remembered. */
export type Fetched = PublicFile | 'absent' | 'failed';

/** A page or a stylesheet, as a visitor gets it. A page that redirects to another site is absent. */
export async function fetchPublic({ api, index }: Connection, link: string, kind: 'html' | 'css'): Promise<Fetched> {
	const url = onApiOrigin(api, text(index.home), link);
	if (!url) return 'absent';
	let response: HttpResponse<Buffer>;
	try {
		const allow = (next: URL): boolean => kind === 'css' || next.origin === url.origin;
		response = await api.session.request(url, { headers: { accept: `text/${kind},*/*;q=0.1` }, allow });
	} catch (error) {
		if (!(error instanceof HttpError)) throw error;
		return error.fault === 'timeout' || error.fault === 'reset' ? 'failed' : 'absent';
	}
	if (response.status === 429 && url.origin === api.root.origin) throw explainPage(response, api.session);
	if (response.status !== 200) return response.status >= 500 || response.status === 429 ? 'failed' : 'absent';
	const body = new TextDecoder().decode(response.body);
	// Some hosts answer a missing file with a page.
	return kind === 'css' && /^\s*<(?!!--)/.test(body) ? 'absent' : { url: response.url, text: body };
}

/** The page of one part of an entry, from 0. WordPress takes `page` with any form of permalink. */
export async function fetchPart(connection: Connection, { link }: SourceEntry, part: number): Promise<Fetched> {
	if (!link) return 'absent';
	return fetchPublic(connection, part > 0 ? `${link}${link.includes('?') ? '&' : '?'}page=${part + 1}` : link, 'html');
}

/** Content between its page breaks. WordPress ignores a break at the very start. */
export function partsOf(content: string): string[] {
	return content.replace(/^\s*<!--nextpage-->/, '').split('<!--nextpage-->');
}

/** The pages of an entry's parts, and the content as they show it, if they do. */
export async function readContentPages(
	connection: Connection,
	entry: SourceEntry,
): Promise<{ pages: PublicFile[]; content?: string; hasFailed?: boolean }> {
	const pages: PublicFile[] = [];
	const parts: string[] = [];
	for (const part of partsOf(entry.content).keys()) {
		const page = await fetchPart(connection, entry, part);
		if (typeof page === 'string') return { pages, hasFailed: page === 'failed' };
		pages.push(page);
		const elements = elementsOf(page.text);
		const holder = namedHolder(elements);
		// The posts page shows the content of other entries.
		const isPostsPage = elements.some(({ tag, classes }) => tag === 'body' && classes.includes('blog'));
		if (!holder || isPostsPage) return { pages };
		parts.push(page.text.slice(holder.contentStart, holder.contentEnd));
	}
	return { pages, content: parts.join('<!--nextpage-->') };
}
