import type { IncomingHttpHeaders } from 'node:http';
import type { ErrorCode } from '../../../src/errors/codes.ts';
import { GutenbergError } from '../../../src/errors/error.ts';
import type { HttpResponse } from '../../../src/http/client.ts';
import { HttpError } from '../../../src/http/error.ts';
import type { Session } from './session.ts';

const FAULTS = {
	/** The API's own error, in JSON. */
	refused: ['was refused', 'Check which plugin restricts the API, and let this route through.'],
	login: [
		'answered with a login page in place of JSON',
		'A plugin keeps the whole site behind a login or a maintenance page. Let the API through in its settings.',
	],
	'server-password': [
		'is behind a password of the web server',
		"Exempt the API from it. To read the site as a visitor, send it with the option headers: { authorization: 'Basic …' }.",
	],
	firewall: [
		'answered with a firewall page in place of JSON',
		'Allow the build machine or the user agent "astro-gutenberg" in the firewall, or send its bypass header with the option "headers".',
	],
	busy: [
		'is turning requests away',
		'Try again later, or ease the load with the options concurrency: 1 and retries: 6.',
	],
	crashed: [
		'failed on the server',
		"Look in the host's PHP error log. A plugin may be failing, or PHP may need more memory or time.",
	],
	empty: [
		"answered with nothing, and without the X-WP-Total header of WordPress's own empty lists",
		'Build again. If it stays so, a cache, a firewall or a plugin answers in place of the API: exempt the API from it.',
	],
	malformed: [
		'did not answer with the JSON that WordPress sends',
		'Open the URL in a browser. A plugin, a cache or a rewrite rule may be answering in place of the API.',
	],
} as const;

export type ApiFault = keyof typeof FAULTS;

const CODES: Readonly<Record<ApiFault, ErrorCode>> = {
	refused: 'request-blocked',
	login: 'request-blocked',
	'server-password': 'request-blocked',
	firewall: 'request-blocked',
	busy: 'request-failed',
	crashed: 'request-failed',
	empty: 'unexpected-answer',
	malformed: 'unexpected-answer',
};

/** An answer that cannot be used. */
export class ApiError extends GutenbergError {
	readonly fault: ApiFault;
	readonly status: number;
	/** WordPress's name for the error, such as `rest_forbidden_context`. */
	readonly apiCode: string | undefined;
	/** It was refused on every retry, and no sync has ever read it. `Access` sets this. */
	isClosed = false;
	/** The page says that it is a firewall's, so people with browsers get past it. */
	namesFirewall = false;

	constructor(fault: ApiFault, { url, status }: { url: URL; status: number }, said?: string, apiCode?: string) {
		const [cause, hint] = FAULTS[fault];
		const route = url.searchParams.get('rest_route');
		const place = url.origin + url.pathname + (route ? `?rest_route=${route}` : '');
		super(CODES[fault], `${place} ${cause} (${status}${said ? `: ${said}` : ''}).`, hint);
		this.fault = fault;
		this.status = status;
		this.apiCode = apiCode;
	}
}

export function faultOfStatus(status: number): ApiFault | undefined {
	if (status === 429 || status === 503) return 'busy';
	return status >= 500 || status === 408 ? 'crashed' : undefined;
}

const LOGIN = /type=["']?password|id=["']loginform/i;
const FIREWALL =
	/captcha|challenge-platform|just a moment|one moment, please|mod_?security|wordfence|sucuri|imunify|incapsula|ddos|firewall|been blocked|(?:checking|verifying) your (?:browser|request|connection)|(?:you are|you're) (?:a )?human|not a (?:ro)?bot/i;
const CRASH = /Fatal error|critical error/;

/** Whether a page says that it is a firewall's. Do not ask it of a theme's page, whose text may hold any word. */
export function namesFirewall(headers: IncomingHttpHeaders, page: string): boolean {
	// Cloudflare adds a script from that folder to ordinary pages too.
	return 'cf-mitigated' in headers || FIREWALL.test(page.replaceAll('/challenge-platform/scripts/', ''));
}

/** Says what a page is that came where JSON should have. */
export function explainPage({ url, status, headers, body }: HttpResponse<Buffer>, session: Session): ApiError {
	const page = body.toString('utf8', 0, 200_000);
	// WordPress's own pages may mention a firewall or hold a login form, as any page may.
	const isThemed = page.includes('api.w.org');
	// JSON that was cut short holds the site's own words.
	const words = isThemed || /^\s*[[{]/.test(page) ? '' : page;
	const isFirewall = namesFirewall(headers, status === 429 ? '' : words);
	const signs: [ApiFault | undefined, boolean][] = [
		['server-password', status === 401 && 'www-authenticate' in headers],
		['login', url.pathname.endsWith('/wp-login.php') || LOGIN.test(words)],
		['firewall', isFirewall || (status !== 429 && /access denied/i.test(words))],
		[faultOfStatus(status), true],
		['crashed', CRASH.test(words)],
		['firewall', !isThemed && [403, 406, 418].includes(status)],
		['login', status === 401],
	];
	const title = /<title>([^<]{1,200})/i.exec(words)?.[1];
	const fault = signs.find(([sign, isSeen]) => sign && isSeen)?.[0] ?? 'malformed';
	const error = new ApiError(fault, { url, status }, title && session.quote(title));
	return Object.assign(error, { namesFirewall: fault === 'firewall' && isFirewall });
}

/** Whether asking for less might succeed: cheap hosts run out of memory or time on a large page. */
export function mayBeTooMuch(error: unknown): boolean {
	if (error instanceof HttpError) return ['timeout', 'reset', 'too-large'].includes(error.fault);
	if (!(error instanceof ApiError)) return false;
	return ['crashed', 'malformed', 'busy'].includes(error.fault) && error.status !== 429 && error.status !== 404;
}

/** Whether the server is down or overloaded, and did not merely refuse. */
export function isOutage(error: unknown): boolean {
	return error instanceof ApiError ? error.fault === 'busy' || error.fault === 'crashed' : error instanceof HttpError;
}

/** Whether WordPress, or the VIP Block Data API, rejected the request's parameters. */
export function isInvalidRequest(error: unknown): boolean {
	return error instanceof ApiError && /^(?:rest_invalid_param$|vip-)/.test(error.apiCode ?? '');
}

/** Whether the site blocked the request, by any means. */
export function isRefusal(error: unknown): error is ApiError {
	return error instanceof ApiError && !isOutage(error) && !isInvalidRequest(error);
}

/** For `catch`, on a request that the sync can do without, as long as the site has never answered it. */
export function ignoreClosed(error: unknown): undefined {
	if (error instanceof ApiError && error.isClosed) return undefined;
	throw error;
}

/** For `catch`, on a request that only stands in for another, or looks ahead. */
export function ignoreFailure(error: unknown): undefined {
	if (error instanceof GutenbergError) return undefined;
	throw error;
}

/** The time by the server's clock, in milliseconds. */
export function serverTime(headers: IncomingHttpHeaders): number {
	return Date.parse(headers.date ?? '') || Date.now();
}
