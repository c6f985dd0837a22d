import { escapeUTF8 } from 'entities';
import { GutenbergError } from '../../../src/errors/error.ts';
import { asObject, type JsonObject } from '../../../src/values/json.ts';
import { ApiError } from '../connection/answer.ts';
import { NEW_PASSWORD } from '../connection/credentials.ts';
import { NEEDS_EDITOR } from '../connection/roles.ts';
import type { Session } from '../connection/session.ts';
import { httpUrl } from '../connection/values.ts';
import type { Api } from './api.ts';

const PASS_HEADER =
	'On Apache, add `SetEnvIf Authorization "(.*)" HTTP_AUTHORIZATION=$1` to .htaccess. On nginx, add `fastcgi_param HTTP_AUTHORIZATION $http_authorization;`.';

const WRONG_LOGIN = ['incorrect_password', 'invalid_username', 'invalid_email'];

/** The header carries the password to the REST API, but the body carries it to XML-RPC, where no host strips it. */
async function askXmlRpc(session: Session, site: URL, values: string[]): Promise<'right' | 'wrong' | 'unknown'> {
	const params = values.map((value) => `<param><value><string>${escapeUTF8(value)}</string></value></param>`);
	const url = new URL(`${site.origin}${site.pathname.replace(/\/$/, '')}/xmlrpc.php`);
	const response = await session
		.request(url, {
			method: 'POST',
			headers: { 'content-type': 'text/xml' },
			body: `<?xml version="1.0"?><methodCall><methodName>wp.getUsersBlogs</methodName><params>${params.join('')}</params></methodCall>`,
			retries: 0,
			// A redirect would take the body along.
			allow: (next) => next.origin === url.origin,
		})
		.catch(() => undefined);
	const answer = response?.body.toString() ?? '';
	if (answer.includes('<name>blogid</name>')) return 'right';
	return answer.includes('<methodResponse>') && answer.includes('<int>403</int>') ? 'wrong' : 'unknown';
}

/**
 * Why WordPress treats a login as a visitor. It mostly answers alike to a wrong password and to none,
 * so the cause has to be narrowed down.
 */
export async function explainLogin(session: Session, refusal?: ApiError, index?: JsonObject): Promise<GutenbergError> {
	const { login, settings } = session;
	const site = settings.url.origin;
	if (!login || 'token' in login) {
		return new GutenbergError(
			'login-failed',
			`${site} did not accept the token. ${refusal?.message ?? ''}`.trim(),
			`Check that WORDPRESS_TOKEN is for this site and has not expired. If so, the host strips the Authorization header. ${PASS_HEADER}`,
		);
	}
	const isOff = index?.authentication !== undefined && !('application-passwords' in asObject(index.authentication));
	if (isOff || refusal?.apiCode?.startsWith('application_passwords_disabled')) {
		return new GutenbergError(
			'login-failed',
			`Application passwords are turned off on ${site}.`,
			'WordPress allows them only over HTTPS or with WP_ENVIRONMENT_TYPE set to "local". Security plugins such as Wordfence also have a setting that turns them off.',
		);
	}
	const wrong = `${site} refused the login: the user name or the application password is wrong.`;
	if (WRONG_LOGIN.includes(refusal?.apiCode ?? '')) return new GutenbergError('login-failed', wrong, NEW_PASSWORD);
	if (!/^[a-z\d]{24}$/i.test(login.password.replace(/[^a-z\d]/gi, ''))) {
		return new GutenbergError(
			'login-failed',
			wrong,
			`An application password has 24 letters and digits, and is not the one that you log in with. ${NEW_PASSWORD}`,
		);
	}
	// The index may name any origin, but the password goes only to the source's.
	const folder = new URL(site + (httpUrl(index?.url)?.pathname ?? '/'));
	const verdict = await askXmlRpc(session, folder, [login.user, login.password]);
	if (verdict === 'wrong') return new GutenbergError('login-failed', wrong, NEW_PASSWORD);
	if (verdict === 'right') {
		return new GutenbergError(
			'login-failed',
			`The login is right, but the host of ${site} strips the Authorization header before WordPress sees it.`,
			PASS_HEADER,
		);
	}
	return new GutenbergError(
		'login-failed',
		`${site} ignored the login: either the application password is wrong, or the host strips the Authorization header.`,
		`Tools > Site Health in WordPress says whether the header is missing. If so: ${PASS_HEADER} If not: ${NEW_PASSWORD}`,
	);
}

/** Throws unless WordPress takes the login for a user who can edit. Security plugins often close `users/me`. */
export async function checkLogin(api: Api, index: JsonObject): Promise<void> {
	try {
		await api.request('wp/v2/types/post', { context: 'edit', _fields: 'slug' }, { isTrial: true });
	} catch (error) {
		if (!(error instanceof ApiError) || error.fault !== 'refused') throw error;
		if (error.status === 401 || error.apiCode === 'invalid_token') throw await explainLogin(api.session, error, index);
		if (error.apiCode !== 'rest_forbidden_context') throw error;
		throw new GutenbergError(
			'role-too-low',
			`The user's role on ${api.root.origin} may not read the saved content of posts.`,
			NEEDS_EDITOR,
		);
	}
}
