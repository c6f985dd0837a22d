import { GutenbergError } from '../../../src/errors/error.ts';
import type { HttpResponse } from '../../../src/http/client.ts';
import { HttpError } from '../../../src/http/error.ts';
import { asObject, type JsonObject } from '../../../src/values/json.ts';
import { ApiError, explainPage, isOutage, serverTime } from '../connection/answer.ts';
import { NEW_PASSWORD } from '../connection/credentials.ts';
import { failureOf } from '../connection/public-file.ts';
import { type PublicPage, readPublicPage } from '../connection/public-page.ts';
import { type Session, WORDPRESS_COM } from '../connection/session.ts';
import { text, texts } from '../connection/values.ts';
import { type Api, createApi, HOSTED_ROOT } from './api.ts';
import { checkLogin, explainLogin } from './sign-in.ts';

export const INDEX_FIELDS = [
	...['name', 'description', 'url', 'home', 'gmt_offset', 'timezone_string', 'site_logo', 'site_icon', 'site_icon_url'],
	...['show_on_front', 'page_on_front', 'page_for_posts', 'namespaces', 'authentication'],
];

export interface Connection {
	api: Api;
	/** The API's index, without its routes. */
	index: JsonObject;
	/** The time by the server's clock, in milliseconds. */
	now: number;
	/** The source's page, if finding the API fetched it. */
	page?: PublicPage;
}

/** The API's root, if this is a URL within the API. */
function rootWithin(url: URL): URL | undefined {
	if (url.searchParams.has('rest_route')) return new URL(`${url.origin}${url.pathname}?rest_route=/`);
	const path = (HOSTED_ROOT.exec(url.pathname) ?? /^.*?\/wp-json(?=\/|$)/.exec(url.pathname))?.[0];
	return path === undefined ? undefined : new URL(`${url.origin}${path}/`);
}

/** Where the API may be, likeliest first, given where the source's URL ended and what that page links to. */
export function candidateRoots(final: URL, linked: URL | undefined, isHosted: boolean): URL[] {
	const hosted = new URL(`${WORDPRESS_COM}/wp/v2/sites/${final.hostname}/`);
	if (linked?.origin === WORDPRESS_COM || final.hostname.endsWith('.wordpress.com')) return [hosted];
	const plain = (folder: URL): URL => new URL('?rest_route=/', folder);
	if (linked) {
		// Behind a proxy, WordPress names an origin or a scheme other than the one that answers.
		const here = new URL(final.origin + linked.pathname + linked.search);
		// A host without rewrite rules still links to /wp-json/.
		return [here, ...(here.search ? [] : [plain(new URL('..', here))]), linked];
	}
	const segments = final.pathname.split('/').filter((it) => it !== '' && !it.includes('.'));
	const paths = segments.slice(0, 3).map((_, index) => `/${segments.slice(0, index + 1).join('/')}/`);
	// The deepest folder comes first: in a multisite, the one above it is another site.
	const folders = [...paths.reverse(), '/'].map((path) => new URL(final.origin + path));
	return [...folders.map((it) => new URL('wp-json/', it)), ...folders.map(plain), ...(isHosted ? [hosted] : [])];
}

/** WordPress.com describes a site in its own words. */
function fromHosted({ name, description, URL: home, lang, options, logo, icon }: JsonObject): JsonObject {
	const { timezone, gmt_offset, show_on_front, page_on_front, page_for_posts } = asObject(options);
	const reading = { show_on_front, page_on_front, page_for_posts };
	const [{ id: site_logo, url: site_logo_url }, { media_id: site_icon, img: site_icon_url }] = [
		asObject(logo),
		asObject(icon),
	];
	const images = { site_logo, site_logo_url, site_icon, site_icon_url };
	return { name, description, home, language: lang, timezone_string: timezone, gmt_offset, ...reading, ...images };
}

async function open(session: Session, root: URL): Promise<Connection> {
	const api = createApi(session, root);
	const isHosted = HOSTED_ROOT.test(root.pathname);
	const answer = await api.request('', isHosted ? {} : { _fields: INDEX_FIELDS }, { isTrial: true });
	const index = isHosted ? fromHosted(asObject(answer.data)) : asObject(answer.data);
	if (!text(index.home) && texts(index.namespaces).length === 0) throw new ApiError('malformed', answer);
	return { api, index, now: serverTime(answer.headers) };
}

