import { lookup as dnsLookup } from 'node:dns/promises';
import { rm, writeFile } from 'node:fs/promises';
import type { IncomingHttpHeaders } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { lazy, remembered } from '../values/collections.ts';
import type { Lookup } from './connections.ts';
import { HttpError } from './error.ts';
import { type Answer, exchange } from './exchange.ts';
import { HostQueue } from './host-queue.ts';
import { hasOrigin } from './hosts.ts';
import { readJson } from './json.ts';
import type { Network } from './network.ts';
import { isPrivateAddress } from './private-address.ts';

/** Headers that are sent to these origins, and to no other. */
export interface Credentials {
	origin: string | readonly string[];
	headers: Record<string, string>;
}

export interface HttpOptions {
	network: Network;
	/** URLs on the site's own origins. Only these may be private addresses, and `network: 'source'` allows no other. */
	site?: string | readonly string[];
	/** Further origins of the site, which `network: 'source'` allows too. */
	alsoSite?: { has(url: URL): boolean; mayBePrivate(url: URL): boolean };
	credentials?: Credentials;
	/** Requests at a time to each origin. The default is 4. */
	concurrency?: number;
	/** The longest silence from a server, in milliseconds. The default is 30 s. */
	timeout?: number;
	/** Further tries after a 429, a 5xx, a timeout or a reset. The default is 3. */
	retries?: number;
	/** The wait before the first retry, in milliseconds, which doubles each time. The default is 500. */
	retryDelay?: number;
	/** The build can do without its answers, so a host that stays silent is given up like one that cannot be reached. */
	isOptional?: boolean;
	/** Tries a 403 from the site's own origins once more, since a firewall may have counted too many requests. */
	retriesForbidden?: boolean;
	lookup?: Lookup;
	isPrivateAddress?(address: string): boolean;
}

export interface RequestOptions {
	method?: 'GET' | 'HEAD' | 'POST';
	headers?: Record<string, string>;
	/** In place of the client's. */
	credentials?: Credentials;
	/** A request may be repeated, so it must change nothing. */
	body?: string;
	/** Asked of the URL and of every redirect. */
	allow?(url: URL): boolean;
	/** A redirect that this refuses is the answer. The default is to follow all. */
	follows?(url: URL): boolean;
	/** The limit on the body after decompression. The default is 32 MiB. */
	maxBytes?: number;
	retries?: number;
	/** A 500 is the answer, and no sign of an overloaded host: what is asked for is known to crash on some content. */
	mayCrash?: boolean;
	/** Stops further tries, and a request that still waits for its turn. */
	signal?: AbortSignal;
}

export interface HttpResponse<Body> {
	/** Where the redirects ended. */
	url: URL;
	status: number;
	headers: IncomingHttpHeaders;
	body: Body;
}

/** Every method throws an HttpError when it gets no answer. */
export type HttpClient = ReturnType<typeof createHttpClient>;

const MAX_BYTES = 32 * 1024 * 1024;
const MAX_REDIRECTS = 10;
/** A server that asks for a longer wait than this has refused. */
const MAX_RETRY_AFTER = 120_000;
const REDIRECTS = new Set([301, 302, 303, 307, 308]);
const HEADERS = { 'user-agent': 'astro-gutenberg', accept: '*/*', 'accept-encoding': 'gzip, br' };

type Reader<Body> = (answer: Answer, url: URL) => Promise<Body>;
type Outcome<Body> = { response: HttpResponse<Body> } | { redirect: string; status: number } | { wait: number };

