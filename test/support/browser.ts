import { existsSync, readFileSync, statSync } from 'node:fs';
import type { ServerResponse } from 'node:http';
import { delimiter, extname, join } from 'node:path';
import { chromium } from 'playwright-core';
import { listen } from './listen.ts';
import { refuseInQuickTier } from './tier.ts';

const executablePath =
	process.env.CHROMIUM ??
	(process.env.PATH ?? '')
		.split(delimiter)
		.flatMap((folder) => ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)))
		.find((file) => existsSync(file));

/** For `describe.skipIf`. In CI the browser tests always run, so that a missing browser fails them. */
export const hasNoBrowser = !executablePath && !process.env.CI;
if (hasNoBrowser) console.warn('Browser tests are skipped: put chromium on the PATH, or set CHROMIUM.');

/** Only a test that fails waits this long. Playwright's own 30 seconds can pass on a busy machine. */
const PATIENCE = 240_000;

/** A browser that can reach only loopback. */
export async function launchBrowser() {
	refuseInQuickTier('a browser');
	if (!executablePath) throw new Error('No chromium on the PATH.');
	const browser = await chromium.launch({
		executablePath: process.platform === 'win32' ? executablePath : join(import.meta.dirname, 'chromium.sh'),
		env: { ...process.env, CHROMIUM: executablePath },
		timeout: PATIENCE,
		args: ['--disable-gpu', '--disable-quic', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
	});
	return browser.on('context', (context) => context.setDefaultTimeout(PATIENCE));
}

const TYPES: Record<string, string> = {
	'.html': 'text/html; charset=utf-8',
	'.css': 'text/css',
	'.js': 'text/javascript',
	'.svg': 'image/svg+xml',
	'.wasm': 'application/wasm',
};

export function serveFile(file: string, response: ServerResponse) {
	response.writeHead(200, { 'content-type': TYPES[extname(file)] ?? 'application/octet-stream' });
	response.end(readFileSync(file));
}

/** Serves a folder as a static host does. */
export function serveFolder(folder: string) {
	return listen((request, response) => {
		let file = join(folder, decodeURIComponent(new URL(request.url!, 'http://127.0.0.1').pathname));
		if (statSync(file, { throwIfNoEntry: false })?.isDirectory()) file = join(file, 'index.html');
		if (!existsSync(file)) return void response.writeHead(404).end('Not found');
		serveFile(file, response);
	});
}
