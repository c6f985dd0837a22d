import { z } from 'zod';
import { GutenbergError } from '../../../src/errors/error.ts';
import { httpUrl } from './values.ts';

export interface LiveOptions {
	/** Any URL of the site, or that of its API. */
	url: string | URL;
	/** The default is `WORDPRESS_USER`. */
	user?: string;
	/** An application password. The default is `WORDPRESS_APP_PASSWORD`. */
	password?: string;
	/** A bearer token, for WordPress.com or a JWT plugin. The default is `WORDPRESS_TOKEN`. */
	token?: string;
	/** Sent with every request to the site, for a firewall or an access proxy. */
	headers?: Record<string, string>;
	/** Requests at a time. The default is 4. */
	concurrency?: number;
	/** The longest silence from the server, in milliseconds. The default is 30,000. */
	timeout?: number;
	/** Further tries of a request that failed. The default is 3. */
	retries?: number;
	/** The wait before the first retry, in milliseconds, which doubles each time. The default is 500. */
	retryDelay?: number;
	/** The limit on one answer, in bytes. The default is 32 MiB. */
	maxBytes?: number;
	/** With credentials, compares each entry with what a visitor gets, and publishes no more. The default is true. */
	visitorCheck?: boolean;
}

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
export function parseLiveOptions(adapter: string, input: string | URL | LiveOptions): LiveSettings {
	const result = schema.safeParse(typeof input === 'string' || input instanceof URL ? { url: input } : input);
	if (result.success) return result.data;
	const faults = result.error.issues.map(({ path, message }) => `${path.join('.') || 'options'}: ${message}`);
	throw new GutenbergError(
		'invalid-option',
		`${adapter}() has a wrong option. ${faults.join('; ')}.`,
		`Write ${adapter}('https://example.com') or ${adapter}({ url, headers }), and put credentials in WORDPRESS_USER and WORDPRESS_APP_PASSWORD.`,
	);
}
