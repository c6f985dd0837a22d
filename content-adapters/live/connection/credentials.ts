import { GutenbergError } from '../../../src/errors/error.ts';
import type { AdapterContext } from '../../../src/site/adapter.ts';
import type { LiveSettings } from './options.ts';

export type Login = { user: string; password: string } | { token: string };

export const NEW_PASSWORD =
	'In WordPress, open Users > Profile > Application Passwords as an editor, and add one. Set WORDPRESS_APP_PASSWORD to it and WORDPRESS_USER to the login name.';

/** Options win over the environment. Half a login is an error, never an anonymous build. */
export function readLogin(settings: LiveSettings, env: AdapterContext['env']): Login | undefined {
	const token = (settings.token ?? (settings.password ? undefined : env.WORDPRESS_TOKEN))?.trim();
	if (token) {
		if (/^[\x21-\x7e]+$/.test(token)) return { token };
		throw new GutenbergError(
			'login-failed',
			'The token holds a space or a character outside ASCII.',
			'Copy WORDPRESS_TOKEN again.',
		);
	}
	const user = (settings.user ?? env.WORDPRESS_USER)?.trim();
	const password = (settings.password ?? env.WORDPRESS_APP_PASSWORD)?.trim();
	if (user && password) return { user, password };
	if (!user && !password) return undefined;
	throw new GutenbergError(
		'login-failed',
		user
			? 'WORDPRESS_USER is set, but WORDPRESS_APP_PASSWORD is not.'
			: 'WORDPRESS_APP_PASSWORD is set, but WORDPRESS_USER is not.',
		`Set both, or neither to read the site as a visitor. ${NEW_PASSWORD}`,
	);
}

export function authorization(login: Login): string {
	if ('token' in login) return `Bearer ${login.token}`;
	return `Basic ${Buffer.from(`${login.user}:${login.password}`).toString('base64')}`;
}

/** A server's message can quote the request. */
export function withoutSecrets(message: string, login: Login | undefined, headers: Record<string, string>): string {
	const own = login ? [authorization(login).replace(/^\w+ /, ''), ...Object.values(login)] : [];
	const secrets = [...own, ...Object.values(headers)].filter((secret) => secret.length > 3);
	return secrets.reduce((result, secret) => result.replaceAll(secret, '…'), message);
}
