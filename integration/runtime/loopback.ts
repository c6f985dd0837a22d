// Cloudflare's adapter prerenders, and runs `astro dev`, in workerd. Pages there reach the integration over HTTP.
import { explain, GutenbergError } from '../../src/errors/error.ts';
import type { Answerer } from '../publish/host.ts';
import type { Reply } from './reply.ts';

/** `url` is that of the integration's own server, whose path is a secret. */
export function overLoopback(url: string): Answerer {
	return async (call) => {
		// JSON would turn an `undefined` in a list into `null`.
		const body = JSON.stringify({ ...call, input: { ...call.input, length: call.input.length } });
		const response = await fetch(url, { method: 'POST', body });
		const { value, error } = (await response.json()) as Reply;
		// Only an error's message leaves workerd.
		if (error) throw new Error(explain(new GutenbergError(error.code, error.message, error.advice)));
		return value;
	};
}
