import { GutenbergError } from '../../../src/errors/error.ts';
import { createHttpClient, type HttpResponse, type RequestOptions } from '../../../src/http/client.ts';
import { hasOrigin, redirectOrigins } from '../../../src/http/hosts.ts';
import { isPrivateAddress } from '../../../src/http/private-address.ts';
import type { AdapterContext } from '../../../src/site/adapter.ts';
import { hashOf } from '../../../src/values/hash.ts';
import { type Access, UnrecordedAccess } from './access.ts';
import { authorization, type Login, readLogin, withoutSecrets } from './credentials.ts';
import { LanguageHosts } from './language-hosts.ts';
import { extraHeaders, type LiveSettings } from './options.ts';

export const WORDPRESS_COM = 'https://public-api.wordpress.com';

export interface SessionRequest
	extends Pick<RequestOptions, 'method' | 'headers' | 'body' | 'retries' | 'mayCrash' | 'allow' | 'follows'> {
	/** Sends the login, if there is one. The default is to ask as a visitor. */
	signedIn?: boolean;
}

/** The requests to one site. It decides where the login and the extra headers may go. */
export interface Session {
	readonly settings: LiveSettings;
	readonly login: Login | undefined;
	readonly access: Access;
	readonly languageHosts: LanguageHosts;
	request(url: URL, options?: SessionRequest): Promise<HttpResponse<Buffer>>;
	/** Whether the option `network` allows it. */
	mayReach(url: URL): boolean;
	/** Names who asks, in a key of `access`. Another user has other rights. */
	reader(asVisitor?: boolean): string;
	/** Makes a server's words fit for a message: short, plain and without secrets. */
	quote(message: string): string;
	/** Stops the requests that still wait, after another has failed. */
	abort(): void;
}

export function createSession(
	settings: LiveSettings,
	context: Pick<AdapterContext, 'network' | 'env'>,
	access: Access = new UnrecordedAccess(),
): Session {
	const { url: source, concurrency, timeout, retries, retryDelay, maxBytes } = settings;
	const login = readLogin(settings, context.env);
	const own = redirectOrigins(source);
	const trusted = login && 'token' in login ? [...own, WORDPRESS_COM] : own;
	const extra = extraHeaders(settings);
	const stop = new AbortController();
	const languageHosts = new LanguageHosts(source);
	const client = createHttpClient({
		network: context.network,
		site: [...own, WORDPRESS_COM],
		alsoSite: languageHosts,
		credentials: extra,
		// A local site may redirect to another port of the address that the user named.
		isPrivateAddress: (address) => address !== source.hostname && isPrivateAddress(address),
		concurrency,
		timeout,
		retries,
		retryDelay,
	});

	function moved(url: URL): GutenbergError {
		return new GutenbergError(
			'invalid-option',
			`${source.origin} leads to ${url.origin}, and credentials are sent only to the site that "source" names.`,
			`If that is your WordPress, set the source to ${url.origin}.`,
		);
	}

	return {
		settings,
		login,
		access,
		languageHosts,
		mayReach: (url) => context.network === 'all' || hasOrigin(url, own) || languageHosts.has(url),
		// The key is cached, so the hash is too short to give the login name away.
		reader: (asVisitor) => (asVisitor || !login ? 'visitor' : `user-${'user' in login ? hashOf(login.user, 3) : ''}`),
		async request(url, { signedIn, ...rest } = {}) {
			const options = { ...rest, maxBytes, signal: stop.signal };
			if (!signedIn || !login) return client.request(url, options);
			if (!hasOrigin(url, trusted)) throw moved(url);
			const isOwn = hasOrigin(url, own);
			const headers = { ...(isOwn && extra.headers), authorization: authorization(login) };
			const origin = isOwn ? redirectOrigins(url) : url.origin;
			const response = await client.request(url, { ...options, credentials: { origin, headers } });
			// The redirect dropped the login, so this is a visitor's answer.
			if (!hasOrigin(response.url, origin)) throw moved(response.url);
			return response;
		},
		quote: (message) =>
			withoutSecrets(message, login, extra.headers)
				.slice(0, 1000)
				.replace(/<[^<>]*>/g, '')
				.replace(/[\s\p{Cc}]+/gu, ' ')
				.trim()
				.slice(0, 200),
		abort: () => stop.abort(),
	};
}