/** Why no root gave an index. */
async function explain(session: Session, errors: GutenbergError[], isWordPress: boolean): Promise<GutenbergError> {
	const { origin, pathname } = session.settings.url;
	const answers = errors.filter((error) => error instanceof ApiError);
	const refusal = answers.find(({ fault, apiCode }) => fault === 'refused' && apiCode !== undefined);
	if (refusal?.status === 401 && session.login) return explainLogin(session, refusal);
	const isSpecific = (error: GutenbergError): boolean => !(error instanceof ApiError) || error.fault !== 'malformed';
	const specific = errors.find((error) => isSpecific(error) && !(error instanceof ApiError && error.status === 404));
	if (!refusal && specific) return specific;
	if (!refusal && !isWordPress) {
		return new GutenbergError(
			'api-not-found',
			`No WordPress REST API was found at ${origin}${pathname}.`,
			'Check that this is a page of a WordPress site. If the API is elsewhere, set the source to its URL, such as https://cms.example.com/wp-json/.',
		);
	}
	return new GutenbergError(
		'request-blocked',
		`The REST API of ${origin} is disabled${refusal?.status === 401 ? ' for visitors' : ''}. ${(refusal ?? errors[0])?.message}`,
		refusal?.status === 401
			? `Set credentials. ${NEW_PASSWORD}`
			: 'Allow it in the security plugin or the server rule that blocks it, or build from an export file.',
	);
}

interface ApiCandidates {
	roots: URL[];
	page?: PublicPage;
	isWordPress: boolean;
	/** Why the source's page could not be read. */
	error?: GutenbergError;
}

/** Where the source's URL, and the page at it, say that the API may be. */
async function findCandidates(session: Session): Promise<ApiCandidates> {
	const { url } = session.settings;
	const given = rootWithin(url);
	if (given) return { roots: [given], isWordPress: false };
	const guesses = candidateRoots(url, undefined, false);
	if (guesses[0]?.origin === WORDPRESS_COM) return { roots: guesses, isWordPress: true };

	let response: HttpResponse<Buffer>;
	try {
		response = await session.request(url, { headers: { accept: 'text/html' } });
	} catch (error) {
		if (!(error instanceof HttpError)) throw error;
		return { roots: guesses, isWordPress: false, error };
	}
	const page = readPublicPage(response);
	const isHosted = response.headers['host-header'] === 'WordPress.com';
	// A login page, or the front end that a headless site redirects to, says nothing of where the API is.
	const isElsewhere =
		!page.api && (response.url.origin !== url.origin || response.url.pathname.endsWith('/wp-login.php'));
	const found = candidateRoots(response.url, page.api, isHosted);
	return {
		roots: isElsewhere ? [...guesses, ...found] : found,
		page: failureOf(response, 'page') ? undefined : page,
		isWordPress: page.api !== undefined || response.body.includes('/wp-content/'),
		error: response.status === 200 ? undefined : explainPage(response, session),
	};
}

async function discover(session: Session): Promise<Connection> {
	const { roots, page, isWordPress, error: pageError } = await findCandidates(session);
	const errors: GutenbergError[] = [];
	for (const root of new Set(roots.map(String))) {
		try {
			return { ...(await open(session, new URL(root))), page };
		} catch (error) {
			if (!(error instanceof GutenbergError)) throw error;
			errors.push(error);
			// WordPress's own refusal shows that this is the place, and a failing server is not helped by guesses.
			if (isOutage(error) || (error instanceof ApiError && error.status === 401 && error.apiCode)) break;
		}
	}
	// Of a site that cannot be reached at all, the address that the user gave says more than that of its API.
	if (pageError instanceof HttpError && errors[0] instanceof HttpError) throw pageError;
	throw await explain(session, pageError ? [...errors, pageError] : errors, isWordPress);
}

/** Finds the API and proves the login. `knownRoot` is where an earlier run found it. */
export async function connect(session: Session, knownRoot?: string): Promise<Connection> {
	const known = knownRoot === undefined ? undefined : await open(session, new URL(knownRoot)).catch(() => undefined);
	const connection = known ?? (await discover(session));
	if (session.login) await checkLogin(connection.api, connection.index);
	return connection;
}
