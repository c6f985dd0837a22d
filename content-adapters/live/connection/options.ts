import { z } from 'zod';
import { GutenbergError } from '../../../src/errors/error.ts';
import type { Credentials } from '../../../src/http/client.ts';
import { redirectOrigins } from '../../../src/http/hosts.ts';
import { httpUrl } from './values.ts';

/**
 * The options of `rest` and `graphql`.
 * @example
 * const options: LiveOptions = { url: 'https://cms.example.com', timeout: 60_000 };
 */
export interface LiveOptions {
	/**
	 * The URL of any page of the site, or of its API. It cannot hold a user or a password.
	 * @example
	 * rest({ url: 'https://cms.example.com' });
	 */
	url: string | URL;
	/**
	 * The login of an editor or an administrator. With credentials, entries come as saved blocks and not as finished
	 * HTML. Credentials go only to the source's host, and ones that do not work fail the build.
	 * @default The environment's WORDPRESS_USER
	 * @example
	 * rest({ url: 'https://cms.example.com', user: process.env.CMS_USER, password: process.env.CMS_PASSWORD });
	 */
	user?: string | undefined;
	/**
	 * That user's application password, from Users → Profile in WordPress. The password of the login form does not work.
	 * @default The environment's WORDPRESS_APP_PASSWORD
	 * @example
	 * rest({ url: 'https://cms.example.com', user: process.env.CMS_USER, password: process.env.CMS_PASSWORD });
	 */
	password?: string | undefined;
	/**
	 * A bearer token, for WordPress.com or a JWT plugin, in place of a user and a password.
	 * @default The environment's WORDPRESS_TOKEN
	 * @example
	 * rest({ url: 'https://example.wordpress.com', token: process.env.CMS_TOKEN });
	 */
	token?: string | undefined;
	/**
	 * Headers for every request to the site, downloads included, such as the key of a firewall or an access proxy. No
	 * other host gets them, not even that of a language. What they open counts as public, so send no WordPress login.
	 * @default {}
	 * @example
	 * rest({ url: 'https://cms.example.com', headers: { 'x-access': process.env.CMS_KEY ?? '' } });
	 */
	headers?: Record<string, string>;
	/**
	 * How many requests to the site's API and pages run at a time, from 1 to 64. A 429 or a 5xx halves that.
	 * @default 4
	 * @example
	 * rest({ url: 'https://cms.example.com', concurrency: 2 });
	 */
	concurrency?: number;
	/**
	 * The longest silence from the server, in milliseconds, up to an hour. A whole answer may take that long, plus a
	 * second for each 10 kB that it has sent, up to 20 timeouts.
	 * @default 30_000
	 * @example
	 * rest({ url: 'https://cms.example.com', timeout: 90_000 });
	 */
	timeout?: number;
	/**
	 * How often a request is tried again after a 429, a 5xx, a timeout, a reset or a refusal, from 0 to 20.
	 * @default 3
	 * @example
	 * rest({ url: 'https://cms.example.com', retries: 6 });
	 */
	retries?: number;
	/**
	 * The wait before the first retry, in milliseconds, up to 60,000. It doubles each time.
	 * @default 500
	 * @example
	 * rest({ url: 'https://cms.example.com', retryDelay: 2000 });
	 */
	retryDelay?: number;
	/**
	 * The limit on one answer, in bytes. A page of a list that passes it is asked for again with fewer records.
	 * @default 32 MiB
	 * @example
	 * rest({ url: 'https://cms.example.com', maxBytes: 64 * 1024 * 1024 });
	 */
	maxBytes?: number;
	/**
	 * With credentials, asks for each entry a second time without the login, and publishes no more of it than a visitor
	 * gets. That has WordPress render each entry. `false` saves the time, but then the text that a membership plugin
	 * keeps for members can be published, and a page builder's output is lost.
	 * @default true
	 * @example
	 * rest({ url: 'https://cms.example.com', visitorCheck: false });
	 */
	visitorCheck?: boolean;
}

/** A `URL` has a `password` too. An editor shows the comment of the option only if `url` tells the two types apart. */
export type SiteUrl = string | (URL & Partial<Record<'url', undefined>>);

export type LiveSettings = z.output<typeof schema>;

const headerValue = z.string().regex(/^[\t\x20-\x7e]*$/, 'Expected printable ASCII on one line');

const schema = z.strictObject({
	url: z
		.union([z.string(), z.instanceof(URL)], 'Expected a URL')
		.transform((url) => httpUrl(String(url)))
		.pipe(z.instanceof(URL, { error: 'Expected a URL that starts with https:// or http://' }))
		.refine((url) => !url.username && !url.password, 'Expected a URL with no user or password in it'),
	user: z.string().optional(),
	password: z.string().optional(),
	token: z.string().optional(),
	headers: z.record(z.string().regex(/^[\w!#$%&'*+.^`|~-]+$/), headerValue).default({}),
	concurrency: z.int().min(1).max(64).default(4),
	timeout: z.int().positive().max(3_600_000).optional(),
	retries: z.int().min(0).max(20).default(3),
	retryDelay: z.int().min(0).max(60_000).default(500),
	maxBytes: z.int().positive().optional(),
	visitorCheck: z.boolean().default(true),
});

/** The message quotes no value, since any may be a secret. */
export function parseLiveOptions(adapter: string, input: SiteUrl | LiveOptions): LiveSettings {
	const result = schema.safeParse(typeof input === 'string' || input instanceof URL ? { url: input } : input);
	if (result.success) return result.data;
	const faults = result.error.issues.map(({ path, message }) => `${path.join('.') || 'options'}: ${message}`);
	throw new GutenbergError(
		'invalid-option',
		`${adapter}() has a wrong option. ${faults.join('; ')}.`,
		`Write ${adapter}('https://example.com') or ${adapter}({ url, headers }), and put credentials in WORDPRESS_USER and WORDPRESS_APP_PASSWORD.`,
	);
}

/** The option `headers`, with the only origins that may get them. */
export function extraHeaders({ url, headers }: LiveSettings): Credentials {
	const pairs = Object.entries(headers).map(([name, value]) => [name.toLowerCase(), value]);
	return { origin: redirectOrigins(url), headers: Object.fromEntries(pairs) };
}
