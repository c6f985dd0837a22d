/**
 * Tells a request that the site has always refused from one that it used to answer. A sync can do without the first.
 * The second is often a firewall or a rate limit, and to go on without it would publish only part of the site.
 */
import { setTimeout as sleep } from 'node:timers/promises';
import { GutenbergError } from '../../../src/errors/error.ts';
import { ApiError, isRefusal } from './answer.ts';
import type { LiveSettings } from './options.ts';

/** Speed plugins give their stylesheets new names all the time, so the keys that were not used for longest are forgotten. */
const MAX_KEYS = 2000;

export interface AskOptions {
	/** The default is any refusal. Other errors pass straight through. */
	isRefusal?(error: ApiError): boolean;
	/** Fewer tries for an answer that cannot be read, where the caller will ask for less. */
	retries?: number;
}

/** What a site has let this sync and the earlier ones read. A key names a kind of request, such as a route and a role. */
export class Access {
	/** The advice for something that was closed on purpose. */
	readonly reset: string;
	readonly #settings: Pick<LiveSettings, 'retries' | 'retryDelay'>;
	readonly #open: Set<string>;
	readonly #closed = new Map<string, ApiError>();
	/** Keys that were refused on every retry, so later requests with them are not retried. */
	readonly #exhausted = new Set<string>();

	constructor(settings: Pick<LiveSettings, 'retries' | 'retryDelay'>, readable: readonly string[] = [], file?: string) {
		this.#settings = settings;
		this.#open = new Set(readable);
		this.reset = `If it is closed on purpose, delete ${file ?? 'the cache'} to build without it.`;
	}

	/** The keys to store for the next sync. */
	get readable(): string[] {
		return [...this.#open].slice(-MAX_KEYS);
	}

	/** What this sync has found closed so far. */
	get closed(): ReadonlyMap<string, ApiError> {
		return this.#closed;
	}

	/** Part of a stamp, so that what was stored while a route was closed is fetched again when it opens. */
	get closedKeys(): string[] {
		return [...this.#closed.keys()].sort();
	}

	/** Whether this sync or an earlier one has read it. */
	has(key: string): boolean {
		return this.#open.has(key);
	}

	add(key: string): void {
		this.#open.delete(key);
		this.#open.add(key);
	}

	/** The error for something that could be read and now cannot. `cause` is a sentence. */
	lost(cause: string): GutenbergError {
		return new GutenbergError(
			'request-blocked',
			cause,
			`Build again later, or let the build through the site's firewall. ${this.reset}`,
		);
	}

	/** Tries again after each result for which `retriesOf` allows it, and gives the last. */
	async retry<Result>(key: string, attempt: () => Promise<Result>, retriesOf: (result: Result) => number) {
		const { retries, retryDelay } = this.#settings;
		for (let tries = 0; ; tries++) {
			const result = await attempt();
			const allowed = retriesOf(result);
			if (allowed === 0 || (this.#exhausted.has(key) && !this.has(key))) return result;
			if (tries >= Math.min(allowed, retries)) {
				if (tries >= retries) this.#exhausted.add(key);
				return result;
			}
			await sleep(retryDelay * 2 ** tries);
		}
	}

	/** Retries a refusal, then throws it. It is marked `isClosed` only if no request with this key ever succeeded. */
	async ask<Result>(key: string, attempt: () => Promise<Result>, options: AskOptions = {}): Promise<Result> {
		const attemptOrRefusal = (): Promise<{ value: Result } | ApiError> =>
			attempt().then(
				(value) => ({ value }),
				(error: unknown) => (isRefusal(error) && options.isRefusal?.(error) !== false ? error : Promise.reject(error)),
			);
		const result = await this.retry(key, attemptOrRefusal, (it) =>
			it instanceof ApiError ? this.#retries(key, it, options) : 0,
		);
		if (!(result instanceof ApiError)) {
			// The sync took this for closed and went on without it, so its result would be incomplete.
			const earlier = this.#closed.get(key);
			if (earlier)
				throw new GutenbergError(
					earlier.code,
					`${earlier.message} The same request was let through later, so this sync would be incomplete.`,
					earlier.advice,
				);
			this.add(key);
			return result.value;
		}
		if (this.has(key)) {
			throw Object.assign(result, {
				message: `${result.message} It could be read before.`,
				advice: `${result.advice} ${this.reset}`,
			});
		}
		// A page that was cut short may yet come in smaller pages.
		if (result.fault !== 'malformed') this.#closed.set(key, result);
		throw Object.assign(result, { isClosed: true });
	}

	#retries(key: string, { fault, apiCode }: ApiError, { retries }: AskOptions): number {
		if (fault === 'malformed' && retries !== undefined) return retries;
		// Every sync meets WordPress's and WordPress.com's own refusals of a role, and must not wait long for them.
		return /^(?:rest_|unauthorized$|authorization_required$)/.test(apiCode ?? '') && !this.has(key)
			? 1
			: Number.POSITIVE_INFINITY;
	}
}

/** For requests after a sync, such as a draft's. Nothing is recorded, and a refusal is not retried. */
export class UnrecordedAccess extends Access {
	constructor() {
		super({ retries: 0, retryDelay: 0 });
	}

	override ask<Result>(_key: string, attempt: () => Promise<Result>): Promise<Result> {
		return attempt().catch((error) =>
			Promise.reject(isRefusal(error) ? Object.assign(error, { isClosed: true }) : error),
		);
	}
}

/** Retries only a firewall's refusal. For finding the API and testing the login, where a wrong password must not be repeated. */
export async function tryPastFirewall<Result>(
	{ access }: { access: Access },
	url: URL,
	attempt: () => Promise<Result>,
): Promise<Result> {
	const isBlocked = (error: unknown): boolean => error instanceof ApiError && error.fault === 'firewall';
	const [result] = await access.retry(
		`trial ${url.origin}`,
		() => Promise.allSettled([attempt()]),
		([it]) => (it.status === 'rejected' && isBlocked(it.reason) ? Number.POSITIVE_INFINITY : 0),
	);
	return result.status === 'fulfilled' ? result.value : Promise.reject(result.reason);
}
