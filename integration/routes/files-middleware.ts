import type { MiddlewareHandler } from 'astro';
import { FILE_PARAMETER, madeFile } from '../runtime/made-files.ts';

export const onRequest: MiddlewareHandler = async ({ url, request, isPrerendered }, next) => {
	const name = isPrerendered || request.method !== 'GET' ? null : url.searchParams.get(FILE_PARAMETER);
	if (name === null) return next();
	const range = request.headers.get('range');
	const known = await madeFile(name, range);
	if (known) return known;
	// Another instance rendered the page. A component runs only when its part of the body is read.
	await (await next()).arrayBuffer();
	return (await madeFile(name, range)) ?? new Response('This page has no such file.', { status: 404 });
};
