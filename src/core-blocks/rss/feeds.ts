import { openRecords } from '../../cache/store.ts';
import { findTag, type Tag } from '../../html/tag.ts';
import { createHttpClient, type HttpClient, type HttpResponse } from '../../http/client.ts';
import { HttpError } from '../../http/error.ts';
import type { Environment } from '../../site/environment.ts';
import { wholeSite } from '../../site/languages.ts';
import type { Site } from '../../site/model.ts';
import { remembered } from '../../values/collections.ts';
import type { FeedItem } from './parse-feed.ts';

/** `problem` says why the feed could not be fetched. `items` are then the last that were. */
interface Feed {
	items?: FeedItem[];
	problem?: string;
}

type FeedReader = (url: string) => Promise<Feed>;

const readers = new WeakMap<Site, FeedReader>();

const FRESH_FOR = 60 * 60 * 1000;
const MAX_BYTES = 16 * 1024 * 1024;
const MAX_ITEMS = 100;
const BYTE_ORDER_MARKS = new Map([
	['fffe', 'utf-16le'],
	['feff', 'utf-16be'],
	['efbb', 'utf-8'],
]);

function decode({ body, headers }: HttpResponse<Buffer>): string {
	const named = `${headers['content-type']} ${body.toString('latin1', 0, 200)}`;
	const encoding =
		BYTE_ORDER_MARKS.get(body.toString('hex', 0, 2)) ?? /(?:charset|encoding)=["']?([\w-]+)/i.exec(named)?.[1];
	try {
		return new TextDecoder(encoding).decode(body);
	} catch {
		return body.toString();
	}
}

const isFeedLink = (tag: Tag): boolean => tag.name === 'link' && /(?:rss|atom)\+xml/i.test(tag.get('type') ?? '');

async function fetchFeed(client: HttpClient, url: string, mayDiscover = true): Promise<Feed> {
	const response = await client.request(url, { maxBytes: MAX_BYTES });
	if (response.status !== 200) return { problem: `it answered with status ${response.status}` };
	const [text, base] = [decode(response), response.url.href];
	const { parseFeed } = await import('./parse-feed.ts');
	const items = parseFeed(text, base);
	if (items) return { items: items.slice(0, MAX_ITEMS) };
	// As in WordPress, the address of a site will do if its page names a feed.
	const href = mayDiscover && findTag(text, isFeedLink)?.get('href');
	if (href && URL.canParse(href, base)) return fetchFeed(client, new URL(href, base).href, false);
	return { problem: 'it is neither RSS nor Atom' };
}

/** Reads each feed once, within what `network` allows, and keeps it between builds. */
export function setUpFeeds({ cacheDir, network, site, inputs, sourceHeaders }: Environment): void {
	const records = openRecords<{ fetchedAt: number; items: FeedItem[] }>(cacheDir, 'feeds');
	const feeds = new Map<string, Promise<Feed>>();
	const credentials = sourceHeaders?.();
	const client = createHttpClient({ network, site: site.settings.home, credentials, timeout: 10_000, retries: 1 });

	async function load(url: string): Promise<Feed> {
		const cached = records.get(url);
		if (cached && Date.now() - cached.fetchedAt < FRESH_FOR) return { items: cached.items };
		const { items, problem } = await fetchFeed(client, url).catch((error: unknown): Feed => {
			if (!(error instanceof HttpError)) throw error;
			if (error.fault !== 'offline') return { problem: `the request failed (${error.fault})` };
			return { problem: `network is '${network}'` };
		});
		if (!items) return { items: cached?.items, problem };
		records.set(url, { fetchedAt: Date.now(), items });
		return { items };
	}
	const read: FeedReader = (url) => remembered(feeds, url, load);
	readers.set(site, inputs.track('feed', read));
}

export function readFeed(url: string, site: Site): Promise<Feed> {
	return (readers.get(wholeSite(site)) as FeedReader)(url);
}
