// @astrojs/node serves files before any middleware runs, and gives long headers only to Astro's own folder.
import { subscribe } from 'node:diagnostics_channel';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { isHashed } from './hashed-files.ts';

const FOUND = new Set([200, 206, 304]);

/** Adds headers to this process's answers for the hashed files under `folder`, a URL's path with a slash at each end. */
export function sendHeaders(folder: string, headers: Readonly<Record<string, string>>): void {
	subscribe('http.server.request.start', (message) => {
		const { request, response } = message as { request: IncomingMessage; response: ServerResponse };
		if (!request.url?.startsWith(folder)) return;
		const path = URL.parse(request.url, 'http://localhost')?.pathname ?? '';
		if (!path.startsWith(folder) || !isHashed(path.slice(folder.length))) return;
		const { writeHead } = response;
		// Only now is the status known. A 404 must not be kept, since the next deployment may have the file.
		response.writeHead = (status: number, ...rest: unknown[]) => {
			for (const [name, value] of FOUND.has(status) ? Object.entries(headers) : []) {
				// A server of the user's may have its own say. This one is only the default of the package `send`.
				if ((response.getHeader(name) ?? 'public, max-age=0') === 'public, max-age=0') response.setHeader(name, value);
			}
			return Reflect.apply(writeHead, response, [status, ...rest]);
		};
	});
}
