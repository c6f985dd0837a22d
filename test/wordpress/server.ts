import { existsSync, readFileSync, statSync } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { extname, join, posix } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { lookup } from 'mrmime';
import type { Answer, Php } from './php.ts';

interface Served {
	php: Php;
	/** A folder with the static files that PHP's folder lacks. */
	staticFiles: string | undefined;
	/** Gives an answer that is remembered, or else asks PHP. */
	answer(request: IncomingMessage, ask: () => Promise<Answer>): Promise<Answer>;
}

function readStatic({ php, staticFiles }: Served, path: string): Uint8Array | undefined {
	if (extname(path) === '.php') return undefined;
	if (php.kindOf(path) === 'file') return php.readFile(path);
	const file = staticFiles && join(staticFiles, path);
	return file && existsSync(file) && statSync(file).isFile() ? readFileSync(file) : undefined;
}

/** Answers as a web server with WordPress's rewrite rules: with a file if there is one, or else through index.php. */
export async function serve(site: Served, request: IncomingMessage, response: ServerResponse): Promise<void> {
	const { php } = site;
	const { url = '/', method = 'GET' } = request;
	const body = await buffer(request);
	const path = posix.normalize(decodeURIComponent(url.replace(/\?.*/, '')));
	const file = php.kindOf(path) === 'folder' ? posix.join(path, 'index.php') : path;
	if (file.includes('/.')) return void response.writeHead(403).end();
	const contents = readStatic(site, file);
	if (contents) {
		return void response.writeHead(200, { 'content-type': lookup(file) ?? 'application/octet-stream' }).end(contents);
	}
	const script = php.kindOf(file) === 'file' ? file : '/index.php';
	const headers = request.headers as Record<string, string>;
	const answer = await site.answer(request, () => php.request({ script, url, method, headers, body }));
	response.writeHead(answer.httpStatusCode, answer.headers).end(answer.bytes);
}
