// An on-demand page makes its policy's header before its components run, so the hashes that they find are added here.
import type { MiddlewareHandler } from 'astro';
import { stateOf } from '../runtime/request-state.ts';

const HEADER = 'content-security-policy';

/** Waits for the first element of a page, by when the component that writes the document has run. */
async function hasStarted(response: Response): Promise<void> {
	const reader = response.clone().body?.getReader();
	const decoder = new TextDecoder();
	let chunk = await reader?.read();
	while (chunk?.value && !/<[a-z]/i.test(decoder.decode(chunk.value))) chunk = await reader?.read();
	// This settles only once the page itself has been read.
	reader?.cancel().catch(() => {});
}

export const onRequest: MiddlewareHandler = async ({ locals, isPrerendered }, next) => {
	const response = await next();
	const policy = response.headers.get(HEADER);
	if (isPrerendered || !policy || !response.headers.get('content-type')?.startsWith('text/html')) return response;
	await hasStarted(response);
	const hashes = stateOf(locals).scriptHashes?.map((it) => ` '${it}'`);
	const name = policy.includes('script-src-elem') ? 'script-src-elem' : 'script-src';
	if (hashes?.length) response.headers.set(HEADER, policy.replace(`${name} `, `${name}${hashes.join('')} `));
	return response;
};
