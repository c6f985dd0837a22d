import { rules } from 'virtual:astro-gutenberg/redirects';
import type { MiddlewareHandler } from 'astro';
import { createRedirector } from '../runtime/redirects.ts';

const redirectFor = createRedirector(rules);

export const onRequest: MiddlewareHandler = async ({ url, isPrerendered }, next) => {
	if (isPrerendered) return next();
	const respond = (isMissing: boolean): Response | undefined => {
		const { status, location } = redirectFor(url, isMissing) ?? {};
		if (!status) return undefined;
		return new Response(null, { status, headers: location ? { location } : {} });
	};
	const early = respond(false);
	if (early) return early;
	const response = await next();
	return (response.status === 404 && respond(true)) || response;
};
