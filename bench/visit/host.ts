import { once } from 'node:events';
import { type IncomingMessage, request as send } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { listen } from '../../test/support/listen.ts';

const KINDS = { html: /^text\/html/, css: /^text\/css/, script: /javascript/ };

export type Kind = keyof typeof KINDS;

/** A page, a stylesheet or a script that the browser was sent. */
export interface Sent {
	url: string;
	kind: Kind;
	raw: number;
	gzipped: number;
}

/**
 * A proxy for the browser, which serves one origin as a good host does: with text gzipped, and with every file but a
 * page cached. It refuses other origins.
 */
export async function hostOf(origin: string): Promise<{ proxy: string; sent: Sent[]; close(): void }> {
	const sent: Sent[] = [];
	const server = await listen(async ({ url = '', headers }, response) => {
		if (!url.startsWith(`${origin}/`)) return void response.writeHead(502).end();
		const asked = send(url, { headers: { ...headers, 'accept-encoding': 'identity' } }).end();
		const [answer] = (await once(asked, 'response')) as [IncomingMessage];
		const body = await buffer(answer);
		const { 'content-type': type = '', location } = answer.headers;
		const kind = (Object.keys(KINDS) as Kind[]).find((it) => KINDS[it].test(type));
		const bytes = kind ? gzipSync(body) : body;
		// WordPress answers a missing image with its whole 404 page, which is no part of the visit.
		if (kind && answer.statusCode === 200) sent.push({ url, kind, raw: body.length, gzipped: bytes.length });
		response.writeHead(answer.statusCode ?? 502, {
			'content-type': type,
			'cache-control': kind === 'html' ? 'no-cache' : 'max-age=31536000',
			...(kind && { 'content-encoding': 'gzip' }),
			...(location && { location }),
		});
		response.end(bytes);
	});
	return { proxy: server.origin, sent, close: server.close };
}
