/** Asks for a page or a file as a visitor, and tells WordPress's own answer from that of something in front of it. */
import type { HttpResponse } from '../../../src/http/client.ts';
import { HttpError } from '../../../src/http/error.ts';
import { isDescribed, readPageHead } from '../../../src/site/seo/head.ts';
import { explainPage, faultOfStatus, namesFirewall } from './answer.ts';
import type { Session, SessionRequest } from './session.ts';

/** Why a page or a file did not come. */
export type FetchFailure =
	/** There is no such thing, or it is on another site. */
	| 'absent'
	/** The site wants a login for it. */
	| 'denied'
	/** A page that is not WordPress's: the front end of a headless site, or a firewall that does not say so. */
	| 'foreign'
	/** The server said no, and not why. */
	| 'refused'
	| 'firewall'
	| 'failed';

/** Whether a visitor may well get it, though the build did not. */
export function mayBeTemporary(result: unknown): boolean {
	return result === 'refused' || result === 'firewall' || result === 'failed';
}

/** The key in `Access` of the site's pages as a whole. */
const PAGES = 'pages';
/** The key that says that a page was described for search engines. Some SEO plugins, and themes, give no other sign. */
export const DESCRIBED_PAGES = 'described pages';

/** Signs of a theme's page. One is left even where a plugin hides that the site is WordPress. */
const THEMED = /api\.w\.org|wp-block-|(?:entry|post)-content|\b(?:postid|page-id)-\d|\bhentry\b|id=["']loginform/;
/** Weaker signs of WordPress, which the page of a firewall plugin has too. */
const FROM_WORDPRESS = /\/wp-(?:content|includes)\/|wp-die-message|\bwp-theme-|-inline-css/;

/** An SVG or a sitemap. */
const XML = /^\s*<(?:\?xml[^<>]*>\s*(?!\s|<!doctype html|<html)|!doctype svg|svg)/i;

export function failureOf(response: HttpResponse<Buffer>, kind: 'page' | 'file'): FetchFailure | undefined {
	const { status, headers, body, url } = response;
	if (status === 304) return undefined;
	const text = body.toString('utf8', 0, kind === 'page' ? undefined : 200_000);
	const isPage = kind === 'page' || (/^\s*<(?!!--)/.test(text) && !XML.test(text));
	if (status === 200 && !isPage) return undefined;
	const isThemed = THEMED.test(text);
	if (!isThemed && namesFirewall(headers, text)) return 'firewall';
	if (faultOfStatus(status)) return 'failed';
	const isWordPress = isThemed || FROM_WORDPRESS.test(text);
	if (status === 404 || status === 410) return kind === 'file' || isWordPress ? 'absent' : 'foreign';
	// The plain page of `wp_die` is also how security plugins lock an address out.
	if (status !== 200) return kind === 'page' && (isThemed || status === 401) ? 'denied' : 'refused';
	// Some hosts answer a missing file with a page.
	if (kind === 'file') return isWordPress ? 'absent' : 'refused';
	if (url.pathname.endsWith('/wp-login.php')) return 'denied';
	return isWordPress ? undefined : 'foreign';
}

type Requested = HttpResponse<Buffer> | FetchFailure;

async function requestOnce(session: Session, url: URL, kind: 'page' | 'not-found' | 'file', options: SessionRequest) {
	let response: HttpResponse<Buffer>;
	try {
		response = await session.request(url, options);
	} catch (error) {
		if (!(error instanceof HttpError)) throw error;
		return ['timeout', 'reset', 'unreachable', 'too-large'].includes(error.fault) ? 'failed' : 'absent';
	}
	// To go on asking would get the build's address banned.
	if (response.status === 429 && url.origin === session.settings.url.origin) throw explainPage(response, session);
	const failure = failureOf(response, kind === 'file' ? kind : 'page');
	return failure === undefined || (failure === 'absent' && kind === 'not-found') ? response : failure;
}

/** One of the site's pages. A refusal is tried again. With `isNotFound`, WordPress's 404 page is what is wanted. */
export async function requestPage(
	session: Session,
	url: URL,
	options: SessionRequest = {},
	isNotFound = false,
): Promise<Requested> {
	const { access } = session;
	const request = { ...options, headers: { accept: 'text/html,*/*;q=0.1', ...options.headers } };
	const retriesOf = (result: Requested): number => {
		if (result === 'refused' || result === 'firewall') return Number.POSITIVE_INFINITY;
		if (result === 'foreign') return access.has(PAGES) ? Number.POSITIVE_INFINITY : 1;
		// Other pages were open, and to believe a wrong 404 or 401 would cost an entry its text or its styles.
		return typeof result === 'string' && result !== 'failed' && access.has(PAGES) ? 1 : 0;
	};
	const result = await access.retry(
		PAGES,
		() => requestOnce(session, url, isNotFound ? 'not-found' : 'page', request),
		retriesOf,
	);
	if (typeof result !== 'string') {
		access.add(PAGES);
		if (access.has(DESCRIBED_PAGES) || isDescribed(readPageHead(result.body.toString(), false)))
			access.add(DESCRIBED_PAGES);
	}
	// Other pages came from WordPress, so this one is from something in front of it.
	return result === 'foreign' && access.has(PAGES) ? 'refused' : result;
}

/** A stylesheet or another file that is no page. If an earlier sync read it, a 404 counts as a refusal. */
export async function requestFile(session: Session, url: URL, options: SessionRequest = {}): Promise<Requested> {
	const { access } = session;
	const key = `file ${url.origin}${url.pathname}`;
	const attempt = async (): Promise<Requested> => {
		const result = await requestOnce(session, url, 'file', options);
		return result === 'absent' && access.has(key) && session.mayReach(url) ? 'refused' : result;
	};
	const result = await access.retry(key, attempt, (it) =>
		it === 'refused' || it === 'firewall' ? Number.POSITIVE_INFINITY : 0,
	);
	if (typeof result !== 'string') access.add(key);
	return result;
}
