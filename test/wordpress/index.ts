import { readFileSync, statSync } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { extname, join, posix } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { listen } from '../support/listen.ts';
import { refuseInQuickTier } from '../support/tier.ts';
import { createPageCache } from './page-cache.ts';
import { builds, startPhp } from './php.ts';

const ROOT = '/wordpress';
const DATABASE = `${ROOT}/wp-content/database/.ht.sqlite`;
const STATIC_FILES = join(builds, 'public/wp-6.5');
const TYPES: Record<string, string> = {
	'.css': 'text/css',
	'.gif': 'image/gif',
	'.html': 'text/html',
	'.jpeg': 'image/jpeg',
	'.jpg': 'image/jpeg',
	'.js': 'text/javascript',
	'.json': 'application/json',
	'.pdf': 'application/pdf',
	'.png': 'image/png',
	'.svg': 'image/svg+xml',
	'.webp': 'image/webp',
	'.woff2': 'font/woff2',
};

const script = (name: string) => readFileSync(join(import.meta.dirname, name), 'utf8');

export interface Account {
	user: string;
	/** An application password, for the REST API. */
	password: string;
	/** For wp-login.php. */
	loginPassword: string;
}

type Answer = { httpStatusCode: number; headers: Record<string, string[]>; bytes: Uint8Array };

export type WordPress = Awaited<ReturnType<typeof startWordPress>>;

/**
 * Starts an empty WordPress 6.5 with Twenty Twenty-Four on 127.0.0.1. It runs in this process,
 * so a child process that talks to it must not be awaited synchronously.
 * With `remembers`, it works out each answer once, until its database or a file changes.
 */
export async function startWordPress({ port = 0, remembers = false } = {}) {
	refuseInQuickTier('WordPress');
	const { php, writeFile, copyFolder } = await startPhp();
	// SQLite counts the changes to a database in these bytes of its header.
	const cache = createPageCache<Answer>(() => php.readFileAsBuffer(DATABASE).slice(24, 28).join());
	const server = await listen((request, response) => {
		serve(request, response).catch((error) => response.writeHead(500).end(String(error)));
	}, port);
	const url = server.origin;
	const { host } = new URL(url);

	let last: Promise<unknown> = Promise.resolve();
	/** One request at a time. A script that fails still has an answer. */
	function execute(options: Parameters<typeof php.run>[0], request?: IncomingMessage) {
		const ask = () => php.run(options).catch((error) => error.response ?? Promise.reject(error));
		const result = last.then(() => (remembers && request ? cache.answer(request, ask) : ask()));
		last = result.catch(() => {});
		return result;
	}

	async function evaluate(prelude: string, code: string, input?: unknown) {
		cache.forget();
		const { text, errors } = await execute({
			code: `<?php ${prelude}
				$result = (function ($input) { ${code.replace(/^<\?php/, '')}
				})(json_decode(file_get_contents('php://input'), true));
				echo "\\0", json_encode($result);`,
			method: 'POST',
			headers: { host, 'content-type': 'application/json' },
			body: new TextEncoder().encode(JSON.stringify(input ?? null)),
		});
		if (!text.includes('\0')) throw new Error(`PHP failed: ${errors}\n${text.slice(-2000)}`);
		return JSON.parse(text.slice(text.lastIndexOf('\0') + 1));
	}

	/** Runs the body of a PHP function inside WordPress, with `$input`, and gives what it returns. */
	const run = (code: string, input?: unknown): Promise<any> => evaluate(`require '${ROOT}/wp-load.php';`, code, input);

	async function serve(request: IncomingMessage, response: ServerResponse) {
		const body = await buffer(request);
		const path = posix.normalize(decodeURIComponent(request.url!.split('?')[0]!));
		const file = php.isDir(ROOT + path) ? posix.join(path, 'index.php') : path;
		const isInMemory = php.isFile(ROOT + file);
		const isOnDisk = statSync(join(STATIC_FILES, file), { throwIfNoEntry: false })?.isFile();
		if (file.includes('/.')) return void response.writeHead(403).end();
		if (extname(file) !== '.php' && (isInMemory || isOnDisk)) {
			response.writeHead(200, { 'content-type': TYPES[extname(file)] ?? 'application/octet-stream' });
			return void response.end(isInMemory ? php.readFileAsBuffer(ROOT + file) : readFileSync(join(STATIC_FILES, file)));
		}
		const entry = isInMemory ? file : '/index.php';
		const answer = await execute(
			{
				scriptPath: ROOT + entry,
				relativeUri: request.url,
				method: request.method as 'GET',
				headers: request.headers as Record<string, string>,
				body: body.length > 0 ? body : undefined,
				$_SERVER: { DOCUMENT_ROOT: ROOT, SCRIPT_NAME: entry, PHP_SELF: entry, REMOTE_ADDR: '127.0.0.1', HTTPS: '' },
			},
			request,
		);
		response.writeHead(answer.httpStatusCode, answer.headers).end(answer.bytes);
	}

	writeFile('/tmp/wordpress.zip', readFileSync(join(builds, 'src/wordpress/wp-6.5.zip')));
	writeFile(
		'/tmp/sqlite.zip',
		readFileSync(join(builds, 'src/sqlite-database-integration/sqlite-database-integration.zip')),
	);
	await evaluate('', script('unpack.php'), { root: ROOT, url });
	copyFolder(join(STATIC_FILES, 'wp-content/themes/twentytwentyfour'), `${ROOT}/wp-content/themes/twentytwentyfour`);
	writeFile(`${ROOT}/wp-content/mu-plugins/test-site.php`, script('test-site.php'));
	await evaluate(`define('WP_INSTALLING', true); require '${ROOT}/wp-load.php';`, script('install.php'));
	const accounts: Record<'administrator' | 'editor' | 'author', Account> = await run(script('accounts.php'));

	return {
		url,
		...accounts,
		run,
		/** Has WordPress work out every answer anew. */
		forget: cache.forget,
		/** Writes a file below WordPress's folder, such as `wp-content/mu-plugins/acme.php`. */
		writeFile(path: string, contents: string | Uint8Array) {
			cache.forget();
			writeFile(`${ROOT}/${path}`, contents);
		},
		copyFolder(from: string, path: string) {
			cache.forget();
			copyFolder(from, `${ROOT}/${path}`);
		},
		/** Replaces the site's content with an export's, keeping its ids. `uploads` is a folder of its files. */
		async importExport(xml: string, uploads?: string) {
			if (uploads) copyFolder(uploads, `${ROOT}/wp-content/uploads`);
			await run(script('import.php'), xml);
			// The export's post types are registered only from the next request on.
			await run('flush_rewrite_rules(false);');
		},
		/** What Tools > Export gives. */
		writeExport: (): Promise<string> =>
			run(`require_once ABSPATH . 'wp-admin/includes/export.php'; ob_start(); export_wp(); return ob_get_clean();`),
		async close() {
			server.close();
			await last;
			php.exit();
		},
	};
}
