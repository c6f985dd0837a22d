import type { IncomingHttpHeaders, ServerResponse } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { listen } from '../support/listen.ts';

export interface Reply {
	status?: number;
	headers?: Record<string, string>;
	body?: string;
}

export interface Passing {
	/** A fault may change it, and the headers, before it forwards the request. */
	url: URL;
	headers: IncomingHttpHeaders;
	/** Such as `wp/v2/posts`. It is undefined outside the API. */
	route?: string;
	response: ServerResponse;
	forward(): Promise<Required<Reply>>;
}

/** Gives the reply, `undefined` to pass the request on, or `null` if it has dealt with the socket. */
export type Fault = (request: Passing) => Reply | undefined | null | Promise<Reply | undefined | null>;

/**
 * A bad host in front of a WordPress. With `remembers`, it asks WordPress each question once,
 * which makes many syncs of a site that does not change fast.
 */
export async function startProxy(target: string, { remembers = false } = {}) {
	const memory = new Map<string, Required<Reply>>();
	const log: { url: URL; route?: string; headers: IncomingHttpHeaders; body: string }[] = [];
	let current: { fault?: Fault } = {};

	const server = await listen(async (request, response) => {
		const began = current;
		const url = new URL(request.url!, server.origin);
		const { method, headers } = request;
		const body = (await buffer(request)).toString();
		const route = url.searchParams.get('rest_route')?.slice(1) ?? /\/wp-json\/(.*)/.exec(url.pathname)?.[1];

		async function forward() {
			const address = new URL(target + url.pathname + url.search);
			address.searchParams.delete('_');
			const query = [...address.searchParams].filter(([name]) => name !== 'rest_route');
			const place = address.searchParams.get('rest_route') ?? address.pathname.replace('/wp-json', '');
			const key = JSON.stringify([method, route === undefined, place, query, headers.authorization, body]);
			if (memory.has(key)) return structuredClone(memory.get(key)!);
			const { authorization, accept, 'content-type': type } = headers;
			const sent = Object.entries({ authorization, accept, 'content-type': type }).filter(([, value]) => value);
			const answer = await fetch(address, {
				method,
				headers: sent as any,
				body: body || undefined,
				redirect: 'manual',
			});
			const kept = [...answer.headers].filter(([name]) => /^(?:x-wp|link|location|content-type)/.test(name));
			const reply = { status: answer.status, headers: Object.fromEntries(kept), body: await answer.text() };
			if (remembers) memory.set(key, structuredClone(reply));
			return reply;
		}

		try {
			const chosen = await began.fault?.({ url, headers, route, response, forward });
			if (chosen === null) return;
			const reply: Reply = chosen ?? (await forward());
			// A sync that failed may have left requests behind.
			if (began === current) log.push({ url, route, headers, body: reply.body ?? '' });
			response.writeHead(reply.status ?? 200, reply.headers).end(reply.body);
		} catch (error) {
			response.writeHead(502).end(String(error));
		}
	});

	return {
		...server,
		log,
		/** Sets the fault, or none, and forgets the requests so far. */
		use(fault?: Fault) {
			current = { fault };
			log.length = 0;
		},
	};
}

export type Proxy = Awaited<ReturnType<typeof startProxy>>;
