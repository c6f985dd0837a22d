import { rules } from 'virtual:astro-gutenberg/redirects';
import type { MiddlewareHandler } from 'astro';
import { createRedirector } from '../runtime/redirects.ts';

const redirectFor = createRedirector(rules);

export const onRequest: MiddlewareHandler = async ({ url, isPrerendered }, next) => {
	if (isPrerendered) return next();
	const respond = (isMissing: boolean): Response | undefined => {
		const { status, location } = redirectFor(url, isMissing) ?? {};
		if (!status) return undefined;
		// Astro shows its 404 page for that status, if there is no body.
		const body = location || status === 404 ? null : 'This page is no longer available.';
		return new Response(body, { status, headers: location ? { location } : {} });
	};
	const early = respond(false);
	if (early) return early;
	const response = await next();
	return (response.status === 404 && respond(true)) || response;
};