export function createHttpClient(settings: HttpOptions) {
	const { network, concurrency = 4, timeout = 30_000, retryDelay = 500 } = settings;
	const { lookup = lookUp, isPrivateAddress: isPrivate = isPrivateAddress } = settings;
	const ownOrigins = [settings.site ?? []].flat().flatMap((url) => URL.parse(url)?.origin ?? []);
	// Most builds make no request, and Node's HTTP and TLS are slow to load.
	const connections = lazy(async () => (await import('./connections.ts')).createConnections(lookup, timeout));
	const hosts = new Map<string, HostQueue>();

	function check(url: URL, options: RequestOptions): void {
		if (!/^https?:$/.test(url.protocol)) throw new HttpError('not-allowed', url, 'is not an HTTP address');
		if (network === 'none' || (network === 'source' && !hasOrigin(url, ownOrigins) && !settings.alsoSite?.has(url))) {
			throw new HttpError('offline', url, `was not fetched, because network is '${network}'`);
		}
		if (options.allow?.(url) === false) throw new HttpError('not-allowed', url, 'is not on an allowed host');
	}

	/** One try. `backoff` is the wait before the next, if one is left. */
	async function attempt<Body>(
		url: URL,
		options: RequestOptions,
		read: Reader<Body>,
		host: HostQueue,
		backoff?: number,
	) {
		const credentials = options.credentials ?? settings.credentials;
		const secret = hasOrigin(url, credentials?.origin) ? credentials?.headers : {};
		const mayBePrivate = hasOrigin(url, ownOrigins) || settings.alsoSite?.mayBePrivate(url);
		const routeTo = await connections();
		const plan = {
			url,
			method: options.method ?? 'GET',
			headers: { ...HEADERS, ...secret, ...options.headers },
			body: options.body,
			route: await routeTo(url, mayBePrivate ? undefined : (address) => !isPrivate(address)),
			timeout,
			maxBytes: options.maxBytes ?? MAX_BYTES,
		};
		return exchange(plan, async (answer): Promise<Outcome<Body>> => {
			const { status, headers } = answer;
			const isFinal = status === 501 || (status === 500 && options.mayCrash);
			const isOverloaded = status === 429 || status === 408 || (status >= 500 && !isFinal);
			host.answered(isOverloaded);
			const next = REDIRECTS.has(status) && headers.location;
			if (next && options.follows?.(URL.parse(next, url.href) ?? url) !== false) return { redirect: next, status };
			const asked = isOverloaded ? retryAfter(headers) : 0;
			if (isOverloaded && asked <= MAX_RETRY_AFTER) {
				host.pause(asked || (status === 429 ? (backoff ?? 0) : 0));
				if (backoff !== undefined) return { wait: backoff };
			}
			const isTransient = status === 403 && settings.retriesForbidden && hasOrigin(url, ownOrigins);
			if (isTransient && backoff === retryDelay) return { wait: backoff };
			return { response: { url, status, headers, body: await read(answer, url) } };
		});
	}

	async function withRetries<Body>(url: URL, options: RequestOptions, read: Reader<Body>) {
		const host = remembered(hosts, url.origin, () => new HostQueue(concurrency));
		const retries = options.retries ?? settings.retries ?? 3;
		for (let tries = 0; ; tries++) {
			const backoff = tries < retries ? retryDelay * 2 ** tries : undefined;
			const outcome = await host.run(async (): Promise<Outcome<Body>> => {
				options.signal?.throwIfAborted();
				if (host.isDown) throw new HttpError('unreachable', url, 'is on a host that could not be reached');
				try {
					return await attempt(url, options, read, host, backoff);
				} catch (error) {
					const fault = error instanceof HttpError ? error.fault : undefined;
					if (fault === 'unreachable' || (fault === 'timeout' && settings.isOptional)) host.missed();
					if (fault === 'timeout') host.slowDown();
					// A host that has answered before is restarting. One that never has is a wrong address.
					const isTransient = fault === 'timeout' || fault === 'reset' || (fault === 'unreachable' && host.hasAnswered);
					if (!isTransient || backoff === undefined) throw error;
					return { wait: backoff };
				}
			});
			if (!('wait' in outcome)) return outcome;
			await sleep(outcome.wait, undefined, { signal: options.signal });
		}
	}

	async function follow<Body>(start: string | URL, first: RequestOptions, read: Reader<Body>) {
		let url = new URL(start);
		let options = first;
		for (let hops = 0; hops <= MAX_REDIRECTS; hops++) {
			url.username = '';
			url.password = '';
			check(url, options);
			const outcome = await withRetries(url, options, read);
			if ('response' in outcome) return outcome.response;
			// Node reads headers as Latin-1, and servers send a path that is not ASCII as UTF-8.
			const location = Buffer.from(outcome.redirect, 'latin1').toString();
			if (!URL.canParse(location, url.href)) throw new HttpError('not-allowed', url, 'redirects to no valid URL');
			url = new URL(location, url);
			if (outcome.status === 303 && options.body) options = { ...options, method: 'GET', body: undefined };
		}
		throw new HttpError('too-many-redirects', new URL(start), `redirects more than ${MAX_REDIRECTS} times`);
	}

	return {
		/** Gives the last answer, whatever its status. */
		request: (url: string | URL, options: RequestOptions = {}) => follow(url, options, toBuffer),
		/** Throws unless the status is 2xx and the body holds JSON. */
		async json(start: string | URL, options: RequestOptions = {}): Promise<unknown> {
			const headers = { accept: 'application/json', ...options.headers };
			const { url, status, body } = await follow(start, { ...options, headers }, toBuffer);
			if (status < 200 || status > 299) throw new HttpError('status', url, `answered ${status}`, { status });
			const value = readJson(body);
			if (value === undefined) throw new HttpError('not-json', url, 'did not answer with JSON');
			return value;
		},
		/** Streams to a file, which is removed unless it is whole. Throws unless the status is 200. */
		download: (url: string | URL, file: string, options: RequestOptions = {}) =>
			follow(url, options, (answer, at) => toFile(answer, at, file)),
	};
}

async function lookUp(hostname: string): Promise<string[]> {
	return (await dnsLookup(hostname, { all: true })).map(({ address }) => address);
}

/** In milliseconds. The header holds seconds or a date, which is by the server's clock. */
function retryAfter(headers: IncomingHttpHeaders): number {
	const value = headers['retry-after']?.trim() ?? '';
	if (/^\d+(?:\.\d+)?$/.test(value)) return Number(value) * 1000;
	return Math.max(0, Date.parse(value) - (Date.parse(headers.date ?? '') || Date.now())) || 0;
}

async function toBuffer({ body }: Answer): Promise<Buffer> {
	const chunks: Buffer[] = [];
	for await (const chunk of body) chunks.push(chunk);
	return Buffer.concat(chunks);
}

async function toFile({ status, body }: Answer, url: URL, file: string): Promise<void> {
	if (status !== 200) throw new HttpError('status', url, `answered ${status}`, { status });
	try {
		await writeFile(file, body);
	} catch (error) {
		await rm(file, { force: true });
		throw error;
	}
}
