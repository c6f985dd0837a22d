/** Asks for pages and files as a visitor, and turns each answer into a copy. */
import { decodeText } from '../../../src/files/decode-text.ts';
import type { HttpResponse } from '../../../src/http/client.ts';
import { siteHostOf } from '../../../src/http/hosts.ts';
import { ApiError } from '../connection/answer.ts';
import { type FetchFailure, requestFile, requestPage } from '../connection/public-file.ts';
import type { Session } from '../connection/session.ts';
import { type Copy, pack } from './copies.ts';

export type Wanted = 'page' | 'not-found' | 'file';

/** After so many failures in a row, or when the host says that it gets too many requests, it is left alone for a while. */
const MAX_FAILURES = 12;
const PAUSE = 60_000;
/** Font services choose a format by the browser, and give an unknown one files of three times the size. */
const AS_BROWSER = 'Mozilla/5.0 AppleWebKit/537.36 (KHTML, like Gecko) Chrome/130.0.0.0 Safari/537.36 astro-gutenberg';

function conditionsOf({ headers }: HttpResponse<Buffer>): Copy['conditions'] {
	if (headers.etag) return { 'if-none-match': headers.etag };
	return headers['last-modified'] ? { 'if-modified-since': headers['last-modified'] } : undefined;
}

function pageText({ headers, body }: HttpResponse<Buffer>): string {
	const [, charset] = /charset=["']?([\w-]+)/i.exec(headers['content-type'] ?? '') ?? [];
	try {
		return new TextDecoder(charset).decode(body);
	} catch {
		return decodeText(body);
	}
}

export class Visitor {
	readonly #session: Session;
	readonly #home: URL;
	/** Behind a proxy, the site answers on another origin than the one in its links. */
	readonly #origin: string;
	readonly #clean: (html: string) => string;
	#failures = 0;
	#pausedUntil = 0;

	/** `clean` takes out of a page what must not be stored. */
	constructor(session: Session, home: URL, origin: string, clean: (html: string) => string) {
		this.#session = session;
		this.#home = home;
		this.#origin = origin;
		this.#clean = clean;
	}

	#isOwn(url: URL): boolean {
		return url.origin === this.#origin || siteHostOf(url) === siteHostOf(this.#home);
	}

	isOfSite(url: URL): boolean {
		return this.#isOwn(url) || this.#session.languageHosts.has(url);
	}

	#on(origin: string, url: URL): URL {
		return this.#isOwn(url) ? new URL(origin + url.pathname + url.search) : url;
	}

	toServer = (url: URL): URL => this.#on(this.#origin, url);
	toHome = (url: URL): URL => this.#on(this.#home.origin, url);

	mayAsk(url: URL): boolean {
		return this.#session.mayReach(this.toServer(url));
	}

	/** Gives nothing where the site may answer another time. If `last` still holds, it is given back. */
	async ask(url: URL, wanted: Wanted, stamp: string, last?: Copy): Promise<Copy | undefined> {
		const isOwn = this.isOfSite(url);
		if (isOwn && Date.now() < this.#pausedUntil) return undefined;
		const response = await this.#request(this.toServer(url), wanted, last?.conditions);
		const isAnswer = typeof response !== 'string' || response === 'absent' || response === 'denied';
		if (isOwn) this.#failures = isAnswer ? 0 : this.#failures + 1;
		if (this.#failures >= MAX_FAILURES) this.#pausedUntil = Date.now() + PAUSE;
		const checked = { stamp, checkedAt: Date.now() };
		// What answers in the place of WordPress may be a firewall, but a headless site never had a page there.
		if (typeof response === 'string') return isAnswer || (response === 'foreign' && !last?.found) ? checked : undefined;
		if (response.status === 304) return last && { ...last, ...checked };
		const type = response.headers['content-type']?.split(';', 1)[0]?.trim().toLowerCase() ?? '';
		const body = wanted === 'file' ? response.body : Buffer.from(this.#clean(pageText(response)));
		const found = pack(this.toHome(response.url).href, type, body);
		return { ...checked, conditions: conditionsOf(response), found };
	}

	async #request(url: URL, wanted: Wanted, known: Copy['conditions']): Promise<HttpResponse<Buffer> | FetchFailure> {
		try {
			if (wanted === 'file') {
				const headers = { ...known, ...(!this.isOfSite(url) && { 'user-agent': AS_BROWSER }) };
				return await requestFile(this.#session, url, { headers });
			}
			const options = { headers: known, allow: (next: URL) => this.isOfSite(next) };
			return await requestPage(this.#session, url, options, wanted === 'not-found');
		} catch (error) {
			if (!(error instanceof ApiError)) throw error;
			this.#pausedUntil = Date.now() + PAUSE;
			return 'failed';
		}
	}
}
