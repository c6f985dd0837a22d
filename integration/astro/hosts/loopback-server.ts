import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import type { Answerer, Call } from '../../publish/host.ts';
import { replyWith } from '../../runtime/reply.ts';

export interface LoopbackServer {
	url: string;
	close(): void;
}

/** Answers pages that run in workerd. Only this machine reaches it, and only code that was given its random path. */
export async function serveOnLoopback(answerer: Answerer): Promise<LoopbackServer> {
	const path = `/${randomUUID()}`;
	// Rendering keeps this thread busy, and an idle connection must not be closed just as it is used again.
	const server = createServer({ keepAliveTimeout: 0, requestTimeout: 0 }, async (request, response) => {
		if (request.url !== path) return void response.writeHead(404).end();
		const answer = (json(request) as Promise<Call>).then((call) =>
			answerer({ ...call, input: Array.from<unknown>(call.input) } as Call),
		);
		response.end(JSON.stringify(await replyWith(answer)));
	});
	server.on('connection', (socket) => socket.unref());
	await once(server.listen(0, '127.0.0.1').unref(), 'listening');
	return {
		url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${path}`,
		close: () => server.close().closeAllConnections(),
	};
}
