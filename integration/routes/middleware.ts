// Astro renders a layout after what goes in its slots, so only the finished page shows which tags the layout writes.
import type { MiddlewareHandler } from 'astro';
import { withLayoutsTags } from '../../src/html/replaced-tags.ts';
import { inRequest } from '../runtime/current-request.ts';
import { stateOf } from '../runtime/request-state.ts';

export const onRequest: MiddlewareHandler = async ({ locals }, next) => {
	const response = await inRequest(stateOf(locals), next);
	if (!stateOf(locals).isOurPage || !response.headers.get('content-type')?.startsWith('text/html')) return response;
	const { status, statusText } = response;
	const headers = new Headers(response.headers);
	headers.delete('content-length');
	return new Response(withLayoutsTags(await response.text()), { status, statusText, headers });
};
